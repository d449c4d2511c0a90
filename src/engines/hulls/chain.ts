import { partitionPoint } from '../shared/arrays';
import type { Point } from '../types';
import type { Facing, LineSet } from './line-set';

/**
 * A slice of a stored envelope. Line i of a chain is `lines[i + shift]` of the first run whose `end` is greater than i.
 */
interface Run {
  lines: ArrayLike<number>;
  shift: number;
  end: number;
}

/**
 * An envelope of lines, by slope: in the dual plane, half of a convex hull. It is a list of slices of stored
 * envelopes, so chains are cut and joined without copying or changing those.
 */
export class Chain {
  length = 0;
  private readonly runs: Run[] = [];

  constructor(
    readonly set: LineSet,
    readonly facing: Facing,
    lines: ArrayLike<number> = [],
  ) {
    this.length = lines.length;
    if (lines.length > 0) this.runs.push({ lines, shift: 0, end: lines.length });
  }

  at(index: number): number {
    const run = this.runs[this.runAt(index)];
    return run.lines[index + run.shift];
  }

  curveAt(index: number): number {
    return this.set.curves[this.at(index)];
  }

  /** The first corner, between lines i and i + 1, for which a test fails. It must pass before that, and fail after. */
  searchCorners(passes: (corner: Point) => boolean): number {
    const { plane } = this.set;
    return partitionPoint(this.length - 1, (i) => {
      const corner = plane.crossing(this.curveAt(i), this.curveAt(i + 1));
      const passed = passes(corner);
      plane.release(corner);
      return passed;
    });
  }

  /** Whether a point is strictly over a floor, or strictly under a ceiling. */
  clears(p: Point): boolean {
    const { facing, set } = this;
    if (this.length === 0) return true;
    const edge = this.searchCorners((corner) => facing * set.plane.compare(corner, p) < 0);
    return facing * set.plane.side(this.curveAt(edge), p) > 0;
  }

  slice(start: number, end: number): Chain {
    return new Chain(this.set, this.facing).append(this, start, end);
  }

  /** The chain less the lines whose slopes lie in the range of another's. */
  outsideSlopesOf(other: Chain): Chain {
    if (other.length === 0) return this;
    const before = this.firstAsSteep(other.slopeAt(0));
    return this.slice(0, before).append(this, this.firstAsSteep(other.slopeAt(other.length - 1) + 1), this.length);
  }

  /** The envelope of both, at the cost of one common tangent each time that the order by slope switches between them. */
  merge(other: Chain): Chain {
    if (this.length === 0 || other.length === 0) return this.length === 0 ? other : this;
    const merged = new Chain(this.set, this.facing);
    for (let i = 0, j = 0; i < this.length || j < other.length;) {
      const [own, others] = [this.slopeAt(i), other.slopeAt(j)];
      if (own < others) {
        const end = this.firstAsSteep(others);
        merged.extend(this, i, end);
        i = end;
      } else if (others < own) {
        const end = other.firstAsSteep(own);
        merged.extend(other, j, end);
        j = end;
      } else if (this.facing * (this.at(i) - other.at(j)) > 0) j++;
      else i++;
    }
    return merged;
  }

  private slopeAt(index: number): number {
    return index < this.length ? this.set.slopes[this.at(index)] : Infinity;
  }

  private firstAsSteep(slope: number): number {
    return partitionPoint(this.length, (i) => this.slopeAt(i) < slope);
  }

  private runAt(index: number): number {
    const { runs } = this;
    return index < runs[0].end ? 0 : partitionPoint(runs.length, (i) => runs[i].end <= index);
  }

  /** Adds a slice of steeper lines, dropping from both sides what lies inside their common tangent. */
  private extend(source: Chain, start: number, end: number): void {
    const { set, facing } = this;
    if (this.length > 0) {
      const tangent = (line: number) =>
        partitionPoint(this.length - 1, (i) => !set.hides(this.at(i), this.at(i + 1), line, facing));
      const isHidden = (i: number) => set.hides(this.at(tangent(source.at(i))), source.at(i), source.at(i + 1), facing);
      start += partitionPoint(end - start - 1, (i) => isHidden(start + i));
      const last = tangent(source.at(start));
      this.runs.length = this.runAt(last) + 1;
      this.length = last + 1;
      this.runs[this.runs.length - 1].end = this.length;
    }
    this.append(source, start, end);
  }

  private append(source: Chain, start: number, end: number): this {
    for (let index = start < end ? source.runAt(start) : 0; start < end; index++) {
      const run = source.runs[index];
      const count = Math.min(end, run.end) - start;
      this.runs.push({ lines: run.lines, shift: run.shift + start - this.length, end: this.length + count });
      this.length += count;
      start += count;
    }
    return this;
  }
}
