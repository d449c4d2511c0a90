import { hueOf, isCircular, POINT, type CurveArrays, type PieceArrays } from '../../src/protocol';
import { roundOf } from '../view/circle';
import { mayMeet } from '../view/extent';
import { pieceOf } from '../view/pieces';
import { Chord } from '../view/projection';
import type { Drawing, Pen } from './layer';

/** A canvas strokes about this many pixels in a millisecond. Each curve also has a fixed cost, in pixels. */
const PIXELS_PER_SLICE = 40_000;
const PIXELS_PER_CURVE = 20;

export interface StrokeStyle {
  /** The palette, from which each shape takes its colour. */
  colours: string[];
  width: number;
  pointRadius: number;
}

/** Strokes the listed curves, or all. Of those smaller than a pixel, only the first on each pixel is drawn. */
export function* strokeCurves(pen: Pen, curves: CurveArrays, style: StrokeStyle, list?: ArrayLike<number>): Drawing {
  const { ctx, view } = pen;
  const chord = new Chord();
  const columns = Math.ceil(view.width) + 1;
  const count = list?.length ?? curves.count;
  const covered = count > 1000 ? new Uint8Array(columns * (Math.ceil(view.height) + 1)) : undefined;
  // One path of many hairlines is quick; one path of many wide lines that cross each other is not.
  const hairline = style.width * pen.ratio <= 1;
  ctx.lineWidth = style.width;
  ctx.lineCap = hairline ? 'butt' : 'round';
  ctx.beginPath();
  let colour = '';
  let work = 0;
  const flush = () => {
    ctx.stroke();
    ctx.beginPath();
  };
  const takeColourOf = (curve: number) => {
    const wanted = style.colours[hueOf(curves, curves.shape[curve]) % style.colours.length];
    if (wanted === colour) return;
    flush();
    colour = wanted;
    ctx.strokeStyle = colour;
    ctx.fillStyle = colour;
  };

  for (let i = 0; i < count; i++) {
    if (work > PIXELS_PER_SLICE) {
      flush();
      yield;
      work = 0;
    }
    work += 0.5;
    const c = list ? list[i] : i;
    if (!mayMeet(view.window, curves, c)) continue;
    if (isCircular(curves.kinds[c])) {
      const points = roundOf(view, curves, c);
      takeColourOf(c);
      addPolyline(ctx, points);
      const isSpeck = points.length > 0 && points.every((value, k) => Math.abs(value - points[k & 1]) < 1);
      if (isSpeck) ctx.fillRect(points[0] - style.width / 2, points[1] - style.width / 2, style.width, style.width);
      if (!hairline) flush();
      work += 10 * PIXELS_PER_CURVE + 20 * points.length;
      continue;
    }
    if (!view.clipCurve(curves, c, chord)) continue;
    const { x1, y1, x2, y2 } = chord;
    const length = Math.abs(x2 - x1) + Math.abs(y2 - y1);
    const isPoint = curves.kinds[c] === POINT;
    if (length < 1 && covered && view.shows(x1, y1)) {
      const pixel = Math.floor(y1) * columns + Math.floor(x1);
      const mark = isPoint ? 2 : 1;
      if (covered[pixel] >= mark) continue;
      covered[pixel] = mark;
    }
    takeColourOf(c);
    work += (length + PIXELS_PER_CURVE) * (hairline ? 1 : 4);
    if (isPoint || length < 1) {
      const radius = isPoint ? style.pointRadius : Math.max(style.width / 2, 0.5);
      if (hairline) ctx.fillRect(x1 - radius, y1 - radius, 2 * radius, 2 * radius);
      else dot(ctx, x1, y1, radius);
    } else {
      ctx.moveTo(x1, y1);
      ctx.lineTo(x2, y2);
      if (!hairline) flush();
    }
  }
  flush();
}

/** Strokes each piece that is given a colour. */
export function* strokePieces(
  { ctx, view }: Pen,
  curves: CurveArrays,
  pieces: PieceArrays,
  width: number,
  colourOf: (piece: number) => string | undefined,
): Drawing {
  Object.assign(ctx, { lineWidth: width, lineCap: 'round' });
  for (let piece = 0; piece < pieces.curves.length; piece++) {
    if (piece % 100 === 99) yield;
    const colour = colourOf(piece);
    if (!colour) continue;
    ctx.strokeStyle = colour;
    ctx.beginPath();
    addPolyline(ctx, pieceOf(view, curves, pieces, piece));
    ctx.stroke();
  }
}

/** Fills a disc, and leaves the context's path empty. */
export function dot(ctx: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
  ctx.fill();
  ctx.beginPath();
}

export function ring(ctx: CanvasRenderingContext2D, x: number, y: number, radius: number): void {
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
  ctx.stroke();
}

/** Adds x, y pairs to the context's path as a new subpath. */
export function addPolyline(ctx: CanvasRenderingContext2D, points: number[]): void {
  if (points.length) ctx.moveTo(points[0], points[1]);
  for (let i = 2; i < points.length; i += 2) ctx.lineTo(points[i], points[i + 1]);
}

/** Draws text with an outline in the background colour, so that it is legible over any drawing. */
export function label({ ctx, theme }: Pen, text: string, x: number, y: number, colour: string): void {
  ctx.lineJoin = 'round';
  ctx.lineWidth = 3;
  ctx.strokeStyle = theme.background;
  ctx.strokeText(text, x, y);
  ctx.fillStyle = colour;
  ctx.fillText(text, x, y);
}
