// The slow path of projection: lines as integers, for the cases in which doubles would misplace a pixel.
import { magnitude, toInteger } from '../../src/numbers/rational';
import { COORDS_STRIDE, EQUATION, type CurveArrays } from '../../src/protocol';
import type { Camera, Point } from './camera';

/** The line ax + by = c among scaled coordinates; (a, b) points to its left. */
export interface ExactLine {
  a: bigint;
  b: bigint;
  c: bigint;
}

const PLACES = 1074;

/** The value times 2^1074, which is an integer for every finite double. */
export const scaled = (value: number): bigint => toInteger(value, PLACES);

/** Good to a millionth of a pixel. */
export const toPixels = (top: bigint, bottom: bigint) => Number((top << 20n) / bottom) / 2 ** 20;

/** Runs from the curve's first point to its second; an equation runs along (b, -a). */
export function exactLine({ kinds, coords }: CurveArrays, curve: number, reversed = false): ExactLine {
  const [p, q, r, s] = Array.from(coords.subarray(COORDS_STRIDE * curve, COORDS_STRIDE * (curve + 1)), scaled);
  const [a, b, c] = kinds[curve] === EQUATION ? [p, q, r << BigInt(PLACES)] : [q - s, r - p, r * q - p * s];
  return reversed ? { a: -a, b: -b, c: -c } : { a, b, c };
}

/** Pixels from the camera's point to the line, toward the line's left, along the axis that is more across it. */
export function axisOffset({ a, b, c }: ExactLine, { x, y, unit }: Camera): number {
  return toPixels(
    c - a * scaled(x) - b * scaled(y),
    (magnitude(a) > magnitude(b) ? magnitude(a) : magnitude(b)) * scaled(unit),
  );
}

/** Pixels from the camera's point to where two lines cross; undefined if they are parallel. */
export function crossingOffset(p: ExactLine, q: ExactLine, { x, y, unit }: Camera): Point | undefined {
  const w = p.a * q.b - p.b * q.a;
  if (w === 0n) return undefined;
  return {
    x: toPixels(p.c * q.b - p.b * q.c - w * scaled(x), w * scaled(unit)),
    y: toPixels(p.a * q.c - p.c * q.a - w * scaled(y), w * scaled(unit)),
  };
}

/** For lines that head the same way, within a quarter turn: does `q` end up strictly to the left of `p`? */
export function endsUpLeftOf(q: ExactLine, p: ExactLine): boolean {
  const turn = p.a * q.b - p.b * q.a;
  if (turn !== 0n) return turn > 0n;
  return q.c * (magnitude(p.a) + magnitude(p.b)) > p.c * (magnitude(q.a) + magnitude(q.b));
}
