import type { DualPicture } from '../../../src/protocol';
import type { Layer } from '../../draw/layer';
import { Renderer } from '../../draw/renderer';
import { addPolyline, label } from '../../draw/strokes';
import { Observable, observe } from '../../state/observable';
import type { Panel } from '../../state/panel';
import { clamp, fitCamera } from '../../view/camera';
import { Projection } from '../../view/projection';
import { element } from '../common/dom';

const SIZE = { width: 280, height: 190 };
/** Steep lines have duals far away; this share of the points at each end is left out of view. */
const OUTLIERS = 0.06;
const FAR = 1e5;

/** A sketch of the dual plane, for the last steps of a replay. */
export function dualPlane({ activeTool }: Panel): HTMLElement {
  const dual = new Observable<DualPicture | undefined>(undefined);
  const layer: Layer = {
    name: 'dual',
    inputs: [dual, activeTool.step],
    sliced: true,
    isEmpty: () => !dual.value,
    *draw(pen) {
      const { ctx, theme } = pen;
      const { leaves, floor, ceiling, path } = dual.value!;
      const place = pixelMapper(leaves);
      const stroke = (points: number[], strokeStyle: string, lineWidth: number) => {
        Object.assign(ctx, { strokeStyle, lineWidth, lineJoin: 'round' }).beginPath();
        addPolyline(ctx, points);
        ctx.stroke();
      };
      for (let start = 0; path && start < path.length; start += 2000) {
        stroke(place(path.subarray(start, start + 2002)), theme.muted, 0.5);
        yield;
      }
      const size = leaves.length > 64 ? 1.5 : 3;
      for (const [index, leaf] of leaves.entries()) {
        ctx.fillStyle = theme.shapes[index % theme.shapes.length];
        const points = place(leaf);
        for (let i = 0; i < points.length; i += 2)
          ctx.fillRect(points[i] - size / 2, points[i + 1] - size / 2, size, size);
        if (index % 32 === 31) yield;
      }
      if (activeTool.stage === 'hulls') {
        stroke([0, SIZE.height / 2, SIZE.width, SIZE.height / 2], theme.selection, 1);
        for (const hull of [floor, ceiling]) stroke(place(hull), theme.foreground, 2);
      }
      ctx.font = theme.font;
      label(pen, 'slope →, height over the point ↑ (the middle part)', 4, 12, theme.muted);
    },
  };
  const frame = new Projection(fitCamera({ minX: 0, minY: 0, maxX: 1, maxY: 1 }, SIZE), SIZE, false);
  const box = element(
    'div',
    { class: 'dual-plane', role: 'img', 'aria-label': 'The dual plane' },
    new Renderer([layer], new Observable(frame)).element,
  );
  observe([activeTool.trace.result, activeTool.step], () => {
    const result = activeTool.trace.result.value;
    dual.value =
      result?.kind === 'stages' && ['dual', 'hulls'].includes(activeTool.stage ?? '') ? result.dual : undefined;
    box.hidden = !dual.value;
  });
  return box;
}

/** Turns dual points into pixels, with the query's own line across the middle. Vertical lines have no place. */
function pixelMapper(leaves: Float64Array[]): (points: Float64Array) => number[] {
  const stride = Math.ceil(leaves.length / 200);
  const some = leaves.filter((_, i) => i % stride === 0).flatMap((leaf) => [...leaf]);
  const [[left, right], [low, high]] = [0, 1].map((axis) => {
    const values = Float64Array.from(some.filter((value, i) => i % 2 === axis && Number.isFinite(value))).sort();
    const skipped = Math.floor(OUTLIERS * values.length);
    return [values[skipped] ?? 0, values[values.length - 1 - skipped] ?? 0];
  });
  const [wide, tall] = [1.1 * (right - left) || 1, 2.3 * Math.max(Math.abs(low), Math.abs(high)) || 1];
  return (points) => {
    const pixels = [];
    for (let i = 0; i < points.length; i += 2) {
      const [x, y] = [(points[i] - (left + right) / 2) / wide, -points[i + 1] / tall];
      // Far points are drawn in toward the middle, which keeps the direction of the lines to them.
      const shrink = clamp(FAR / SIZE.width / Math.hypot(x, y), 0, 1);
      if (Number.isFinite(x + y)) pixels.push(SIZE.width * (0.5 + shrink * x), SIZE.height * (0.5 + shrink * y));
    }
    return pixels;
  };
}
