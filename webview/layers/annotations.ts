import { CIRCLE, COORDS_STRIDE, EQUATION, hueOf, POINT, X1, X2, Y1, Y2, type CurveArrays } from '../../src/protocol';
import type { Drawing, Pen } from '../draw/layer';
import { label } from '../draw/strokes';
import { shownOf } from '../view/pieces';
import { MARGIN } from '../view/projection';

const MIN_ARROW_LENGTH = 16;
const PER_SLICE = 200;
const LABEL_HEIGHT = 12;
const CELL = 6;

/** Draws an arrowhead just past the middle of each curve's visible part, so that opposite ones do not overlap. */
export function* drawArrows({ ctx, view, theme, note }: Pen, curves: CurveArrays, list: number[]): Drawing {
  let drawn = 0;
  for (const c of list) {
    if ([POINT, EQUATION, CIRCLE].includes(curves.kinds[c])) continue;
    const points = shownOf(view, curves, c);
    const steps = Array.from({ length: points.length / 2 - 1 }, (_, i) => {
      const [x1, y1, x2, y2] = points.slice(2 * i, 2 * i + 4);
      return {
        x1,
        y1,
        x2,
        y2,
        size: view.shows((x1 + x2) / 2, (y1 + y2) / 2, MARGIN - 1) ? Math.hypot(x2 - x1, y2 - y1) : 0,
      };
    });
    const length = steps.reduce((sum, { size }) => sum + size, 0);
    if (length < MIN_ARROW_LENGTH) {
      if (view.shows(points[0], points[1])) note('Zoom in to see every arrow.');
      continue;
    }
    // Find the step that holds the arrow. `left` ends up as the signed distance from the end of that step.
    let left = 0.55 * length;
    const { x1, y1, x2, y2, size } = steps.find((step) => {
      left -= step.size;
      return left < 0;
    })!;
    const [ux, uy] = [(x2 - x1) / size, (y2 - y1) / size];
    const [x, y] = [x2 + ux * (left + 5), y2 + uy * (left + 5)];
    ctx.fillStyle = theme.shapes[hueOf(curves, curves.shape[c]) % theme.shapes.length];
    ctx.beginPath();
    ctx.moveTo(x, y);
    ctx.lineTo(x - 10 * ux - 4 * uy, y - 10 * uy + 4 * ux);
    ctx.lineTo(x - 10 * ux + 4 * uy, y - 10 * uy - 4 * ux);
    ctx.fill();
    if (++drawn % PER_SLICE === 0) yield;
  }
}

/** Draws each vertex's index within its shape, at the first free corner around the vertex. */
export function* drawIndices(pen: Pen, curves: CurveArrays, list: number[]): Drawing {
  const { ctx, view, theme } = pen;
  const space = new LabelSpace();
  const seen = new Set<string>();
  ctx.font = theme.font;
  ctx.textBaseline = 'top';
  const digitWidth = ctx.measureText('0').width;
  for (const c of list) {
    if (curves.kinds[c] === EQUATION || curves.kinds[c] === CIRCLE) continue;
    for (const [end, index] of [curves.from[c], curves.to[c]].entries()) {
      const x = view.x(curves.coords[COORDS_STRIDE * c + (end === 0 ? X1 : X2)]);
      const y = view.y(curves.coords[COORDS_STRIDE * c + (end === 0 ? Y1 : Y2)]);
      const key = `${curves.shape[c]} ${index}`;
      if (!view.shows(x, y) || seen.has(key)) continue;
      seen.add(key);
      const text = String(index);
      const width = text.length * digitWidth;
      const corners = [y - 4 - LABEL_HEIGHT, y + 6].flatMap((top) => [
        [x + 6, top],
        [x - 6 - width, top],
      ]);
      const place = corners.find(([left, top]) => space.claim(left, top, width, LABEL_HEIGHT));
      if (place)
        label(pen, text, place[0], place[1], theme.shapes[hueOf(curves, curves.shape[c]) % theme.shapes.length]);
      else pen.note('Some indices have no room.');
      if (seen.size % PER_SLICE === 0) yield;
    }
  }
}

/** Which parts of the view already hold a label. */
class LabelSpace {
  private readonly taken = new Set<number>();

  claim(left: number, top: number, width: number, height: number): boolean {
    const cells: number[] = [];
    for (let row = Math.floor(top / CELL); row * CELL < top + height; row++) {
      for (let column = Math.floor(left / CELL); column * CELL < left + width; column++) {
        if (this.taken.has(row * 4096 + column)) return false;
        cells.push(row * 4096 + column);
      }
    }
    for (const cell of cells) this.taken.add(cell);
    return true;
  }
}
