import type { RefereeRequest } from './referee';
import type { Spot } from './results/referee';

/** A test's call of a library, as a saved web page lists it. The editor shows these beside the text instead. */
export interface VerdictSummary {
  line: number;
  /** The line of its row in a table of cases. */
  row?: number;
  name: string;
  /** The exact answer, or why there is none. */
  message: string;
  /** Whose fault a failure is. */
  verdict?: string;
  /** Whether the test expects the exact answer. */
  agrees?: boolean;
  /** How to show the answer. `scene` is an index into `Picture.scenes`. */
  why?: { scene: number; request?: RefereeRequest; witness?: Spot };
}
