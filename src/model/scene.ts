/** How a run of a shape's vertices becomes curves. */
export type PartKind =
  /** Each vertex is a loose point. */
  | 'points'
  /** Consecutive vertices are joined. */
  | 'path'
  /** A ring that opens a polygon. The last vertex is joined to the first unless they are equal. */
  | 'shell'
  /** A ring of the polygon that the nearest shell before it opened. */
  | 'hole'
  /** Each two vertices are a segment. */
  | 'segments'
  /** Each two vertices are a ray, from the first through the second. */
  | 'rays'
  /** Each two vertices are a line through both. */
  | 'lines'
  /** Each two vertices hold (a, b) and (c, 0) of the line ax + by = c. They are not positions. */
  | 'equations'
  /** Each two vertices hold a circle's centre, and its positive radius with 0. */
  | 'circles';

/** The vertices from `start` up to, but not including, `end`. */
export interface Part {
  kind: PartKind;
  start: number;
  end: number;
  /** This shell belongs to the same multipolygon as the one before it. */
  joined?: boolean;
  /** This shell stands for its edges alone, as the OGC's LinearRing does. */
  hollow?: boolean;
}

export const READINGS = ['points', 'path', 'polygon', 'segments', 'lines'] as const;

/** A way to read a list whose source does not say what it is. */
export type Reading = (typeof READINGS)[number];

/** Offsets in UTF-16 code units into the whole text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A fault in how a mesh is put together, at a vertex of its shape. */
export interface Defect {
  kind: 'broken-link' | 'flipped-triangle';
  vertex: number;
  message: string;
}

export interface Shape {
  /** Tells the shape from all others in its document, and stays the same while its coordinates are edited. */
  key: string;
  name: string;
  /** What it was read as, for people: "polygon", "segments", "multilinestring". */
  type: string;
  /** The reading taken, where the source left it open and the user may choose another. */
  reading?: Reading;
  /** Why that reading was taken, as the end of a sentence that starts "Read as a polygon because". */
  reason?: string;
  /** Later code changes it in a way that was not followed, or a part of it could not be read. It gets no verdict. */
  unsure?: boolean;
  /** Its coordinates are single-precision floats in the source. */
  float?: boolean;
  /** Its format follows the OGC's standard: rings must be closed, and lines need two points. */
  standard?: boolean;
  /** Coordinates that are not finite were left out of it. */
  broken?: boolean;
  span: Span;
  /** Counts from 1. */
  line: number;
  /** x and y of each vertex, all finite. */
  coords: Float64Array;
  /** Start and end offset of each vertex's text. */
  spans: Uint32Array;
  parts: Part[];
  /** 1 for each vertex of a path or ring that is the middle of a circular arc between its neighbours. */
  bends?: Uint8Array;
  /** The control points of each Bézier curve, as x, y, x, y, ... The parts hold the curves flattened. */
  beziers?: number[][];
  /** It is the faces of a mesh, or the edges of a half-edge structure. With heights, it need not be plane. */
  mesh?: { defects: Defect[]; isPlane: boolean };
  /** Its place among the features of a data file, from 0, and their attributes. It stands in where there is no text. */
  feature?: { index: number; attributes: [key: string, text: string][] };
}

/** Shapes that belong together: one test, one function, one file. */
export interface Scene {
  name: string;
  span: Span;
  shapes: Shape[];
  /** Geometry that is written as empty, such as `POLYGON EMPTY`. It has no coordinates, but can be an operand. */
  empties?: Shape[];
  /** Its format has y pointing down, so the view starts flipped. */
  yDown?: boolean;
}

/** Something that was left out or changed while reading. */
export interface Warning {
  message: string;
  span: Span;
  line: number;
  /** The text that should replace the span, where one replacement is sure to remove the warning. */
  fix?: string;
  unread?: Unread;
}

/** Marks a warning about coordinates that are in no shape. Teaching the name of their type or function would read them. */
export interface Unread {
  name?: string;
}

export interface Geometry {
  /** In the order of the text; empty only where the format numbers its scenes, and never all. */
  scenes: Scene[];
  warnings: Warning[];
}
