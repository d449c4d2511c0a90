import type { Plane } from '../../kernel/plane';
import { Cutting } from '../cells/cutting';
import { type CellMethod, type CellSolver, facesByCells } from '../cells/glue';
import { LongAndShort } from '../cells/long-and-short';
import { type BuildOptions, withoutProgress } from '../incremental/build';
import { readFaces } from '../incremental/faces';
import { CITY, type History } from '../incremental/history';
import type { Located, Point } from '../types';
import { partitionTree } from './partition-tree';

/** The cells are forgotten once they hold this many curves in all, at about 100 bytes each. */
const MAX_KEPT = 4_000_000;
const MAX_STORED = 16;
/** A face that crosses walls is stored if finding it took this many curves. */
const MIN_CURVES_TO_STORE = 4096;

/**
 * After sections 6 and 7 of Edelsbrunner, Guibas, Hershberger, Seidel, Sharir, Snoeyink and Welzl, "Implicitly
 * Representing Arrangements of Lines or Segments": a sample of r curves and r² ends cuts the plane into cells, each with
 * a partition tree for its long curves. A cell is prepared when a point first falls into it. Takes any straight input.
 */
export class CellIndex {
  readonly cutting: Cutting;
  /** Faces that cross walls, with the graphs that locate points in them. They hold points of the kernel. */
  readonly stored: History[] = [];
  private readonly solvers = new Map<number, CellSolver>();
  private keptCurves = 0;

  constructor(plane: Plane, count: number, sampleSize: number, options: BuildOptions) {
    const size = Math.min(count, sampleSize);
    this.cutting = new Cutting(plane, count, size, options, Math.min(size * size, count));
  }

  faces(points: Point[], options: BuildOptions): Located {
    const method: CellMethod = {
      cached: (cell) => this.solvers.get(cell),
      prepare: (cell, curves) => this.prepare(cell, curves, withoutProgress(options)),
    };
    if (points.length !== 1) return facesByCells(this.cutting, points, method, options);
    for (const history of this.stored) {
      const leaf = history.leafAt(points[0]);
      if (history.state[leaf] === CITY) return readFaces(history, points, [leaf]);
    }
    method.store = (history, curveCount) =>
      curveCount >= MIN_CURVES_TO_STORE && this.stored.length < MAX_STORED && this.stored.push(history) > 0;
    return facesByCells(this.cutting, points, method, options);
  }

  private prepare(cell: number, curves: Int32Array, options: BuildOptions): CellSolver {
    if (this.keptCurves > MAX_KEPT) {
      this.solvers.clear();
      this.keptCurves = 0;
    }
    const split = new LongAndShort(this.cutting, cell, curves);
    const search = partitionTree(this.cutting.plane, split.long, options);
    const solver = (points: Point[]) => split.faces(points, search, options);
    this.keptCurves += curves.length;
    this.solvers.set(cell, solver);
    return solver;
  }
}
