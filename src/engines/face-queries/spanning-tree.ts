import type { Plane } from '../../kernel/plane';
import { HullSearch } from '../hulls/hull-search';
import { HullTree } from '../hulls/hull-tree';
import { LineSet } from '../hulls/line-set';
import type { BuildOptions } from '../incremental/build';
import { range } from '../shared/arrays';
import { Random } from '../shared/random';
import type { Progress } from '../types';

/**
 * After sections 3 to 5 of Edelsbrunner, Guibas, Hershberger, Seidel, Sharir, Snoeyink and Welzl, "Implicitly
 * Representing Arrangements of Lines or Segments": a balanced tree over a spanning path of the dual points, with the
 * hull of each subpath. A line that crosses the path s times is answered from O(s log n) hulls.
 */
export function spanningTree(plane: Plane, curves: Int32Array, { seed, progress }: BuildOptions): HullSearch {
  const set = new LineSet(plane, curves);
  const path = spanningPath(set, new Random(seed), progress);
  const halve = ({ length }: Int32Array) => ({ size: length >> 1, stacked: false });
  const leafSize = Math.max(1, Math.min(set.count >> 2, 16));
  return new HullSearch(new HullTree(set, path.slice(), leafSize, halve), path);
}

/**
 * A path through the dual points that few lines cross often, in O(n^1.5) time. Each phase cuts the plane by √j test
 * lines through pairs of the j points that are left, links the points of each cell, and leaves one for each cell.
 */
function spanningPath(set: LineSet, random: Random, progress?: Progress): Int32Array {
  // Each remaining point is the head of a linked list, which is the walk of its tree so far.
  const next = new Int32Array(set.count);
  const last = range(set.count);
  let heads = [...last];
  while (heads.length > 1) {
    const cells = cellsOf(set, heads, random, progress);
    const firstIn = new Map<number, number>();
    heads.forEach((head, i) => {
      const first = firstIn.get(cells[i]);
      if (first === undefined) return void firstIn.set(cells[i], head);
      next[last[first]] = head;
      last[first] = last[head];
    });
    heads = [...firstIn.values()];
  }
  const path = new Int32Array(set.count);
  for (let i = 0; i < set.count; i++) path[i] = i === 0 ? heads[0] : next[path[i - 1]];
  return path;
}

/** A hash of each point's cell. Rounding and collisions can only make the path worse, never an answer wrong. */
function cellsOf(set: LineSet, heads: number[], random: Random, progress?: Progress): Int32Array {
  const any = () => heads[random.below(heads.length)];
  // This number of lines makes at most half as many cells as there are points.
  const tests = Array.from({ length: Math.sqrt(heads.length) - 1 }, () => set.approximateCrossing(any(), any()));
  const [xs, ys] = [0, 1].map((axis) => Float64Array.from(tests, (test) => test[axis]));
  const words = Int32Array.from(tests, () => random.bits());
  return Int32Array.from(heads, (head, i) => {
    if (i % 4096 === 0) progress?.(i / heads.length);
    const [a, b, c] = [set.equations[3 * head], set.equations[3 * head + 1], set.equations[3 * head + 2]];
    let hash = 0;
    for (let test = 0; test < words.length; test++) hash ^= words[test] & -Number(a * xs[test] + b * ys[test] + c > 0);
    return hash;
  });
}
