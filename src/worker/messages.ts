import type { Progress } from '../engines/types';
import type { Reading, Span } from '../model/scene';
import type { Answer, ArrangementArrays, Picture, Question, Status, TextTarget } from '../protocol';
import type { SceneChoice, SceneRequest } from './scenes';

/** What a source hands over to be read. */
export interface Input {
  text: string;
  fileName: string;
  languageId: string;
  selection?: Span;
}

/** Everything that a picture and its arrangement depend on. */
export interface Job {
  input: Input;
  title: string;
  /** The source's share of `Picture.viewKey`. */
  viewId: string;
  scene: SceneRequest;
  hidden: string[];
  readings: Record<string, Reading>;
  maxVertices: number;
}

/** A job's last update is a status other than `computing`. */
export type Update =
  | { type: 'status'; status: Status }
  /** `choice` finds the same scene in the next job. */
  | { type: 'picture'; picture: Picture; choice: SceneChoice }
  | { type: 'arrangement'; arrangement: ArrangementArrays };

export interface Cursor {
  /** Empty spans are carets. */
  selections: Span[];
  /** The line of the main caret. */
  line: Span;
}

/** What can be asked about the latest job. */
export interface Queries {
  answer(question: Question, progress?: Progress): Answer;
  spansOf(target: TextTarget): Span[];
  curvesUnder(cursor: Cursor): Uint32Array;
}

export type Request =
  | { type: 'job'; job: number; work: Job }
  | { type: 'query'; job: number; id: number; name: keyof Queries; argument: unknown };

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
