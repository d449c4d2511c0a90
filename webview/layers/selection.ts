import type { Picture, QueryResult } from '../../src/protocol';
import { CORNERS_PER_SLICE, fillLargeFace, fillSmallFace, strokeFace } from '../draw/fills';
import type { Layer } from '../draw/layer';
import { strokeCurves } from '../draw/strokes';
import { drawTrapezoids } from '../draw/trapezoids';
import { Observable, observe } from '../state/observable';
import type { Panel } from '../state/panel';
import { OutlineTracer } from '../view/outline';
import { curvesOfShape } from '../view/shapes-in-view';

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
  const picked = new Observable<number[]>([]);
  observe([selection.result], () => picked.set(curvesIn(selection.result.value, model.picture.value)));
  return {
    name: 'highlight',
    inputs: [model.highlight, picked],
    sliced: true,
    isEmpty: () => !model.highlight.value.length && !picked.value.length,
    *draw(pen) {
      const { curves } = model.picture.value!;
      const style = { colours: pen.theme.shapes, width: 9, pointRadius: 8 };
      for (const list of [picked.value, model.highlight.value])
        yield* strokeCurves(pen, curves, list.length > 1000 ? { ...style, width: 4, pointRadius: 3 } : style, list);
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

function curvesIn(result: QueryResult | undefined, picture: Picture | undefined): number[] {
  if (result?.kind === 'features') return result.features.flatMap(({ shape }) => curvesOfShape(picture!.curves, shape));
  if (result?.kind === 'curve') return [result.curve.curve];
  const lists =
    result?.kind === 'edge' ? [result.curves] : result?.kind === 'trapezoid' ? [result.floor, result.ceiling] : [];
  return lists.flatMap((list) => list?.named.map(({ curve }) => curve) ?? []);
}
