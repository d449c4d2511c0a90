import type { Layer } from '../draw/layer';
import { strokeCurves } from '../draw/strokes';
import type { Panel } from '../state/panel';

/** Where Step Until has stopped, the last state that was still good. It is no part of the arrangement. */
export function lastGoodLayer({ model }: Panel): Layer {
  const curves = () => model.picture.value?.program?.lastGood;
  return {
    name: 'last-good',
    inputs: [model.picture],
    sliced: true,
    isEmpty: () => !curves(),
    *draw(pen) {
      pen.ctx.globalAlpha = 0.45;
      yield* strokeCurves(pen, curves()!, { colours: [pen.theme.muted], width: 5, pointRadius: 5 });
      pen.ctx.globalAlpha = 1;
      pen.note('Wide and grey: the last good state.');
    },
  };
}
