import type { Capture } from '../debug/captured-value';
import type { Engine } from '../engines/planner';
import type { Progress } from '../engines/types';
import type { Reading, Span } from '../model/scene';
import type {
  QueryResult,
  ArrangementArrays,
  FindingList,
  Picture,
  ProgramSummary,
  Query,
  Status,
  TextTarget,
} from '../protocol';
import type { Written } from '../write';
import type { ExportRequest } from '../library/export/exports';
import type { Problem } from '../library/check/findings';
import type { SceneChoice, SceneRequest } from '../library/input/scenes';
import type { Tasks } from './tasks';

/** What a source hands over to be read. */
export interface Input {
  text: string;
  /** A long text comes as slices of UTF-8 instead. The worker makes `text` of them. */
  slices?: Uint8Array[];
  fileName: string;
  languageId: string;
  selection?: Span;
  /** Tells it from another file of the same name. */
  id?: string;
  /** The user's own names for geometry. */
  names?: Record<string, string>;
}

export interface Watch {
  expression: string;
  /** Its value, with a number that no other capture has; or else why it has none. */
  capture?: Capture;
  serial?: number;
  problem?: string;
}

/** The watches at one stop of a program. */
export interface ProgramInput {
  kind: 'program';
  watches: Watch[];
  before?: Watch[];
  summary: Omit<ProgramSummary, 'watches'>;
  names?: Record<string, string>;
}

/** Everything that a picture and its arrangement depend on. */
export interface Job {
  input: Input | ProgramInput;
  title: string;
  /** Laid over the scene of `input`. */
  added?: (Input | { unavailable: string })[];
  addedTitles?: string[];
  /** The source's share of `Picture.viewKey`. */
  viewId: string;
  scene: SceneRequest;
  hidden: string[];
  readings: Record<string, Reading>;
  maxVertices: number;
  tolerance?: number;
  engine?: Engine;
}

/** A job's last update is a status other than `computing`. */
export type Update =
  | { type: 'status'; status: Status }
  /** `choice` finds the same scene in the next job. */
  | { type: 'picture'; picture: Picture; choice: SceneChoice }
  | { type: 'arrangement'; arrangement: ArrangementArrays }
  | { type: 'findings'; findings: FindingList; problems: Problem[] };

export interface Cursor {
  /** Empty spans are carets. */
  selections: Span[];
  /** The line of the main caret. */
  line: Span;
}

/** What can be asked about the latest job. */
export interface Queries {
  answer(question: Query, progress?: Progress): QueryResult;
  /** `owner` is 0 for the job's input, and counts on through the added ones. */
  spansOf(target: TextTarget): { owner: number; spans: Span[] };
  export(request: ExportRequest, progress?: Progress): Written;
  render(nothing: undefined, progress?: Progress): Written;
  /** The visible shapes as text, with their kinds of finding and the tolerance that gave those. */
  shrinkable(): { text: string; kinds: string[]; tolerance: number };
  /** Takes the cursor in each input. */
  curvesUnder(cursors: (Cursor | undefined)[]): Uint32Array;
}

export type Request =
  | { type: 'job'; job: number; work: Job }
  | { type: 'query'; job: number; id: number; name: keyof Queries; argument: unknown }
  | { type: 'task'; id: number; name: keyof Tasks; argument: unknown };

export type Reply =
  | { type: 'update'; job: number; update: Update }
  /** One for every job, cancelled ones too. */
  | { type: 'finished'; job: number }
  | { type: 'progress'; id: number; done: number }
  | { type: 'result'; id: number; value: unknown }
  | { type: 'failure'; id: number; message: string };

export const NO_JOB = 0;

export interface WorkerData {
  /** Shared memory, so that a busy worker sees it: the number of the one job that is still wanted. */
  wanted: Int32Array;
  /** Shared too: a query is withdrawn if its number stands at that number modulo the length. */
  withdrawn: Int32Array;
}
