import type { Pair } from './picture';

export type Severity = 'error' | 'warning' | 'info';

export interface FindingSummary {
  kind: string;
  severity: Severity;
  message: string;
  /** The nearest doubles, and what the exact point has over them. */
  at: Pair;
  remainder?: Pair;
  /** The size of the gap that is to be seen there. */
  distance?: number;
  curves: number[];
}

export interface FindingList {
  /** Worst first. */
  findings: FindingSummary[];
  /** How many there are of each kind, listed or not. */
  counts: Record<string, number>;
  /** What was not looked for, and why. */
  notes: string[];
}
