// Parts of curves in pixels. They follow the exact curve; only where they stop is rounded.
import { isCircular, type CurveArrays, type PieceArrays } from '../../src/protocol';
import { clamp } from './camera';
import { roundOf, ScreenCircle } from './circle';
import { Chord, MARGIN, type Projection } from './projection';

/** The part of a non-vertical curve between two pixel columns, clamped to the frame where it leaves the view. */
export function graphOf(
  view: Projection,
  curves: CurveArrays,
  curve: number,
  left: number,
  right: number,
  half = 0,
): number[] {
  if (half !== 0) return columnsOf(new ScreenCircle(view, curves, curve).half(half), left, right);
  const { ux, uy, offset } = view.lineOf(curves, curve);
  const [top, bottom] = [-MARGIN, view.height + MARGIN];
  const at = (x: number) => clamp(view.height / 2 + (offset + uy * (x - view.width / 2)) / ux, top, bottom);
  const bends = [top, bottom]
    .map((y) => [view.width / 2 + (ux * (y - view.height / 2) - offset) / uy, y])
    .filter(([x]) => x > left && x < right)
    .sort((a, b) => a[0] - b[0]);
  return [left, at(left), ...bends.flat(), right, at(right)];
}

/** Cuts an x-monotone polyline to two pixel columns. Beyond its ends it continues horizontally. */
function columnsOf(points: number[], left: number, right: number): number[] {
  const at = (x: number, i: number) => {
    if (i <= 0 || i >= points.length) return points[i <= 0 ? 1 : points.length - 1];
    return points[i - 1] + ((points[i + 1] - points[i - 1]) * (x - points[i - 2])) / (points[i] - points[i - 2]);
  };
  let first = 0;
  while (first < points.length && points[first] <= left) first += 2;
  let end = first;
  while (end < points.length && points[end] < right) end += 2;
  return [left, at(left, first), ...points.slice(first, end), right, at(right, end)];
}

const chord = new Chord();

/** What is in view of a curve, in its own direction, as x, y pairs. */
export function shownOf(view: Projection, curves: CurveArrays, curve: number): number[] {
  if (isCircular(curves.kinds[curve])) return roundOf(view, curves, curve);
  return view.clipCurve(curves, curve, chord) ? [chord.x1, chord.y1, chord.x2, chord.y2] : [];
}

/** What is in view of a piece, as x, y pairs. */
export function pieceOf(view: Projection, curves: CurveArrays, pieces: PieceArrays, piece: number): number[] {
  if (pieces.halves?.[piece]) {
    const [left, right] = [0, 1].map((end) =>
      clamp(view.x(pieces.bounds[2 * piece + end]), -MARGIN, view.width + MARGIN),
    );
    return left < right ? graphOf(view, curves, pieces.curves[piece], left, right, pieces.halves[piece]) : [];
  }
  if (!view.clipCurve(curves, pieces.curves[piece], chord)) return [];
  const { x1, y1, x2, y2 } = chord;
  const alongY = pieces.axes[piece] === 1;
  const [from, to] = alongY ? [y1, y2] : [x1, x2];
  const shares = [0, 1].map((end) => {
    const bound = pieces.bounds[2 * piece + end];
    return clamp(((alongY ? view.y(bound) : view.x(bound)) - from) / (to - from) || 0, 0, 1);
  });
  return shares[0] === shares[1] ? [] : shares.flatMap((t) => [x1 + t * (x2 - x1), y1 + t * (y2 - y1)]);
}
