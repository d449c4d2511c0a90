import { COORDS_STRIDE, hueOf, X1, X2, Y1, Y2 } from '../../src/protocol';
import type { Layer } from '../draw/layer';
import { strokeCurves } from '../draw/strokes';
import type { Panel } from '../state/panel';
import { curvesInView } from './curves';

/** With more legs than this in view, they would hide the curves. */
const MAX_LEGS = 600;
const SQUARE = 6;

/** The control points of Bézier curves, as squares joined by faint lines. */
export function controlsLayer({ model }: Panel): Layer {
  return {
    name: 'controls',
    inputs: [model.picture],
    sliced: true,
    isEmpty: () => !model.picture.value?.controls,
    *draw(pen) {
      const { ctx, view, theme } = pen;
      const { controls, curves } = model.picture.value!;
      const legs = curvesInView(view, controls!, MAX_LEGS);
      if (!legs) return pen.note('Zoom in to see control points.');
      yield* strokeCurves(pen, controls!, { colours: [theme.muted], width: 0.5, pointRadius: 0 }, legs);
      ctx.lineWidth = 1;
      for (const leg of legs) {
        ctx.strokeStyle = theme.shapes[hueOf(curves, controls!.shape[leg]) % theme.shapes.length];
        const at = (offset: number) => controls!.coords[COORDS_STRIDE * leg + offset];
        for (const [x, y] of [
          [view.x(at(X1)), view.y(at(Y1))],
          [view.x(at(X2)), view.y(at(Y2))],
        ]) {
          if (view.shows(x, y, SQUARE)) ctx.strokeRect(x - SQUARE / 2, y - SQUARE / 2, SQUARE, SQUARE);
        }
      }
      if (legs.length > 0) pen.note('Squares are control points. Bézier curves are flattened.');
    },
  };
}
