import type { ExactPoint } from '../../kernel/big-exact';

/** Twice the signed area of a triangle, times the three denominators. It is positive for a left turn. */
export function scaledArea(a: ExactPoint, b: ExactPoint, c: ExactPoint): bigint {
  return a.x * (b.y * c.w - c.y * b.w) - a.y * (b.x * c.w - c.x * b.w) + a.w * (b.x * c.y - c.x * b.y);
}
