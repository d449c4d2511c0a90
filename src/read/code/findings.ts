/** What the scanner hands on, sorted by the scenes that it belongs to. */

import type { Span } from '../../model/scene';
import type { CallValue } from '../../model/value';
import type { NamedValue } from '../../recognise';
import type { Region } from '../assemble';

export type Borrowed = Span & { name?: string };

export interface Batch {
  values: NamedValue[];
  /** Where the values stand that it uses from elsewhere: fixtures, fields and constants. */
  borrowed: Borrowed[];
  checks: Check[];
}

/** What a helper builds from the arguments of one call, other than its result. */
export interface Check extends Batch {
  call: CallValue;
  /** The helper's own text. */
  body: Span;
}

/** A test that borrows values, or a row of a table. */
export interface Case extends Batch {
  scene: Region;
}

export interface Table {
  rows: Case[];
  /** The statements that run once for each row. */
  body?: Span;
  /** The test that it belongs to. */
  scene?: Region;
}

/** A test with no tests or rows in it, and the names around it from its own. */
export interface Leaf {
  scene: Region;
  topics: readonly string[];
}

export interface Findings extends Batch {
  tests: Case[];
  tables: Table[];
  leaves: Leaf[];
  /** Where the values start that went into a helper's result, and are shown where it is called. */
  absorbed: Set<number>;
  /** Where the bound on reading text again was reached. */
  exhaustedAt?: Span;
  /** The variable that each text is read into. */
  targets: (Span & { name: string })[];
}

export const noFindings = (): Findings => ({
  values: [],
  borrowed: [],
  checks: [],
  tests: [],
  tables: [],
  leaves: [],
  absorbed: new Set(),
  targets: [],
});

export const holds = (outer: Span, inner: Span) => outer.start <= inner.start && inner.end <= outer.end;

/** The index of the first draft that starts at `offset` or later. */
export function firstFrom(drafts: readonly { span: Span }[], offset: number): number {
  let [low, high] = [0, drafts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (drafts[middle].span.start < offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
