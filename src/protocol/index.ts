/**
 * Every message between the extension host and the panel. The worker computes; the panel draws, and finds
 * which drawn thing is under the pointer.
 *
 * The host counts revisions. It takes a new one the moment anything that the picture depends on changes
 * (the text, the scene, visibility, a reading), and sends in this order:
 *
 *   status computing → picture → (status computing)* → arrangement → findings → status ready
 *
 * or stops early with another status. A picture older than the latest status is shown as out of date and
 * accepts no queries. Both ends drop queries, results and highlights of any other revision.
 * After `ready` from the panel, the host sends the memento, picture, arrangement and status again.
 */
import type { FindingList } from './findings';
import type { PackedPicture } from './packing';
import type { ArrangementArrays, Picture, Reading } from './picture';
import type { Exportable, Query } from './queries';
import type { RefereeQuery, RefereeRequest } from './referee';
import type { QueryResult } from './results';
import type { Spot } from './results/referee';
import type { Status } from './status';
import type { VerdictSummary } from './verdicts';

export * from './candidates';
export * from './chunks';
export * from './colours';
export * from './curves';
export type * from './findings';
export * from './packing';
export type * from './page';
export * from './picture';
export type * from './queries';
export * from './referee';
export * from './results';
export type * from './status';
export type * from './verdicts';

export type HostMessage =
  | { type: 'status'; revision: number; status: Status }
  | { type: 'picture'; revision: number; picture: Picture | PackedPicture }
  | { type: 'arrangement'; revision: number; arrangement: ArrangementArrays }
  | { type: 'findings'; revision: number; findings: FindingList }
  /** Only a saved web page sends these, just after the picture. */
  | { type: 'verdicts'; revision: number; verdicts: VerdictSummary[] }
  /** The fraction of a slow query that is done. */
  | { type: 'progress'; revision: number; id: number; done: number }
  /** Each query of the current revision gets exactly one result, unless it is cancelled. */
  | { type: 'result'; revision: number; id: number; result: QueryResult }
  /** The curves under the text cursor; none clears the highlight. */
  | { type: 'highlight'; revision: number; curves: Uint32Array }
  /** The panel runs the command as soon as it has a current picture. */
  | { type: 'command'; command: PanelCommand }
  /** Any JSON that the host needs to restore this panel. It comes back as `PanelState.memento`. */
  | { type: 'memento'; memento: unknown };

export type PanelMessage =
  /** The page has loaded, or loaded again, and holds nothing. */
  | { type: 'ready' }
  | { type: 'query'; revision: number; id: number; query: Query }
  /** The result is no longer wanted. */
  | { type: 'cancelQuery'; revision: number; id: number }
  /** Select this thing's text in the editor, leaving the focus in the panel. */
  | { type: 'reveal'; revision: number; target: TextTarget }
  /** An index into `Picture.scenes` of that revision. */
  | { type: 'setScene'; revision: number; scene: number }
  /** Hidden shapes are left out of the curves and the arrangement. */
  | { type: 'setVisible'; keys: string[]; visible: boolean }
  | { type: 'setReading'; key: string; reading: Reading }
  | ({ type: 'watch' } & WatchMessage)
  | { type: 'saveAsText' }
  /** Opens the Copy or Save menu for these items. */
  | { type: 'export'; items: Exportable[] }
  /** Copies one item, with no menu. */
  | { type: 'copyAs'; item: Exportable; format: 'wkt' | 'literal' }
  /** The view as PNG in base64, in reply to the `snapshot` command. */
  | { type: 'snapshot'; data: string }
  | { type: 'copy'; text: string }
  | { type: 'shrink'; kind: string }
  | { type: 'chooseEngine' }
  /** Asks the user to type the point to locate. */
  | { type: 'askForPoint' }
  | { type: 'addFile' }
  /** An index into `Picture.added` of that revision. */
  | { type: 'removeFile'; revision: number; file: number }
  | { type: 'cancel' }
  /** Compute again, after a cancel or an error. */
  | { type: 'retry' }
  | { type: 'openExample' };

export type WatchMessage =
  { action: 'add' } | { action: 'remove' | 'stepUntil'; expression: string } | { action: 'goTo'; stop: number };

export type ToolName =
  | 'faces'
  | 'zone'
  | 'trapezoids'
  | 'lower'
  | 'upper'
  | 'compare'
  | 'points'
  | 'pointer'
  | 'ray'
  | 'sameFace'
  | 'crossCheck'
  | RefereeQuery['kind'];

export type PanelCommand =
  /** Mark the point, bring it into view, and show what lies there. */
  | { kind: 'locate'; x: number; y: number }
  /** Select a tool. Without a query, the tool starts with its default one. */
  | { kind: 'tool'; tool: ToolName; query?: Query }
  /** Select the referee's tool of that kind. */
  | { kind: 'referee'; request: RefereeRequest }
  /** Answer the request, if there is one, and fly to the witness, or else to what the answer is about. */
  | { kind: 'explain'; request?: RefereeRequest; witness?: Spot }
  /** Decompose the chosen face, or the next one that is clicked. */
  | { kind: 'decomposeFace' }
  | { kind: 'export' }
  | { kind: 'snapshot' };

/** What the panel keeps through `setState`, and the host's serializer receives after a window reload. */
export interface PanelState {
  memento?: unknown;
  /** The webview's part of the state: the camera, the options, the chosen point and the tool. */
  view?: unknown;
}

export type TextTarget =
  | { kind: 'curve'; curve: number }
  /** An index into `Picture.shapes`. */
  | { kind: 'shape'; shape: number }
  /** An index into the findings. */
  | { kind: 'finding'; finding: number }
  /** An index into the warnings of the picture, or of the `empty` status. */
  | { kind: 'warning'; warning: number };
