// Parts of curves in pixels. They follow the exact curve; only where they stop is rounded.
import type { CurveArrays, PieceArrays } from '../../src/protocol';
import { clamp } from './camera';
import { Chord, MARGIN, type Projection } from './projection';

/** A curve that is not vertical between two pixel columns, pressed onto the frame where it leaves the view. */
export function graphOf(view: Projection, curves: CurveArrays, curve: number, left: number, right: number): number[] {
  const { ux, uy, offset } = view.lineOf(curves, curve);
  const [top, bottom] = [-MARGIN, view.height + MARGIN];
  const at = (x: number) => clamp(view.height / 2 + (offset + uy * (x - view.width / 2)) / ux, top, bottom);
  const bends = [top, bottom]
    .map((y) => [view.width / 2 + (ux * (y - view.height / 2) - offset) / uy, y])
    .filter(([x]) => x > left && x < right)
    .sort((a, b) => a[0] - b[0]);
  return [left, at(left), ...bends.flat(), right, at(right)];
}

const chord = new Chord();

/** What is in view of a piece, as x and y in turn. */
export function pieceOf(view: Projection, curves: CurveArrays, pieces: PieceArrays, piece: number): number[] {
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
