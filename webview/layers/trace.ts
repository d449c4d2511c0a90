import type { CurveArrays, InsertionSteps, StageSteps } from '../../src/protocol';
import type { Drawing, Layer, Pen } from '../draw/layer';
import { strokeCurves, strokePieces } from '../draw/strokes';
import { drawTrapezoids } from '../draw/trapezoids';
import type { Panel } from '../state/panel';
import type { Stage } from '../state/active-tool';

/** Draws one step of the replay of an algorithm. */
export function traceLayer({ model, activeTool }: Panel): Layer {
  const { trace, step } = activeTool;
  return {
    name: 'trace',
    inputs: [trace.result, step],
    sliced: true,
    isEmpty: () => !trace.result.value,
    *draw(pen) {
      const { curves } = model.picture.value!;
      const steps = trace.result.value;
      if (steps?.kind === 'insertions') yield* drawInsertion(pen, curves, steps, step.value);
      if (steps?.kind === 'stages' && steps.cells) yield* drawCells(pen, curves, steps.cells, activeTool.stage);
      if (steps?.kind !== 'forests') return;
      // The two forests overlap, so the one on top is drawn thinner.
      for (const backward of [0, 1]) {
        const colourOf = (branch: number) =>
          branch < step.value && steps.backward[branch] === backward ? pen.theme.shapes[2 + backward] : undefined;
        yield* strokePieces(pen, curves, steps.branches, backward ? 1.5 : 4.5, colourOf);
      }
    },
  };
}

function* drawInsertion(pen: Pen, curves: CurveArrays, steps: InsertionSteps, step: number): Drawing {
  const { ctx, theme } = pen;
  const { born, died, cutOff } = steps;
  const fill = (t: number) =>
    born[t] <= step && step < died[t] ? theme.faces[0] : cutOff[t] && died[t] === step ? theme.faces[2] : undefined;
  ctx.globalAlpha = 0.4;
  yield* drawTrapezoids(pen, curves, steps.trapezoids, { wall: theme.foreground, fill });
  ctx.globalAlpha = 1;
  const inserted = steps.curves.subarray(0, step);
  yield* strokeCurves(pen, curves, { colours: theme.shapes, width: 1.5, pointRadius: 3.5 }, inserted);
  yield* strokeCurves(pen, curves, { colours: [theme.selection], width: 3, pointRadius: 5 }, inserted.subarray(-1));
}

function* drawCells(pen: Pen, curves: CurveArrays, cells: NonNullable<StageSteps['cells']>, stage?: Stage): Drawing {
  const { ctx, theme } = pen;
  if (stage !== 'sample')
    yield* drawTrapezoids(pen, curves, cells.trapezoids, { wall: theme.foreground, fill: () => '' });
  if (stage !== 'sample' && stage !== 'trapezoids') {
    ctx.globalAlpha = 0.5;
    yield* strokeCurves(pen, curves, { colours: theme.shapes, width: 1 / pen.ratio, pointRadius: 2 }, cells.curves);
    yield* drawTrapezoids(pen, curves, cells.cell, { wall: theme.selection, fill: () => theme.selection });
    ctx.globalAlpha = 1;
  }
  yield* strokeCurves(pen, curves, { colours: [theme.foreground], width: 2, pointRadius: 3.5 }, cells.sample);
}
