import { boxAroundPoints } from '../kernel/bounds';
import type { Plane } from '../kernel/plane';
import { type Curves, isWholeLine } from '../model/curves';
import { InputError } from '../model/errors';
import { Arrangement } from './arrangement/arrangement';
import { arrangementZone } from './arrangement/zone';
import { engineForFaces, engineForZone, type BuiltStructures } from './auto';
import { FaceStructures } from './face-structures';
import { ForestZone } from './forests/zone';
import type { ImplicitFace } from './hulls/implicit-face';
import { build, type BuildOptions } from './incremental/build';
import { CityDecomposition } from './incremental/decomposition';
import { incrementalEnvelope } from './incremental/envelope';
import { incrementalFaces, pointsOf, readFaces } from './incremental/faces';
import { History } from './incremental/history';
import { Recorder } from './incremental/recorder';
import { incrementalZone } from './incremental/zone';
import { type Engine, ENGINES, STRAIGHT_ENGINES, ZONE_ENGINES, type ZoneEngine } from './names';
import { pathZone } from './path-zone';
import { type Route, routeBetween } from './route';
import { defineQuery, runsBackward } from './query-curve';
import { range } from './shared/arrays';
import { type Contact, inOrderAlong } from './shared/contact';
import { estimateVertices } from './shared/estimate';
import { Overlaps } from './shared/overlaps';
import { planeOf } from './shared/plane-of';
import { FirstHit } from './shared/ray';
import { TooLargeError } from './shared/too-large';
import { AT_INFINITY } from './types';
import type {
  Trapezoid,
  Wall,
  Decomposition,
  Envelope,
  FaceAnswer,
  LineQuery,
  Point,
  Progress,
  Side,
  Trace,
  ZoneAnswer,
  ZoneQuery,
} from './types';

export { TooLargeError };
export type { Arrangement, Route };

export { type Engine, ENGINES, ZONE_ENGINES, type ZoneEngine };

/** A vertex costs about 120 bytes with its edges and faces. */
export const DEFAULT_MAX_VERTICES = 20_000_000;
/** With its trapezoids and their history, a vertex costs about four times that. */
const DECOMPOSITION_COST = 4;
/** However low the limit on whole arrangements, a single face or zone may have this many vertices. */
const MIN_VERTEX_LIMIT = 1_000_000;

export interface PlannerOptions {
  maxVertices?: number;
  progress?: Progress;
  /** For randomised engines. No answer depends on it. */
  seed?: number;
  /** For `partition-tree`: cut the plane by this many curves, for about r times the space and √r times the speed. */
  space?: number;
}

/** Answers queries about one set of curves, and caches the structures that it builds for them. */
export class Planner {
  readonly plane: Plane;
  /** The progress callback for all later queries. */
  progress?: Progress;
  /** The number of curves in the kernel, where an arc may be cut into several. */
  readonly count: number;
  readonly maxVertices: number;
  private built?: Arrangement;
  private refusal?: TooLargeError;
  private decomposed?: CityDecomposition;
  private overlaps?: Overlaps;
  private onlyLines?: boolean;
  private readonly structures: FaceStructures;

  constructor(
    readonly curves: Curves,
    private readonly options: PlannerOptions = {},
  ) {
    this.plane = planeOf(curves);
    this.count = this.plane.curveCount - 1;
    this.structures = new FaceStructures(this.plane, this.count, () => this.hasOnlyLines(), options.space);
    this.progress = options.progress;
    this.maxVertices = options.maxVertices ?? DEFAULT_MAX_VERTICES;
  }

  /** A planner with the same limits, for other curves. */
  sibling(curves: Curves): Planner {
    return new Planner(curves, { ...this.options, progress: this.progress });
  }

  /** A quick estimate of the whole arrangement's size. An arrangement that `fits` can still turn out too large. */
  estimate(limit = this.maxVertices): { vertices: number; fits: boolean } {
    const vertices = this.built?.vertexCount ?? estimateVertices(this.plane, this.count, limit);
    // Near the limit the estimate cannot tell, so the engine is left to find out.
    return { vertices, fits: vertices <= 2 * limit };
  }

  arrangement(): Arrangement {
    if (this.built) return this.built;
    if (this.refusal) throw this.refusal;
    try {
      this.refuseAbove(this.maxVertices);
      return this.transient(() => {
        this.built = new Arrangement(this.plane, this.count, this.maxVertices, this.progress);
        return this.built;
      });
    } catch (error) {
      if (error instanceof TooLargeError) this.refusal = error;
      throw error;
    }
  }

