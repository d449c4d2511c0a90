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
}

export interface FindingList {
  /** The most severe findings come first. */
  findings: FindingSummary[];
  /** How many there are of each kind, listed or not. */
  counts: Record<string, number>;
  /** What was not looked for, and why. */
  notes: string[];
}
