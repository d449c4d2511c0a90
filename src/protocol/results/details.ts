// Results about one thing in the picture.
import type { BoundaryArrays, Provenance, TrapezoidArrays } from '../picture';

export interface CurveName {
  curve: number;
  /** A name that identifies the curve, such as "triangle[2]" or "roads, edge 17". */
  name: string;
  /** The line of its text, from 1. */
  line?: number;
}

/** Only the first of many curves are named. */
export interface CurveList {
  total: number;
  named: CurveName[];
}

export interface FeatureDetails {
  /** An index into `Picture.shapes`. */
  shape: number;
  name: string;
  /** Its place among the features of its file, from 0. */
  index: number;
  attributes: [key: string, text: string][];
}

/** Only the first of many features are described. */
export interface FeatureList {
  kind: 'features';
  total: number;
  features: FeatureDetails[];
}

export interface Position {
  x: number;
  y: number;
  /** True unless x and y are both exactly the point's coordinates. */
  rounded: boolean;
}

export interface VertexDetails extends Position {
  kind: 'vertex';
  /** For a rounded vertex, `exact` holds x and y as fractions, and `remainder` holds their rounding errors. */
  exact?: [string, string];
  remainder?: [number, number];
  /** Every curve and input point that ends at it or passes through it. */
  curves: CurveList;
  /** For a listed point, the polygons that hold it. Absent if the scene has none, or one near it has arcs. */
  holders?: { shape: number; onBoundary: boolean }[];
}

/** The most sides in one page. */
export const SIDES_PER_PAGE = 100;

export interface FaceDetails extends Provenance {
  kind: 'face';
  bounded: boolean;
  sides: number;
  holes: number;
  /** Isolated input points inside it. */
  points: number;
  /** Null when unbounded. It is text because JSON loses Infinity; past the range of doubles it is "0" or "Infinity". */
  area: string | null;
  /** The whole boundary, never capped, with its own vertices: outer cycle or open runs first, then holes. */
  outline: BoundaryArrays;
  /** The first sides, boundary by boundary. */
  page: SideDetails[];
}

export interface SideDetails {
  /** Which hole it bounds, from 1; 0 on the outer boundary or an open run. */
  hole: number;
  /** Null at infinity. */
  from: Position | null;
  to: Position | null;
  /** It is a whole circle with no vertex. */
  closed?: boolean;
  /** Its indices in `outline.sides`: more than one for a long arc. */
  pieces: number[];
  /** All the curves that overlap along it. */
  curves: CurveList;
}

export interface TrapezoidDetails extends Provenance {
  kind: 'trapezoid';
  /** Null where it is open. */
  floor: CurveList | null;
  ceiling: CurveList | null;
  left: WallDetails | null;
  right: WallDetails | null;
  outline: TrapezoidArrays;
}

export interface WallDetails {
  /** The vertex behind the wall; null if the wall is a vertical line with no vertex there. */
  vertex: Position | null;
  curves: CurveList;
}
