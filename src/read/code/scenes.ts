/** Turns the scanner's findings into shapes. A scene that shares text with others gets a recogniser of its own. */

import type { Draft, Warn } from '../../model/draft';
import type { Span } from '../../model/scene';
import { PEN } from '../../model/value';
import type { NamedValue, Recogniser } from '../../recognise';
import type { Placed } from '../assemble';
import { firstFrom, holds, type Case, type Check, type Findings, type Table } from './findings';
import { readPen } from './pen';

const identity = ({ start, end }: Span) => `${start}:${end}`;
const fingerprint = (draft: Draft) => `${draft.span.start} ${draft.type} ${draft.coords.join()}`;

export class SceneMaker {
  /** Text whose own reading is replaced by readings with its parameters known. */
  private readonly covered: Span[] = [];
  private readonly lent: Span[] = [];
  private readonly embedded: Draft[];

  constructor(
    private readonly findings: Findings,
    embedded: readonly Draft[],
    private readonly recogniser: Recogniser,
    private readonly warn: Warn,
  ) {
    this.embedded = embedded.slice();
    for (const target of findings.targets) {
      const index = firstFrom(this.embedded, target.start);
      const draft = this.embedded.at(index);
      if (draft && holds(target, draft.span)) this.embedded[index] = { ...draft, name: target.name };
    }
  }

  shapes(): Placed[] {
    const { findings, recogniser } = this;
    const rows = findings.tables.flatMap((table) => this.rowsOf(table));
    const inTable = overlapping(this.covered);
    const batches = [findings, ...findings.tests];
    const checked = batches.flatMap(({ checks }) => this.checked(checks.filter(({ call }) => !inTable(call))));
    const isCovered = overlapping(this.covered);
    const isOwn = ({ value }: NamedValue) => !isCovered(value) && !findings.absorbed.has(value.start);
    const tests = findings.tests.flatMap((test) => {
      if (inTable(test.scene.span)) return [];
      const values = test.values.filter((named) => !holds(test.scene.span, named.value) || isOwn(named));
      return this.caseOf({ ...test, values });
    });
    const own = [
      ...this.embedded.filter(({ span }) => !inTable(span)),
      ...this.recognise(findings.values.filter(isOwn), recogniser),
    ];
    const shapes = this.withoutLent([...own, ...tests, ...checked, ...rows]);
    if (findings.exhaustedAt && shapes.length > 0)
      this.warn(
        'From here on, helpers, fixtures and tables of cases are too many to follow. Select a test.',
        findings.exhaustedAt,
      );
    return shapes;
  }

  private recognise(values: NamedValue[], recogniser: Recogniser): Draft[] {
    const drawn: Draft[] = [];
    for (const named of values) {
      const { value, label = '' } = named;
      if (value.kind !== 'list' || value.type !== PEN) recogniser.add(named);
      else drawn.push(...readPen(value, label, this.warn));
    }
    return drawn.concat(recogniser.finish());
  }

  private embeddedIn(span: Span): Draft[] {
    return this.embedded.slice(firstFrom(this.embedded, span.start), firstFrom(this.embedded, span.end));
  }

  /** `written` is the text that a row of a table is read from. */
  private caseOf({ values, borrowed, scene }: Case, written?: Span[]): Placed[] {
    const embedded = new Map((written ?? []).flatMap((span) => this.embeddedIn(span)).map((draft) => [draft, draft]));
    for (const span of borrowed) {
      this.lent.push(span);
      const drafts = this.embeddedIn(span);
      const name = drafts.length === 1 && drafts[0].name === drafts[0].type ? span.name : undefined;
      for (const draft of drafts) embedded.set(draft, name ? { ...draft, name } : draft);
    }
    const all = [...embedded.values(), ...this.recognise(values, this.recogniser.fork())];
    const drafts = written ? withoutRepeats(all, scene.span) : all;
    return drafts.map((draft) => (written || !holds(scene.span, draft.span) ? { ...draft, scene } : draft));
  }

  private rowsOf({ rows, body, scene }: Table): Placed[] {
    const read = rows.map((row): Placed[] => {
      const checked = this.checked(row.checks).map((draft) => ({ ...draft, scene: row.scene }));
      return [...checked, ...this.caseOf(row, body ? [row.scene.span, body] : [row.scene.span])];
    });
    if (read.every((drafts) => drafts.length === 0)) return [];
    for (const row of rows) this.covered.push(row.scene.span);
    if (body) this.covered.push(body);
    // Rows that differ in nothing that is drawn make one scene.
    const first = read[0].map(fingerprint).join();
    const isUniform = rows.length > 1 && read.every((drafts) => drafts.map(fingerprint).join() === first);
    return isUniform ? read[0].map((draft) => ({ ...draft, scene })) : read.flat();
  }

  /** The shapes stand at the call. What several calls in one function build alike is shown once. */
  private checked(checks: Check[]): Placed[] {
    const seen = new Set<string>();
    return checks.flatMap(({ values, call, body, borrowed }) => {
      const warn: Warn = (message, place) =>
        this.warn(message, holds(body, place) ? { ...place, start: call.start, end: call.end } : place);
      const built = this.recognise(values, this.recogniser.fork(warn));
      if (built.length === 0) return [];
      this.covered.push(body);
      // The helper has said what the arguments are, so the call need not.
      call.items = [];
      return built.flatMap((draft) => {
        const key = `${borrowed[0]?.start} ${fingerprint(draft)}`;
        if (seen.has(key)) return [];
        seen.add(key);
        return holds(call, draft.span) ? draft : movedTo(draft, call);
      });
    });
  }

  /** A borrowed shape also stays where it is written, unless it only built larger ones or no test needs that scene. */
  private withoutLent(drafts: Placed[]): Placed[] {
    if (this.lent.length === 0) return drafts;
    const isLent = overlapping(this.lent);
    const shown = new Set(drafts.filter(({ scene }) => scene).map(({ span }) => identity(span)));
    const exact = new Set(this.lent.map(identity));
    return drafts.flatMap((draft) => {
      if (draft.scene || !isLent(draft.span)) return draft;
      if (shown.has(identity(draft.span))) return { ...draft, lent: true };
      return exact.has(identity(draft.span)) ? [] : draft;
    });
  }
}

/** A cell is found in its row and again where the test uses it. So is the point that a row's x and y make. */
function withoutRepeats(all: Draft[], row: Span): Draft[] {
  const drafts = [...new Map(all.map((draft) => [fingerprint(draft), draft])).values()];
  const own = drafts.find(({ type, span }) => type === 'point' && identity(span) === identity(row));
  const isSame = (draft: Draft) =>
    draft !== own && draft.type === 'point' && draft.coords.join() === own!.coords.join();
  return own && drafts.some(isSame) ? drafts.filter((draft) => draft !== own) : drafts;
}

function movedTo(draft: Draft, { start, end }: Span): Draft {
  const spans = draft.spans.map((offset, i) => (offset >= start && offset <= end ? offset : i % 2 ? end : start));
  return { ...draft, span: { start, end }, spans };
}

/** Tells whether a span shares text with any of these. */
function overlapping(spans: Span[]): (span: Span) => boolean {
  const sorted = spans.map((span) => ({ span, reach: span.end })).sort((a, b) => a.span.start - b.span.start);
  for (let i = 1; i < sorted.length; i++) sorted[i].reach = Math.max(sorted[i].reach, sorted[i - 1].reach);
  return ({ start, end }) => (sorted[firstFrom(sorted, end) - 1]?.reach ?? 0) > start;
}
