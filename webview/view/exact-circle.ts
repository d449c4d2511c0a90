// The slow path for circles, as exact.ts is for lines.
import { CIRCLE, coordsOf, isCircular, middleOf, type CurveArrays } from '../../src/protocol';
import type { Camera, Point } from './camera';
import { exactLine, scaled, toPixels } from './exact';

/** The centre (x / w, y / w) and the squared radius `square` / w², among scaled coordinates. */
interface ExactCircle {
  x: bigint;
  y: bigint;
  w: bigint;
  square: bigint;
}

function exactCircle(curves: CurveArrays, curve: number): ExactCircle {
  const kind = curves.kinds[curve];
  const [px, py, qx, qy] = Array.from(coordsOf(curves, curve), scaled);
  if (kind === CIRCLE) return { x: px, y: py, w: 1n, square: qx * qx };
  const [mx, my] = Array.from(middleOf(curves, curve), scaled);
  const [ux, uy, vx, vy] = [mx - px, my - py, qx - px, qy - py];
  const [uu, vv, cross] = [ux * ux + uy * uy, vx * vx + vy * vy, ux * vy - uy * vx];
  const sign = cross < 0n ? -1n : 1n;
  const [x, y, w] =
    cross === 0n ? [ux, uy, 2n] : [sign * (vy * uu - uy * vv), sign * (ux * vv - vx * uu), 2n * sign * cross];
  return { x: x + px * w, y: y + py * w, w, square: x * x + y * y };
}

/** The square root, rounded down. Newton's method starts above it and stops when it no longer descends. */
function squareRoot(value: bigint): bigint {
  let root = 1n << BigInt(2 * value.toString(16).length);
  while (root > 0n) {
    const next = (root + value / root) >> 1n;
    if (next >= root) break;
    root = next;
  }
  return root;
}

/** Gives the direction from the circle's centre to the view's, and the gap and radius in pixels, with y up. */
export function circleOffset(curves: CurveArrays, curve: number, camera: Camera) {
  const { x, y, w, square } = exactCircle(curves, curve);
  const unit = scaled(camera.unit);
  const [dx, dy] = [
    [camera.x, camera.dx],
    [camera.y, camera.dy],
  ].map(
    ([value, rest], axis) =>
      (scaled(value) + (BigInt(Math.round(rest * 2 ** 20)) * unit) / 2n ** 20n) * w - (axis ? y : x),
  );
  const [distance, radius] = [squareRoot(dx * dx + dy * dy), squareRoot(square)];
  const share = (part: bigint) => (distance > 0n ? Number((part << 900n) / distance) : 0);
  return {
    dx: share(dx),
    dy: share(dy),
    offset: toPixels(distance - radius, w * unit),
    radius: toPixels(radius, w * unit),
  };
}

/** Pixels from the camera's point to where a circle meets the line or circle under another curve. */
export function roundCrossingOffsets(curves: CurveArrays, round: number, other: number, camera: Camera): Point[] {
  const circle = exactCircle(curves, round);
  const { a, b, c } = isCircular(curves.kinds[other])
    ? radicalLine(circle, exactCircle(curves, other))
    : exactLine(curves, other);
  const norm = a * a + b * b;
  const height = c * circle.w - a * circle.x - b * circle.y;
  const square = circle.square * norm - height * height;
  if (norm === 0n || square < 0n) return [];
  const w = circle.w * norm;
  const pixels = (top: bigint, from: number) => toPixels(top - w * scaled(from), w * scaled(camera.unit));
  const root = squareRoot(square);
  return (root > 0n ? [-root, root] : [0n]).map((along) => ({
    x: pixels(circle.x * norm + a * height + b * along, camera.x),
    y: pixels(circle.y * norm + b * height - a * along, camera.y),
  }));
}

function radicalLine(p: ExactCircle, q: ExactCircle) {
  const constant = ({ x, y, square }: ExactCircle) => x * x + y * y - square;
  const twice = 2n * p.w * q.w;
  return {
    a: twice * (q.x * p.w - p.x * q.w),
    b: twice * (q.y * p.w - p.y * q.w),
    c: constant(q) * p.w * p.w - constant(p) * q.w * q.w,
  };
}
