import type { Plane } from '../../kernel/plane';
import { HullSearch } from '../hulls/hull-search';
import { HullTree } from '../hulls/hull-tree';
import { LineSet } from '../hulls/line-set';
import { testSplitter } from '../hulls/test-splitter';
import type { BuildOptions } from '../incremental/build';
import { range } from '../shared/arrays';
import { Random } from '../shared/random';

/**
 * After section 5 of Wang, "Constructing Many Faces in Arrangements of Lines and Segments": a partition tree on the dual
 * points of the curves' lines, with a convex hull at each node. O(n log n) time and space.
 *
 * Its cells are chosen to be crossed by few test lines, each through a point of the cell and any other point.
 */
export function partitionTree(plane: Plane, curves: Int32Array, { seed, progress }: BuildOptions): HullSearch {
  const set = new LineSet(plane, curves);
  const random = new Random(seed);
  const draw = (lines: Int32Array) =>
    set.approximateCrossing(lines[random.below(lines.length)], random.below(set.count));
  const leafSize = Math.max(1, Math.min(set.count >> 2, 12 * Math.log2(set.count + 1)));
  return new HullSearch(new HullTree(set, range(set.count), leafSize, testSplitter(set, random, draw), progress));
}
