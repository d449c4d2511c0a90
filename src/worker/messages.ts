import type { Problem } from '../library/check/findings';
import type { Engine, Progress } from '../library/engines';
import type { ExportRequest, Written } from '../library/export/exports';
import type { SceneChoice } from '../library/input/scenes';
import type { Input, SceneSource, WatchInput } from '../library/input/types';
import type { Span } from '../library/model';
import type { Cursor } from '../library/scene/text-links';
import type {
  ArrangementArrays,
  Exportable,
  FindingList,
  PackedPicture,
  Picture,
  ProgramSummary,
  Query,
  QueryResult,
  Status,
  TextTarget,
} from '../protocol';
import type { Tasks } from './tasks';

export type { Cursor, Input };
export type { Watch } from '../library/input/types';

/** The watches at one stop, with what the panel says about the program. */
export interface ProgramInput extends WatchInput {
  summary: Omit<ProgramSummary, 'watches'>;
}

/** Everything that a picture and its arrangement depend on. */
export interface Job extends SceneSource {
  input: Input | ProgramInput;
  title: string;
  addedTitles?: string[];
  /** The part of `Picture.viewKey` that names the source. */
  viewId: string;
  hidden: string[];
  maxVertices: number;
  tolerance?: number;
  engine?: Engine;
}

/** A job's last update is a status other than `computing`. */
export type Update =
  | { type: 'status'; status: Status }
  /** `choice` finds the same scene in the next job. */
  | { type: 'picture'; picture: Picture | PackedPicture; choice: SceneChoice }
  | { type: 'arrangement'; arrangement: ArrangementArrays }
  | { type: 'findings'; findings: FindingList; problems: Problem[] };

/** What the host can call about the latest job. */
export interface Queries {
  answer(query: Query, progress?: Progress): QueryResult;
  /** `owner` is 0 for the job's input, and counts on through the added ones. */
  spansOf(target: TextTarget): { owner: number; spans: Span[] };
  export(request: Omit<ExportRequest, 'what'> & { what: Exportable }, progress?: Progress): Written;
  render(nothing: undefined, progress?: Progress): Written;
  /** The visible shapes in the viewer, whose text is `template`. */
  webPage(template: string, progress?: Progress): Written;
  /** The visible shapes as text, with their kinds of finding and the tolerance that gave those. */
  shrinkable(): { text: string; kinds: string[]; tolerance: number };
  /** Takes the cursor in each input. */
  curvesUnder(cursors: (Cursor | undefined)[]): Uint32Array;
}

export type Request =
  /** A thread's first request, where memory can be shared. */
  | { type: 'flags'; flags: Flags }
  /** With `inputOnly` the job stops as soon as it can take queries. */
  | { type: 'job'; job: number; work: Job; inputOnly?: boolean }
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

/** They are in shared memory, so that a busy worker sees them change. */
export interface Flags {
  /** The number of the one job that is still wanted. */
  wanted: Int32Array;
  /** Query `id` is cancelled if `withdrawn[id % withdrawn.length] === id`. */
  withdrawn: Int32Array;
}
