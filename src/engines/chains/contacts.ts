// When two segments count as in contact. Segment c has its four numbers at 4c in `coords`.
import { orient } from '../../kernel/orient';
import { UNDERFLOW } from '../../numbers/float';

export interface Contact {
  /** Segments that are further apart than this along an axis are never in contact. */
  margin: number;
  /** For two segments that do not follow each other. */
  between(coords: Float64Array, a: number, b: number): boolean;
  /** For a segment and the next, which go one way along neither axis. Their joint does not count. */
  atTurn(coords: Float64Array, a: number, b: number): boolean;
}

const sideOf = (coords: Float64Array, curve: number, at: number): number =>
  orient(
    coords[4 * curve],
    coords[4 * curve + 1],
    coords[4 * curve + 2],
    coords[4 * curve + 3],
    coords[at],
    coords[at + 1],
  );

/** Segments that share a point. */
export const MEETING: Contact = {
  margin: 0,
  between: (coords, a, b) =>
    sideOf(coords, a, 4 * b) * sideOf(coords, a, 4 * b + 2) <= 0 &&
    sideOf(coords, b, 4 * a) * sideOf(coords, b, 4 * a + 2) <= 0,
  atTurn: (coords, a, b) => sideOf(coords, a, 4 * b + 2) === 0,
};

/**
 * Segments that may come within a third of `margin`, which must be at least 16 ulps of the largest coordinate M.
 *
 * With L = |dx| + |dy|, which is at least the length, the cross product is rounded by at most 5u L 2M, or L times 10
 * ulps. So where it exceeds L times the margin, the true distance from the line exceeds 6 ulps in every 16.
 */
export function nearness(margin: number): Contact {
  const clearSide = (coords: Float64Array, curve: number, at: number): number => {
    const dx = coords[4 * curve + 2] - coords[4 * curve];
    const dy = coords[4 * curve + 3] - coords[4 * curve + 1];
    const cross = dx * (coords[at + 1] - coords[4 * curve + 1]) - dy * (coords[at] - coords[4 * curve]);
    const bound = margin * (Math.abs(dx) + Math.abs(dy)) + UNDERFLOW;
    return +(cross > bound) - +(cross < -bound);
  };
  return {
    margin,
    between: (coords, a, b) =>
      clearSide(coords, a, 4 * b) * clearSide(coords, a, 4 * b + 2) <= 0 &&
      clearSide(coords, b, 4 * a) * clearSide(coords, b, 4 * a + 2) <= 0,
    atTurn: (coords, a, b) => clearSide(coords, a, 4 * b + 2) === 0 || clearSide(coords, b, 4 * a) === 0,
  };
}
