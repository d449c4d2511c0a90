// The queries that the panel can make about a picture.
import type { Pair } from './picture';
import type { RefereeQuery } from './referee';

/** A line through two points, the segment between them, or the line ax + by = c. */
export type LineQuery =
  { kind: 'line' | 'segment'; from: Pair; to: Pair } | { kind: 'equation'; coefficients: [number, number, number] };

/** A zone may also follow a path, or the edges of a shape. */
export type ZoneQuery = LineQuery | { kind: 'path'; points: Pair[] } | { kind: 'shape'; key: string };

/**
 * A query from the panel. Its result has the same kind, unless its comment names another. Only `vertex`, `crossing`,
 * `curve` and `features` hold indices. The others use coordinates and shape keys, so they stay valid after an edit.
 */
export type Query =
  /** An index into `ArrangementArrays.vertices`. A brief result has no `holders`, which can take long to find. */
  | { kind: 'vertex'; vertex: number; brief?: boolean }
  /** Where two curves meet, near a place. The result is a `vertex`. */
  | { kind: 'crossing'; curves: [number, number]; near: Pair }
  /** An index into `Picture.curves`. It needs no arrangement. */
  | { kind: 'curve'; curve: number }
  /** The features among these indices into `Picture.shapes`, or with no indices, those that hold the point. */
  | { kind: 'features'; shapes?: number[]; at?: Pair }
  /** What holds exactly this point. The result is a `face`, an `edge` or a `vertex`. */
  | { kind: 'locate'; x: number; y: number }
  /** The next page of the sides of the face that holds this point. */
  | { kind: 'sides'; x: number; y: number; offset: number }
  /** The trapezoid around this point. On a curve, the result is an `edge` or a `vertex`. */
  | { kind: 'trapezoid'; x: number; y: number }
  | { kind: 'zone'; query: ZoneQuery }
  /** The trapezoids of the face that holds the point, or of the whole plane. */
  | { kind: 'decomposition'; at?: Pair }
  | { kind: 'envelope'; which: 'lower' | 'upper' }
  /** The keys are those of the expected and the actual shape. */
  | { kind: 'comparison'; keys: [string, string] }
  /** How an engine finds a face, a zone, or the faces of a shape's points: `insertions`, `forests` or `stages`. */
  | { kind: 'trace'; of: { at: Pair } | { query: LineQuery } | { key: string }; engine?: string }
  /** The faces of a shape's vertices among the other shapes. With no key it is the last shape. */
  | { kind: 'points'; key?: string }
  | { kind: 'pointer'; at: Pair }
  | { kind: 'ray'; from: Pair; to: Pair }
  | { kind: 'sameFace'; from: Pair; to: Pair }
  /** Runs every engine on the points of that shape, or else on a sample of points. */
  | { kind: 'crossCheck'; key?: string }
  | RefereeQuery;

export type QueryOf<Kind extends Query['kind']> = Extract<Query, { kind: Kind }>;

/** What can be copied out of the panel. */
export type Exportable =
  | { kind: 'scene' }
  | { kind: 'curves'; curves: number[] }
  | { kind: 'face'; at: Pair }
  | { kind: 'zone'; query: ZoneQuery }
  | QueryOf<'overlay'>;
