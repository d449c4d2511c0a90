import { CEILING, FLOOR, LEFT_WALL, RIGHT_WALL, type CurveArrays, type TrapezoidArrays } from '../../src/protocol';
import { graphOf } from '../view/pieces';
import { MARGIN } from '../view/projection';
import type { Drawing, Pen } from './layer';
import { addPolyline } from './strokes';

const PER_SLICE = 300;

export interface TrapezoidStyle {
  wall: string;
  /** A trapezoid's fill colour. An empty string draws only its walls, and undefined leaves it out. */
  fill(trapezoid: number): string | undefined;
}

export function* drawTrapezoids(
  { ctx, view, ratio, note }: Pen,
  curves: CurveArrays,
  { curves: bounds, walls, halves }: TrapezoidArrays,
  style: TrapezoidStyle,
): Drawing {
  const [top, bottom] = [-MARGIN, view.height + MARGIN];
  const [below, above] = view.ySign < 0 ? [bottom, top] : [top, bottom];
  Object.assign(ctx, { strokeStyle: style.wall, lineWidth: 1 / ratio });
  if (view.pixelsPerUlp > 1) note('Walls are drawn at the nearest doubles.');
  for (let t = 0, work = 0; 2 * t < walls.length; t++) {
    work += 0.01;
    if (work > PER_SLICE) {
      yield;
      work = 0;
    }
    const left = Math.max(view.x(walls[2 * t + LEFT_WALL]), -MARGIN);
    const right = Math.min(view.x(walls[2 * t + RIGHT_WALL]), view.width + MARGIN);
    const colour = left <= right ? style.fill(t) : undefined;
    if (colour === undefined) continue;
    const trace = (i: number, open: number) =>
      bounds[i] < 0 ? [left, open, right, open] : graphOf(view, curves, bounds[i], left, right, halves?.[i]);
    const [floor, ceiling] = [trace(2 * t + FLOOR, below), trace(2 * t + CEILING, above)];
    work++;
    if (colour && right - left > 0.25) {
      ctx.beginPath();
      addPolyline(ctx, floor);
      for (let i = ceiling.length - 2; i >= 0; i -= 2) ctx.lineTo(ceiling[i], ceiling[i + 1]);
      ctx.fillStyle = colour;
      ctx.fill();
    }
    ctx.beginPath();
    addPolyline(ctx, [left, floor[1], left, ceiling[1]]);
    addPolyline(ctx, [right, floor.at(-1)!, right, ceiling.at(-1)!]);
    ctx.stroke();
  }
}
