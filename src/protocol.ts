/**
 * Every message between the extension host and the panel. The worker computes; the panel draws, and finds
 * which drawn thing is under the pointer.
 *
 * The host counts revisions. It takes a new one the moment anything that the picture depends on changes
 * (the text, the scene, visibility, a reading), and sends in this order:
 *
 *   status computing → picture → (status computing)* → arrangement → status ready
 *
 * or stops early with another status. A picture older than the latest status is shown as out of date and
 * takes no questions. Both ends drop questions, answers and highlights of any other revision.
 * After `ready` from the panel, the host sends the memento, picture, arrangement and status again.
 */

export type HostMessage =
  | { type: 'status'; revision: number; status: Status }
  | { type: 'picture'; revision: number; picture: Picture }
  | { type: 'arrangement'; revision: number; arrangement: ArrangementArrays }
  /** Exactly one for each `ask` of the current revision. */
  | { type: 'answer'; revision: number; id: number; answer: Answer }
  /** The curves under the text cursor; none clears the highlight. */
  | { type: 'highlight'; revision: number; curves: Uint32Array }
  /** Face at Point: the panel marks the point, brings it into view and asks about it once it can. */
  | { type: 'probe'; x: number; y: number }
  /** Any JSON that the host needs to restore this panel. It comes back as `PanelState.memento`. */
  | { type: 'memento'; memento: unknown };

export type PanelMessage =
  /** The page has loaded, or loaded again, and holds nothing. */
  | { type: 'ready' }
  | { type: 'ask'; revision: number; id: number; question: Question }
  /** Select this thing's text in the editor, leaving the focus in the panel. */
  | { type: 'reveal'; revision: number; target: TextTarget }
  /** An index into `Picture.scenes` of that revision. */
  | { type: 'setScene'; revision: number; scene: number }
  /** Hidden shapes are left out of the curves and the arrangement. */
  | { type: 'setVisible'; keys: string[]; visible: boolean }
  | { type: 'setReading'; key: string; reading: Reading }
  | { type: 'cancel' }
  /** Compute again, after a cancel or an error. */
  | { type: 'retry' }
  | { type: 'openExample' };

/** What the panel keeps through `setState`, and the host's serializer receives after a window reload. */
export interface PanelState {
  memento?: unknown;
  /** The panel's own: camera, toggles, the chosen point. */
  view?: unknown;
}

// Status

export type Status =
  /** `phase` is for people ("Reading", "Arranging"); `progress` runs from 0 to 1, where known. */
  | { kind: 'computing'; phase: string; progress?: number }
  | { kind: 'ready' }
  /** The picture is current, but no arrangement follows. `reason` is a whole sentence. */
  | { kind: 'inputOnly'; reason: string }
  | { kind: 'cancelled' }
  | { kind: 'error'; message: string }
  /** Nothing to draw: the panel drops its picture. `readable` lists what can be read. */
  | { kind: 'empty'; reason: string; readable: ReadableFormat[]; warnings: WarningSummary[] };

export interface ReadableFormat {
  name: string;
  example: string;
}

// The input

export interface Picture {
  /** Names the document and scene. While it stays the same the view is kept; when it changes, the view is fitted. */
  viewKey: string;
  /** "roads.wkt", or "roads.wkt (selection)". */
  title: string;
  scenes: SceneSummary[];
  /** The one shown. */
  scene: number;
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
}

export interface WarningSummary {
  message: string;
  line: number;
}

export const POINT = 0;
export const SEGMENT = 1;
export const RAY = 2;
export const LINE = 3;
export const EQUATION = 4;

/** The same layout as `Curves` in the model. */
export interface CurveArrays {
  count: number;
  kinds: Uint8Array;
  /** Four numbers a curve: x1, y1, x2, y2 (a point twice), or a, b, c, 0 of ax + by = c. */
  coords: Float64Array;
  /** Index into `Picture.shapes`, which counts hidden shapes too. */
  shape: Uint32Array;
  /** The curve's first and second vertex within its shape. */
  from: Uint32Array;
  to: Uint32Array;
}

// The arrangement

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
  /** A curve under each side: 2 * curve if the side runs toward greater x (upward if vertical), else 2 * curve + 1. */
  sides: Uint32Array;
}

export const FACE_COLOURS = 6;
/** For holes of polygons, and the outside of a bounded drawing. Such a face's runs may be left out. */
export const UNFILLED = 255;

export interface ArrangementArrays extends BoundaryArrays {
  counts: { vertices: number; edges: number; faces: number };
  /** Face f owns the runs from faceStart[f] up to faceStart[f + 1]. */
  faceStart: Uint32Array;
  /** 1 for a bounded face, else 0. */
  bounded: Uint8Array;
  /** Below FACE_COLOURS and different for neighbours, or UNFILLED. */
  colours: Uint8Array;
  /** What computed it, and how long that took. */
  engine: string;
  milliseconds: number;
}

// Questions and answers

export type Question =
  /** Hover: an index into `ArrangementArrays.vertices`. Answered by `vertex`. */
  | { kind: 'vertex'; vertex: number }
  /** Hover: an index into `Picture.curves`. Answered by `curve`, also when there is no arrangement. */
  | { kind: 'curve'; curve: number }
  /** Click: what holds exactly this point? Answered by `face`, `edge` or `vertex`. */
  | { kind: 'locate'; x: number; y: number }
  /** The next page of the sides of the face that holds this point. Answered by `sides`. */
  | { kind: 'sides'; x: number; y: number; offset: number };

export type Answer =
  | VertexAnswer
  | { kind: 'curve'; curve: CurveName }
  | { kind: 'edge'; curves: CurveList }
  | FaceDetails
  | { kind: 'sides'; page: SideDetails[] }
  /** The question cannot be answered; `reason` is a whole sentence. */
  | { kind: 'unavailable'; reason: string };

export interface CurveName {
  curve: number;
  /** Tells it from the other curves: "triangle[2]", "roads, edge 17". */
  name: string;
  /** The line of its text, from 1. */
  line?: number;
}

/** The most curves that a `CurveList` names. */
export const CURVES_NAMED = 50;

export interface CurveList {
  total: number;
  named: CurveName[];
}

export interface Position {
  x: number;
  y: number;
  /** True unless x and y are both exactly the point's coordinates. */
  rounded: boolean;
}

export interface VertexAnswer extends Position {
  kind: 'vertex';
  /** Every curve and input point that ends at it or passes through it. */
  curves: CurveList;
}

/** The most sides in one page. */
export const SIDES_PER_PAGE = 100;

export interface FaceDetails {
  kind: 'face';
  bounded: boolean;
  sides: number;
  holes: number;
  /** Isolated input points inside it. */
  points: number;
  /** Null when unbounded. Text, from `String(area)`, since JSON loses Infinity. "0" or "Infinity" beyond doubles. */
  area: string | null;
  /** The whole boundary, never capped, with its own vertices: outer cycle or open runs first, then holes. */
  outline: BoundaryArrays;
  /** The first sides, in the order of `outline.sides`. */
  page: SideDetails[];
  engine: string;
  milliseconds: number;
}

export interface SideDetails {
  /** Which hole it bounds, from 1; 0 on the outer boundary or an open run. */
  hole: number;
  /** Null at infinity. */
  from: Position | null;
  to: Position | null;
  /** All the curves that overlap along it. */
  curves: CurveList;
}

export type TextTarget =
  | { kind: 'curve'; curve: number }
  /** An index into `Picture.shapes`. */
  | { kind: 'shape'; shape: number }
  /** An index into the warnings of the picture, or of the `empty` status. */
  | { kind: 'warning'; warning: number };
