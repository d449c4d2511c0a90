type Point = [x: number, y: number];

/** Segments that stand for a Bézier curve, or for one span of a spline. */
export const STEPS_PER_CURVE = 16;

export const flattenedWarning = (count: number): string =>
  `${count === 1 ? 'This curve is' : `This curve and ${count - 1} more are`} flattened into straight segments, ` +
  'so results near curves are approximate.';

export const FLATTENED = flattenedWarning(1);

/** The points after the first, by de Casteljau's rule. Control points are given as x, y, x, y, ... */
export function flattenBezier(controls: readonly number[]): Point[] {
  const pointAt = (share: number): Point => {
    const rest = controls.slice();
    for (let size = rest.length - 2; size > 0; size -= 2) {
      for (let i = 0; i < size; i++) rest[i] += share * (rest[i + 2] - rest[i]);
    }
    return [rest[0], rest[1]];
  };
  const inner = Array.from({ length: STEPS_PER_CURVE - 1 }, (_, i) => pointAt((i + 1) / STEPS_PER_CURVE));
  return [...inner, [controls.at(-2)!, controls.at(-1)!]];
}
