import { EQUATION, LINE, SEGMENT, type CurveArrays, type EnvelopeDetails, type ZoneQuery } from '../../src/protocol';
import { fillFaces } from '../draw/face-set';
import type { Drawing, Layer, Pen } from '../draw/layer';
import { dot, ring, strokeCurves, strokePieces } from '../draw/strokes';
import { drawTrapezoids } from '../draw/trapezoids';
import type { Panel } from '../state/panel';

/** Under the curves: the faces of a zone, trapezoids, or the glow of an envelope. */
export function studyLayer({ model, workbench: { study, trace, face, oneFace } }: Panel): Layer {
  return {
    name: 'study',
    inputs: [study.answer, trace.answer, face],
    sliced: true,
    isEmpty: () => !study.answer.value || trace.answer.value?.kind === 'insertions',
    *draw(pen) {
      const { ctx, theme } = pen;
      const { curves } = model.picture.value!;
      const answer = study.answer.value;
      if (answer?.kind === 'zone') {
        ctx.globalAlpha = trace.answer.value ? 0.15 : 0.35;
        const colourOf = (index: number) => (index === face.value ? theme.selection : theme.faces[index & 1]);
        yield* fillFaces(pen, curves, answer.faces, colourOf);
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

/** Over the curves: the line whose zone is shown, and the points by which it is moved. */
export function queryLayer({ workbench: { study }, anchor }: Panel): Layer {
  return {
    name: 'query',
    inputs: [study.answer, study.question, anchor],
    isEmpty: () => study.question.value?.kind !== 'zone' && !anchor.value,
    *draw(pen) {
      const { ctx, view, theme } = pen;
      const asked = study.question.value?.kind === 'zone' ? study.question.value.query : undefined;
      // While the zone lags behind a drag, its own line stays with it.
      const shown = study.answer.value?.kind === 'zone' ? study.answer.value.query : asked;
      if (shown) yield* strokeCurves(pen, curveOf(shown), { colours: [theme.selection], width: 2.5, pointRadius: 0 });
      const handles = asked && asked.kind !== 'equation' ? [asked.from, asked.to] : [];
      for (const [x, y] of anchor.value ? [[anchor.value.x, anchor.value.y]] : handles) {
        if (!view.shows(view.x(x), view.y(y), 8)) continue;
        Object.assign(ctx, { fillStyle: theme.background, strokeStyle: theme.selection, lineWidth: 2 });
        dot(ctx, view.x(x), view.y(y), 5);
        ring(ctx, view.x(x), view.y(y), 5);
      }
    },
  };
}

function curveOf(query: ZoneQuery): CurveArrays {
  const kind = query.kind === 'equation' ? EQUATION : query.kind === 'line' ? LINE : SEGMENT;
  const coords = query.kind === 'equation' ? [...query.coefficients, 0] : [...query.from, ...query.to];
  const none = new Uint32Array(1);
  return { count: 1, kinds: Uint8Array.of(kind), coords: Float64Array.from(coords), shape: none, from: none, to: none };
}
