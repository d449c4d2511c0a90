import { append } from '../engines/shared/arrays';
import type { Plane } from '../kernel/plane';
import { isGivenByTwoPoints, type Curves } from '../model/curves';

/** Findings that have the same cause are shown as one. */
export type Cause = number;

/** Past this many, errors stand alone. */
const MAX_ERRORS = 20_000;
/** A cell and its eight neighbours, itself first. */
const CELLS_AROUND = [0, -1, 1].flatMap((i) => [0, -1, 1].map((j) => [i, j]));

/**
 * Traces findings to near misses. A near miss is between vertices and curves, and it explains what is made by all of
 * them: where v lies just past e, the edges at v cross e, and the three bound a sliver.
 *
 *     \     /
 *   ---\---/--- e
 *       \ /
 *        v
 *
 * Vertices and curves are known by their coordinates, so it does not matter which of several equal ones is named.
 */
export class Causes {
  /** Disjoint sets of causes. */
  private readonly parent: Cause[] = [];
  private readonly byVertex = new Map<string, Cause>();
  /** The near misses, by the first of their keys. */
  private readonly misses = new Map<string, { keys: string[]; cause: Cause }[]>();
  /** The errors at which two edges meet, by the keys of both. */
  private readonly errors = new Map<string, Cause>();
  /** The causes of near misses, by their cell in a grid. */
  private readonly byCell = new Map<string, Cause>();
  private readonly keysByCurve = new Map<number, string[]>();
  /** The first number of every key. It rules most curves out before any text is built. */
  private readonly firstNumbers = new Set<number>();

  constructor(
    private readonly plane: Plane,
    private readonly curves: Curves,
    private readonly tolerance: number,
  ) {}

  create(): Cause {
    return this.parent.push(this.parent.length) - 1;
  }

  /** The cause of everything that is wrong with the place of an input vertex. */
  ofVertex(point: number): Cause {
    const key = String(this.plane.nearest(point));
    if (!this.byVertex.has(key)) this.byVertex.set(key, this.create());
    return this.rootOf(this.byVertex.get(key)!);
  }

  /** Gives two vertices that nearly coincide one cause. It must come before any finding about either is added. */
  joinVertices(p: number, q: number): void {
    const [a, b] = [this.ofVertex(p), this.ofVertex(q)];
    this.parent[Math.max(a, b)] = Math.min(a, b);
  }

  /** Notes that these input vertices and curves nearly meet, at the point `at`. */
  addMiss(cause: Cause, at: number, points: number[], handles: number[]): void {
    const cell = String(this.cellOf(at));
    if (!this.byCell.has(cell)) this.byCell.set(cell, cause);
    const places = points.map((point) => this.plane.nearest(point));
    const curves = handles.map((handle) => this.plane.sourceOf(handle));
    for (const [x] of places) this.firstNumbers.add(x);
    for (const curve of curves) this.firstNumbers.add(this.curves.coords[4 * curve]);
    const keys = [...places.map(String), ...curves.map((curve) => this.keysOf(curve)[0])];
    append(this.misses, keys[0], { keys, cause });
  }

  /** The cause of a near miss within a few tolerances of a point. */
  nextTo(point: number): Cause | undefined {
    if (this.byCell.size === 0) return undefined;
    const [x, y] = this.cellOf(point);
    for (const [i, j] of CELLS_AROUND) {
      const cause = this.byCell.get(`${x + i},${y + j}`);
      if (cause !== undefined) return cause;
    }
    return undefined;
  }

  /** The first cause of a near miss among these curves and their ends. */
  among(handles: number[]): Cause | undefined {
    if (this.misses.size === 0) return undefined;
    const present = new Set<string>();
    for (const handle of handles) {
      const curve = this.plane.sourceOf(handle);
      if (this.mayBeKnown(curve)) for (const key of this.keysOf(curve)) present.add(key);
    }
    let first = Infinity;
    for (const key of present) {
      for (const { keys, cause } of this.misses.get(key) ?? [])
        if (cause < first && keys.every((other) => present.has(other))) first = cause;
    }
    return first < Infinity ? first : undefined;
  }

  /** The near miss or the error for which two curves meet. An arc may meet a curve again elsewhere, so it gets none. */
  ofMeeting(a: number, b: number): Cause | undefined {
    if (this.firstNumbers.size === 0 || !this.areStraight(a, b) || !this.mayBeKnown(a) || !this.mayBeKnown(b))
      return undefined;
    return this.among([a, b]) ?? (this.errors.size > 0 ? this.errors.get(this.keyOfPair(a, b)) : undefined);
  }

  /** The cause of an error at which two edges meet. Their crossing or overlap will get the same. */
  ofError(a: number, b: number): Cause | undefined {
    const known = this.ofMeeting(a, b);
    if (known !== undefined || !this.areStraight(a, b) || this.errors.size >= MAX_ERRORS) return known;
    const cause = this.create();
    this.errors.set(this.keyOfPair(a, b), cause);
    for (const curve of [a, b]) this.firstNumbers.add(this.curves.coords[4 * curve]);
    return cause;
  }

  private cellOf(point: number): number[] {
    return this.plane.nearest(point).map((value) => Math.floor(value / (4 * this.tolerance)));
  }

  private areStraight(a: number, b: number): boolean {
    return !this.plane.isArc(a) && !this.plane.isArc(b);
  }

  private keyOfPair(a: number, b: number): string {
    return String([this.keysOf(a)[0], this.keysOf(b)[0]].sort());
  }

  private mayBeKnown(curve: number): boolean {
    const { coords } = this.curves;
    return this.firstNumbers.has(coords[4 * curve]) || this.firstNumbers.has(coords[4 * curve + 2]);
  }

  /** The key of a curve, then those of its ends. */
  private keysOf(curve: number): string[] {
    if (!this.keysByCurve.has(curve)) this.keysByCurve.set(curve, this.makeKeys(curve));
    return this.keysByCurve.get(curve)!;
  }

  private makeKeys(curve: number): string[] {
    const { plane, curves } = this;
    const kind = curves.kinds[curve];
    const ends = [0, 2].map((at) => curves.coords.subarray(4 * curve + at, 4 * curve + at + 2).join());
    if (!isGivenByTwoPoints(kind)) return plane.isArc(curve) ? [`#${curve}`, ...ends] : [`#${curve}`];
    const stops = [plane.start(curve), plane.end(curve)].filter((end) => end >= 0);
    return [`${kind} ${ends.sort().join(' ')}`, ...stops.map((end) => String(plane.nearest(end)))];
  }

  private rootOf(cause: Cause): Cause {
    const { parent } = this;
    while (parent[cause] !== cause) {
      parent[cause] = parent[parent[cause]];
      cause = parent[cause];
    }
    return cause;
  }
}
