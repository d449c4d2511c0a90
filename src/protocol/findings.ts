import type { Pair } from './picture';

export type Severity = 'error' | 'warning' | 'info';

export interface FindingSummary {
  kind: string;
  severity: Severity;
  message: string;
  /** `at` is the nearest pair of doubles, and `remainder` is the exact point minus `at`. */
  at: Pair;
  remainder?: Pair;
  /** The size of the gap at this place, which decides how far the view zooms in. */
  distance?: number;
  curves: number[];
  /** For a consequence: the index of the finding that it is folded beneath, or null if that one is not listed. */
  cause?: number | null;
  /** How many findings are folded beneath this one, listed or not. */
  consequences?: number;
}

export interface FindingList {
  /** The most severe findings come first. */
  findings: FindingSummary[];
  /** How many there are of each kind, listed or not. Those that are folded beneath another do not count. */
  counts: Record<string, number>;
  /** How many of those are errors or warnings. */
  total: number;
  /** What was not looked for, and why. */
  notes: string[];
}
