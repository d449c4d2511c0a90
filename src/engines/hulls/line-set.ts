import { X, Y } from '../../kernel/layout';
import { ROUNDOFF, UNDERFLOW } from '../../numbers/float';
import type { Plane } from '../../kernel/plane';
import { steepness } from '../shared/overlaps';
import { sortWithKeys } from '../shared/sort';

/** Marks lines under a point, whose upper envelope is the floor of its face; CEILINGS are those over it. */
export const FLOORS = 1;
export const CEILINGS = -1;
export type Facing = typeof FLOORS | typeof CEILINGS;

/**
 * The distinct lines of some curves, named by their rank: by slope, then from low to high. That is the order of their
 * dual points by x, then y. Dual points are never computed: each test on them is made on the lines, exactly.
 */
export class LineSet {
  readonly count: number = 0;
  /** Per rank: a curve on the line. */
  readonly curves: Int32Array;
  /** Per rank: a number that grows with the slope, and is equal for parallels. */
  readonly slopes: Int32Array;
  /**
   * The line of rank i has three numbers, starting at 3i: a, b and c of its normalised equation. So ax + by + c is
   * about the signed distance from the line to (x, y), counted from `origin`.
   */
  readonly equations: Float64Array;
  readonly origin: [number, number];
  /** The largest |x| + |y| of an anchor, counted from `origin`. */
  private spread = 0;

  constructor(
    readonly plane: Plane,
    curves: Int32Array,
  ) {
    const keys = new Float64Array(curves.length);
    for (let i = 0; i < keys.length; i++) keys[i] = steepness(plane, curves[i]);
    const sorted = sortWithKeys(curves.slice(), keys, (a, b) => plane.orderFarRight(b, a));
    this.slopes = new Int32Array(sorted.length);
    for (let i = 0, slope = 0; i < sorted.length; i++) {
      if (i > 0 && plane.turn(sorted[this.count - 1], sorted[i]) !== 0) slope++;
      else if (i > 0 && plane.offset(sorted[this.count - 1], sorted[i]) === 0) continue;
      this.slopes[this.count] = slope;
      sorted[this.count++] = sorted[i];
    }
    this.curves = sorted.subarray(0, this.count);
    this.origin = this.count > 0 ? plane.anchor(sorted[this.count >> 1]) : [0, 0];
    this.equations = new Float64Array(3 * this.count);
    for (let line = 0; line < this.count; line++) this.setEquation(line);
  }

  /**
   * Bounds the error of `heightAt` at a place counted from `origin`. It is not finite where doubles cannot tell.
   *
   * The sizes of a and b are at most 1. Each has three roundings (the direction and two divisions), and three more from
   * the length by which it is divided. Four further roundings reach each term: the shift to `origin`, the product and
   * two additions. That makes 10u times the sum of the sizes of the coordinates, which is less than 32u. An inexact
   * anchor moves the line by at most `anchorError`.
   */
  errorAt(x: number, y: number): number {
    return 32 * ROUNDOFF * (Math.abs(x) + Math.abs(y) + this.spread) + 2 * this.plane.anchorError + UNDERFLOW;
  }

  /**
   * Bounds the error where a, b and c were rounded to single precision. That moves each term by at most 2^-24 of its
   * size, and c by 2^-150 < 1e-44 if it underflows. Below 1e37, c does not overflow.
   */
  coarseErrorAt(x: number, y: number): number {
    const size = Math.abs(x) + Math.abs(y) + this.spread;
    return size < 1e37 ? 2 ** -23 * size + 1e-44 + this.errorAt(x, y) : Infinity;
  }

  heightAt(line: number, x: number, y: number): number {
    const { equations } = this;
    return equations[3 * line] * x + equations[3 * line + 1] * y + equations[3 * line + 2];
  }

  /** About where two lines cross, counted from `origin`. Not finite for parallels. */
  approximateCrossing(first: number, second: number): [number, number] {
    const { equations } = this;
    const [i, j] = [3 * first, 3 * second];
    const w = equations[i] * equations[j + 1] - equations[j] * equations[i + 1];
    return [
      (equations[i + 1] * equations[j + 2] - equations[j + 1] * equations[i + 2]) / w,
      (equations[i + 2] * equations[j] - equations[j + 2] * equations[i]) / w,
    ];
  }

  /** Of three lines by slope, whether the middle one has no edge on their envelope: its dual is inside their hull. */
  hides(first: number, middle: number, last: number, facing: Facing): boolean {
    const { plane, curves } = this;
    const corner = plane.crossing(curves[first], curves[last]);
    const side = plane.side(curves[middle], corner);
    plane.release(corner);
    return facing * side >= 0;
  }

  /** The lines on the envelope of some lines in rank order, by Graham's scan on their duals. */
  envelope(lines: ArrayLike<number>, facing: Facing): number[] {
    const kept: number[] = [];
    for (let i = 0; i < lines.length; i++) {
      const line = lines[i];
      if (kept.length > 0 && this.slopes[kept[kept.length - 1]] === this.slopes[line]) {
        if (facing === CEILINGS) continue;
        kept.pop();
      }
      while (kept.length > 1 && this.hides(kept[kept.length - 2], kept[kept.length - 1], line, facing)) kept.pop();
      kept.push(line);
    }
    return kept;
  }

  private setEquation(line: number): void {
    const { plane, equations, origin } = this;
    const curve = this.curves[line];
    const [dx, dy] = plane.direction(curve);
    const size = Math.max(dx, Math.abs(dy));
    const length = Math.sqrt((dx / size) ** 2 + (dy / size) ** 2);
    const x = plane.lines[4 * curve + X] - origin[0];
    const y = plane.lines[4 * curve + Y] - origin[1];
    const a = -dy / size / length;
    const b = dx / size / length;
    equations[3 * line] = a;
    equations[3 * line + 1] = b;
    equations[3 * line + 2] = -(a * x + b * y);
    this.spread = Math.max(this.spread, Math.abs(x) + Math.abs(y));
  }
}
