import type { Plane } from '../kernel/plane';
import { type Curves, EQUATION, LINE } from '../model/curves';
import { InputError } from '../model/errors';
import { Arrangement } from './arrangement/arrangement';
import { arrangementZone } from './arrangement/zone';
import { ForestZone } from './forests/zone';
import { build, type BuildOptions } from './incremental/build';
import { CityDecomposition } from './incremental/decomposition';
import { incrementalEnvelope } from './incremental/envelope';
import { incrementalFaces, pointsOf, readFaces } from './incremental/faces';
import { History } from './incremental/history';
import { Recorder } from './incremental/recorder';
import { incrementalZone } from './incremental/zone';
import { type Contact, inOrderAlong } from './shared/contact';
import { estimateVertices } from './shared/estimate';
import { Overlaps } from './shared/overlaps';
import { planeOf } from './shared/plane-of';
import { TooLargeError } from './shared/too-large';
import type { Decomposition, Envelope, FaceAnswer, Point, Progress, Side, Trace, ZoneAnswer, ZoneQuery } from './types';

export { TooLargeError };
export type { Arrangement };

export const ENGINES = ['auto', 'arrangement', 'incremental'] as const;
export const ZONE_ENGINES = ['auto', 'arrangement', 'incremental', 'forests'] as const;
export type Engine = (typeof ENGINES)[number];
export type ZoneEngine = (typeof ZONE_ENGINES)[number];

/** A vertex costs about 120 bytes with its edges and faces. */
export const DEFAULT_MAX_VERTICES = 20_000_000;
/** With its trapezoids and their history, a vertex costs about four times that. */
const DECOMPOSITION_COST = 4;
/** Up to this many vertices a curve, the faces asked for tend to be so large that sweeping everything is quicker. */
const SPARSE = 6;
/** Locating in the arrangement may look at an edge of each curve; this many looks take about a second. */
const MOST_LOOKS = 1e8;
/** Past this many edges a curve, a pass over all edges is slower than a zone from nothing. */
const EDGES_WORTH_SCANNING = 100;

export interface PlannerOptions {
  maxVertices?: number;
  progress?: Progress;
  /** For randomised engines. No answer depends on it. */
  seed?: number;
}

/** Answers questions about one set of curves, and keeps what it has built for the next. */
export class Planner {
  readonly plane: Plane;
  private readonly maxVertices: number;
  private built?: Arrangement;
  private decomposed?: CityDecomposition;
  private overlaps?: Overlaps;

  constructor(
    readonly curves: Curves,
    private readonly options: PlannerOptions = {},
  ) {
    this.plane = planeOf(curves);
    this.maxVertices = options.maxVertices ?? DEFAULT_MAX_VERTICES;
  }

  /** A quick estimate of the whole arrangement's size. One that is said to fit can still turn out too large. */
  estimate(limit = this.maxVertices): { vertices: number; fits: boolean } {
    const vertices = this.built?.vertexCount ?? estimateVertices(this.plane, this.curves.count, limit);
    // Near the limit the estimate cannot tell, so the engine is left to find out.
    return { vertices, fits: vertices <= 2 * limit };
  }

  arrangement(): Arrangement {
    if (this.built) return this.built;
    this.refuseAbove(this.maxVertices);
    return (this.built = new Arrangement(this.plane, this.curves.count, this.maxVertices, this.options.progress));
  }

  /** Locates points, given as x, y, x, y, ... */
  faces(queries: ArrayLike<number>, engine: Engine = 'auto'): FaceAnswer {
    if (engine === 'arrangement' || (engine === 'auto' && this.prefersArrangement(queries.length / 2))) {
      return this.arrangement().faces(queries, this.options.progress);
    }
    const points = pointsOf(this.plane, queries);
    const history = this.decomposed?.history;
    if (history)
      return readFaces(
        history,
        points,
        points.map((p) => history.leafAt(p)),
      );
    return incrementalFaces(new History(this.plane), this.curves.count, points, this.buildOptions());
  }

  zone(query: ZoneQuery, engine: ZoneEngine = 'auto'): ZoneAnswer {
    const curve = this.defineQuery(query);
    if (engine === 'auto') engine = this.zoneEngine();
    let contacts: Contact[];
    if (engine === 'arrangement') contacts = arrangementZone(this.arrangement(), curve);
    else if (engine === 'forests') contacts = this.forests(curve).contacts();
    else contacts = incrementalZone(new History(this.plane), this.curves.count, curve, this.buildOptions());
    const [dx, dy] = [0, 1].map((axis) => query.to[axis] - query.from[axis]);
    return { engine, faces: inOrderAlong(this.plane, contacts, (dx || dy) < 0) };
  }

