import Flatbush from 'flatbush';
import type { Progress } from '../engines/types';
import { exactPointOf, type ExactPoint } from '../kernel/big-exact';
import { gapToSegment, isSmaller, type Gap } from '../kernel/distance';
import type { Curves } from '../model/curves';
import { lastPlaceOf, ROUNDOFF } from '../numbers/float';
import type { Position } from './types';

/**
 * A bound on the error of `roughDistance`, for coordinates of size at most 1. The differences are off by at most 2u,
 * which moves the ends by under 3u each. The parameter of the foot is a quotient of two dot products; its error moves
 * the foot along the segment by at most 8u times the distance to the start, which is under 3. The last six operations
 * add under 20u. That makes at most 50u. Points that were rounded add 3u, and underflow adds far less than the rest of the bound.
 */
const ERROR = 128 * ROUNDOFF;

/** Points as x, y, x, y, ... Those that no doubles hold are rounded there, and listed in `exact`. */
export interface Points {
  coords: ArrayLike<number>;
  exact?: ReadonlyMap<number, ExactPoint>;
}

/** Segments and points. Curve c runs from point 2c to point 2c + 1. */
export type Pieces = Curves & Pick<Points, 'exact'>;

const exactAt = ({ coords, exact }: Points, point: number): ExactPoint =>
  exact?.get(point) ?? exactPointOf(coords[2 * point], coords[2 * point + 1]);

export interface Nearest {
  from: Position;
  curve: number;
  gap: Gap;
  /** 0 or 1 for the end of the curve, if that is its nearest point. */
  end?: number;
}

/** Finds the segment or point that is nearest to given points. Doubles narrow the choice, and fractions decide. */
export class NearestCurves {
  private readonly index: Flatbush;
  private readonly scaled: Float64Array;
  private readonly scale: number;

  /** There must be a curve. No coordinate of a curve or a later query may be larger than `largest`. */
  constructor(
    private readonly curves: Pieces,
    largest: number,
  ) {
    // A power of two changes no digit, and keeps squares from overflowing.
    this.scale = 2 ** Math.min(1000, -lastPlaceOf(Math.max(largest, Number.MIN_VALUE)) - 54);
    this.scaled = curves.coords.map((value) => value * this.scale);
    this.index = boxesOf(this.scaled);
  }

  /** The nearest pair of a curve and one of the points. There must be a point. */
  to(given: Points, progress?: Progress): Nearest {
    const { index, scale, curves } = this;
    const points = given.coords;
    const count = points.length / 2;
    const candidates: { point: number; curve: number; distance: number }[] = [];
    let least = Infinity;
    const visit = (point: number) => {
      const [x, y] = [points[2 * point] * scale, points[2 * point + 1] * scale];
      const [first] = index.neighbors(x, y, 1, least + 3 * ERROR);
      if (first === undefined) return;
      least = Math.min(least, this.roughDistance(first, x, y));
      for (const curve of index.neighbors(x, y, Infinity, least + 3 * ERROR)) {
        const distance = this.roughDistance(curve, x, y);
        least = Math.min(least, distance);
        if (distance <= least + 2 * ERROR) candidates.push({ point, curve, distance });
      }
    };
    // Going from coarse steps to fine ones finds a good bound early, and that cuts later searches short.
    visit(0);
    for (let step = 2 ** Math.ceil(Math.log2(count)); step >= 2; step /= 2) {
      progress?.(1 / step);
      for (let point = step / 2; point < count; point += step) visit(point);
    }
    return candidates
      .filter(({ distance }) => distance <= least + 2 * ERROR)
      .sort((a, b) => a.point - b.point || a.curve - b.curve)
      .map(({ point, curve }): Nearest => ({
        from: [points[2 * point], points[2 * point + 1]],
        curve,
        ...gapToSegment(exactAt(given, point), exactAt(curves, 2 * curve), exactAt(curves, 2 * curve + 1)),
      }))
      .reduce((best, other) => (isSmaller(other.gap, best.gap) ? other : best));
  }

  private roughDistance(curve: number, x: number, y: number): number {
    const { scaled } = this;
    const [dx, dy] = [scaled[4 * curve + 2] - scaled[4 * curve], scaled[4 * curve + 3] - scaled[4 * curve + 1]];
    const [px, py] = [x - scaled[4 * curve], y - scaled[4 * curve + 1]];
    const along = Math.min(1, Math.max(0, (px * dx + py * dy) / (dx * dx + dy * dy) || 0));
    return Math.sqrt((px - along * dx) ** 2 + (py - along * dy) ** 2);
  }
}

/** An index of segments, given by four numbers each. There must be one. */
export function boxesOf(coords: Float64Array): Flatbush {
  const index = new Flatbush(coords.length / 4);
  for (let i = 0; i < coords.length; i += 4) {
    const [x1, y1, x2, y2] = [coords[i], coords[i + 1], coords[i + 2], coords[i + 3]];
    index.add(Math.min(x1, x2), Math.min(y1, y2), Math.max(x1, x2), Math.max(y1, y2));
  }
  index.finish();
  return index;
}
