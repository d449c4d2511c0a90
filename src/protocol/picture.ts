// What is drawn: the input, and its arrangement.

export type Pair = [number, number];

export interface Picture {
  /** Names the document and scene. While it stays the same the view is kept; when it changes, the view is fitted. */
  viewKey: string;
  /** "roads.wkt", or "roads.wkt (selection)". */
  title: string;
  scenes: SceneSummary[];
  /** The one shown. */
  scene: number;
  /** Its format has y pointing down. */
  yDown?: boolean;
  /** The titles of the files that were added to it. */
  added?: string[];
  program?: ProgramSummary;
  /** All shapes of the scene shown, hidden ones too. */
  shapes: ShapeSummary[];
  warnings: WarningSummary[];
  /** Of the visible shapes only. */
  curves: CurveArrays;
}

export interface SceneSummary {
  name: string;
  shapes: number;
}

export const READINGS = ['points', 'path', 'polygon', 'segments', 'lines'] as const;
export type Reading = (typeof READINGS)[number];

export interface ShapeSummary {
  key: string;
  name: string;
  type: string;
  /** How many curves and loose points it makes. */
  count: number;
  visible: boolean;
  /** Present where the user may choose another. */
  reading?: Reading;
  /** Present if the shape is named as the expected or the actual value of a test. */
  role?: 'expected' | 'actual';
}

export interface WarningSummary {
  message: string;
  /** Absent if it has no place in a text. */
  line?: number;
}

export const POINT = 0;
export const SEGMENT = 1;
export const RAY = 2;
export const LINE = 3;
export const EQUATION = 4;
export const ARC = 5;
export const CIRCLE = 6;

/** The same layout as `Curves` in the model. */
export interface CurveArrays {
  count: number;
  kinds: Uint8Array;
  /** Four numbers a curve: x1, y1, x2, y2 (a point twice), a, b, c, 0 of ax + by = c, or a circle's x, y, r, 0. */
  coords: Float64Array;
  /** Only if there are arcs or circles: two numbers a curve, which for an arc are its middle point. */
  through?: Float64Array;
  /** With `through`, four numbers a curve: its centre and radius, rounded, and 1 if it runs counter-clockwise, else -1. */
  circles?: Float64Array;
  /** Index into `Picture.shapes`, which counts hidden shapes too. */
  shape: Uint32Array;
  /** The curve's first and second vertex within its shape. */
  from: Uint32Array;
  to: Uint32Array;
  /** The colour of each shape, where that is not its index. */
  hues?: number[];
}

export const hueOf = ({ hues }: CurveArrays, shape: number): number => hues?.[shape] ?? shape;

/** The corner of a side that comes in from infinity. */
export const AT_INFINITY = -1;

/**
 * Runs of sides, each with its face on the left (y up). A run is a cycle, unless its first corner is
 * AT_INFINITY: then it comes from infinity along its first side and leaves along its last. The runs of a
 * face may come in any order.
 */
export interface BoundaryArrays {
  /** x and y of each vertex, as the nearest doubles. */
  vertices: Float64Array;
  /** Run r holds the sides from boundaryStart[r] up to boundaryStart[r + 1]. */
  boundaryStart: Uint32Array;
  /** The vertex at which each side starts, or AT_INFINITY. */
  corners: Int32Array;
  /**
   * A curve under each side: 2 * curve if the side runs toward greater x (upward if vertical), else 2 * curve + 1.
   * On a circle it is 2 * curve for counter-clockwise, and a side is at most half a turn.
   */
  sides: Uint32Array;
  /** Among arcs: 1 for each of `vertices` that only cuts an arc into such sides. */
  seams?: Uint8Array;
}

export const FACE_COLOURS = 6;
/** For holes of polygons, and the outside of a bounded drawing. Such a face's runs may be left out. */
export const UNFILLED = 255;

export interface FaceArrays extends BoundaryArrays {
  /** Face f owns the runs from faceStart[f] up to faceStart[f + 1]. */
  faceStart: Uint32Array;
  /** 1 for a bounded face, else 0. */
  bounded: Uint8Array;
}

export interface TrapezoidArrays {
  /** The floor and ceiling of each, as curves; -1 where it is open. */
  curves: Int32Array;
  /** The doubles nearest to the x of its left and right wall; infinite where it has none. */
  walls: Float64Array;
  /** Beside `curves`, among arcs: 1 for the upper half of a circle, -1 for the lower. */
  halves?: Int8Array;
}

/** What computed an answer, and how long that took. */
export interface Provenance {
  engine: string;
  milliseconds: number;
}

export interface ArrangementArrays extends FaceArrays, Provenance {
  counts: { vertices: number; edges: number; faces: number };
  /** Below FACE_COLOURS and different for neighbours, or UNFILLED. */
  colours: Uint8Array;
}

/** The state of a debugged program, and of its watches. */
export interface ProgramSummary {
  /** Only `paused` shows what the program holds now. */
  state: 'paused' | 'earlier' | 'running' | 'ended' | 'waiting';
  /** Which of the kept stops is shown, and where it was. */
  stop: number;
  stops: number;
  label: string;
  watches: { expression: string; problem?: string }[];
  /** The curves that were not there at the stop before, and how many of that stop's are gone. */
  changes?: { changed: Uint32Array; gone: number };
}
