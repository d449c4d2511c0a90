import type { Plane } from '../../kernel/plane';
import { CEILING, FLOOR, LEFT, NONE, RIGHT, Trapezoids } from '../shared/trapezoids';
import { AT_INFINITY, NO_CURVE, type Point } from '../types';

// The children of an inner node take the places of its neighbours. One is NONE where there is no such part.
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
const FIRST_CAPACITY = 1 << 8;

/**
 * Every trapezoid ever made, as a directed acyclic graph that leads from the whole plane to the present ones. The city
 * and the suburbs are the terms of section 2 of the paper that `build` cites.
 *
 * Invariant: the leaves tile the plane, and an inner node is covered by its children. The leaves of the city are the
 * vertical decomposition of the wanted faces among the curves inserted so far. So a point is located by walking down
 * from the root. A child may reach beyond its parent, and have several parents, because a new curve cuts short the
 * walls that it crosses.
 *
 *   +--------+-----------+-------+
 *   |        |   ABOVE   |       |
 *   | BEFORE p-----------q AFTER |     An inner node, split by a curve from p to q.
 *   |        |   BELOW   |       |
 *   +--------+-----------+-------+
 */
export class History extends Trapezoids {
  state = new Uint8Array(FIRST_CAPACITY);

  constructor(plane: Plane) {
    super(plane, FIRST_CAPACITY);
    this.add(NO_CURVE, NO_CURVE, AT_INFINITY, AT_INFINITY);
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

  protected override grow(): void {
    const { state } = this;
    super.grow();
    this.state = new Uint8Array(this.nodes.length / 8);
    this.state.set(state);
  }
}
