// The referee's results.
import type { CurveArrays } from '../curves';
import type { FaceArrays, Pair, Provenance } from '../picture';
import type { PieceArrays } from './overlays';

/** A point, as its nearest doubles plus a remainder, and the size of what there is to see at it. */
export interface Spot {
  at: Pair;
  remainder?: Pair;
  distance?: number;
}

/** A set of points, as cells of the operands' arrangement. */
export interface CellArrays {
  /** The cells refer to these curves, and not to the picture's. */
  curves: CurveArrays;
  faces: FaceArrays;
  /** The edges between those faces and the others. */
  outline: PieceArrays;
  /** The edges that bound none of the faces. */
  edges: PieceArrays;
  /** The vertices that are on none of the faces and edges. */
  points: Spot[];
  /** Where to look at the largest cell. Absent if no cell is bounded. */
  spot?: Spot;
}

interface Ruling extends Provenance {
  message: string;
  warnings: string[];
}

export interface RelateDetails extends Ruling {
  kind: 'relate';
  matrix: string;
  predicates: { name: string; holds: boolean }[];
  /** Null if an operand is empty. Like the areas below it is text, because JSON loses Infinity. */
  distance: string | null;
  /** Where disjoint operands come nearest. */
  gap?: Spot;
  lit?: { entry: number; cells: CellArrays };
}

export interface OverlayDetails extends Ruling {
  kind: 'overlay';
  area: string;
  length: string;
  cells: CellArrays;
}

export interface JudgeDetails extends Ruling {
  kind: 'judge';
  verdict: 'exact' | 'rounded' | 'wrong';
  missing: { area: string; cells: CellArrays };
  extra: { area: string; cells: CellArrays };
  witness?: Spot;
}

export interface Location {
  /** An index into `Picture.shapes`. */
  shape: number;
  where: 'inside' | 'boundary' | 'outside';
  /** The distance to the shape's edges, where it is finite. */
  distance?: number;
  message: string;
}

export interface LocatePointDetails extends Provenance {
  kind: 'locatePoint';
  /** The first points, each with the nearest shapes. Those that hold it come first. */
  points: { at: Pair; locations: Location[] }[];
  pointCount: number;
  shapeCount: number;
  warnings: string[];
}
