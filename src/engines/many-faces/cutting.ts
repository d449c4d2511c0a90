import { X, Y } from '../../kernel/layout';
import type { Plane } from '../../kernel/plane';
import { Cutting } from '../cells/cutting';
import { facesByCells } from '../cells/glue';
import { LongAndShort } from '../cells/long-and-short';
import { HullSearch } from '../hulls/hull-search';
import { HullTree } from '../hulls/hull-tree';
import { LineSet } from '../hulls/line-set';
import { type Test, testSplitter } from '../hulls/test-splitter';
import { type BuildOptions, withoutProgress } from '../incremental/build';
import { range } from '../shared/arrays';
import { Random } from '../shared/random';
import type { Located, Point } from '../types';
import { sampleSize } from './sample-size';

export const primalCutting = (plane: Plane, count: number, points: number, options: BuildOptions): Cutting =>
  new Cutting(plane, count, sampleSize(plane, count, points, 0.5), options);

/**
 * After sections 3 and 4 of Wang, "Constructing Many Faces in Arrangements of Lines and Segments": in each cell of a
 * cutting, the long curves are lines, whose faces come from a cutting of the dual plane. Takes any straight input.
 */
export function cuttingFaces(cutting: Cutting, points: Point[], options: BuildOptions): Located {
  const prepare = (cell: number, curves: Int32Array) => (inside: Point[]) => {
    const split = new LongAndShort(cutting, cell, curves);
    return split.faces(inside, dualCutting(cutting.plane, split.long, inside, options), withoutProgress(options));
  };
  return facesByCells(cutting, points, { prepare }, options);
}

/** A hierarchical cutting for the dual lines of points, down to cells of n / r² lines; r is min(m, √(n / log n)). */
export function dualCutting(plane: Plane, curves: Int32Array, points: Point[], { seed }: BuildOptions): HullSearch {
  const set = new LineSet(plane, curves);
  const random = new Random(seed);
  const draw = (): Test => {
    const at = 4 * points[random.below(points.length)];
    return [plane.points[at + X] - set.origin[0], plane.points[at + Y] - set.origin[1]];
  };
  const leafSize = Math.max(1, Math.min(set.count / 4, 4 * Math.log2(set.count)), set.count / points.length ** 2) || 1;
  return new HullSearch(new HullTree(set, range(set.count), leafSize, testSplitter(set, random, draw)));
}
