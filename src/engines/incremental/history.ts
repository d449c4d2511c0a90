import type { Plane } from '../../kernel/plane';
import { capacityFor } from '../../kernel/capacity';
import { AT_INFINITY, NO_CURVE, type Point } from '../types';

export const NONE = -1;

// Node n has eight integers in `nodes`, starting at 8n. The first four are its two curves and the vertices of its two
// walls. The last four are its neighbours while it is a leaf, and its children afterwards.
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

// The children of an inner node, NONE where there is no such part.
export const BEFORE = 4;
export const AFTER = 5;
export const ABOVE = 6;
export const BELOW = 7;

/** A leaf in a face that is wanted. */
export const CITY = 0;
/** A leaf that was cut off, and is never refined again. */
export const SUBURB = 1;
/** An inner node. */
export const HISTORY = 2;

export const ROOT = 0;

/**
 * Every trapezoid ever made, as a directed acyclic graph that leads from the whole plane to the present ones. The city
 * and the suburbs are the terms of section 2 of the paper that `build` cites.
 *
 * Invariant: the leaves tile the plane, and an inner node is covered by its children. The leaves of the city are the
 * vertical decomposition of the wanted faces among the curves inserted so far. So a point is located by walking down
 * from the root. A child may reach beyond its parent, and have several parents, because a new curve cuts short the
 * walls that it crosses.
 *
 *   A leaf and its four neighbours:               An inner node, split by a curve from p to q:
 *
 *                CEILING                          +--------+-----------+-------+
 *   UPPER_LEFT +---------+ UPPER_RIGHT            |        |   ABOVE   |       |
 *         LEFT o         o RIGHT                  | BEFORE p-----------q AFTER |
 *   LOWER_LEFT +---------+ LOWER_RIGHT            |        |   BELOW   |       |
 *                 FLOOR                           +--------+-----------+-------+
 *
 * Since points are ordered by x, then y, no two vertices share a wall; the price is some trapezoids of no width.
 */
export class History {
  count = 0;
  nodes = new Int32Array(8 << 8);
  state = new Uint8Array(1 << 8);

  constructor(readonly plane: Plane) {
    this.add(NO_CURVE, NO_CURVE, AT_INFINITY, AT_INFINITY);
  }

  /** May replace `nodes` and `state`. */
  add(floor: number, ceiling: number, left: Point, right: Point): number {
    if (this.count === this.state.length) this.grow();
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

  /** Hands one of a leaf's neighbours to the child that takes its place there. */
  inherit(child: number, link: number, parent: number): void {
    this.link(child, link, this.nodes[8 * parent + link]);
  }

  /** Turns a leaf into an inner node. A point splits it into `before` and `after` alone. */
  retire(node: number, before: number, after: number, above: number, below: number): void {
    const { nodes } = this;
    this.state[node] = HISTORY;
    nodes[8 * node + BEFORE] = before;
    nodes[8 * node + AFTER] = after;
    nodes[8 * node + ABOVE] = above;
    nodes[8 * node + BELOW] = below;
  }

  /**
   * The child of an inner node that holds the place just after p. On the curve that split the node, `bias` chooses:
   * 1 for above, -1 for below.
   */
  childAt(node: number, p: Point, bias: number): number {
    const outer = this.outerChildAt(node, p);
    if (outer !== NONE) return outer;
    const above = this.get(node, ABOVE);
    return (this.plane.side(this.get(above, FLOOR), p) || bias) > 0 ? above : this.get(node, BELOW);
  }

  /** The child that a curve runs in just after its point p. A curve that runs along another counts as above it. */
  childAlong(node: number, curve: number, p: Point): number {
    const outer = this.outerChildAt(node, p);
    if (outer !== NONE) return outer;
    const above = this.get(node, ABOVE);
    return this.plane.sideAfter(this.get(above, FLOOR), curve, p) >= 0 ? above : this.get(node, BELOW);
  }

  /** The leaf that holds the place just after p, in O(log n) expected time. */
  leafAt(p: Point, bias = 1): number {
    let node = ROOT;
    while (this.state[node] === HISTORY) node = this.childAt(node, p, bias);
    return node;
  }

  /** Whether a curve that has been in a trapezoid is still in it just after its point p. */
  stillHolds(node: number, curve: number, p: Point): boolean {
    const { plane, nodes } = this;
    const right = nodes[8 * node + RIGHT];
    const floor = nodes[8 * node + FLOOR];
    const ceiling = nodes[8 * node + CEILING];
    return (
      (right === AT_INFINITY || plane.compare(p, right) < 0) &&
      (floor === NO_CURVE || plane.sideAfter(floor, curve, p) >= 0) &&
      (ceiling === NO_CURVE || plane.sideAfter(ceiling, curve, p) < 0)
    );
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

  /** All leaves of the wanted faces. */
  city(): number[] {
    const leaves = [];
    for (let node = 0; node < this.count; node++) if (this.state[node] === CITY) leaves.push(node);
    return leaves;
  }

  /** The child before or after the stretch that a curve split, if p is there. */
  private outerChildAt(node: number, p: Point): number {
    const { plane, nodes } = this;
    const before = nodes[8 * node + BEFORE];
    if (before !== NONE && (p === AT_INFINITY || plane.compare(p, nodes[8 * before + RIGHT]) < 0)) return before;
    const after = nodes[8 * node + AFTER];
    if (after === NONE || nodes[8 * node + ABOVE] === NONE) return after;
    return p !== AT_INFINITY && plane.compare(p, nodes[8 * after + LEFT]) >= 0 ? after : NONE;
  }

  private grow(): void {
    const { nodes, state } = this;
    const capacity = state.length < 2 ** 16 ? 4 * state.length : capacityFor(4 * state.length, 2 ** 22);
    this.nodes = new Int32Array(8 * capacity);
    this.nodes.set(nodes);
    this.state = new Uint8Array(capacity);
    this.state.set(state);
  }
}
