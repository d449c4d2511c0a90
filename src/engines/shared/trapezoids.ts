import { boundOnX, boundOnY, type Box } from '../../kernel/bounds';
import { capacityFor } from '../../kernel/capacity';
import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Location, NO_CURVE, type Point } from '../types';
import { compareEnds, compareStarts, type Interval } from './contact';

export const NONE = -1;

// Node n has eight integers in `nodes`, starting at 8n. The first four are its two curves and the vertices of its two
// walls. The last four are its neighbours.
export const FLOOR = 0;
export const CEILING = 1;
export const LEFT = 2;
export const RIGHT = 3;

// The neighbour across each half of each wall, NONE where that half has no length. `link ^ 3` is the way back,
// and `link ^ 2` is the same link after a half turn of the plane.
export const LOWER_RIGHT = 4;
export const UPPER_RIGHT = 5;
export const UPPER_LEFT = 6;
export const LOWER_LEFT = 7;

/**
 * Trapezoids with their neighbours. Since points are ordered by x, then y, no two vertices share a wall; the price is
 * some trapezoids of no width.
 *
 *                CEILING
 *   UPPER_LEFT +---------+ UPPER_RIGHT
 *         LEFT o         o RIGHT
 *   LOWER_LEFT +---------+ LOWER_RIGHT
 *                 FLOOR
 */
export class Trapezoids {
  count = 0;
  nodes: Int32Array;

  constructor(
    readonly plane: Plane,
    capacity = 2,
  ) {
    this.nodes = new Int32Array(8 * capacity);
  }

  /** May replace the arrays. */
  add(floor: number, ceiling: number, left: Point, right: Point): number {
    if (8 * this.count === this.nodes.length) this.grow();
    const { nodes } = this;
    const at = 8 * this.count;
    nodes[at + FLOOR] = floor;
    nodes[at + CEILING] = ceiling;
    nodes[at + LEFT] = left;
    nodes[at + RIGHT] = right;
    nodes[at + LOWER_RIGHT] = NONE;
    nodes[at + UPPER_RIGHT] = NONE;
    nodes[at + UPPER_LEFT] = NONE;
    nodes[at + LOWER_LEFT] = NONE;
    return this.count++;
  }

  get(node: number, field: number): number {
    return this.nodes[8 * node + field];
  }

  set(node: number, field: number, value: number): void {
    this.nodes[8 * node + field] = value;
  }

  /** Makes two leaves each other's neighbours. */
  link(node: number, link: number, neighbour: number): void {
    this.nodes[8 * node + link] = neighbour;
    if (neighbour !== NONE) this.nodes[8 * neighbour + (link ^ 3)] = node;
  }

  /** The leaves of the face that holds a leaf. */
  faceOf(leaf: number): number[] {
    const found = new Set([leaf]);
    for (const node of found) {
      for (let link = LOWER_RIGHT; link <= LOWER_LEFT; link++) {
        if (this.get(node, link) !== NONE) found.add(this.get(node, link));
      }
    }
    return [...found];
  }

  protected grow(): void {
    const { nodes, count } = this;
    this.nodes = new Int32Array(8 * (count < 2 ** 16 ? 4 * count : capacityFor(4 * count, 2 ** 22)));
    this.nodes.set(nodes);
  }
}

/** A box around a trapezoid's closure. */
export function boxOf(cells: Trapezoids, node: number): Box {
  const { plane } = cells;
  const [floor, ceiling, from, to] = [FLOOR, CEILING, LEFT, RIGHT].map((field) => cells.get(node, field));
  const left = from === AT_INFINITY ? -Infinity : boundOnX(plane, from, -1);
  const right = to === AT_INFINITY ? Infinity : boundOnX(plane, to, 1);
  const bottom = floor === NO_CURVE ? -Infinity : boundOnY(plane, floor, left, right, -1);
  const top = ceiling === NO_CURVE ? Infinity : boundOnY(plane, ceiling, left, right, 1);
  return { left, right, bottom, top };
}

/** What a point lies on, given the trapezoid that holds the place just after and above it. */
export function cellAt(cells: Trapezoids, leaf: number, p: Point): Location['on'] {
  const { plane } = cells;
  const left = cells.get(leaf, LEFT);
  const floor = cells.get(leaf, FLOOR);
  if (left !== AT_INFINITY && plane.compare(left, p) === 0) return 'vertex';
  return floor !== NO_CURVE && plane.side(floor, p) === 0 ? 'edge' : 'face';
}

/**
 * The part of the query's whole line in a trapezoid's closure.
 * If the line misses the trapezoid, the interval may run backward instead.
 */
export function lineMeeting(cells: Trapezoids, node: number, query: number): Interval | undefined {
  const { plane } = cells;
  let from = cells.get(node, LEFT);
  let to = cells.get(node, RIGHT);
  for (const field of [FLOOR, CEILING]) {
    const curve = cells.get(node, field);
    if (curve === NO_CURVE) continue;
    const inward = field === FLOOR ? 1 : -1;
    const turn = inward * plane.turn(curve, query);
    if (turn === 0 && inward * plane.offset(curve, query) < 0) return undefined;
    const crossing = turn === 0 ? AT_INFINITY : plane.crossing(curve, query);
    if (turn > 0 && compareStarts(plane, crossing, from) > 0) from = crossing;
    if (turn < 0 && compareEnds(plane, crossing, to) < 0) to = crossing;
  }
  return { from, to };
}
