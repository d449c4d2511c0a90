import type { CurveArrays, EnvelopeDetails } from '../../src/protocol';
import { fillFaces } from '../draw/face-set';
import { strokeFace } from '../draw/fills';
import type { Drawing, Layer, Pen } from '../draw/layer';
import { dot, ring, strokeCurves, strokePieces } from '../draw/strokes';
import { drawTrapezoids } from '../draw/trapezoids';
import type { Panel } from '../state/panel';
import { OutlineTracer } from '../view/outline';

/** Draws the active tool's result under the curves, such as a zone's faces, trapezoids or an envelope. */
export function toolResultLayer({ model, activeTool }: Panel): Layer {
  const { trace, face, oneFace } = activeTool;
  return {
    name: 'tool-result',
    inputs: [activeTool.result, trace.result, face],
    sliced: true,
    isEmpty: () => !activeTool.result.value || ['insertions', 'stages'].includes(trace.result.value?.kind ?? ''),
    *draw(pen) {
      const { ctx, theme } = pen;
      const { curves } = model.picture.value!;
      const result = activeTool.result.value;
      if (result?.kind === 'zone') {
        ctx.globalAlpha = trace.result.value ? 0.15 : 0.35;
        const colourOf = (index: number) => (index === face.value ? theme.selection : theme.faces[index & 1]);
        yield* fillFaces(pen, curves, result.faces, colourOf);
      } else if (result?.kind === 'points') {
        const shade = (count: number) => Math.round(45 + (135 * count) / result.counts[0]).toString(16);
        const colourOf = (index: number) =>
          index === face.value ? theme.selection : theme.faces[0] + shade(result.counts[index]);
        yield* fillFaces(pen, curves, result.faces, colourOf);
      } else if (result?.kind === 'sameFace') {
        ctx.globalAlpha = 0.45;
        yield* fillFaces(pen, curves, result.faces, (index) =>
          index === face.value ? theme.selection : theme.faces[index],
        );
      } else if (result?.kind === 'comparison') {
        ctx.globalAlpha = 0.5;
        yield* fillFaces(pen, curves, result.faces, (index) => theme.differences[+(index >= result.onlyExpected)]);
        Object.assign(ctx, { globalAlpha: 1, strokeStyle: theme.selection, lineWidth: 1.5 });
        for (const { to } of result.changes) ring(ctx, pen.view.x(to[0]), pen.view.y(to[1]), 7);
      } else if (result?.kind === 'decomposition') {
        ctx.globalAlpha = 0.6;
        const colour = oneFace.value ? `${theme.faces[0]}66` : '';
        yield* drawTrapezoids(pen, curves, result.trapezoids, { wall: theme.foreground, fill: () => colour });
      } else if (result?.kind === 'envelope') {
        yield* drawEnvelope(pen, curves, result);
      }
    },
  };
}

function* drawEnvelope(pen: Pen, curves: CurveArrays, { pieces, points, unbounded }: EnvelopeDetails): Drawing {
  const { ctx, view, theme } = pen;
  yield* strokeCurves(pen, curves, { colours: [theme.selection], width: 6, pointRadius: 7 }, unbounded);
  yield* strokePieces(pen, curves, pieces, 6, () => theme.selection);
  ctx.fillStyle = theme.selection;
  for (const { x, y } of points) if (view.shows(view.x(x), view.y(y), 7)) dot(ctx, view.x(x), view.y(y), 7);
}

/** Draws the face under the pointer. It lies over the curves, because dense curves would hide it. */
export function pointerFaceLayer({ model, activeTool }: Panel): Layer {
  return {
    name: 'pointer-face',
    inputs: [activeTool.result],
    sliced: true,
    isEmpty: () => activeTool.result.value?.kind !== 'pointer',
    *draw(pen) {
      const result = activeTool.result.value;
      if (result?.kind !== 'pointer') return;
      const { ctx, view, theme } = pen;
      const { curves } = model.picture.value!;
      ctx.globalAlpha = 0.4;
      yield* fillFaces(pen, curves, result.faces, () => theme.selection);
      Object.assign(ctx, { globalAlpha: 1, strokeStyle: theme.selection, lineWidth: 2, lineJoin: 'round' });
      const tracer = new OutlineTracer(view, curves, result.faces);
      yield* strokeFace(pen, { tracer, first: 0, end: result.faces.boundaryStart.length - 1, bounded: true });
    },
  };
}
