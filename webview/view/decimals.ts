// Short decimals for the grid and the pointer. Each is the double that its text reads back to.
import { finite, ulpBound, type Point } from './camera';
import type { Projection } from './projection';

/** Multiples of 1, 2 or 5 times a power of ten that cover the range, at least `spacing` apart. */
export function ticksBetween(from: number, to: number, spacing: number): number[] {
  const low = finite(from);
  const high = finite(to);
  const least = finite(Math.max(spacing, 4 * ulpBound(low), 4 * ulpBound(high), 1e-321));
  const exponent = Math.floor(Math.log10(least));
  const digit = [1, 2, 5].find((candidate) => Number(`${candidate}e${exponent}`) >= least) ?? 10;
  const step = Number(`${digit}e${exponent}`);
  const ticks: number[] = [];
  for (let n = Math.floor(low / step); n <= Math.ceil(high / step); n++) {
    const tick = Number(`${BigInt(n) * BigInt(digit)}e${exponent}`);
    if (Number.isFinite(tick)) ticks.push(tick);
  }
  return ticks;
}

/** A point with few digits that lies within half a pixel. A click queries exactly this point. */
export function shortPointAt(view: Projection, pixel: Point): Point {
  const { x, y } = view.pointAt(pixel.x, pixel.y);
  const exponent = Math.floor(Math.log10(view.camera.unit));
  return { x: roundToPower(x, exponent), y: roundToPower(y, exponent) };
}

function roundToPower(value: number, exponent: number): number {
  const multiple = Math.round(value / Number(`1e${exponent}`));
  return Number.isSafeInteger(multiple) ? finite(Number(`${multiple}e${exponent}`)) : value;
}
