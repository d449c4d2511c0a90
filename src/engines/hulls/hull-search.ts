import { ERROR_X, ERROR_Y, X, Y } from '../../kernel/layout';
import { AT_INFINITY, type Face, type Located, type Location, type Point, type Progress } from '../types';
import { Chain } from './chain';
import {
  CEILING_START,
  FLOOR_START,
  type HullTree,
  LINES_END,
  LINES_START,
  NODE,
  SECOND_CHILD,
  STACKED,
} from './hull-tree';
import { ImplicitFace } from './implicit-face';
import { CEILINGS, type Facing, FLOORS } from './line-set';
import { Nearest } from './nearest';

/** The envelopes of the lines under a point and of those over it. */
type Hulls = [floor: Chain, ceiling: Chain];

/** A face is first tried with so many of the nearest lines. Those further off than its corners cannot change it. */
const TRIES = [32, 512, Infinity];

/**
 * Finds faces in a hull tree. A node whose hull the point's dual line misses gives that hull whole; the search goes on
 * in the others. The merged hulls over and under the line are the face's ceiling and floor.
 */
export class HullSearch {
  /** How many leaves the last point's dual line crossed. */
  crossed = 0;
  private point: Point = AT_INFINITY;
  /** The point, counted from the origin of the equations, and the error of the equations there. */
  private x = 0.5;
  private y = 0.5;
  private error = 0.5;
  private coarseError = 0.5;
  private linesThrough = 0;
  /** A search radius guessed from the last point, which keeps most lines out of the heap. */
  private likelyRadius = Infinity;
  /** The lines nearest to the point. An item is twice its entry in the tree, plus 1 if the line is over the point. */
  private readonly nearest = new Nearest();

  /** `path` is the spanning path that the tree was built on, if any. */
  constructor(
    readonly tree: HullTree,
    readonly path?: Int32Array,
  ) {}

  /** Finds the face of a point, which must be a pair of doubles and not a crossing. */
  locate(point: Point): ImplicitFace | 'edge' | 'vertex' {
    for (let attempt = 0, radius = this.likelyRadius; ; attempt++) {
      const capacity = TRIES[attempt];
      const long = this.gather(point, capacity, radius);
      if (this.linesThrough > 0) return this.linesThrough > 1 ? 'vertex' : 'edge';
      const short = this.nearestHulls();
      const face = new ImplicitFace(...short, point);
      radius = this.radiusOf(face);
      if (capacity < Infinity && this.nearest.radius < Infinity && !(radius < this.nearest.radius)) continue;
      this.likelyRadius = attempt === 0 ? 2 * this.nearest.radius : Infinity;
      if (this.nearest.items.length < capacity) this.likelyRadius = Math.min(this.likelyRadius, 16 * radius);
      return long ? new ImplicitFace(...mergeHulls(short, long), point) : face;
    }
  }

  /** The whole hulls on both sides of a point's dual line. */
  hullsAround(point: Point): Hulls {
    const long = this.gather(point, Infinity, Infinity);
    return long ? mergeHulls(this.nearestHulls(), long) : this.nearestHulls();
  }

  /** Lists the faces of points, each once. */
  faces(points: readonly Point[], progress?: Progress): Located {
    const faces: Face[] = [];
    const known = new Map<number, number>();
    const locations = points.map((point, i): Location => {
      if (i % 256 === 255) progress?.(i / points.length);
      const found = this.locate(point);
      if (typeof found === 'string') return { on: found };
      if (!known.has(found.key)) known.set(found.key, faces.push(found.toFace()) - 1);
      return { on: 'face', face: known.get(found.key)! };
    });
    return { locations, faces };
  }

  /** Collects the lines of short hulls in `nearest`, and returns the long hulls merged. */
  private gather(point: Point, capacity: number, radius: number): Hulls | undefined {
    const { set } = this.tree;
    this.point = point;
    this.x = set.plane.points[4 * point + X] - set.origin[0];
    this.y = set.plane.points[4 * point + Y] - set.origin[1];
    this.error = set.errorAt(this.x, this.y);
    this.coarseError = set.coarseErrorAt(this.x, this.y);
    this.linesThrough = 0;
    this.crossed = 0;
    this.nearest.reset(capacity, radius);
    return set.count > 0 ? this.visit(0) : undefined;
  }

