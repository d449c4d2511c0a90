import type { Layer } from '../draw/layer';
import { ring } from '../draw/strokes';
import type { Panel } from '../state/panel';
import { holds } from '../view/extent';

/** Once doubles are pixels apart, a crossing is visibly not where its rounded coordinates say. Shows both. */
export function nearestDoublesLayer({ model, viewport }: Panel): Layer {
  return {
    name: 'nearest-doubles',
    inputs: [model.arrangement],
    sliced: true,
    isEmpty: () => !model.arrangement.value || viewport.projection.value.pixelsPerUlp < 4,
    *draw({ ctx, view, theme, note }) {
      const { vertices } = model.arrangement.value!;
      ctx.strokeStyle = theme.muted;
      for (let i = 0, drawn = 0; i < vertices.length; i += 2) {
        if (!holds(view.window, vertices[i], vertices[i + 1])) continue;
        ring(ctx, view.x(vertices[i]), view.y(vertices[i + 1]), 4);
        note('Rings mark the doubles nearest to the vertices.');
        if (++drawn % 200 === 0) yield;
      }
    },
  };
}
