import { isRefereeKind, type CellArrays, type QueryResult, type Spot } from '../../src/protocol';
import { fillFaces } from '../draw/face-set';
import type { Drawing, Layer, Pen } from '../draw/layer';
import { dot, label, ring, strokePieces } from '../draw/strokes';
import type { Theme } from '../draw/theme';
import type { Panel } from '../state/panel';
import { drawPin } from './marks';

const POINTS_PER_SLICE = 500;

/** The sets of cells that a result shows, each with its colour. */
function shadedBy(result: QueryResult | undefined, theme: Theme): [CellArrays, string][] {
  if (result?.kind === 'relate') return result.lit ? [[result.lit.cells, theme.selection]] : [];
  if (result?.kind === 'overlay') return [[result.cells, theme.selection]];
  if (result?.kind !== 'judge') return [];
  return [result.missing, result.extra].map(({ cells }, side) => [cells, theme.differences[side]]);
}

/** Draws the faces and edges of the referee's answer, under the curves. */
export function cellsLayer({ activeTool }: Panel): Layer {
  return {
    name: 'cells',
    inputs: [activeTool.result],
    sliced: true,
    isEmpty: () => !isRefereeKind(activeTool.result.value?.kind),
    *draw(pen) {
      const result = activeTool.result.value;
      for (const [{ curves, faces, outline, edges }, colour] of shadedBy(result, pen.theme)) {
        pen.ctx.globalAlpha = 0.45;
        yield* fillFaces(pen, curves, faces, () => colour);
        pen.ctx.globalAlpha = 1;
        // An outline shows a face that is too thin to fill. In a judgement it would make mere rounding look wrong.
        if (result?.kind !== 'judge') yield* strokePieces(pen, curves, outline, 3.5, () => colour);
        yield* strokePieces(pen, curves, edges, 7, () => colour);
      }
    },
  };
}

/** Draws the points of the referee's answer, the witness and the located points, over the curves. */
export function refereePointsLayer({ activeTool }: Panel): Layer {
  return {
    name: 'referee-points',
    inputs: [activeTool.result],
    sliced: true,
    isEmpty: () => !isRefereeKind(activeTool.result.value?.kind),
    *draw(pen) {
      const result = activeTool.result.value;
      for (const [{ points }, colour] of shadedBy(result, pen.theme)) yield* drawPoints(pen, points, colour);
      if (result?.kind === 'locatePoint') for (const point of result.points) drawPin(pen, pen.view.pixelOf(point));
      if (result?.kind === 'judge' && result.witness) drawWitness(pen, result.witness);
    },
  };
}

function* drawPoints({ ctx, view, theme }: Pen, points: Spot[], colour: string): Drawing {
  Object.assign(ctx, { fillStyle: colour, strokeStyle: theme.background, lineWidth: 1.5 });
  for (const [index, point] of points.entries()) {
    if (index % POINTS_PER_SLICE === POINTS_PER_SLICE - 1) yield;
    const { x, y } = view.pixelOf(point);
    if (!view.shows(x, y, 8)) continue;
    dot(ctx, x, y, 6);
    ring(ctx, x, y, 6);
  }
}

function drawWitness(pen: Pen, witness: Spot): void {
  const { x, y } = pen.view.pixelOf(witness);
  if (!pen.view.shows(x, y, 8)) return;
  drawPin(pen, { x, y });
  Object.assign(pen.ctx, { font: pen.theme.font, textAlign: 'left', textBaseline: 'middle' });
  label(pen, 'witness', x + 11, y, pen.theme.foreground);
}
