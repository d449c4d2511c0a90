import { clipToQuery, compareEnds, compareStarts, type Interval } from '../../shared/contact';
import { CEILING, FLOOR, LEFT, lineMeeting, RIGHT, type Trapezoids } from '../../shared/trapezoids';
import { AT_INFINITY, NO_CURVE, type Point } from '../../types';

/** The part of a curve that runs through the inside of a trapezoid. */
export interface Piece extends Interval {
  curve: number;
}

/**
 * Clips curves to a trapezoid. The vertices are all that they make in its closure between its walls, in order: their
 * ends, their meetings with its floor and ceiling, and their crossings, found pair by pair.
 */
export function clipped(cells: Trapezoids, cell: number, curves: Int32Array): { pieces: Piece[]; vertices: Point[] } {
  const { plane } = cells;
  const [floor, ceiling, left, right] = [FLOOR, CEILING, LEFT, RIGHT].map((field) => cells.get(cell, field));
  const isWithin = (p: Point, from: Point, to: Point) =>
    p !== AT_INFINITY && compareStarts(plane, from, p) < 0 && compareEnds(plane, p, to) < 0;
  const sideOf = (border: number, p: Point) => (border === NO_CURVE ? 0 : plane.side(border, p));
  const pieces: Piece[] = [];
  const found: Point[] = [];
  for (const curve of curves) {
    if (plane.isPoint(curve)) {
      const p = plane.start(curve);
      if (isWithin(p, left, right) && sideOf(floor, p) >= 0 && sideOf(ceiling, p) <= 0) found.push(p);
      continue;
    }
    const line = lineMeeting(cells, cell, curve);
    const part = line && clipToQuery(plane, curve, line.from, line.to);
    if (!part) continue;
    for (const end of [part.from, part.to]) if (isWithin(end, left, right)) found.push(end);
    const hasLength = part.from === AT_INFINITY || compareEnds(plane, part.from, part.to) < 0;
    const isBorder = [floor, ceiling].some((border) => border !== NO_CURVE && plane.sharesSupport(border, curve));
    if (hasLength && !isBorder) pieces.push({ curve, ...part });
  }
  for (const [i, a] of pieces.entries()) {
    for (let k = 0; k < i; k++) {
      const b = pieces[k];
      if (plane.turn(a.curve, b.curve) === 0) continue;
      const p = plane.crossing(a.curve, b.curve);
      if (isWithin(p, a.from, a.to) && isWithin(p, b.from, b.to)) found.push(p);
      else plane.release(p);
    }
  }
  found.sort((p, q) => plane.compare(p, q));
  return { pieces, vertices: found.filter((p, i) => i === 0 || plane.compare(found[i - 1], p) !== 0) };
}
