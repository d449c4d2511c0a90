import {
  CENTRE_X,
  CENTRE_Y,
  CIRCLE,
  circleOf,
  CIRCLES_STRIDE,
  COORDS_STRIDE,
  coordsOf,
  EQUATION,
  isCircular,
  isUnbounded,
  RADIUS,
  X1,
  X2,
  Y1,
  Y2,
  type CurveArrays,
} from '../../src/protocol';
import { finite, type Box } from './camera';

/** Fitting ignores crossings beyond this many times the input's size, which would shrink the input to a dot. */
const CROSSING_REACH = 3;

/** What "fit" shows: every input point, some of every line, and the crossings of lines and rays near those. */
export function interestingBox(curves: CurveArrays, vertices?: Float64Array, first = 0, end = curves.count): Box {
  const { kinds, coords } = curves;
  const box = { minX: Infinity, minY: Infinity, maxX: -Infinity, maxY: -Infinity };
  let unbounded = false;
  for (let c = first; c < end; c++) {
    unbounded ||= isUnbounded(kinds[c]);
    if (isCircular(kinds[c])) {
      includeRound(box, curves, c);
    } else if (kinds[c] === EQUATION) {
      const [a, b, constant] = coordsOf(curves, c);
      includeFoot(box, a, b, constant);
    } else {
      include(box, coords[COORDS_STRIDE * c + X1], coords[COORDS_STRIDE * c + Y1]);
      include(box, coords[COORDS_STRIDE * c + X2], coords[COORDS_STRIDE * c + Y2]);
    }
  }
  if (box.minX > box.maxX) return { minX: -1, minY: -1, maxX: 1, maxY: 1 };
  if (!unbounded || !vertices) return box;

  const reach = CROSSING_REACH * Math.max(box.maxX - box.minX, box.maxY - box.minY);
  const near = { minX: box.minX - reach, minY: box.minY - reach, maxX: box.maxX + reach, maxY: box.maxY + reach };
  for (let i = 0; i < vertices.length; i += 2) {
    if (holds(near, vertices[i], vertices[i + 1])) include(box, finite(vertices[i]), finite(vertices[i + 1]));
  }
  return box;
}

export function holds(box: Box, x: number, y: number): boolean {
  return x >= box.minX && x <= box.maxX && y >= box.minY && y <= box.maxY;
}

/** Returns false only if the curve surely misses the box. It is so cheap that a million curves need no index. */
export function mayMeet(box: Box, { kinds, coords, circles }: CurveArrays, curve: number): boolean {
  if (isCircular(kinds[curve])) {
    const [x, y] = [circles![CIRCLES_STRIDE * curve + CENTRE_X], circles![CIRCLES_STRIDE * curve + CENTRE_Y]];
    const reach = 1.000001 * circles![CIRCLES_STRIDE * curve + RADIUS] + 1e-15 * (Math.abs(x) + Math.abs(y));
    return !(x + reach < box.minX || x - reach > box.maxX || y + reach < box.minY || y - reach > box.maxY);
  }
  if (isUnbounded(kinds[curve])) return true;
  const x1 = coords[COORDS_STRIDE * curve + X1];
  const x2 = coords[COORDS_STRIDE * curve + X2];
  if ((x1 < box.minX && x2 < box.minX) || (x1 > box.maxX && x2 > box.maxX)) return false;
  const y1 = coords[COORDS_STRIDE * curve + Y1];
  const y2 = coords[COORDS_STRIDE * curve + Y2];
  return !((y1 < box.minY && y2 < box.minY) || (y1 > box.maxY && y2 > box.maxY));
}

function include(box: Box, x: number, y: number): void {
  if (x < box.minX) box.minX = x;
  if (x > box.maxX) box.maxX = x;
  if (y < box.minY) box.minY = y;
  if (y > box.maxY) box.maxY = y;
}

/** An arc holds those of its circle's four extreme points that are on the same side of its chord as its middle. */
function includeRound(box: Box, curves: CurveArrays, curve: number): void {
  const kind = curves.kinds[curve];
  const [x, y, radius, direction] = circleOf(curves, curve);
  const [x1, y1, x2, y2] = coordsOf(curves, curve);
  const isCircle = kind === CIRCLE;
  for (const [px, py] of isCircle
    ? []
    : [
        [x1, y1],
        [x2, y2],
      ])
    include(box, px, py);
  for (const [px, py] of [
    [x - radius, y],
    [x + radius, y],
    [x, y - radius],
    [x, y + radius],
  ]) {
    if (isCircle || direction * ((x2 - x1) * (py - y1) - (y2 - y1) * (px - x1)) <= 0)
      include(box, finite(px), finite(py));
  }
}

/** Includes the point of ax + by = c that is nearest to the origin. */
function includeFoot(box: Box, a: number, b: number, c: number): void {
  const longer = Math.max(Math.abs(a), Math.abs(b));
  const along = finite(c / longer) / ((a / longer) ** 2 + (b / longer) ** 2);
  include(box, (a / longer) * along, (b / longer) * along);
}
