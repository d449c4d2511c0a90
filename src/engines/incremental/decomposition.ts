import {
  AT_INFINITY,
  type Decomposition,
  lineOfWall,
  NO_CURVE,
  type Point,
  TRAPEZOID,
  type Trapezoid,
  type Wall,
  wallOfLine,
} from '../types';
import { CITY, type History } from './history';
import { CEILING, FLOOR, LEFT, RIGHT, type Trapezoids } from '../shared/trapezoids';

/** The city's trapezoids of positive area, with the history graph to locate points in them. */
export class CityDecomposition implements Decomposition {
  readonly engine = 'incremental';
  readonly count: number = 0;

  constructor(readonly history: History) {
    for (let node = 0; node < history.count; node++) {
      if (history.state[node] === CITY && hasWidth(history, node)) this.count++;
    }
  }

  list(): Int32Array {
    const { history } = this;
    const list = new Int32Array(4 * this.count);
    for (let node = 0, at = 0; node < history.count; node++) {
      const trapezoid = history.state[node] === CITY && trapezoidOf(history, node);
      if (!trapezoid) continue;
      list[at + TRAPEZOID.floor] = trapezoid.floor;
      list[at + TRAPEZOID.ceiling] = trapezoid.ceiling;
      list[at + TRAPEZOID.left] = trapezoid.left;
      list[at + TRAPEZOID.right] = trapezoid.right;
      at += 4;
    }
    return list;
  }

  at(x: number, y: number): Trapezoid | undefined {
    const { history } = this;
    const { plane } = history;
    const p = plane.point(x, y);
    const leaf = history.leafAt(p);
    const trapezoid = history.state[leaf] === CITY ? trapezoidOf(history, leaf) : undefined;
    const inside =
      trapezoid &&
      (trapezoid.floor === NO_CURVE || plane.side(trapezoid.floor, p) > 0) &&
      !isOnWall(history, trapezoid.left, p) &&
      !isOnWall(history, trapezoid.right, p);
    plane.release(p);
    return inside ? trapezoid : undefined;
  }
}

/**
 * A node as it lies in the plane, or undefined if it has no width. In the order of points by x, then y, a vertical curve
 * is the floor of what lies to its left and the ceiling of what lies to its right.
 */
export function trapezoidOf(history: History, node: number): Trapezoid | undefined {
  if (!hasWidth(history, node)) return undefined;
  const slanted = (curve: number) => (curve !== NO_CURVE && history.plane.isVertical(curve) ? NO_CURVE : curve);
  return {
    floor: slanted(history.get(node, FLOOR)),
    ceiling: slanted(history.get(node, CEILING)),
    left: wallOf(history, node, LEFT, CEILING),
    right: wallOf(history, node, RIGHT, FLOOR),
  };
}

function wallOf(history: Trapezoids, node: number, wallField: number, curveField: number): Wall {
  const vertex = history.get(node, wallField);
  const curve = history.get(node, curveField);
  return vertex === AT_INFINITY && curve !== NO_CURVE && history.plane.isVertical(curve) ? wallOfLine(curve) : vertex;
}

export function hasWidth(history: Trapezoids, node: number): boolean {
  const left = wallOf(history, node, LEFT, CEILING);
  const right = wallOf(history, node, RIGHT, FLOOR);
  return left >= 0 ? !isOnWall(history, right, left) : right < 0 || !isOnWall(history, left, right);
}

function isOnWall({ plane }: Trapezoids, wall: Wall, p: Point): boolean {
  if (wall === AT_INFINITY) return false;
  return (wall >= 0 ? plane.compareOn(0, wall, p) : plane.side(lineOfWall(wall), p)) === 0;
}
