import type { Layer } from '../../draw/layer';
import { Renderer } from '../../draw/renderer';
import { ring, strokeCurves } from '../../draw/strokes';
import { Observable, observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { clamp, fitCamera } from '../../view/camera';
import { Projection } from '../../view/projection';
import { link } from '../common/controls';

const SIZE = { width: 120, height: 90 };
const SHOWN_FROM_ZOOM = 30;

/** Shows an overview of the whole scene in a corner while the view is zoomed far in. */
export function inset({ model, viewport, options }: Panel): HTMLElement {
  const overview = () => new Projection(fitCamera(viewport.overview, SIZE), SIZE, options.flip.value);
  const projection = new Observable(overview());
  const isShown = new Observable(false);
  const scene: Layer = {
    name: 'overview',
    inputs: [model.picture, isShown],
    sliced: true,
    isEmpty: () => !isShown.value,
    draw: (pen) =>
      strokeCurves(pen, model.picture.value!.curves, {
        colours: pen.theme.shapes,
        width: 1 / pen.ratio,
        pointRadius: 1.25,
      }),
  };
  const here: Layer = {
    name: 'here',
    inputs: [viewport.projection, isShown],
    isEmpty: () => !isShown.value,
    draw({ ctx, view, theme }) {
      const { x, y } = viewport.projection.value.camera;
      Object.assign(ctx, { strokeStyle: theme.selection, lineWidth: 2 });
      ring(ctx, clamp(view.x(x), 0, SIZE.width), clamp(view.y(y), 0, SIZE.height), 4);
    },
  };
  const button = link(() => viewport.fit(), 'Back to the whole scene', new Renderer([scene, here], projection).element);
  Object.assign(button, { className: 'inset', ariaLabel: button.title });
  observe([model.picture, viewport.projection], () => {
    isShown.value =
      !!model.picture.value?.curves.count &&
      viewport.overviewUnit > SHOWN_FROM_ZOOM * viewport.projection.value.camera.unit;
    button.hidden = !isShown.value;
  });
  observe([model.picture, options.flip], () => projection.set(overview()));
  return button;
}
