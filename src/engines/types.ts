/** A handle to an exact point of the kernel. */
export type Point = number;

/** A curve with a sense: 2 * curve when it runs toward greater x (upward if vertical), 2 * curve + 1 the other way. */
export type Side = number;

/** Stands for the start of a side that comes in from infinity. */
export const AT_INFINITY = -1;

/** A connected run of sides with the face on their left. */
export interface Boundary {
  /** An `open` boundary comes from infinity and returns to it; the others are cycles. */
  kind: 'outer' | 'hole' | 'open';
  /** One of the curves under each side; overlapping curves are not repeated. */
  sides: Side[];
  /** Where each side starts. */
  corners: Point[];
  /** Only among arcs. It is 1 for each seam: a corner that is no vertex, where an arc was cut into x-monotone pieces. */
  seams?: number[];
}

/** A face, in the form that every engine returns. */
export interface Face {
  bounded: boolean;
  sides: number;
  holes: number;
  /** Null when unbounded. Infinity or 0 where the area lies outside the range of doubles. */
  area: number | null;
  /** The outer cycle, or the open boundaries, come before the holes. */
  boundaries: Boundary[];
  /** Isolated input points inside the face. */
  points: Point[];
}

export type Location = { on: 'face'; face: number } | { on: 'edge' } | { on: 'vertex' };

export interface Located {
  /** One for each query point. */
  locations: Location[];
  /** Each face once, in the order of their first points. */
  faces: Face[];
}

export interface FaceAnswer extends Located {
  engine: string;
}

/** A line through two distinct points, the segment between them, or the line ax + by = c. */
export type LineQuery =
  | { kind: 'line' | 'segment'; from: [number, number]; to: [number, number] }
  | { kind: 'equation'; coefficients: [number, number, number] };

/** A path lists x1, y1, x2, y2 of each leg. Its legs need not meet. */
export type ZoneQuery = LineQuery | { kind: 'path'; legs: ArrayLike<number> };

export interface ZoneAnswer {
  engine: string;
  /** Each face whose closure meets the query, once, in the order in which the query reaches them. */
  faces: Face[];
}

/** The floor or ceiling of a trapezoid that is open on that side. */
export const NO_CURVE = -1;

/**
 * What stands behind a trapezoid's wall: a vertex, AT_INFINITY, or, below that, a vertical line that has no vertex
 * there (see `lineOfWall`).
 */
export type Wall = number;

export const wallOfLine = (curve: number): Wall => -2 - curve;
export const lineOfWall = (wall: Wall): number => -2 - wall;

/** A cell of positive area. Its floor and ceiling are curves that are not vertical. */
export interface Trapezoid {
  floor: number;
  ceiling: number;
  left: Wall;
  right: Wall;
}

/** In a flat list, trapezoid t has four integers, starting at 4t, at these offsets. */
export const TRAPEZOID = { floor: 0, ceiling: 1, left: 2, right: 3 } as const;

export interface Decomposition {
  engine: string;
  count: number;
  /** All the trapezoids, laid out as `TRAPEZOID` says. */
  list(): Int32Array;
  /** The trapezoid whose inside holds the point, if one of these does. */
  at(x: number, y: number): Trapezoid | undefined;
}

/** The least (or greatest) y of the input at each x. */
export interface Envelope {
  engine: string;
  /** Left to right. Only the x of `left` and `right` counts: where the envelope jumps they lie off the curve. */
  pieces: { curve: number; left: Point; right: Point }[];
  /** Input points and ends of vertical curves that stand out beyond the pieces. */
  points: Point[];
  /** Vertical curves along which the envelope is infinite. */
  unbounded: number[];
}

/** The steps by which the incremental engine found its result. */
export interface InsertionTrace {
  kind: 'insertions';
  /** The curves that changed anything, each with its place, from 0, in the order of insertion. */
  steps: { curve: number; position: number }[];
  /** Every trapezoid ever made. It is part of the answer after `step` steps if `born <= step < died`. */
  trapezoids: (Trapezoid & { born: number; died: number; cutOff: boolean })[];
}

/** The forward and backward forests on both sides of a zone's query. */
export interface ForestTrace {
  kind: 'forests';
  /** In the order of the scans. Each runs along `side` from the query to the tree it joins, or to infinity. */
  branches: { forest: 'forward' | 'backward'; side: Side; from: Point; to: Point }[];
}

/** A random sample, its trapezoids as `Decomposition.list` gives them, and the cell of one point with its curves. */
export interface CellsTrace {
  sample: Int32Array;
  trapezoids: Int32Array;
  /** Absent if it has no width. */
  cell?: Trapezoid;
  curves: Int32Array;
}

/** A hull tree as a point's dual line meets it. All lists hold curves. */
export interface DualTrace {
  at: [number, number];
  leaves: Int32Array[];
  /** How many of the leaves the line crosses. */
  crossed: number;
  floor: number[];
  ceiling: number[];
  path?: Int32Array;
}

/** How one of the engines for many faces came to an answer. */
export interface StagesTrace {
  kind: 'stages';
  engine: string;
  cells?: CellsTrace;
  dual?: DualTrace;
}

export type Trace = InsertionTrace | ForestTrace | StagesTrace;

/** Called every few milliseconds of work with the share done, from 0 to 1. It may throw to cancel. */
export type Progress = (done: number) => void;
