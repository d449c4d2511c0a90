import type { Layer } from '../draw/layer';
import { addPolyline, ring } from '../draw/strokes';
import type { Panel } from '../state/panel';
import { holds } from '../view/extent';
import { crossingsInView, DOUBLES_APART } from '../view/pick';

/** Once doubles are pixels apart, a crossing lies visibly off its rounded coordinates. This layer marks both. */
export function nearestDoublesLayer({ model, viewport }: Panel): Layer {
  return {
    name: 'nearest-doubles',
    inputs: [model.picture, model.arrangement],
    sliced: true,
    isEmpty: () => !model.picture.value || viewport.projection.value.pixelsPerUlp < DOUBLES_APART,
    *draw({ ctx, view, theme, note }) {
      Object.assign(ctx, { strokeStyle: theme.foreground, lineWidth: 1.5 });
      for (const { x, y } of crossingsInView(view, model.picture.value!.curves)) {
        ctx.beginPath();
        addPolyline(ctx, [x - 5, y, x, y - 5, x + 5, y, x, y + 5, x - 5, y]);
        ctx.stroke();
        note('Diamonds are exact crossings.');
      }
      const vertices = model.arrangement.value?.vertices ?? [];
      Object.assign(ctx, { strokeStyle: theme.muted, lineWidth: 1 });
      for (let i = 0, drawn = 0; i < vertices.length; i += 2) {
        if (!holds(view.window, vertices[i], vertices[i + 1]) || model.arrangement.value?.seams?.[i / 2]) continue;
        const [x, y] = [view.x(vertices[i]), view.y(vertices[i + 1])];
        if (!view.shows(x, y)) continue;
        ring(ctx, x, y, 4);
        note('Rings mark the doubles nearest to the vertices.');
        if (++drawn % 200 === 0) yield;
      }
    },
  };
}
