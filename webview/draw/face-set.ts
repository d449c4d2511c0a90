import { curveOfSide, isCircular, type CurveArrays, type FaceArrays } from '../../src/protocol';
import { OutlineTracer } from '../view/outline';
import type { Projection } from '../view/projection';
import { CORNERS_PER_SLICE, fillLargeFace, fillSmallFace, type Paint } from './fills';
import type { Drawing, Pen } from './layer';

/** A narrower face is not filled, since the curves around it cover it anyway. */
const MIN_FACE_PIXELS = 1.5;

/** Fills each face that can be seen and is given a colour. */
export function* fillFaces(
  pen: Pen,
  curves: CurveArrays,
  faces: FaceArrays,
  colourOf: (face: number) => Paint | undefined,
): Drawing {
  const { faceStart, boundaryStart } = faces;
  const tracer = new OutlineTracer(pen.view, curves, faces);
  for (let face = 0, work = 0; face < faces.bounded.length; face++) {
    if (work > CORNERS_PER_SLICE) {
      yield;
      work = 0;
    }
    const colour = colourOf(face);
    if (!colour) continue;
    const first = faceStart[face];
    const end = faceStart[face + 1];
    const corners = boundaryStart[end] - boundaryStart[first];
    const bounded = faces.bounded[face] === 1;
    work += corners / 50;
    if (bounded && !canBeSeen(pen.view, curves, faces, boundaryStart[first], boundaryStart[end])) continue;
    work += corners;
    const runs = { tracer, first, end, bounded };
    if (corners > 4 * CORNERS_PER_SLICE) yield* fillLargeFace(pen, runs, colour);
    else fillSmallFace(pen, runs, colour);
  }
}

function canBeSeen(view: Projection, curves: CurveArrays, faces: FaceArrays, first: number, end: number): boolean {
  const { corners, vertices, sides } = faces;
  let isCurved = false;
  let minX = Infinity;
  let minY = Infinity;
  let maxX = -Infinity;
  let maxY = -Infinity;
  for (let side = first; side < end; side++) {
    const x = vertices[2 * corners[side]];
    const y = vertices[2 * corners[side] + 1];
    isCurved ||= isCircular(curves.kinds[curveOfSide(sides[side])]);
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  // An arc of half a turn strays from its chord by half of that.
  const bulge = isCurved ? (maxX - minX + maxY - minY) / 2 : 0;
  [minX, minY, maxX, maxY] = [minX - bulge, minY - bulge, maxX + bulge, maxY + bulge];
  const { window, camera } = view;
  if (maxX < window.minX || minX > window.maxX || maxY < window.minY || minY > window.maxY) return false;
  return Math.min(maxX - minX, maxY - minY) / camera.unit + view.pixelsPerUlp >= MIN_FACE_PIXELS;
}
