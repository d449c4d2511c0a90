import { COORDS_STRIDE, SEGMENT, X1, Y1, type CurveArrays } from '../../src/protocol';
import { mayMeet } from './extent';
import { shownOf } from './pieces';
import type { Projection } from './projection';

const ALL_SIDES = 0b1111;

/**
 * Gives a test of whether a shape is in view. That is so if one of its curves is, or if it reaches past all four sides
 * of the view, as a polygon does that one has zoomed into.
 */
export function shapesInView(view: Projection, curves: CurveArrays, shapes: number): (shape: number) => boolean {
  const { minX, minY, maxX, maxY } = view.window;
  const sides = new Uint8Array(shapes);
  for (let c = 0; c < curves.count; c++) {
    const shape = curves.shape[c];
    if (sides[shape] === ALL_SIDES) continue;
    if (mayMeet(view.window, curves, c) && shownOf(view, curves, c).length > 0) {
      sides[shape] = ALL_SIDES;
    } else if (curves.kinds[c] === SEGMENT) {
      const x = curves.coords[COORDS_STRIDE * c + X1];
      const y = curves.coords[COORDS_STRIDE * c + Y1];
      sides[shape] |= +(x < minX) | (+(x > maxX) << 1) | (+(y < minY) << 2) | (+(y > maxY) << 3);
    }
  }
  return (shape) => sides[shape] === ALL_SIDES;
}

/** A shape's curves, which lie together in the list. */
export function curvesOfShape({ shape: shapeOf }: CurveArrays, shape: number): number[] {
  const first = shapeOf.indexOf(shape);
  const curves = [];
  for (let curve = first; shapeOf[curve] === shape; curve++) curves.push(curve);
  return curves;
}
