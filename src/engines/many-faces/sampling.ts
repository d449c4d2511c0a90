import type { Plane } from '../../kernel/plane';
import { Cutting } from '../cells/cutting';
import { facesByCells } from '../cells/glue';
import { type BuildOptions, withoutProgress } from '../incremental/build';
import type { Located, Point } from '../types';
import { fewFaces } from './few';
import { sampleSize } from './sample-size';

export const samplingCells = (plane: Plane, count: number, points: number, options: BuildOptions): Cutting =>
  new Cutting(plane, count, sampleSize(plane, count, points, 0.8), options);

/**
 * After Agarwal, Matoušek and Schwarzkopf, "Computing Many Faces in Arrangements of Lines and Segments": each trapezoid
 * of a random sample is solved by their method for few faces. Takes any straight input.
 */
export function samplingFaces(cutting: Cutting, points: Point[], options: BuildOptions): Located {
  const prepare = (_cell: number, curves: Int32Array) => (inside: Point[]) =>
    fewFaces(cutting.plane, curves, inside, withoutProgress(options));
  const solveGlued = (curves: Int32Array, inside: Point[]) => fewFaces(cutting.plane, curves, inside, options);
  return facesByCells(cutting, points, { prepare, solveGlued }, options);
}