  /** Locates points, given as x, y, x, y, ... */
  faces(queries: ArrayLike<number>, engine: Engine = 'auto'): FaceAnswer {
    if (engine === 'auto') engine = engineForFaces(this, this.builtStructures, queries.length / 2);
    if (engine === 'arrangement') return this.arrangement().faces(queries, this.progress);
    const points = pointsOf(this.plane, queries);
    if (engine !== 'incremental') return { engine, ...this.structures.faces(engine, points, this.buildOptions()) };
    const history = this.decomposed?.history;
    if (history)
      return readFaces(
        history,
        points,
        points.map((p) => history.leafAt(p)),
      );
    return incrementalFaces(new History(this.plane), this.count, points, this.buildOptions());
  }

  /** For a stream of single points. The first may be slow, since it builds a structure. */
  faceInStream(x: number, y: number): FaceAnswer {
    if (this.built || this.plane.isCurved) return this.faces([x, y], this.built ? 'arrangement' : 'incremental');
    if (this.hasOnlyLines()) return this.faces([x, y], 'partition-tree');
    return this.structures.nearby.faceOf(this.plane.point(x, y), this.buildOptions());
  }

  /** The face of a point among lines, without listing its sides. */
  implicitFace(x: number, y: number): ImplicitFace | 'edge' | 'vertex' {
    return this.structures.search('partition-tree', this.buildOptions()).locate(this.plane.point(x, y));
  }

  /** Where a ray first meets a curve after its start, or AT_INFINITY. */
  shoot(from: [number, number], to: [number, number]): { engine: string; hit: Point } {
    const query = { kind: 'ray', from, to } as const;
    const ray = defineQuery(this.plane, query);
    const face = this.structures.hasPartitionTree && this.hasOnlyLines() && this.implicitFace(...from);
    if (typeof face === 'object')
      return { engine: 'partition-tree', hit: face.meeting(ray)![runsBackward(query) ? 'from' : 'to'] };
    if (this.plane.isCurved) return { engine: 'scan', hit: new FirstHit(this.plane, ray).test(range(this.count)) };
    return { engine: 'box-tree', hit: this.structures.curveTree.shoot(ray) };
  }

  route(from: [number, number], to: [number, number]): Route {
    return routeBetween(this.plane, this.count, from, to, this.buildOptions());
  }

  zone(query: ZoneQuery, engine: ZoneEngine = 'auto'): ZoneAnswer {
    if (query.kind === 'path') {
      return pathZone(this.plane, query.legs, (leg, done) => {
        this.progress?.(done);
        return this.zone(leg, engine);
      });
    }
    const curve = defineQuery(this.plane, query);
    if (engine === 'auto') engine = engineForZone(this, this.builtStructures);
    let contacts: Contact[];
    if (engine === 'arrangement') contacts = arrangementZone(this.arrangement(), curve);
    else if (engine === 'forests') contacts = this.forests(curve).contacts();
    else contacts = incrementalZone(new History(this.plane), this.count, curve, this.buildOptions());
    return { engine, faces: inOrderAlong(this.plane, contacts, runsBackward(query)) };
  }

  /** The vertical decomposition of the whole plane. */
  decomposition(): Decomposition {
    if (this.decomposed) return this.decomposed;
    const maxVertices = Math.ceil(this.maxVertices / DECOMPOSITION_COST);
    this.refuseAbove(maxVertices);
    const history = new History(this.plane);
    build(history, this.count, undefined, { ...this.buildOptions(), maxVertices });
    this.decomposed = new CityDecomposition(history);
    return this.decomposed;
  }

  /** The vertical decomposition of the face that holds a point. */
  faceDecomposition(x: number, y: number): Decomposition {
    const history = new History(this.plane);
    const [{ on }] = incrementalFaces(history, this.count, [this.plane.point(x, y)], this.buildOptions()).locations;
    if (on !== 'face')
      throw new InputError(`(${x}, ${y}) lies on ${on === 'edge' ? 'an edge' : 'a vertex'}, not in a face.`);
    return new CityDecomposition(history);
  }

  /** The trapezoid whose inside holds a point of a face, if the point is not on a wall. */
  trapezoidAt(x: number, y: number): { engine: string; trapezoid?: Trapezoid } {
    const decomposition = this.decomposed ?? this.faceDecomposition(x, y);
    return { engine: decomposition.engine, trapezoid: decomposition.at(x, y) };
  }

  envelope(which: 'lower' | 'upper'): Envelope {
    return incrementalEnvelope(new History(this.plane), this.count, which, this.buildOptions());
  }