  /** The vertical decomposition of the whole plane. */
  decomposition(): Decomposition {
    if (this.decomposed) return this.decomposed;
    const maxVertices = Math.ceil(this.maxVertices / DECOMPOSITION_COST);
    this.refuseAbove(maxVertices);
    const history = new History(this.plane);
    build(history, this.curves.count, undefined, { ...this.options, maxVertices });
    return (this.decomposed = new CityDecomposition(history));
  }

  /** The vertical decomposition of the face that holds a point. */
  faceDecomposition(x: number, y: number): Decomposition {
    const history = new History(this.plane);
    const [{ on }] = incrementalFaces(
      history,
      this.curves.count,
      [this.plane.point(x, y)],
      this.buildOptions(),
    ).locations;
    if (on !== 'face')
      throw new InputError(`(${x}, ${y}) lies on ${on === 'edge' ? 'an edge' : 'a vertex'}, not in a face.`);
    return new CityDecomposition(history);
  }

  envelope(which: 'lower' | 'upper'): Envelope {
    return incrementalEnvelope(new History(this.plane), this.curves.count, which, this.buildOptions());
  }

  /** Runs the incremental engine for the face of a point, and records each step. */
  traceFace(x: number, y: number): Trace {
    const [history, recorder] = [new History(this.plane), new Recorder()];
    incrementalFaces(history, this.curves.count, [this.plane.point(x, y)], this.buildOptions(recorder));
    return recorder.trace(history);
  }

  /** The forests of a zone among lines, or else the steps of the incremental engine. */
  traceZone(query: ZoneQuery): Trace {
    const curve = this.defineQuery(query);
    if (this.hasOnlyLines()) return this.forests(curve).trace();
    const [history, recorder] = [new History(this.plane), new Recorder()];
    incrementalZone(history, this.curves.count, curve, this.buildOptions(recorder));
    return recorder.trace(history);
  }

  /** All the curves under a side that runs from one corner to the next, in order. */
  sourcesOf(side: Side, from: Point, to: Point): number[] {
    return (this.overlaps ??= new Overlaps(this.plane, this.curves.count)).sourcesOf(side, from, to);
  }

  /** Frees the points that `work` makes, so its result must hold none. Keeps a long run of questions from leaking. */
  transient<Result>(work: () => Result): Result {
    const { built, decomposed } = this;
    const free = this.plane.checkpoint();
    try {
      return work();
    } finally {
      if (this.built === built && this.decomposed === decomposed) free();
    }
  }

  private buildOptions(recorder?: Recorder): BuildOptions {
    return { ...this.options, maxVertices: this.maxVertices, recorder };
  }

  private refuseAbove(limit: number): void {
    const { count } = this.curves;
    if ((count * (count + 3)) / 2 <= limit) return;
    const { vertices, fits } = this.estimate(limit);
    if (!fits) throw new TooLargeError(limit, vertices);
  }

  private prefersArrangement(queries: number): boolean {
    const { count } = this.curves;
    if (this.built) return true;
    if (this.decomposed || queries * count > MOST_LOOKS) return false;
    const worthwhile = Math.min(SPARSE * (count + queries), this.maxVertices / 2);
    return !(this.hasOnlyLines() && count > 100) && this.estimate(worthwhile).vertices <= worthwhile;
  }

  private zoneEngine(): ZoneEngine {
    if (this.hasOnlyLines()) return 'forests';
    if (this.built && this.built.edgeCount > EDGES_WORTH_SCANNING * this.curves.count) return 'incremental';
    return this.prefersArrangement(1) ? 'arrangement' : 'incremental';
  }

  private hasOnlyLines(): boolean {
    return this.curves.kinds.every((kind) => kind === LINE || kind === EQUATION);
  }

  private forests(query: number): ForestZone {
    if (!this.hasOnlyLines()) {
      throw new InputError('The forests engine takes only whole lines, and this input has other curves or points.');
    }
    return new ForestZone(this.plane, this.curves.count, query, this.options.progress);
  }

  private defineQuery({ kind, from, to }: ZoneQuery): number {
    if (![...from, ...to].every(Number.isFinite) || (from[0] === to[0] && from[1] === to[1])) {
      throw new InputError(`The ${kind} of a zone needs two different, finite points.`);
    }
    this.plane.redefine(this.curves.count, ...from, ...to, kind === 'segment', kind === 'segment');
    return this.curves.count;
  }
}
