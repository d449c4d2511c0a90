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
  /** As for trapezoids. */
  halves?: Int8Array;
}

export interface EnvelopeDetails extends Provenance {
  kind: 'envelope';
  /** From left to right. */
  pieces: PieceArrays;
  /** The curves of the first pieces. */
  named: CurveName[];
  /** Points and ends of vertical curves that stand out beyond the pieces. */
  points: Position[];
  /** Vertical curves along which it is infinite. */
  unbounded: number[];
}

export interface ComparisonDetails extends Provenance {
  kind: 'comparison';
  message: string;
  /** Those that only the expected shape covers, then those that only the actual one does, and the area of each lot. */
  faces: FaceSet;
  onlyExpected: number;
  areas: [string, string];
  /** The first of the vertices that moved, or have no partner. */
  changes: { text: string; from: Pair; to: Pair }[];
  changeCount: number;
}

export interface InsertionSteps {
  kind: 'insertions';
  /** The curve that each step inserts, and its place, from 0, in the random order. The others change nothing. */
  curves: Uint32Array;
  positions: Uint32Array;
  /** How many there are to insert. An arc counts once for each x-monotone piece. */
  total: number;
  trapezoids: TrapezoidArrays;
  /** A trapezoid is part of the answer after `step` steps if born <= step < died. */
  born: Uint32Array;
  died: Uint32Array;
  /** 1 if it died by being cut off from the answer, 0 if by being split. */
  cutOff: Uint8Array;
}

export interface ForestSteps {
  kind: 'forests';
  /** One for each step of the scans. */
  branches: PieceArrays;
  /** 1 for a branch of a backward forest. */
  backward: Uint8Array;
}
