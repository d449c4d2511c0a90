import type { CurveArrays, EnvelopeDetails } from '../../src/protocol';
import { fillFaces } from '../draw/face-set';
import { strokeFace } from '../draw/fills';
import type { Drawing, Layer, Pen } from '../draw/layer';
import { dot, ring, strokeCurves, strokePieces } from '../draw/strokes';
import { drawTrapezoids } from '../draw/trapezoids';
import type { Panel } from '../state/panel';
import { OutlineTracer } from '../view/outline';

/** Under the curves: the faces of a zone, trapezoids, or the glow of an envelope. */
export function studyLayer({ model, workbench: { study, trace, face, oneFace } }: Panel): Layer {
  return {
    name: 'study',
    inputs: [study.answer, trace.answer, face],
    sliced: true,
    isEmpty: () => !study.answer.value || ['insertions', 'stages'].includes(trace.answer.value?.kind ?? ''),
    *draw(pen) {
      const { ctx, theme } = pen;
      const { curves } = model.picture.value!;
      const answer = study.answer.value;
      if (answer?.kind === 'zone') {
        ctx.globalAlpha = trace.answer.value ? 0.15 : 0.35;
        const colourOf = (index: number) => (index === face.value ? theme.selection : theme.faces[index & 1]);
        yield* fillFaces(pen, curves, answer.faces, colourOf);
      } else if (answer?.kind === 'points') {
        const shade = (count: number) => Math.round(45 + (135 * count) / answer.counts[0]).toString(16);
        const colourOf = (index: number) =>
          index === face.value ? theme.selection : theme.faces[0] + shade(answer.counts[index]);
        yield* fillFaces(pen, curves, answer.faces, colourOf);
      } else if (answer?.kind === 'sameFace') {
        ctx.globalAlpha = 0.45;
        yield* fillFaces(pen, curves, answer.faces, (index) =>
          index === face.value ? theme.selection : theme.faces[index],
        );
      } else if (answer?.kind === 'comparison') {
        ctx.globalAlpha = 0.5;
        yield* fillFaces(pen, curves, answer.faces, (index) => theme.differences[+(index >= answer.onlyExpected)]);
        Object.assign(ctx, { globalAlpha: 1, strokeStyle: theme.selection, lineWidth: 1.5 });
        for (const { to } of answer.changes) ring(ctx, pen.view.x(to[0]), pen.view.y(to[1]), 7);
      } else if (answer?.kind === 'decomposition') {
        ctx.globalAlpha = 0.6;
        const colour = oneFace.value ? `${theme.faces[0]}66` : '';
        yield* drawTrapezoids(pen, curves, answer.trapezoids, { wall: theme.foreground, fill: () => colour });
      } else if (answer?.kind === 'envelope') {
        yield* drawEnvelope(pen, curves, answer);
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

/** Over the curves, which may be so dense that they hide a fill: the face under the pointer. */
export function pointerFaceLayer({ model, workbench: { study } }: Panel): Layer {
  return {
    name: 'pointer-face',
    inputs: [study.answer],
    sliced: true,
    isEmpty: () => study.answer.value?.kind !== 'pointer',
    *draw(pen) {
      const answer = study.answer.value;
      if (answer?.kind !== 'pointer') return;
      const { ctx, view, theme } = pen;
      const { curves } = model.picture.value!;
      ctx.globalAlpha = 0.4;
      yield* fillFaces(pen, curves, answer.faces, () => theme.selection);
      Object.assign(ctx, { globalAlpha: 1, strokeStyle: theme.selection, lineWidth: 2, lineJoin: 'round' });
      const tracer = new OutlineTracer(view, curves, answer.faces);
      yield* strokeFace(pen, { tracer, first: 0, end: answer.faces.boundaryStart.length - 1, bounded: true });
    },
  };
}
