import { direction, radiansOf, type Point } from './flattening';

/** Maps (x, y) to (ax + cy + e, bx + dy + f), as SVG's `matrix` does. */
export type Affine = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

export const IDENTITY: Affine = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Affine => [1, 0, 0, 1, x, y];

export const scaling = (x: number, y: number): Affine => [x, 0, 0, y, 0, 0];

export function rotation(degrees: number): Affine {
  const [cos, sin] = direction(radiansOf(degrees));
  return [cos, sin, -sin, cos, 0, 0];
}

/** The last map is applied first. */
export const compose = (...maps: Affine[]): Affine =>
  maps.reduce(([a, b, c, d, e, f], [g, h, i, j, k, l]) => [
    a * g + c * h,
    b * g + d * h,
    a * i + c * j,
    b * i + d * j,
    a * k + c * l + e,
    b * k + d * l + f,
  ]);

export const apply = (m: Affine, [x, y]: Point): Point =>
  m === IDENTITY ? [x, y] : [m[0] * x + m[2] * y + m[4], m[1] * x + m[3] * y + m[5]];

export const keepsCircles = ([a, b, c, d]: Affine) => (a === d && b === -c) || (a === -d && b === c);
