import { X, Y } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';
import { range } from '../shared/arrays';
import { clipToQuery, type Contact } from '../shared/contact';
import { makeFace, splitAtInfinity } from '../shared/face';
import { sortWithKeys } from '../shared/sort';
import { AT_INFINITY, type Boundary, type ForestTrace, NO_CURVE, type Point, type Progress } from '../types';
import { HalfZone, turnOf } from './half-zone';

/**
 * The zone of a line among lines, after Haitao Wang, "A Simple Algorithm for Computing the Zone of a Line in an
 * Arrangement of Lines": O(n) after one sort. All curves must be lines; they may be parallel, equal or concurrent, and
 * the query may run through vertices or along one of them. For a segment, the zone of its line is cut down.
 */
export class ForestZone {
  /** The distinct lines that cross the query, directed toward its left, in order along it. */
  private readonly rising: Int32Array;
  private readonly feet: Int32Array;
  /** Where each run of lines with one foot starts in `rising`, and last the number of lines. */
  private readonly groups: number[] = [];
  /** An input line that lies along the query. */
  private base = NO_CURVE;
  private readonly upper: HalfZone;
  private readonly lower: HalfZone;

  constructor(
    private readonly plane: Plane,
    count: number,
    private readonly query: number,
    private readonly progress?: Progress,
  ) {
    const rising = new Int32Array(count);
    const feet = new Int32Array(count);
    const keys = new Float64Array(count);
    const [dx, dy] = plane.direction(query);
    let crossing = 0;
    let above = NO_CURVE;
    let below = NO_CURVE;
    for (let line = 0; line < count; line++) {
      const turn = plane.turn(query, line);
      if (turn !== 0) {
        const foot = plane.crossing(query, line);
        feet[crossing] = foot;
        keys[crossing] = dx >= Math.abs(dy) ? plane.points[4 * foot + X] : Math.sign(dy) * plane.points[4 * foot + Y];
        rising[crossing++] = 2 * line + +(turn < 0);
        continue;
      }
      const offset = plane.offset(query, line);
      if (offset === 0) this.base = line;
      if (offset > 0 && (above === NO_CURVE || plane.offset(above, line) < 0)) above = line;
      if (offset < 0 && (below === NO_CURVE || plane.offset(below, line) > 0)) below = line;
    }

    // Lines with one foot are ordered as they lie just above the query.
    const byFoot = (a: number, b: number) => plane.compare(feet[a], feet[b]);
    const bySlope = (a: number, b: number) => turnOf(plane, rising[a], rising[b]);
    const sorted = sortWithKeys(range(crossing), keys, (a, b) => byFoot(a, b) || bySlope(a, b));
    let kept = 0;
    for (const item of sorted) {
      if (kept === 0 || byFoot(sorted[kept - 1], item) !== 0) this.groups.push(kept);
      else if (bySlope(sorted[kept - 1], item) === 0) continue;
      sorted[kept++] = item;
    }
    this.groups.push(kept);
    this.rising = sorted.slice(0, kept).map((item) => rising[item]);
    this.feet = sorted.slice(0, kept).map((item) => feet[item]);
    progress?.(0.1);

    this.upper = new HalfZone(plane, query, 1, this.rising, this.feet, above === NO_CURVE ? above : 2 * above + 1);
    // A half turn reverses the feet, but keeps the order of the lines at each.
    const turned = new Int32Array(kept);
    for (let group = 0; group + 1 < this.groups.length; group++) {
      const [start, end] = [this.groups[group], this.groups[group + 1]];
      for (let i = start; i < end; i++) turned[kept - end + i - start] = this.rising[i] ^ 1;
    }
    this.lower = new HalfZone(plane, query, -1, turned, this.feet.toReversed(), below === NO_CURVE ? below : 2 * below);
  }

  /** In order along the query's line. */
  contacts(): Contact[] {
    const { groups, rising } = this;
    const contacts: Contact[] = [];
    const add = (from: Point, to: Point, make: () => Boundary[]) => {
      const interval = clipToQuery(this.plane, this.query, from, to);
      if (!interval) return;
      for (const cycle of make()) {
        const boundaries = cycle.corners.includes(AT_INFINITY)
          ? splitAtInfinity(cycle)
          : cycle.sides.length
            ? [cycle]
            : [];
        contacts.push({ from: interval.from, to: interval.to, face: makeFace(this.plane, boundaries, []) });
      }
    };
    let from = AT_INFINITY;
    for (let group = 0; group < groups.length; group++) {
      if (group % 2048 === 0) this.progress?.(0.2 + (0.8 * group) / groups.length);
      const start = groups[group];
      const end = groups[group + 1] ?? start;
      const to = this.vertexAt(start, end);
      add(from, to, () => this.cellsAlong(start, from, to));
      for (let i = 1; i < end - start; i++) {
        add(to, to, () => [this.upper.cell(start + i, to), this.lower.cell(rising.length - end + i, to)]);
      }
      from = to;
    }
    return contacts;
  }

  trace(): ForestTrace {
    return { kind: 'forests', branches: [...this.upper.branches(), ...this.lower.branches()] };
  }

  /** The foot of a group of lines. If it is a vertex, it is named by input lines, since the query will change. */
  private vertexAt(start: number, end: number): Point {
    if (start === end) return AT_INFINITY;
    const other = end - start > 1 ? this.rising[start + 1] >> 1 : this.base;
    return other === NO_CURVE ? this.feet[start] : this.plane.crossing(this.rising[start] >> 1, other);
  }

  /** The face that the query crosses between two feet, or the two that it runs between. */
  private cellsAlong(index: number, from: Point, to: Point): Boundary[] {
    const upper = this.upper.cell(index, to);
    const lower = this.lower.cell(this.rising.length - index, from);
    if (this.base !== NO_CURVE) {
      upper.sides.push(2 * this.base);
      upper.corners.push(from);
      lower.sides.push(2 * this.base + 1);
      lower.corners.push(to);
      return [upper, lower];
    }
    // A line that crosses the query alone gives one side, not two.
    if (to !== AT_INFINITY && lower.sides.at(-1) === upper.sides[0]) {
      lower.sides.pop();
      upper.corners[0] = lower.corners.pop()!;
    }
    for (let i = +(from !== AT_INFINITY && lower.sides[0] === upper.sides.at(-1)); i < lower.sides.length; i++) {
      upper.sides.push(lower.sides[i]);
      upper.corners.push(lower.corners[i]);
    }
    return [upper];
  }
}