  private visit(at: number): Hulls | undefined {
    const { nodes } = this.tree;
    const middle = nodes[at + CEILING_START];
    if (nodes[at + FLOOR_START] === middle) {
      const whole = this.longHullAt(at);
      if (whole) return whole;
    } else if (
      this.takeWhole(nodes[at + FLOOR_START], middle, FLOORS) ||
      this.takeWhole(middle, nodes[at + LINES_START], CEILINGS)
    ) {
      return undefined;
    }
    if (nodes[at + SECOND_CHILD] === 0) {
      this.crossed++;
      return void this.take(nodes[at + LINES_START], nodes[at + LINES_END]);
    }
    const first = this.visit(at + NODE);
    const second = this.linesThrough > 1 ? undefined : this.visit(nodes[at + SECOND_CHILD]);
    if (!first || !second) return first ?? second;
    if (!nodes[at + STACKED]) return mergeHulls(first, second);
    // Where their slopes overlap, the upper part hides the floor of the lower, and the lower the ceiling of the upper.
    return mergeHulls(
      [first[0].outsideSlopesOf(second[0]), first[1]],
      [second[0], second[1].outsideSlopesOf(first[1])],
    );
  }

  private longHullAt(at: number): Hulls | undefined {
    const { set, longHulls } = this.tree;
    const lines = longHulls.get(at)!;
    const [floor, ceiling] = [new Chain(set, FLOORS, lines[0]), new Chain(set, CEILINGS, lines[1])];
    if (floor.clears(this.point)) return [floor, new Chain(set, CEILINGS)];
    return ceiling.clears(this.point) ? [new Chain(set, FLOORS), ceiling] : undefined;
  }

  /** Takes the lines of a short envelope, if the point is clear of them all. */
  private takeWhole(start: number, end: number, facing: Facing): boolean {
    const { x, y, coarseError } = this;
    const { equations, entries } = this.tree;
    const far = this.nearest.radius + coarseError;
    let isNear = false;
    for (let i = 3 * start; i < 3 * end; i += 3) {
      const height = facing * (equations[i] * x + equations[i + 1] * y + equations[i + 2]);
      if (height > far) continue;
      if (!(height > coarseError) && (height < -coarseError || !(facing * this.heightOver(entries[i / 3]) > 0)))
        return false;
      isNear = true;
    }
    if (isNear) this.take(start, end);
    return true;
  }

  private take(start: number, end: number): void {
    const { x, y, coarseError, nearest } = this;
    const { equations } = this.tree;
    let far = nearest.radius + coarseError;
    for (let i = 3 * start, stop = 3 * end; i < stop; i += 3) {
      const height = equations[i] * x + equations[i + 1] * y + equations[i + 2];
      if (Math.abs(height) > far) continue;
      this.offer((i / 3) | 0, height);
      far = nearest.radius + coarseError;
    }
  }

  private offer(entry: number, coarseHeight: number): void {
    const { nearest, coarseError } = this;
    const isSure = Math.abs(coarseHeight) > 4 * coarseError;
    const height = isSure
      ? coarseHeight - Math.sign(coarseHeight) * coarseError
      : this.heightOver(this.tree.entries[entry]);
    if (height === 0) this.linesThrough++;
    else if (Math.abs(height) <= nearest.radius) nearest.add(2 * entry + +(height < 0), Math.abs(height));
  }

  /** The point's height over a line, with the exact sign and, but for underflow, no more than the true size. */
  private heightOver(line: number): number {
    const { set } = this.tree;
    const height = set.heightAt(line, this.x, this.y);
    if (Math.abs(height) > this.error) return height - Math.sign(height) * this.error;
    return Number.MIN_VALUE * set.plane.side(set.curves[line], this.point);
  }

  private nearestHulls(): Hulls {
    const { set, entries } = this.tree;
    const lines = this.nearest.items.map((item) => 2 * entries[item >> 1] + (item & 1));
    const [under, over]: number[][] = [[], []];
    for (const item of new Int32Array(lines).sort()) (item & 1 ? over : under).push(item >> 1);
    return [
      new Chain(set, FLOORS, set.envelope(under, FLOORS)),
      new Chain(set, CEILINGS, set.envelope(over, CEILINGS)),
    ];
  }

  /** An upper bound on the distance from the point to the furthest corner. */
  private radiusOf(face: ImplicitFace): number {
    if (!face.bounded) return Infinity;
    const { plane } = this.tree.set;
    let radius = 0;
    for (let i = 0; i < face.sideCount; i++) {
      const corner = face.corner(i);
      const { points } = plane;
      const dx = Math.abs(points[4 * corner + X] - points[4 * this.point + X]) + points[4 * corner + ERROR_X];
      const dy = Math.abs(points[4 * corner + Y] - points[4 * this.point + Y]) + points[4 * corner + ERROR_Y];
      radius = Math.max(radius, Math.hypot(dx, dy));
      plane.release(corner);
    }
    return radius < Infinity ? 1.001 * radius + this.error : Infinity;
  }
}

const mergeHulls = (first: Hulls, second: Hulls): Hulls => [first[0].merge(second[0]), first[1].merge(second[1])];
