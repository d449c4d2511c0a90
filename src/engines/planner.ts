import type { Plane } from '../kernel/plane';
import type { Curves } from '../model/curves';
import { InputError } from '../model/errors';
import { Arrangement } from './arrangement/arrangement';
import { estimateVertices } from './shared/estimate';
import { Overlaps } from './shared/overlaps';
import { planeOf } from './shared/plane-of';
import { TooLargeError } from './shared/too-large';
import type { Face, FaceAnswer, Location, Point, Progress, Side } from './types';

export { TooLargeError };
export type { Arrangement };

export const ENGINES = ['auto', 'arrangement'] as const;

/** A vertex costs about 120 bytes with its edges and faces. */
export const DEFAULT_MAX_VERTICES = 20_000_000;

export interface PlannerOptions {
  maxVertices?: number;
  progress?: Progress;
}

/** Answers questions about one set of curves, and keeps what it has built for the next. */
export class Planner {
  readonly plane: Plane;
  private readonly maxVertices: number;
  private built?: Arrangement;
  private overlaps?: Overlaps;

  constructor(
    readonly curves: Curves,
    private readonly options: PlannerOptions = {},
  ) {
    this.plane = planeOf(curves);
    this.maxVertices = options.maxVertices ?? DEFAULT_MAX_VERTICES;
  }

  /** A quick estimate of the whole arrangement's size. One that is said to fit can still turn out too large. */
  estimate(): { vertices: number; fits: boolean } {
    const vertices = this.built?.vertexCount ?? estimateVertices(this.plane, this.curves.count, this.maxVertices);
    // Near the limit the estimate cannot tell, so the sweep is left to find out.
    return { vertices, fits: vertices <= 2 * this.maxVertices };
  }

  arrangement(): Arrangement {
    if (this.built) return this.built;
    const { count } = this.curves;
    if ((count * (count + 3)) / 2 > this.maxVertices) {
      const { vertices, fits } = this.estimate();
      if (!fits) throw new TooLargeError(this.maxVertices, vertices);
    }
    return (this.built = new Arrangement(this.plane, count, this.maxVertices, this.options.progress));
  }

  /** Locates points, given as x, y, x, y, ... */
  faces(queries: ArrayLike<number>, engine = 'auto'): FaceAnswer {
    checkEngine(engine);
    const arrangement = this.arrangement();
    const indexOfFace = new Map<number, number>();
    const faces: Face[] = [];
    const locations: Location[] = [];
    for (let i = 0; i < queries.length; i += 2) {
      if (i % 256 === 0) this.options.progress?.(i / queries.length);
      const { on, index } = arrangement.locate(queries[i], queries[i + 1]);
      if (on === 'face' && !indexOfFace.has(index)) indexOfFace.set(index, faces.push(arrangement.face(index)) - 1);
      locations.push(on === 'face' ? { on, face: indexOfFace.get(index)! } : { on });
    }
    return { engine: 'arrangement', locations, faces };
  }

  /** All the curves under a side that runs from one corner to the next, in order. */
  sourcesOf(side: Side, from: Point, to: Point): number[] {
    return (this.overlaps ??= new Overlaps(this.plane, this.curves.count)).sourcesOf(side, from, to);
  }
}

export function checkEngine(name: string): void {
  if (!(ENGINES as readonly string[]).includes(name)) {
    throw new InputError(`There is no engine "${name}". Choose from: ${ENGINES.join(', ')}.`);
  }
}
