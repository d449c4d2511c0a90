import { partitionPoint } from '../shared/arrays';
import type { Interval } from '../shared/contact';
import { makeFace, splitAtInfinity } from '../shared/face';
import { AT_INFINITY, type Boundary, type Face, type Point, type Side } from '../types';
import type { Chain } from './chain';
import { CEILINGS, type Facing, FLOORS } from './line-set';

/**
 * A face among lines that answers queries by binary search, without listing its sides. Counter-clockwise, they are
 * those of the floor from left to right, then those of the ceiling from right to left: both by growing slope.
 */
export class ImplicitFace {
  readonly floor: Chain;
  readonly ceiling: Chain;
  readonly sideCount: number;

  /** Cuts the envelopes under and over a point where they meet: at the inner common tangents of the dual hulls. */
  constructor(floor: Chain, ceiling: Chain, inside: Point) {
    this.floor = trim(floor, ceiling, inside);
    this.ceiling = trim(ceiling, floor, inside);
    this.sideCount = this.floor.length + this.ceiling.length;
  }

  get bounded(): boolean {
    return this.meetsBefore(0) && this.meetsBefore(this.floor.length);
  }

  /** Tells the faces of one set of lines apart, by the two sides at the left end. */
  get key(): number {
    const { floor, ceiling } = this;
    const upper = ceiling.length > 0 ? ceiling.at(ceiling.length - 1) + 1 : 0;
    return upper * (floor.set.count + 1) + (floor.length > 0 ? floor.at(0) + 1 : 0);
  }

  side(index: number): Side {
    return 2 * this.floor.set.curves[this.lineAt(index)] + +(index >= this.floor.length);
  }

  /** Where a side starts. */
  corner(index: number): Point {
    if (!this.meetsBefore(index)) return AT_INFINITY;
    const { plane, curves } = this.floor.set;
    return plane.crossing(curves[this.lineAt(index - 1)], curves[this.lineAt(index)]);
  }

  /** A corner that lies furthest above (`sense` 1) or below (-1) a curve's line; AT_INFINITY if there is none. */
  extreme(curve: number, sense: number): Point {
    const { flatter, parallel } = this.placeOf(curve, sense > 0 ? CEILINGS : FLOORS);
    const corner = this.corner(flatter);
    return corner === AT_INFINITY && parallel ? this.corner(flatter + 1) : corner;
  }

  /** The interval of a curve's line that is inside the face, if any is. */
  meeting(curve: number): Interval | undefined {
    const { plane } = this.floor.set;
    const [bottom, top] = [this.placeOf(curve, FLOORS), this.placeOf(curve, CEILINGS)];
    if (bottom.parallel && plane.offset(this.side(bottom.flatter) >> 1, curve) <= 0) return undefined;
    if (top.parallel && plane.offset(this.side(top.flatter) >> 1, curve) >= 0) return undefined;
    const to = this.crossingAmong(curve, bottom.flatter + +bottom.parallel, top.flatter, 1);
    const from = this.crossingAmong(curve, top.flatter + +top.parallel, bottom.flatter + this.sideCount, -1);
    return from === AT_INFINITY || to === AT_INFINITY || plane.compare(from, to) < 0 ? { from, to } : undefined;
  }

  /** Lists the face, in time linear in its sides. */
  toFace(): Face {
    const cycle: Boundary = { kind: 'outer', sides: [], corners: [] };
    for (let i = 0; i < this.sideCount; i++) {
      cycle.sides.push(this.side(i));
      cycle.corners.push(this.corner(i));
    }
    const boundaries = this.bounded ? [cycle] : this.sideCount > 0 ? splitAtInfinity(cycle) : [];
    return makeFace(this.floor.set.plane, boundaries, []);
  }

  /** The rank of the line under a side. Indices wrap around. */
  private lineAt(index: number): number {
    const { floor, ceiling, sideCount } = this;
    const i = (index + sideCount) % sideCount;
    return i < floor.length ? floor.at(i) : ceiling.at(i - floor.length);
  }

  private meetsBefore(index: number): boolean {
    const { floor, ceiling, sideCount } = this;
    if (sideCount === 0) return false;
    if (index % sideCount !== 0 && index % sideCount !== floor.length) return true;
    const { slopes } = floor.set;
    return floor.length > 0 && ceiling.length > 0 && slopes[this.lineAt(index - 1)] > slopes[this.lineAt(index)];
  }

  /** Where the sides of the floor or ceiling that are flatter than a curve end, and whether the next is parallel. */
  private placeOf(curve: number, facing: Facing): { flatter: number; parallel: boolean } {
    const chain = facing === FLOORS ? this.floor : this.ceiling;
    const turnAt = (i: number) => chain.set.plane.turn(chain.curveAt(i), curve);
    const count = partitionPoint(chain.length, (i) => turnAt(i) > 0);
    return {
      flatter: count + (facing === FLOORS ? 0 : this.floor.length),
      parallel: count < chain.length && turnAt(count) === 0,
    };
  }

  /** Where a line crosses a run of sides that all rise (`sense` 1) or fall as seen from it. */
  private crossingAmong(curve: number, start: number, end: number, sense: number): Point {
    if (start === end) return AT_INFINITY;
    const { plane, curves } = this.floor.set;
    const short = partitionPoint(end - start - 1, (i) => {
      const corner = this.corner(start + i + 1);
      const side = plane.side(curve, corner);
      plane.release(corner);
      return sense * side < 0;
    });
    return plane.crossing(curves[this.lineAt(start + short)], curve);
  }
}

function trim(chain: Chain, other: Chain, inside: Point): Chain {
  if (chain.length < 2 || other.length === 0) return chain;
  const comesFirst = (corner: Point) => chain.facing * chain.set.plane.compare(corner, inside) < 0;
  const first = chain.searchCorners((corner) => comesFirst(corner) && !other.clears(corner));
  const last = chain.searchCorners((corner) => comesFirst(corner) || other.clears(corner));
  return chain.slice(first, last + 1);
}
