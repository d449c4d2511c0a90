import type { Layer, Pen } from '../draw/layer';
import { addPolyline, dot, ring, strokeCurves } from '../draw/strokes';
import type { Panel } from '../state/panel';
import type { Point } from '../view/camera';
import { OutlineTracer } from '../view/outline';

/** The small things on top: what is hovered, the side whose row is in focus, and the chosen point. */
export function marksLayer({ model, selection, hover }: Panel): Layer {
  return {
    name: 'marks',
    inputs: [model.picture, hover, selection.point, selection.result, selection.side],
    isEmpty: () => !model.picture.value || !(hover.value || selection.query.value),
    *draw(pen) {
      const { ctx, view, theme } = pen;
      const { curves } = model.picture.value!;
      const vertices = model.arrangement.value?.vertices;
      const result = selection.result.value;

      for (const piece of selection.side.value ?? []) {
        if (result?.kind !== 'face') break;
        const run = result.outline.boundaryStart.findLastIndex((start) => start <= piece);
        Object.assign(ctx, { strokeStyle: theme.foreground, lineWidth: 4, lineCap: 'round' });
        ctx.beginPath();
        addPolyline(ctx, new OutlineTracer(view, curves, result.outline).side(run, piece));
        ctx.stroke();
      }
      for (const wall of result?.kind === 'trapezoid' ? [result.left, result.right] : []) {
        Object.assign(ctx, { strokeStyle: theme.selection, lineWidth: 2.5 });
        if (wall?.vertex) ring(ctx, view.x(wall.vertex.x), view.y(wall.vertex.y), 6);
      }
      const chosen = selection.point.value ?? (result?.kind === 'vertex' ? result : undefined);
      const remainder = result?.kind === 'vertex' ? result.remainder : undefined;
      if (chosen) drawPin(pen, view.pixelOf({ at: [chosen.x, chosen.y], remainder }));

      const { vertex, curve } = hover.value ?? {};
      if (vertex && vertices) {
        Object.assign(ctx, { strokeStyle: theme.foreground, lineWidth: 1.5 });
        ring(ctx, view.x(vertices[2 * vertex.index]), view.y(vertices[2 * vertex.index + 1]), 6);
      } else if (curve !== undefined) {
        yield* strokeCurves(pen, curves, { colours: theme.shapes, width: 3.5, pointRadius: 5 }, [curve]);
      }
    },
  };
}

export function drawPin({ ctx, view, theme }: Pen, { x, y }: Point): void {
  if (!view.shows(x, y, 8)) return;
  ctx.fillStyle = theme.background;
  dot(ctx, x, y, 6.5);
  ctx.fillStyle = theme.foreground;
  dot(ctx, x, y, 2);
  Object.assign(ctx, { strokeStyle: theme.foreground, lineWidth: 1.5 });
  ring(ctx, x, y, 5);
}
