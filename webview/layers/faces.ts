import { UNFILLED, type ArrangementArrays } from '../../src/protocol';
import { CORNERS_PER_SLICE, fillLargeFace, fillSmallFace } from '../draw/fills';
import type { Layer } from '../draw/layer';
import type { Panel } from '../state/panel';
import { OutlineTracer } from '../view/outline';
import type { Projection } from '../view/projection';

/** The curves around a face narrower than this cover it anyway. */
const SMALLEST_FACE = 1.5;

export function facesLayer({ model, options }: Panel): Layer {
  return {
    name: 'faces',
    inputs: [model.arrangement, options.faces],
    sliced: true,
    isEmpty: () => !options.faces.value || !model.arrangement.value,
    *draw(pen) {
      const arrangement = model.arrangement.value!;
      const { faceStart, boundaryStart, colours } = arrangement;
      const tracer = new OutlineTracer(pen.view, model.picture.value!.curves, arrangement);
      let work = 0;
      for (let face = 0; face < colours.length; face++) {
        if (work > CORNERS_PER_SLICE) {
          yield;
          work = 0;
        }
        if (colours[face] === UNFILLED) continue;
        const first = faceStart[face];
        const end = faceStart[face + 1];
        const corners = boundaryStart[end] - boundaryStart[first];
        const bounded = arrangement.bounded[face] === 1;
        work += corners / 50;
        if (bounded && !canBeSeen(pen.view, arrangement, boundaryStart[first], boundaryStart[end])) continue;
        work += corners;
        const runs = { tracer, first, end, bounded };
        const colour = pen.theme.faces[colours[face]];
        if (corners > 4 * CORNERS_PER_SLICE) yield* fillLargeFace(pen, runs, colour);
        else fillSmallFace(pen, runs, colour);
      }
    },
  };
}

function canBeSeen(view: Projection, { corners, vertices }: ArrangementArrays, first: number, end: number): boolean {
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let side = first; side < end; side++) {
    const x = vertices[2 * corners[side]];
    const y = vertices[2 * corners[side] + 1];
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  const { window, camera } = view;
  if (maxX < window.minX || minX > window.maxX || maxY < window.minY || minY > window.maxY) return false;
  return Math.min(maxX - minX, maxY - minY) / camera.unit + view.pixelsPerUlp >= SMALLEST_FACE;
}
