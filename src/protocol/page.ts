// The messages between a saved web page and the thread in which it computes.
import type { FindingList } from './findings';
import type { PackedPicture } from './packing';
import type { ArrangementArrays, Picture } from './picture';
import type { Query } from './queries';
import type { QueryResult } from './results';
import type { Status } from './status';
import type { VerdictSummary } from './verdicts';

/** What the reader has chosen. With no scene, it is the one that the page opens with. */
export interface PageChoices {
  scene?: number;
  hidden: string[];
}

export type PageRequest =
  /** The JSON of the saved scenes, which a new thread is sent first. */
  | { type: 'open'; json: string }
  | { type: 'show'; choices: PageChoices }
  /** Makes a new thread ready for queries about the picture that is already on show. */
  | { type: 'resume'; choices: PageChoices }
  | { type: 'query'; id: number; query: Query };

export type PageReply =
  | { type: 'status'; status: Status }
  | { type: 'picture'; picture: Picture | PackedPicture }
  | { type: 'verdicts'; verdicts: VerdictSummary[] }
  | { type: 'arrangement'; arrangement: ArrangementArrays }
  | { type: 'findings'; findings: FindingList }
  | { type: 'progress'; id: number; done: number }
  | { type: 'result'; id: number; result: QueryResult };
