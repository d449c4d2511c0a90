// The types of the public API. They import nothing, so that no inner type becomes a promise.

export type Position = readonly [x: number, y: number] | readonly number[] | { x: number; y: number };

export type Coordinates = Position | readonly Coordinates[];

/**
 * WKT or any other text that `read` takes, GeoJSON, nested arrays, a shape that `read` gave, or a list of these.
 * Arrays are read by depth: a point, a ring, a polygon with holes, several polygons. Two points, or a row of four
 * numbers, are a segment.
 */
export type Geometry =
  | string
  | { type: string; coordinates?: unknown; [key: string]: unknown }
  | { type: string }
  | Coordinates
  | Shape
  | readonly Geometry[];

/** A shape as `planar find` lists it. */
export interface Shape {
  name: string;
  scene: number;
  line: number;
  type: string;
  points: number[][];
  segments: number[][];
  rays: number[][];
  lines: number[][];
  arcs: number[][];
}

export interface Shapes {
  shapes: Shape[];
  warnings: { line?: number; message: string }[];
}

export interface ReadOptions {
  /** Its ending tells the language or format. */
  fileName?: string;
  /** How to read lists whose source does not say what they are. */
  as?: 'points' | 'path' | 'polygon' | 'segments' | 'lines';
}

export interface Limits {
  /** A larger arrangement is refused. */
  maxVertices?: number;
}

export interface RefereeOptions extends Limits {
  /** How all the rings of an operand fill together. Without it, a polygon is its shell less its holes. */
  fill?: 'evenodd' | 'nonzero' | 'positive' | 'negative';
  /** How far rounding may move an edge. The default is 8 ulps of the largest coordinate. */
  tolerance?: number;
}

export type Overlay = 'intersection' | 'union' | 'difference' | 'xor';
export type Operation = Overlay | 'hull' | 'triangulation' | 'delaunay';

export interface Warned {
  /** What was left out or changed while reading, and which operands are invalid. */
  warnings: string[];
}

export interface Counts extends Warned {
  vertices: number;
  edges: number;
  faces: number;
}

export interface FaceOptions extends Limits {
  /** Also give the corners of each face, as the nearest doubles. */
  geometry?: boolean;
}

export interface Face {
  bounded: boolean;
  sides: number;
  holes: number;
  /** Null if it is unbounded. */
  area: number | 'Infinity' | null;
  outer?: number[][];
  inner?: number[][][];
}

export interface Faces extends Warned {
  engine: string;
  faces: Face[];
}

export interface LocatedFaces extends Faces {
  locations: ({ on: 'face'; face: number } | { on: 'edge' | 'vertex' })[];
}

export type ZoneQuery =
  { line: readonly Position[] } | { segment: readonly Position[] } | { path: readonly Position[] };

export interface CheckOptions extends Limits {
  /** How near is a near miss, as a share of the largest coordinate. */
  tolerance?: number;
}

export interface Finding {
  kind: string;
  severity: 'error' | 'warning' | 'info';
  at: number[];
  message: string;
  distance?: number;
  ulps?: number;
}

export interface Checked extends Warned {
  /** `valid` is null where the shape is too large to tell. */
  shapes: { name: string; valid: boolean | null }[];
  findings: Finding[];
  counts: Record<string, number>;
  notes: string[];
}

export type Predicate =
  | 'intersects'
  | 'disjoint'
  | 'touches'
  | 'crosses'
  | 'within'
  | 'contains'
  | 'overlaps'
  | 'equals'
  | 'covers'
  | 'coveredBy';

export interface Relation extends Record<Predicate, boolean>, Warned {
  matrix: string;
  /** Null if an operand is empty. */
  distance: number | null;
  message: string;
}

export interface Overlaid extends Warned {
  area: number;
  polygons: number;
  holes: number;
  length: number;
  points: number;
  /** Each coordinate is the double nearest to the exact one. */
  wkt: string;
  validWhenRounded: boolean;
  message: string;
}

export interface Locations extends Warned {
  locations: {
    at: number[];
    shape: string;
    where: 'inside' | 'boundary' | 'outside';
    inHole: boolean;
    distance: number | null;
    message: string;
  }[];
}

export interface Judgement extends Warned {
  verdict: 'exact' | 'rounded' | 'wrong';
  /** Exact areas. */
  missing: number;
  extra: number;
  /** A point on which a wrong result and the exact one disagree. */
  witness?: number[];
  tolerance: number;
  message: string;
}

/** Sends one Debug Adapter Protocol request, and resolves to the body of its response. */
export type Request = (command: string, args: object) => Promise<unknown>;

export interface VariableOptions {
  expression: string;
  frameId: number;
  /** The debug session's type, such as `debugpy`. It only decides which route is tried first. */
  adapter?: string;
  /** The body of the adapter's answer to `initialize`. */
  capabilities?: object;
  /** The path of the frame's source file, which tells its language. */
  source?: string;
  /** The frame's line. With it, a C or C++ local that is not constructed yet is refused. */
  line?: number;
}
