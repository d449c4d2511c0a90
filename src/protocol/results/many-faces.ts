// Results about many faces, and about one point after another.
import type { Pair, Provenance, TrapezoidArrays } from '../picture';
import type { CurveList, Position } from './details';
import type { FaceSet } from './overlays';

export type Place = 'face' | 'edge' | 'vertex';

export interface PointsDetails extends Provenance {
  kind: 'points';
  key: string;
  total: number;
  /** The faces, with the fullest first. `counts` gives the number of points in each. */
  faces: FaceSet;
  counts: Uint32Array;
  /** The first few points that lie on an edge or a vertex. `apartCount` counts all of them. */
  apart: { index: number; at: Pair; on: Place }[];
  apartCount: number;
}

export interface PointerDetails extends Provenance {
  kind: 'pointer';
  at: Pair;
  on: Place;
  faces: FaceSet;
}

export interface RayDetails extends Provenance {
  kind: 'ray';
  from: Pair;
  to: Pair;
  hit?: Position & { remainder: Pair; curves: CurveList };
}

export interface SameFaceDetails extends Provenance {
  kind: 'sameFace';
  from: Pair;
  to: Pair;
  on: Place[];
  /** The face of each point, or a single face if they share it. */
  faces: FaceSet;
  /** Where they share it: a way between them, and the links that would close it, widest first. */
  route?: { path: Pair[]; gaps: { from: Pair; to: Pair; distance: number; curves: CurveList }[]; note?: string };
}

export interface CrossCheckDetails {
  kind: 'crossCheck';
  points: number;
  /** The methods by which each engine finds faces. Engines that have none in common are independent. */
  methods: Record<string, string>;
  /** `differing` counts the points for which an engine disagrees with the first that ran. */
  verdicts: ({ engine: string; milliseconds: number; differing: number } | { engine: string; refusal: string })[];
}

/** How one of the engines for many faces finds the face of a point. */
export interface StageSteps {
  kind: 'stages';
  engine: string;
  cells?: { sample: Int32Array; trapezoids: TrapezoidArrays; cell: TrapezoidArrays; curves: Int32Array };
  dual?: DualPicture;
}

/** A line with slope m and height h above the query point has the dual (m, h). Arrays hold rounded m, h pairs. */
export interface DualPicture {
  leaves: Float64Array[];
  crossed: number;
  floor: Float64Array;
  ceiling: Float64Array;
  path?: Float64Array;
}
