// What is drawn: the input, and its arrangement.
import type { CurveArrays } from './curves';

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

/** The curve under an entry of `BoundaryArrays.sides`. */
export const curveOfSide = (entry: number): number => entry >>> 1;

/** Whether an entry of `BoundaryArrays.sides` runs toward smaller x, downward, or clockwise. */
export const runsBackward = (entry: number): boolean => (entry & 1) === 1;

export const FACE_COLOURS = 6;
/** For holes of polygons, and the outside of a bounded drawing. Such a face's runs may be left out. */
export const UNFILLED = 255;

export interface FaceArrays extends BoundaryArrays {
  /** Face f owns the runs from faceStart[f] up to faceStart[f + 1]. */
  faceStart: Uint32Array;
  /** 1 for a bounded face, else 0. */
  bounded: Uint8Array;
}

// Trapezoid t has two entries in each array: 2t + FLOOR and 2t + CEILING, or 2t + LEFT_WALL and 2t + RIGHT_WALL.
export const FLOOR = 0;
export const CEILING = 1;
export const LEFT_WALL = 0;
export const RIGHT_WALL = 1;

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
