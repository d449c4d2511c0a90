import { Collector } from './collect';
import { ShapeBuilder } from '../model/builder';
import type { Draft, Warn } from '../model/draft';
import type { Doubt } from './form';
import type { Hint } from './names';
import type { Span } from '../model/scene';
import type { Nesting, NestingRules } from './nesting';
import type { Value } from '../model/value';

/** A shape that is not yet sure to be shown, with the warnings that go with it. */
export interface Candidate {
  draft: Draft;
  warnings: Parameters<Warn>[];
  collector: Collector;
}

/** A span as one key. A small integer is much the cheapest, and holds a short value near the start of a text. */
const identity = ({ start, end }: Span): Key =>
  start < 2 ** 20 && end >= start && end - start < 2 ** 10 ? start * 2 ** 10 + end - start : `${start}:${end}`;
type Key = number | string;

/** `whole` is the text that stands for the shape. */
export function candidateOf(
  value: Value,
  whole: Span,
  label: string,
  found: Nesting,
  hint: Hint,
  rules: NestingRules,
): Candidate {
  const warnings: Parameters<Warn>[] = [];
  const collector = new Collector(found, hint, rules, (message, { start, end, unread }) =>
    warnings.push([message, unread ? { start, end, unread } : { start, end }]),
  );
  const draft = collector.collect(value, label, whole);
  if (hint.use && draft.reading === 'polygon') separateIslands(draft);
  // An untyped list is not named after its reading, which an edit may change.
  if (!label || label.startsWith('[')) draft.name = (draft.reading ? 'coordinates' : draft.type) + label;
  return { draft, warnings, collector };
}

/** Where only a function's name makes rings of a list, one that lies beside the first is no hole of it. */
function separateIslands({ coords, parts }: Draft): void {
  let shell: number[] = [];
  for (const part of parts.length > 1 ? parts : []) {
    const box = [Infinity, Infinity, -Infinity, -Infinity];
    for (let i = 2 * part.start; i < 2 * part.end; i++) {
      box[i % 2] = Math.min(box[i % 2], coords[i]);
      box[2 + (i % 2)] = Math.max(box[2 + (i % 2)], coords[i]);
    }
    const isApart = [0, 1].some((axis) => box[axis] > shell[2 + axis] || box[2 + axis] < shell[axis]);
    if (part.kind === 'hole' && isApart) part.kind = 'shell';
    if (part.kind === 'shell') shell = box;
  }
}

/** A shape that was kept, with what it was made from, so that a later use can read it again. */
export interface Kept {
  id: Key;
  draft: Draft;
  warnings: Parameters<Warn>[];
  source?: { value: Value; label: string; hint: Hint; origin?: Span };
  /** A later reading took its place. */
  replaced?: boolean;
  /** It is an operand, so it is shown even if it is also a part of a larger shape. */
  pinned?: boolean;
  /** A function that it is passed to, and that does not say how to read it. */
  taker?: string;
  /** A function that may take it as a ring, although its name says loose points. */
  ringTaker?: string;
  /** A use confirms that its points are loose. */
  isLoose?: boolean;
}

/** The shapes found so far, and which values went into others. */
export class CandidateList {
  private readonly kept: Kept[] = [];
  private readonly shown = new Map<Key, Kept>();
  private readonly used = new Map<Key, Kept>();

  /** The source's `origin` is the value whose use in a later shape hides this one. */
  keep({ draft, warnings, collector }: Candidate, source?: Kept['source']): void {
    const id = identity(source?.origin ?? draft.span);
    const kept = { id, draft, warnings, source, taker: source?.hint.taker };
    this.kept.push(kept);
    this.shown.set(id, kept);
    for (const part of collector.used) if (identity(part) !== id) this.used.set(identity(part), kept);
  }

  /** Marks a shape as a guess. The warning takes the place of others that name something to teach. */
  doubt(kept: Kept, doubt: Doubt | undefined): void {
    kept.draft.unsure = true;
    if (!doubt) return;
    kept.warnings = kept.warnings.filter(([, { unread }]) => !unread);
    kept.warnings.push([doubt.message, { ...kept.draft.span, unread: { name: doubt.name } }]);
  }

  keepEmpty(name: string, type: string, { start, end }: Span): void {
    const draft = { name, type, span: { start, end }, standard: true, ...new ShapeBuilder().build() };
    this.kept.push({ id: identity(draft.span), draft, warnings: [] });
  }

  get last(): Kept | undefined {
    return this.kept.at(-1);
  }

  get count(): number {
    return this.kept.length;
  }

  since(count: number): Kept[] {
    return this.kept.slice(count);
  }

  shapeOf(value: Span): Kept | undefined {
    return this.shown.get(identity(value));
  }

  /** The shape that the value is, or else the last that it went into. */
  holderOf(value: Span): Kept | undefined {
    const id = identity(value);
    return this.shown.get(id) ?? this.used.get(id);
  }

  holds(value: Span): boolean {
    return !!this.holderOf(value);
  }

  /** The shapes, less those that only built larger ones. */
  finish(warn: Warn): Draft[] {
    const kept = this.kept.filter(({ id, replaced, pinned }) => !replaced && (pinned ?? !this.used.has(id)));
    for (const { warnings } of kept) for (const warning of warnings) warn(...warning);
    for (const shape of kept) warnOfGuess(shape, warn);
    return kept.map(({ draft }) => draft);
  }
}

export const isPathByDefault = ({ draft, source }: Kept) =>
  draft.reading === 'path' && draft.coords.length >= 6 && (source?.hint.meaning ?? 'geometry') === 'geometry';

/** A list's reading is a guess if the function that takes it may mean another. */
function warnOfGuess(kept: Kept, warn: Warn): void {
  const { draft, taker, ringTaker } = kept;
  const isPath = isPathByDefault(kept);
  const name = isPath ? taker : ringTaker;
  if (!name || draft.coords.length < 6) return;
  const [ring, points] = ['a ring', 'loose points'];
  const [shown, other] = isPath
    ? ['an open path', `${ring} or as ${points}`]
    : draft.reading === 'points'
      ? [points, ring]
      : [ring, points];
  warn(`These points are shown as ${shown}, but ${name} may take them as ${other}.`, {
    ...draft.span,
    unread: { name },
  });
  draft.unsure = true;
}

/** A figure that several calls make of the same points is one shape. */
export function showOnce(draft: Draft): void {
  draft.origin = `${draft.type} ${draft.coords.join()}`;
}
