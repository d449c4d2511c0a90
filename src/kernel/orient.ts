import { orient2d } from 'robust-predicates';
import { compareNumbers, isModerate } from '../numbers/float';
import { binaryPlaces, signOf, toInteger } from '../numbers/rational';

/** 1 if c is left of the line from a to b with y pointing up, -1 if right, 0 if on it. Exact for all finite doubles. */
export function orient(ax: number, ay: number, bx: number, by: number, cx: number, cy: number): number {
  if (isModerate(ax) && isModerate(ay) && isModerate(bx) && isModerate(by) && isModerate(cx) && isModerate(cy)) {
    // The library's y points down.
    return compareNumbers(0, orient2d(ax, ay, bx, by, cx, cy));
  }
  const values = [ax, ay, bx, by, cx, cy];
  const places = Math.max(...values.map(binaryPlaces));
  const [x1, y1, x2, y2, x3, y3] = values.map((value) => toInteger(value, places));
  return signOf((x2 - x1) * (y3 - y1) - (y2 - y1) * (x3 - x1));
}
