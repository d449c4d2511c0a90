import { append } from '../engines/shared/arrays';
import { remainderOf } from '../kernel/distance';
import type { Plane } from '../kernel/plane';
import type { Cause } from './causes';
import { KINDS, SEVERITY_OF, type Kind } from './kinds';

export { KINDS, SEVERITY_OF, type Kind };

export interface Place {
  /** The doubles nearest to the exact point. */
  at: [number, number];
  /** The exact point minus `at`. */
  remainder?: [number, number];
}

export interface Finding extends Place {
  kind: Kind;
  message: string;
  /** The finding points at the text of this shape, by index, and of its vertex `vertex`. */
  shape: number;
  vertex: number;
  /** The curves that it is about. */
  curves: number[];
  /** The gap of a near miss, or the width of a sliver. */
  distance?: number;
  ulps?: number;
  side?: 'left' | 'right';
  /** For a consequence: the index of the finding that it is folded beneath, or null if that one is not listed. */
  cause?: number | null;
  /** How many findings are folded beneath this one, listed or not. */
  consequences?: number;
}

export function placeOf(plane: Plane, point: number): Place {
  return { at: plane.nearest(point), remainder: remainderOf(plane, point) };
}

export type Counts = Partial<Record<Kind, number>>;

export interface Listing {
  /** Worst first. */
  findings: Finding[];
  /** How many there are of each kind, listed or not. */
  counts: Counts;
  /** The same without those that are folded beneath another. */
  causes: Counts;
}

interface Entry {
  kind: Kind;
  describe: () => Omit<Finding, 'kind'>;
  /** The entry that it is folded beneath. */
  leader?: Entry;
  consequences?: number;
}

const LOUDNESS = { error: 2, warning: 1, info: 0 };

/** Counts every finding, but builds a message only for those that will be listed. */
export class Findings {
  /** What was not looked for, and why. */
  readonly notes: string[] = [];
  private readonly counts: Counts = {};
  /** How many of each kind were added with a cause. All of those are kept, since any may turn out to lead. */
  private readonly caused: Counts = {};
  private readonly entries: Entry[] = [];
  private readonly byCause = new Map<Cause, Entry[]>();

  constructor(private readonly maxListed: number) {}

  /** Of the findings with one cause, the most severe leads, and of those the first. `describe` may be called later. */
  add(kind: Kind, describe: Entry['describe'], cause?: Cause): void {
    const count = increment(this.counts, kind);
    if (cause === undefined && count - (this.caused[kind] ?? 0) > this.maxListed) return;
    const entry = { kind, describe };
    this.entries.push(entry);
    if (cause === undefined) return;
    increment(this.caused, kind);
    append(this.byCause, cause, entry);
  }

  list(): Listing {
    const counts = sumOfCounts([this.counts]);
    const causes = { ...counts };
    for (const group of this.byCause.values()) {
      const leader = group.reduce((a, b) => (LOUDNESS[SEVERITY_OF[b.kind]] > LOUDNESS[SEVERITY_OF[a.kind]] ? b : a));
      if (group.length > 1) leader.consequences = group.length - 1;
      for (const entry of group.filter((other) => other !== leader)) {
        entry.leader = leader;
        causes[entry.kind]!--;
      }
    }
    // Where a kind has too many to list, consequences give way.
    const listed: Counts = {};
    const fits = ({ kind }: Entry) => increment(listed, kind) <= this.maxListed;
    const leaders = new Set(this.entries.filter((entry) => !entry.leader && fits(entry)));
    const folded = this.entries.filter((entry) => entry.leader && leaders.has(entry.leader) && fits(entry));
    const others = this.entries.filter((entry) => entry.leader && !leaders.has(entry.leader) && fits(entry));
    return { findings: worstFirst([...leaders, ...folded, ...others]), counts, causes: sumOfCounts([causes]) };
  }
}

function worstFirst(entries: Entry[]): Finding[] {
  const described = entries
    .map((entry) => ({ entry, finding: { kind: entry.kind, ...entry.describe() } }))
    .sort(
      ({ finding: a }, { finding: b }) =>
        KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || (a.distance ?? 0) - (b.distance ?? 0),
    );
  const indexOf = new Map(described.map(({ entry }, index) => [entry, index]));
  return described.map(({ entry: { leader, consequences }, finding }) => ({
    ...finding,
    ...(leader && { cause: indexOf.get(leader) ?? null }),
    ...(consequences && { consequences }),
  }));
}

function increment(counts: Counts, kind: Kind): number {
  const count = (counts[kind] ?? 0) + 1;
  counts[kind] = count;
  return count;
}

/** The sum of several counts, worst kind first, without the kinds that have none. */
export function sumOfCounts(all: Counts[]): Counts {
  const sums = KINDS.map((kind) => [kind, all.reduce((sum, counts) => sum + (counts[kind] ?? 0), 0)] as const);
  return Object.fromEntries(sums.filter(([, sum]) => sum > 0));
}
