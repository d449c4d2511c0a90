// Results that are pictures of their own, laid over the input.
import type { FaceArrays, Pair, Provenance, TrapezoidArrays } from '../picture';
import type { ZoneQuery } from '../queries';
import type { CurveName, Position } from './details';

/** Faces to draw and to list. */
export interface FaceSet extends FaceArrays {
  sideCounts: Uint32Array;
  holes: Uint32Array;
  /** NaN where unbounded. */
  areas: Float64Array;
}

export interface ZoneDetails extends Provenance {
  kind: 'zone';
  query: ZoneQuery;
  /** For a path or a shape: x1, y1, x2, y2 of each leg. */
  legs?: Float64Array;
  /** In order along the query. */
  faces: FaceSet;
}

export interface DecompositionDetails extends Provenance {
  kind: 'decomposition';
  trapezoids: TrapezoidArrays;
}

/** Parts of curves. */
export interface PieceArrays {
  curves: Uint32Array;
  /** 0 if the piece is bounded in x, 1 if in y. */
  axes: Uint8Array;
  /** The least and the greatest of that coordinate, which may be infinite. */
  bounds: Float64Array;
  /** Present if there are arcs. It is 1 for a piece on a circle's upper half and -1 on its lower. */
  halves?: Int8Array;
}

export interface EnvelopeDetails extends Provenance {
  kind: 'envelope';
  /** From left to right. */
  pieces: PieceArrays;
  /** The curves of the first pieces. */
  named: CurveName[];
  /** The input points and the ends of vertical curves that lie beyond the pieces, and so belong to the envelope. */
  points: Position[];
  /** The vertical curves at whose x the envelope is infinite. */
  unbounded: number[];
}

export interface ComparisonDetails extends Provenance {
  kind: 'comparison';
  message: string;
  /** The first `onlyExpected` faces are only in the expected shape, and the rest only in the actual one. */
  faces: FaceSet;
  onlyExpected: number;
  areas: [string, string];
  /** The first few vertices that moved or have no partner. `changeCount` counts all of them. */
  changes: { text: string; from: Pair; to: Pair }[];
  changeCount: number;
}

export interface InsertionSteps {
  kind: 'insertions';
  /** Each step's curve and its position in the random order. Insertions that change nothing get no step. */
  curves: Uint32Array;
  positions: Uint32Array;
  /** How many there are to insert. An arc counts once for each x-monotone piece. */
  total: number;
  trapezoids: TrapezoidArrays;
  /** A trapezoid is part of the result after `step` steps if born <= step < died. */
  born: Uint32Array;
  died: Uint32Array;
  /** This is 1 for a trapezoid that was cut off from the result, and 0 for one that was split. */
  cutOff: Uint8Array;
}

export interface ForestSteps {
  kind: 'forests';
  /** Each step of the scans adds one branch. */
  branches: PieceArrays;
  /** 1 for a branch of a backward forest. */
  backward: Uint8Array;
}
