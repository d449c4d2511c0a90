import {
  CIRCLE,
  COORDS_STRIDE,
  hueOf,
  isWholeLine,
  POINT,
  RAY,
  SEGMENT,
  X1,
  X2,
  Y1,
  Y2,
  type CurveArrays,
} from '../../src/protocol';
import type { Layer, Pen } from '../draw/layer';
import { dot, strokeCurves } from '../draw/strokes';
import type { Panel } from '../state/panel';
import { mayMeet } from '../view/extent';
import { shownOf } from '../view/pieces';
import type { Projection } from '../view/projection';
import { drawArrows, drawIndices } from './annotations';

/** With more curves than this in view, they are drawn as hairlines, without dots. */
const MAX_SPARSE_CURVES = 1000;
/** With more than this, arrows and indices would only hide the curves. */
const MAX_ANNOTATED_CURVES = 20_000;
const MIN_DOTTED_LENGTH = 14;

export function curvesLayer({ model, options }: Panel): Layer {
  return {
    name: 'curves',
    inputs: [model.picture, options.arrows, options.indices],
    sliced: true,
    isEmpty: () => !model.picture.value,
    *draw(pen) {
      const { curves } = model.picture.value!;
      const annotated = options.arrows.value || options.indices.value;
      const inView = curvesInView(pen.view, curves, annotated ? MAX_ANNOTATED_CURVES : MAX_SPARSE_CURVES);
      const sparse = inView !== undefined && inView.length <= MAX_SPARSE_CURVES;
      const style = sparse ? { width: 1.5, pointRadius: 3.5 } : { width: 1 / pen.ratio, pointRadius: 1.25 };
      yield* strokeCurves(pen, curves, { colours: pen.theme.shapes, ...style }, inView);
      if (sparse) drawEnds(pen, curves, inView);
      if (!annotated) return;
      if (!inView) return pen.note('Zoom in to see arrows and indices.');
      if (options.arrows.value) yield* drawArrows(pen, curves, inView);
      if (options.indices.value) yield* drawIndices(pen, curves, inView);
    },
  };
}

/** The curves in view, or undefined if there are more than `limit`. */
export function curvesInView(view: Projection, curves: CurveArrays, limit: number): number[] | undefined {
  const found: number[] = [];
  for (let c = 0; c < curves.count; c++) {
    if (mayMeet(view.window, curves, c) && shownOf(view, curves, c).length > 0 && found.push(c) > limit)
      return undefined;
  }
  return found;
}

/** Draws dots on the ends of curves. The other points that define rays and lines are not vertices. */
function drawEnds({ ctx, view, theme }: Pen, curves: CurveArrays, list: number[]): void {
  const { kinds, coords, shape } = curves;
  for (const c of list) {
    if (kinds[c] === POINT || kinds[c] === CIRCLE || isWholeLine(kinds[c])) continue;
    const x1 = view.x(coords[COORDS_STRIDE * c + X1]);
    const y1 = view.y(coords[COORDS_STRIDE * c + Y1]);
    const x2 = view.x(coords[COORDS_STRIDE * c + X2]);
    const y2 = view.y(coords[COORDS_STRIDE * c + Y2]);
    if (kinds[c] === SEGMENT && Math.hypot(x2 - x1, y2 - y1) < MIN_DOTTED_LENGTH) continue;
    ctx.fillStyle = theme.shapes[hueOf(curves, shape[c]) % theme.shapes.length];
    if (view.shows(x1, y1, 3)) dot(ctx, x1, y1, 2.5);
    if (kinds[c] !== RAY && view.shows(x2, y2, 3)) dot(ctx, x2, y2, 2.5);
  }
}
