import type { OutlineTracer } from '../view/outline';
import { MARGIN } from '../view/projection';
import type { Drawing, Pen } from './layer';
import { addPolyline } from './strokes';

/** Drawing a path with more corners than this would delay a frame. */
export const CORNERS_PER_SLICE = 1000;

export type Paint = string | CanvasPattern;

/** A face, as a range of runs in a tracer's arrays. */
export interface FaceRuns {
  tracer: OutlineTracer;
  first: number;
  end: number;
  bounded: boolean;
}

export function fillSmallFace({ ctx }: Pen, { tracer, first, end, bounded }: FaceRuns, colour: Paint): void {
  ctx.beginPath();
  addPolyline(ctx, tracer.complement(first, end, bounded));
  for (let run = first; run < end; run++) addPolyline(ctx, tracer.run(run));
  ctx.fillStyle = colour;
  ctx.fill('evenodd');
}

/** Fills a face of any size in slices: each piece of boundary toggles the pixels it encloses on a scratch canvas. */
export function* fillLargeFace(pen: Pen, { tracer, first, end, bounded }: FaceRuns, colour: Paint): Drawing {
  const { width, height } = pen.ctx.canvas;
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  const scratch = canvas.getContext('2d', { willReadFrequently: true })!;
  scratch.scale(pen.ratio, pen.ratio);
  scratch.globalCompositeOperation = 'xor';
  const toggle = (polygon: number[]) => {
    scratch.beginPath();
    addPolyline(scratch, polygon);
    scratch.fill('evenodd');
  };

  toggle(tracer.complement(first, end, bounded));
  let work = 0;
  for (let run = first; run < end; run++) {
    for (const piece of evenOddPieces(tracer.run(run), CORNERS_PER_SLICE, pen.ratio)) {
      if (piece.length > 6) toggle(piece);
      work += piece.length / 2;
      if (work < CORNERS_PER_SLICE) continue;
      scratch.getImageData(0, 0, 1, 1);
      yield;
      work = 0;
    }
  }
  scratch.globalCompositeOperation = 'source-in';
  scratch.fillStyle = colour;
  scratch.fillRect(0, 0, width, height);
  pen.ctx.drawImage(canvas, 0, 0, width / pen.ratio, height / pen.ratio);
}

/**
 * Cuts a closed polygon into polygons whose even-odd sum is the same. The cuts run left along the borders
 * of device pixels, so that they leave no seam.
 */
export function* evenOddPieces(points: number[], corners: number, ratio: number): Generator<number[], void> {
  if (points.length <= 2 * corners) return yield points;
  for (let start = 0; start < points.length; start += 2 * corners) {
    const end = Math.min(start + 2 * corners, points.length);
    const next = end % points.length;
    const startY = Math.round(points[start + 1] * ratio) / ratio;
    const nextY = Math.round(points[next + 1] * ratio) / ratio;
    const cut = [points[next], points[next + 1], points[next], nextY, -MARGIN, nextY];
    yield [-MARGIN, startY, points[start], startY, ...points.slice(start, end), ...cut];
  }
}

export function* strokeFace({ ctx }: Pen, { tracer, first, end }: FaceRuns): Drawing {
  const batch = 200;
  let work = 0;
  for (let run = first; run < end; run++) {
    const points = tracer.run(run);
    for (let start = 0; start < points.length; start += batch) {
      const piece = points.slice(start, start + batch + 2);
      ctx.beginPath();
      addPolyline(ctx, piece);
      ctx.stroke();
      work += piece.length;
      if (work < CORNERS_PER_SLICE) continue;
      yield;
      work = 0;
    }
  }
}
