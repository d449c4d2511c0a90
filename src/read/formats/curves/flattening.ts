import { flattenedWarning } from '../../../model/beziers';
import type { Warn } from '../../../model/draft';
import type { Span } from '../../../model/scene';

export type Point = readonly [x: number, y: number];

/** Segments that stand for a whole turn of a circle or an ellipse. */
export const STEPS_PER_TURN = 64;

export const TURN = 2 * Math.PI;

/** Segments for an arc of this angle. The slack keeps a rounded quarter turn from gaining one. */
export const stepsFor = (angle: number) => Math.max(1, Math.ceil((Math.abs(angle) / TURN) * STEPS_PER_TURN - 1e-6));

/** The cosine and sine, exact at quarter turns so that upright drawings stay upright. */
export function direction(radians: number): Point {
  const quarters = radians / (Math.PI / 2);
  if (!Number.isInteger(quarters)) return [Math.cos(radians), Math.sin(radians)];
  const quarter = ((quarters % 4) + 4) % 4;
  return [[1, 0, -1, 0][quarter], [0, 1, 0, -1][quarter]];
}

export const radiansOf = (degrees: number) => (degrees / 180) * Math.PI;

/** Counts flattened curves, for one warning at the first of them. */
export class Flattening {
  private count = 0;
  private first: Span | undefined;

  note({ start, end }: Span): void {
    this.count++;
    this.first ??= { start, end };
  }

  report(warn: Warn): void {
    if (this.first) warn(flattenedWarning(this.count), this.first);
  }
}
