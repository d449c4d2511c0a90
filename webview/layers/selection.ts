import type { QueryResult } from '../../src/protocol';
import { CORNERS_PER_SLICE, fillLargeFace, fillSmallFace, strokeFace } from '../draw/fills';
import type { Layer } from '../draw/layer';
import { strokeCurves } from '../draw/strokes';
import { drawTrapezoids } from '../draw/trapezoids';
import type { Panel } from '../state/panel';
import { OutlineTracer } from '../view/outline';

export function chosenFaceLayer({ model, selection }: Panel): Layer {
  return {
    name: 'chosen-face',
    inputs: [selection.result],
    sliced: true,
    isEmpty: () => !['face', 'trapezoid'].includes(selection.result.value?.kind ?? ''),
    *draw(pen) {
      const face = selection.result.value;
      const { ctx, theme } = pen;
      if (face?.kind === 'trapezoid') {
        const style = { wall: theme.selection, fill: () => theme.selectionFill };
        yield* drawTrapezoids(pen, model.picture.value!.curves, face.outline, style);
      }
      if (face?.kind !== 'face') return;
      const tracer = new OutlineTracer(pen.view, model.picture.value!.curves, face.outline);
      const runs = { tracer, first: 0, end: face.outline.boundaryStart.length - 1, bounded: face.bounded };
      const large = face.sides > 4 * CORNERS_PER_SLICE;
      ctx.globalAlpha = face.bounded ? 0.7 : 0.3;
      if (large) yield* fillLargeFace(pen, runs, theme.selectionFill);
      else fillSmallFace(pen, runs, theme.selectionFill);
      ctx.globalAlpha = 1;
      ctx.strokeStyle = theme.selection;
      ctx.lineWidth = large ? 1 / pen.ratio : 4.5;
      ctx.lineJoin = 'round';
      ctx.lineCap = 'round';
      yield* strokeFace(pen, runs);
    },
  };
}

/** A glow under the curves at the text cursor, and under those that were picked. */
export function highlightLayer({ model, selection }: Panel): Layer {
  return {
    name: 'highlight',
    inputs: [model.highlight, selection.result],
    sliced: true,
    isEmpty: () => !model.highlight.value.length && !curvesIn(selection.result.value).length,
    *draw(pen) {
      const { curves } = model.picture.value!;
      const style = { colours: pen.theme.shapes, width: 9, pointRadius: 8 };
      yield* strokeCurves(pen, curves, style, curvesIn(selection.result.value));
      const many = model.highlight.value.length > 1000;
      yield* strokeCurves(pen, curves, many ? { ...style, width: 4, pointRadius: 3 } : style, model.highlight.value);
    },
  };
}

/** A glow under the curves that have changed since the program's previous stop. */
export function changesLayer({ model }: Panel): Layer {
  const changed = () => model.picture.value?.program?.changes?.changed ?? [];
  return {
    name: 'changes',
    inputs: [model.picture],
    sliced: true,
    isEmpty: () => changed().length === 0,
    draw(pen) {
      const width = changed().length > 1000 ? 3 : 7;
      const style = { colours: [pen.theme.selection], width, pointRadius: width + 1 };
      return strokeCurves(pen, model.picture.value!.curves, style, changed());
    },
  };
}

function curvesIn(result: QueryResult | undefined): number[] {
  if (result?.kind === 'curve') return [result.curve.curve];
  const lists =
    result?.kind === 'edge' ? [result.curves] : result?.kind === 'trapezoid' ? [result.floor, result.ceiling] : [];
  return lists.flatMap((list) => list?.named.map(({ curve }) => curve) ?? []);
}
