import type { Layer, Pen } from '../draw/layer';
import { label } from '../draw/strokes';
import type { Panel } from '../state/panel';
import { ticksBetween } from '../view/decimals';
import { doublesBetween } from '../../src/numbers/float';
import type { Projection } from '../view/projection';

const MIN_SPACING = 56;
const MIN_DOUBLE_SPACING = 14;

export function gridLayer({ options }: Panel): Layer {
  return {
    name: 'grid',
    inputs: [options.grid],
    isEmpty: () => !options.grid.value,
    draw({ ctx, view, theme, ratio, note }) {
      const { xs, ys, fine } = gridTicks(view);
      if (fine.length > 0) note(`The grid has every double in ${fine.join(' and ')}.`);
      const crisp = (pixel: number) => Math.floor(pixel * ratio) / ratio;
      for (const x of xs) {
        ctx.fillStyle = x === 0 ? theme.axis : theme.grid;
        ctx.fillRect(crisp(view.x(x)), 0, 1 / ratio, view.height);
      }
      for (const y of ys) {
        ctx.fillStyle = y === 0 ? theme.axis : theme.grid;
        ctx.fillRect(0, crisp(view.y(y)), view.width, 1 / ratio);
      }
      ctx.fillStyle = theme.axis;
      for (const x of fine.length === 2 ? xs : [])
        for (const y of ys) ctx.fillRect(view.x(x) - 1.5, view.y(y) - 1.5, 3, 3);
    },
  };
}

/** The grid's values, along the bottom and left edges and above the drawing. They are never shortened. */
export function gridLabelsLayer({ options }: Panel): Layer {
  return { name: 'grid-labels', inputs: [options.grid], isEmpty: () => !options.grid.value, draw: drawLabels };
}

function drawLabels(pen: Pen): void {
  const { ctx, view, theme } = pen;
  const { xs, ys } = gridTicks(view);
  ctx.font = theme.font;
  ctx.textBaseline = 'middle';
  for (const y of ys) {
    if (view.y(y) > 6 && view.y(y) < view.height - 22) label(pen, tickText(y), 2, view.y(y), theme.muted);
  }
  ctx.textAlign = 'center';
  let free = 0;
  for (const x of xs) {
    const half = ctx.measureText(tickText(x)).width / 2;
    if (view.x(x) - half < free || view.x(x) + half > view.width) continue;
    label(pen, tickText(x), view.x(x), view.height - 9, theme.muted);
    free = view.x(x) + half + 12;
  }
}

function tickText(value: number): string {
  const plain = String(value);
  const scientific = value.toExponential().replace('e+', 'e');
  return scientific.length + 3 < plain.length ? scientific : plain.replace('e+', 'e');
}

/** Where doubles are far enough apart to be told from each other, the grid has every one of them. */
function gridTicks({ window, camera, width, height }: Projection): { xs: number[]; ys: number[]; fine: string[] } {
  const spacing = MIN_SPACING * camera.unit;
  const xs = doublesBetween(window.minX, window.maxX, width / MIN_DOUBLE_SPACING + 8);
  const ys = doublesBetween(window.minY, window.maxY, height / MIN_DOUBLE_SPACING + 8);
  const fine = [...(xs ? ['x'] : []), ...(ys ? ['y'] : [])];
  return {
    xs: xs ?? ticksBetween(window.minX, window.maxX, spacing),
    ys: ys ?? ticksBetween(window.minY, window.maxY, spacing),
    fine,
  };
}
