// What is drawn: the input, and its arrangement.
import type { CurveArrays } from './curves';

export type Pair = [number, number];

export interface Picture {
  /** Names the document and scene. While it stays the same the view is kept; when it changes, the view is fitted. */
  viewKey: string;
  /** "roads.wkt", or "roads.wkt (selection)". */
  title: string;
  scenes: SceneSummary[];
  /** The index of the scene that is shown. */
  scene: number;
  /** Whether the scene's format has y pointing down. */
  yDown?: boolean;
  /** The titles of the files that were added to the scene. */
  added?: string[];
  program?: ProgramSummary;
  /** All shapes of the scene shown, hidden ones too. */
  shapes: ShapeSummary[];
  groups?: ShapeGroup[];
  warnings: WarningSummary[];
  /** The curves of the visible shapes. */
  curves: CurveArrays;
  /** The control polygons of their Bézier curves. They are no part of the arrangement. */
  controls?: CurveArrays;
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
  /** How the shape's list of points was read. Present only if the user may choose another reading. */
  reading?: Reading;
  /** Why that reading was taken, as the end of a sentence. */
  reason?: string;
  /** Present if the shape is named as the expected or the actual value of a test. */
  role?: 'expected' | 'actual';
  /** It comes from a binary file or a program, so there is no text to link to. */
  textless?: boolean;
  /** Its place among the features of a data file. A `features` query gives its attributes. */
  feature?: number;
}

/** A run of shapes that can be one operand: all those of a watch, or none for a shape such as `POLYGON EMPTY`. */
export interface ShapeGroup extends Pick<ShapeSummary, 'key' | 'name' | 'role'> {
  /** It holds `Picture.shapes` from `start` up to, but not including, `end`. */
  start: number;
  end: number;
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
  /** Present if there are arcs. It is 1 for each entry of `vertices` that is no vertex and only splits a long arc. */
  seams?: Uint8Array;
}

/** The curve under an entry of `BoundaryArrays.sides`. */
export const curveOfSide = (entry: number): number => entry >>> 1;

/** Whether an entry of `BoundaryArrays.sides` runs toward smaller x, downward, or clockwise. */
export const runsBackward = (entry: number): boolean => (entry & 1) === 1;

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
  /** Present if there are arcs. For each entry of `curves`, it is 1 on a circle's upper half and -1 on its lower. */
  halves?: Int8Array;
}

/** The engine that computed a result, and how long it took. */
export interface Provenance {
  engine: string;
  milliseconds: number;
}

export interface ArrangementArrays extends FaceArrays, Provenance {
  counts: { vertices: number; edges: number; faces: number };
  /** Each face's colour, as `colours.ts` describes it. */
  colours: Uint16Array;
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
  /** The curves that are new since the previous stop, and the number of curves that have gone. */
  changes?: { changed: Uint32Array; gone: number };
  /** What Step Until found at this stop. The changes are then those since the last good state. */
  fault?: string;
  lastGood?: CurveArrays;
}