  /** How an engine finds the faces of points. The arrangement has no replay; the incremental engine stands in. */
  traceFaces(queries: ArrayLike<number>, engine: Engine = 'incremental'): Trace {
    const points = pointsOf(this.plane, queries);
    const straight = STRAIGHT_ENGINES.find((name) => name === engine);
    if (straight) return this.structures.trace(straight, points, this.buildOptions());
    const [history, recorder] = [new History(this.plane), new Recorder()];
    incrementalFaces(history, this.count, points, this.buildOptions(recorder));
    return recorder.trace(history);
  }

  /** The forests of a zone among lines, or else the steps of the incremental engine. */
  traceZone(query: LineQuery): Trace {
    const curve = defineQuery(this.plane, query);
    if (this.hasOnlyLines()) return this.forests(curve).trace();
    const [history, recorder] = [new History(this.plane), new Recorder()];
    incrementalZone(history, this.count, curve, this.buildOptions(recorder));
    return recorder.trace(history);
  }

  /** All the curves under a side that runs from one corner to the next, in order. */
  sourcesOf(side: Side, from: Point, to: Point): number[] {
    this.overlaps ??= new Overlaps(this.plane, this.count);
    return this.overlaps.sourcesOf(side, from, to);
  }

  /** All the curves along a trapezoid's floor or ceiling, in order. */
  sourcesAlong(curve: number, { left, right }: Trapezoid): number[] {
    const { plane } = this;
    const reaches = (end: Point, wall: Wall, sign: number) =>
      end === AT_INFINITY || (wall >= 0 && sign * plane.compareOn(0, end, wall) >= 0);
    const isAlong = (other: number) =>
      !plane.isPoint(other) && plane.halfOf(other) === plane.halfOf(curve) && plane.sharesSupport(curve, other);
    return this.curvesWhere(
      (other) =>
        other === curve ||
        (isAlong(other) && reaches(plane.start(other), left, -1) && reaches(plane.end(other), right, 1)),
    );
  }

  /** Of the points where two input curves meet, the one nearest to a place. */
  meetingNear(pair: [number, number], [x, y]: [number, number]): Point {
    const { plane } = this;
    const [first, second] = pair.map((source) => [
      ...range(this.count).filter((curve) => plane.sourceOf(curve) === source),
    ]);
    const points = first.flatMap((a) => second.flatMap((b) => plane.meetings(a, b)));
    if (points.length === 0) throw new InputError('These curves do not meet.');
    const distance = (p: Point) => Math.hypot(plane.nearest(p)[0] - x, plane.nearest(p)[1] - y);
    return points.reduce((a, b) => (distance(b) < distance(a) ? b : a));
  }

  /** All the curves and input points that hold a point, in order. */
  curvesThrough(point: Point): number[] {
    const { plane, structures } = this;
    const near =
      plane.isCurved || !structures.curveTree.isBuilt
        ? undefined
        : structures.curveTree.near(boxAroundPoints(plane, [point]));
    return this.curvesWhere((curve) => plane.contains(curve, point), near);
  }

  /** Frees the points that `work` makes, so its result must hold none. Keeps a long run of queries from leaking. */
  transient<Result>(work: () => Result): Result {
    const { built, decomposed } = this;
    const { kept } = this.structures;
    const free = this.plane.checkpoint();
    try {
      return work();
    } finally {
      if (this.built === built && this.decomposed === decomposed && this.structures.kept === kept) free();
    }
  }

  private curvesWhere(holds: (curve: number) => boolean, among = range(this.count)): number[] {
    return [
      ...new Set(
        among
          .filter(holds)
          .map((curve) => this.plane.sourceOf(curve))
          .sort(),
      ),
    ];
  }

  private buildOptions(recorder?: Recorder): BuildOptions {
    const maxVertices = Math.max(this.maxVertices, MIN_VERTEX_LIMIT);
    return { seed: this.options.seed, progress: this.progress, maxVertices, recorder };
  }

  private refuseAbove(limit: number): void {
    const { count } = this;
    if ((count * (count + 3)) / 2 <= limit) return;
    const { vertices, fits } = this.estimate(limit);
    if (!fits) throw new TooLargeError(limit, vertices);
  }

  private get builtStructures(): BuiltStructures {
    const { built, decomposed, structures } = this;
    return { edgeCount: built?.edgeCount, decomposition: !!decomposed, partitionTree: structures.hasPartitionTree };
  }

  hasOnlyLines(): boolean {
    this.onlyLines ??= this.curves.kinds.every(isWholeLine);
    return this.onlyLines;
  }

  private forests(query: number): ForestZone {
    if (!this.hasOnlyLines()) {
      throw new InputError('The forests engine takes only whole lines, and this input has other curves or points.');
    }
    return new ForestZone(this.plane, this.count, query, this.progress);
  }
}
