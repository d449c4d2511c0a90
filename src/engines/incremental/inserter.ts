import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, NO_CURVE, type Point } from '../types';
import type { City } from './city';
import { CITY, HISTORY, type History, ROOT } from './history';
import {
  CEILING,
  FLOOR,
  LEFT,
  LOWER_LEFT,
  LOWER_RIGHT,
  NONE,
  RIGHT,
  UPPER_LEFT,
  UPPER_RIGHT,
} from '../shared/trapezoids';

/**
 * Adds curves to the trapezoids of the city, or of the whole plane if no `city` is given.
 *
 * A curve is followed from left to right. The path from the root to the current leaf is kept, and mended only where the
 * curve has left it, so each node that the curve crosses is visited once. The ends go in first, as points: that makes
 * T-junctions, shared ends and overlaps ordinary, and a stretch along an older curve is simply not drawn.
 */
export class Inserter {
  private readonly plane: Plane;
  private readonly path: number[] = [];
  private readonly replaced: number[] = [];
  /** These four fields hold the results of `crossesOut`. */
  private exit: Point = AT_INFINITY;
  private exitsAbove = false;
  private metBorder = false;
  private onward = NONE;

  constructor(
    private readonly history: History,
    private readonly city?: City,
  ) {
    this.plane = history.plane;
  }

  insert(curve: number): void {
    const { plane, history } = this;
    const start = plane.start(curve);
    const end = plane.end(curve);
    if (start === AT_INFINITY) this.city?.connect(2 * curve, AT_INFINITY);
    else this.insertPoint(start);
    if (plane.isPoint(curve)) return;
    if (end !== AT_INFINITY) this.insertPoint(end);

    this.path.length = 0;
    let at = start;
    do {
      const leaf = this.leafAlong(curve, at);
      const floor = history.get(leaf, FLOOR);
      const drawn = history.state[leaf] === CITY && (floor === NO_CURVE || plane.sideAfter(floor, curve, at) > 0);
      at = drawn ? this.draw(curve, leaf, at) : this.skip(curve, leaf, at);
      // A curve that touches another stays on its side, so the far side must be told of the vertex.
      if (this.metBorder && plane.isTangency(at)) this.insertPoint(at, 2 * curve);
    } while (at !== AT_INFINITY && (end === AT_INFINITY || plane.compare(at, end) < 0));
  }

  /** Raises a wall at p in each city trapezoid that touches it, unless p is a vertex already. `own` names its component. */
  insertPoint(p: Point, own = p): void {
    const { history } = this;
    const leaf = history.leafAt(p, 1);
    const host = this.liesOnFloor(p, leaf) ? history.get(leaf, FLOOR) : NO_CURVE;
    this.splitAt(p, own, leaf, host, UPPER_RIGHT);
    if (host !== NO_CURVE) this.splitAt(p, own, history.leafAt(p, -1), host, LOWER_RIGHT);
  }

  /**
   * Splits a leaf by a wall at p. `host` is the curve that p lies on, if any; the wall then has only the given half.
   */
  private splitAt(p: Point, own: Point, leaf: number, host: number, half: number): void {
    const { history, city } = this;
    const left = history.get(leaf, LEFT);
    if (left !== AT_INFINITY && this.plane.compare(left, p) === 0) return void city?.connect(own, left);
    if (history.state[leaf] !== CITY) return;
    const before = this.addBefore(leaf, p);
    const after = this.addAfter(leaf, p);
    history.link(before, half, after);
    if (host === NO_CURVE) history.link(before, half ^ 1, after);
    else city?.connect(own, 2 * host);
    history.retire(leaf, before, after, NONE, NONE);
    city?.replace([leaf], before);
  }

  private leafAlong(curve: number, at: Point): number {
    const { history, path } = this;
    // The last node is the leaf that the curve has just left.
    path.pop();
    while (path.length > 1 && !history.stillHolds(path[path.length - 1], curve, at)) path.pop();
    if (path.length === 0) path.push(ROOT);
    let node = path[path.length - 1];
    while (history.state[node] === HISTORY) {
      node = history.childAlong(node, curve, at);
      path.push(node);
    }
    return node;
  }

  /**
   * Finds how a curve leaves a trapezoid between `after` and `limit`. True if it meets the floor or ceiling, at `exit`.
   * Otherwise it reaches the right wall, and goes `onward` to a neighbour, or to NONE if it meets the wall's vertex.
   */
  private crossesOut(curve: number, leaf: number, after: Point, limit: Point): boolean {
    const { plane, history } = this;
    const floor = history.get(leaf, FLOOR);
    const ceiling = history.get(leaf, CEILING);
    const up = ceiling === NO_CURVE ? NONE : plane.meetingBefore(curve, ceiling, limit, after);
    const down = floor === NO_CURVE ? NONE : plane.meetingBefore(floor, curve, up === NONE ? limit : up, after);
    if (up !== NONE && down !== NONE) plane.release(up);
    this.exitsAbove = down === NONE;
    this.exit = down === NONE ? up : down;
    this.metBorder = this.exit !== NONE;
    if (this.metBorder) return true;
    this.exit = limit;
    const side = limit === AT_INFINITY ? 0 : plane.side(curve, limit);
    this.exitsAbove = side < 0;
    this.onward = side === 0 ? NONE : history.get(leaf, side < 0 ? UPPER_RIGHT : LOWER_RIGHT);
    return false;
  }

