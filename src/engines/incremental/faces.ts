import type { Plane } from '../../kernel/plane';
import { grown } from '../shared/arrays';
import { type Face, type FaceAnswer, type Location, type Point } from '../types';
import { build, type BuildOptions } from './build';
import type { Target } from './city';
import { type History, ROOT } from './history';
import { cellAt } from '../shared/trapezoids';
import { outlineOf } from '../shared/outline';

/**
 * The target of the faces that hold the query points, each of which has weight 1. A point on a curve is located as if
 * it lay just after and above its place, which is inside a face. At the end, `cellAt` tells from its trapezoid that it
 * is on an edge or a vertex.
 */
class QueryTarget implements Target {
  readonly total: number;
  /** Per query: the leaf that holds it. */
  readonly leaves: Int32Array;
  /** Lists of the queries in each leaf. They count from 1, so that 0 can end a list. */
  private firstQuery: Int32Array = new Int32Array(1 << 8);
  private readonly nextQuery: Int32Array;

  constructor(
    private readonly history: History,
    private readonly points: readonly Point[],
  ) {
    this.total = points.length;
    this.firstQuery[ROOT] = points.length;
    this.leaves = new Int32Array(points.length).fill(ROOT);
    this.nextQuery = Int32Array.from(points, (_, query) => query);
  }

  weigh(parents: readonly number[], _firstChild: number, weights: Int32Array): void {
    while (this.history.count > this.firstQuery.length) this.firstQuery = grown(this.firstQuery);
    const { firstQuery, nextQuery } = this;
    for (const parent of parents) {
      for (let query = firstQuery[parent] - 1; query >= 0;) {
        const following = nextQuery[query] - 1;
        const child = this.history.childAt(parent, this.points[query], 1);
        this.leaves[query] = child;
        nextQuery[query] = firstQuery[child];
        firstQuery[child] = query + 1;
        weights[child]++;
        query = following;
      }
    }
  }
}

/** The faces of all the points, in one run. */
export function incrementalFaces(
  history: History,
  curves: number | Int32Array,
  points: Point[],
  options: BuildOptions,
): FaceAnswer {
  const target = new QueryTarget(history, points);
  if (points.length > 0) build(history, curves, target, options);
  return readFaces(history, points, target.leaves);
}

/** Turns the leaves that hold the points into an answer. */
export function readFaces(history: History, points: readonly Point[], leaves: ArrayLike<number>): FaceAnswer {
  const faces: Face[] = [];
  const faceOfLeaf = new Map<number, number>();
  const locations = points.map((p, query): Location => {
    const on = cellAt(history, leaves[query], p);
    if (on !== 'face') return { on };
    if (!faceOfLeaf.has(leaves[query])) {
      const members = history.faceOf(leaves[query]);
      for (const leaf of members) faceOfLeaf.set(leaf, faces.length);
      faces.push(outlineOf(history, members));
    }
    return { on, face: faceOfLeaf.get(leaves[query])! };
  });
  return { engine: 'incremental', locations, faces };
}

export function pointsOf(plane: Plane, queries: ArrayLike<number>): Point[] {
  return Array.from({ length: queries.length / 2 }, (_, i) => plane.point(queries[2 * i], queries[2 * i + 1]));
}
