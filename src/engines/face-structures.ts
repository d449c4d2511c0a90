import type { Plane } from '../kernel/plane';
import { InputError } from '../model/errors';
import { LongAndShort } from './cells/long-and-short';
import type { Cutting } from './cells/cutting';
import { traceCell, traceDual } from './cells/trace';
import { CellIndex } from './face-queries/cell-index';
import { NearbyFaces } from './face-queries/nearby';
import { partitionTree } from './face-queries/partition-tree';
import { spanningTree } from './face-queries/spanning-tree';
import type { HullSearch } from './hulls/hull-search';
import type { BuildOptions } from './incremental/build';
import { cuttingFaces, dualCutting, primalCutting } from './many-faces/cutting';
import { samplingCells, samplingFaces } from './many-faces/sampling';
import type { StraightEngine } from './names';
import { range } from './shared/arrays';
import { CurveTree } from './shared/curve-tree';
import type { Located, Point, StagesTrace } from './types';

/** Runs the engines for many faces, and keeps the structures of those that answer one query after another. */
export class FaceStructures {
  private tree?: HullSearch;
  private path?: HullSearch;
  private cells?: CellIndex;
  readonly curveTree: CurveTree;
  readonly nearby: NearbyFaces;

  /** `space` is the size of the sample that cuts the plane into cells for `partition-tree`. Lines need none. */
  constructor(
    private readonly plane: Plane,
    private readonly count: number,
    private readonly hasOnlyLines: () => boolean,
    private readonly space?: number,
  ) {
    this.curveTree = new CurveTree(plane, count);
    this.nearby = new NearbyFaces(plane, this.curveTree);
  }

  get hasPartitionTree(): boolean {
    return !!(this.tree ?? this.cells);
  }

  /** A number that grows whenever a structure is cached whose points in the kernel must not be freed. */
  get kept(): number {
    return this.nearby.kept + (this.cells ? 1 + this.cells.stored.length : 0);
  }

  faces(engine: StraightEngine, points: Point[], options: BuildOptions): Located {
    const { plane, count } = this;
    if (plane.isCurved)
      throw new InputError(`The ${engine} engine takes only straight curves, and this input has circles or arcs.`);
    if (engine === 'sampling')
      return samplingFaces(samplingCells(plane, count, points.length, options), points, options);
    if (engine === 'cutting') return cuttingFaces(primalCutting(plane, count, points.length, options), points, options);
    if (this.usesCells(engine)) return this.cellIndex(options).faces(points, options);
    return this.search(engine, options).faces(points, options.progress);
  }

  /** The structure on whole lines, which gives implicit faces. */
  search(engine: 'partition-tree' | 'spanning-tree', options: BuildOptions): HullSearch {
    const { plane, count } = this;
    if (!this.hasOnlyLines()) {
      const what = engine === 'spanning-tree' ? 'The spanning-tree engine' : 'An implicit face';
      throw new InputError(`${what} takes only whole lines, and this input has other curves or points.`);
    }
    if (engine === 'spanning-tree') {
      this.path ??= spanningTree(plane, range(count), options);
      return this.path;
    }
    this.tree ??= partitionTree(plane, range(count), options);
    return this.tree;
  }

  /** What an engine builds for some points, and how it answers the first. */
  trace(engine: StraightEngine, points: Point[], options: BuildOptions): StagesTrace {
    const { plane, count } = this;
    const [point] = points;
    let cutting: Cutting;
    if (engine === 'sampling') cutting = samplingCells(plane, count, points.length, options);
    else if (engine === 'cutting') cutting = primalCutting(plane, count, points.length, options);
    else if (this.usesCells(engine)) cutting = this.cellIndex(options).cutting;
    else return { kind: 'stages', engine, dual: traceDual(this.search(engine, options), point) };

    const cell = cutting.history.leafAt(point);
    const cells = traceCell(cutting, cell);
    if (engine === 'sampling') return { kind: 'stages', engine, cells };
    const { long } = new LongAndShort(cutting, cell, cells.curves);
    const neighbours = points.filter((other) => cutting.history.leafAt(other) === cell);
    const search =
      engine === 'cutting' ? dualCutting(plane, long, neighbours, options) : partitionTree(plane, long, options);
    return { kind: 'stages', engine, cells, dual: traceDual(search, point) };
  }

  private usesCells(engine: StraightEngine): boolean {
    return engine === 'partition-tree' && (!!this.space || !this.hasOnlyLines());
  }

  private cellIndex(options: BuildOptions): CellIndex {
    this.cells ??= new CellIndex(this.plane, this.count, this.space || Math.ceil(Math.cbrt(this.count)), options);
    return this.cells;
  }
}