  /** Follows a curve that is not drawn here to the next point where that may change. */
  private skip(curve: number, leaf: number, from: Point): Point {
    const end = this.plane.end(curve);
    for (;;) {
      const right = this.history.get(leaf, RIGHT);
      const endsHere = end !== AT_INFINITY && (right === AT_INFINITY || this.plane.compare(end, right) < 0);
      if (this.crossesOut(curve, leaf, from, endsHere ? end : right) || this.onward === NONE) return this.exit;
      leaf = this.onward;
      from = this.exit;
    }
  }

  /** Draws one edge, from `from` to the next vertex, which it returns. */
  private draw(curve: number, leaf: number, from: Point): Point {
    const { history, plane, city, replaced } = this;
    const firstChild = history.count;
    const left = history.get(leaf, LEFT);
    const atWall = from === left || (left !== AT_INFINITY && plane.compare(left, from) === 0);
    if (atWall) from = left;
    let before = atWall ? NONE : this.addBefore(leaf, from);
    let above = history.add(curve, history.get(leaf, CEILING), from, AT_INFINITY);
    let below = history.add(history.get(leaf, FLOOR), curve, from, AT_INFINITY);
    if (atWall) {
      history.inherit(above, UPPER_LEFT, leaf);
      history.inherit(below, LOWER_LEFT, leaf);
    } else if (this.liesOnFloor(from, leaf)) {
      history.link(before, UPPER_RIGHT, above);
    } else {
      history.link(before, LOWER_RIGHT, below);
    }

    let after = NONE;
    replaced.length = 0;
    for (let entry = from; ; entry = this.exit) {
      if (city) replaced.push(leaf);
      if (this.crossesOut(curve, leaf, entry, history.get(leaf, RIGHT))) {
        after = this.addAfter(leaf, this.exit);
        if (this.exitsAbove) history.link(below, LOWER_RIGHT, after);
        else history.link(above, UPPER_RIGHT, after);
        break;
      }
      const { onward, exitsAbove } = this;
      if (onward === NONE) {
        history.inherit(above, UPPER_RIGHT, leaf);
        history.inherit(below, LOWER_RIGHT, leaf);
        break;
      }
      // The wall stays on the side of its vertex, and the trapezoid on the other side runs on.
      const next = exitsAbove
        ? this.renew(below, leaf, LOWER_RIGHT, history.get(onward, FLOOR), curve)
        : this.renew(above, leaf, UPPER_RIGHT, curve, history.get(onward, CEILING));
      history.retire(leaf, before, NONE, above, below);
      if (exitsAbove) below = next;
      else above = next;
      before = NONE;
      leaf = onward;
    }
    const to = this.exit;
    history.set(above, RIGHT, to);
    history.set(below, RIGHT, to);
    history.retire(leaf, before, after, above, below);
    if (city) {
      city.replace(replaced, firstChild);
      city.connect(2 * curve, from);
      if (!city.connect(2 * curve, to)) city.split(above, below);
    }
    return to;
  }

  /** Closes a child at the right wall of `leaf`, and opens the one that follows it in the next leaf. */
  private renew(child: number, leaf: number, outerLink: number, floor: number, ceiling: number): number {
    const { history } = this;
    const next = history.add(floor, ceiling, this.exit, AT_INFINITY);
    history.set(child, RIGHT, this.exit);
    history.inherit(child, outerLink, leaf);
    history.inherit(next, outerLink ^ 3, this.onward);
    history.link(child, outerLink ^ 1, next);
    return next;
  }

  private liesOnFloor(p: Point, leaf: number): boolean {
    const floor = this.history.get(leaf, FLOOR);
    return floor !== NO_CURVE && this.plane.side(floor, p) === 0;
  }

  private addBefore(leaf: number, p: Point): number {
    const { history } = this;
    const before = history.add(history.get(leaf, FLOOR), history.get(leaf, CEILING), history.get(leaf, LEFT), p);
    history.inherit(before, UPPER_LEFT, leaf);
    history.inherit(before, LOWER_LEFT, leaf);
    return before;
  }

  private addAfter(leaf: number, p: Point): number {
    const { history } = this;
    const after = history.add(history.get(leaf, FLOOR), history.get(leaf, CEILING), p, history.get(leaf, RIGHT));
    history.inherit(after, UPPER_RIGHT, leaf);
    history.inherit(after, LOWER_RIGHT, leaf);
    return after;
  }
}
