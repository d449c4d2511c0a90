import { Collector } from './collect';
import type { Draft, Warn } from './draft';
import { InputError } from './errors';
import { combine, constructedBy, hintOfName, hintOfType, isWrapper, lastName, makesTable, type Hint } from './names';
import { formOf, type Rows } from './structure';
import { survey, type Survey, type SurveyRules } from './survey';
import { field, isContainer, resolve, type CallValue, type Container, type RecordValue, type Value } from './value';
import type { Meaning } from './vocabulary';

/** A value with what its source says about it. */
export interface Subject {
  value: Value;
  /** What to call its shapes. */
  label?: string;
  /** The variable, field or file that holds it. */
  name?: string;
  /** Its declared type. */
  type?: string;
  /** It is all that a data file holds, so rows of four are segments. */
  alone?: boolean;
  /** The user pointed at it, which is evidence. */
  chosen?: boolean;
}

export interface RecogniserOptions {
  warn: Warn;
  /** How many values may be looked at. References can make a short text stand for very many. */
  budget: number;
  /** Called now and then; it may throw to cancel. */
  pulse?: () => void;
}

/** Each type's meaning and how deep its points lie. */
const GEOJSON = new Map<string, [Meaning, number]>([
  ['point', ['point', 0]],
  ['multipoint', ['points', 1]],
  ['linestring', ['path', 1]],
  ['multilinestring', ['paths', 2]],
  ['polygon', ['polygon', 2]],
  ['multipolygon', ['polygons', 3]],
]);
const POSITIONS: Rows = { triples: true, fours: 'point', flat: false };
const LONGEST_LABEL = 200;

const identity = ({ start, end }: Value) => `${start}:${end}`;

/** Whether a value is read in the same way whatever holds it, so that a source need not keep it for later. */
export function standsAlone(value: Value): boolean {
  const type = value.kind === 'record' ? field(value, 'type') : undefined;
  return type?.kind === 'text' && type.value === 'Feature';
}

/** Finds the shapes in Values, from whatever source they come. docs/reading.md states the rules. */
export class Recogniser {
  private readonly drafts: { id: string; draft: Draft; warnings: Parameters<Warn>[] }[] = [];
  private readonly shown = new Set<string>();
  private readonly used = new Set<string>();
  private readonly hints = new Map<string, Hint>();
  private steps = 0;

  constructor(private readonly options: RecogniserOptions) {}

  add({ value, label = '', name = '', type, alone, chosen }: Subject): void {
    const named = type ? combine(this.hintOf(name), hintOfType(type)) : this.hintOf(name);
    const hint = chosen ? { meaning: named.meaning === 'other' ? undefined : named.meaning, evidence: true } : named;
    if (alone && !hint.evidence && this.addSegmentRows(value, label)) return;
    this.search(value, label, hint);
  }

  /** The shapes found, less those that only built larger ones. Call it once: it gives their warnings. */
  finish(): Draft[] {
    const kept = this.drafts.filter(({ id }) => !this.used.has(id));
    for (const { warnings } of kept) for (const warning of warnings) this.options.warn(...warning);
    return kept.map(({ draft }) => draft);
  }

  private search(given: Value, label: string, hint: Hint): void {
    this.step();
    const value = resolve(given);
    if (!isContainer(value)) return;
    if (value !== given) {
      // What it refers to has been searched. Only new evidence can make a shape of it.
      if (hint.evidence && !this.shown.has(identity(value))) this.addShape(given, given, label, hint);
    } else if (value.kind === 'call') this.searchCall(value, label, hint);
    else if (value.kind === 'record' && this.addGeoJson(value, label)) return;
    else if (hint.meaning !== 'other' && this.addShape(value, value, label, hint)) return;
    else if (value.kind === 'record') this.searchFields(value, label, hint);
    else this.searchItems(value, label, { meaning: hint.meaning });
  }

  private searchItems({ items }: Container, label: string, hint: Hint): void {
    for (let i = 0; i < items.length; i++) {
      const item = items.at(i)!;
      if (isContainer(item)) this.search(item, `${label.slice(-LONGEST_LABEL)}[${i}]`, hint);
    }
  }

  private searchFields(record: RecordValue, label: string, hint: Hint): void {
    const type = field(record, 'type') ?? field(record, 'kind');
    const outer = { meaning: (type?.kind === 'text' ? this.hintOf(type.value) : hint).meaning };
    record.keys.forEach((key, i) => this.searchField(key, record.items.at(i)!, label, outer));
  }

  private searchField(key: string, value: Value, label: string, outer: Hint): void {
    if (!isContainer(resolve(value))) return;
    this.search(value, label ? `${label.slice(-LONGEST_LABEL)}.${key}` : key, combine(this.hintOf(key), outer));
  }

  private searchCall(call: CallValue, label: string, hint: Hint): void {
    const { items, start, end } = call;
    const meaning = constructedBy(call.name);
    const first = items.at(0);
    if (!first) return;
    if (isWrapper(call.name)) return this.search(first, label, hint);
    if (items.length === 1 && makesTable(call.name)) return this.search(first, label, { meaning: 'other' });
    let firstUnread = 0;
    if (meaning) {
      const typed = { meaning, evidence: true, typed: true };
      const firstIsPoint = formOf(first, { triples: true, fours: undefined, flat: false }).is === 'point';
      if (meaning === 'point') firstUnread = this.addShape(call, call, label, typed) ? 1 : 0;
      else if (!firstIsPoint && this.addShape(first, call, label, typed)) firstUnread = 1;
      else if (this.addShape({ kind: 'list', items, start, end }, call, label, typed)) return;
    }
    const name = label || lastName(call.name);
    for (let i = firstUnread; i < items.length; i++) this.search(items.at(i)!, name, firstUnread ? { meaning } : {});
  }

  /** Whether the record is GeoJSON. Properties and bounding boxes are not searched. */
  private addGeoJson(record: RecordValue, label: string): boolean {
    const typeField = field(record, 'type');
    if (typeField?.kind !== 'text') return false;
    const type = typeField.value.toLowerCase();
    const members =
      type === 'featurecollection' ? 'features' : type === 'geometrycollection' ? 'geometries' : undefined;
    const content = field(record, members ?? (type === 'feature' ? 'geometry' : 'coordinates'));
    if (!content) return false;
    if (members || type === 'feature') {
      this.search(content, members ? label || members : (featureName(record) ?? label), {});
      return true;
    }
    const known = GEOJSON.get(type);
    if (!known) return false;
    const [meaning, depth] = known;
    const hint = { meaning, evidence: true, typed: true };
    const rules = this.rules(POSITIONS, true);
    const found = survey(content, rules);
    if (found === 'open' || found?.points === 0) return true;
    if (found?.depth !== depth) {
      const outcome = found ? 'They are shown as they are' : 'They are left out';
      this.options.warn(
        `The coordinates of a ${typeField.value} should be numbers in lists ${depth + 1} deep. ${outcome}.`,
        content,
      );
    }
    if (found) this.keep(content, record, label || type, found, hint, rules).type = type;
    return true;
  }

  private addSegmentRows(value: Value, label: string): boolean {
    const rules = this.rules({ triples: false, fours: 'segment', flat: false }, false);
    const first = value.kind === 'list' ? value.items.at(0) : undefined;
    const found = first && formOf(first, rules).is === 'numbers' && survey(value, rules);
    if (!found || found === 'open' || found.points === 0) return false;
    this.keep(value, value, label, found, {}, rules);
    return true;
  }

  /** Makes a shape of `value` if the evidence suffices. `whole` is the text that stands for the shape. */
  private addShape(value: Value, whole: Value, label: string, hint: Hint): boolean {
    const rules = this.rules(rowsFor(value, hint), !!hint.evidence);
    const found = survey(value, rules);
    if (!found || found === 'open' || !suffices(found, hint)) return false;
    if (!hint.evidence && found.depth > 1 && this.onlyGathers(value)) return false;
    this.keep(value, whole, label, found, hint, rules);
    return true;
  }

  /** Whether this is a list such as `[subject, clip]`, of shapes that are better shown under their own names. */
  private onlyGathers(value: Value): boolean {
    if (value.kind !== 'list') return false;
    for (let i = 0; i < value.items.length; i++) {
      const item = value.items.at(i)!;
      if (item.kind === 'reference' && this.shown.has(identity(item.target))) return true;
    }
    return false;
  }

  private keep(value: Value, whole: Value, label: string, found: Survey, hint: Hint, rules: SurveyRules): Draft {
    const warnings: Parameters<Warn>[] = [];
    const collector = new Collector(found, hint, rules, (message, { start, end }) =>
      warnings.push([message, { start, end }]),
    );
    const draft = collector.collect(value, label, whole);
    // An untyped list is not named after its reading, which an edit may change.
    if (!label || label.startsWith('[')) draft.name = (draft.reading ? 'coordinates' : draft.type) + label;
    const id = identity(whole);
    this.drafts.push({ id, draft, warnings });
    this.shown.add(id);
    for (const part of collector.used) this.used.add(identity(part));
    for (const leftover of collector.leftovers) this.searchField(leftover.key, leftover.value, label, {});
    return draft;
  }

  private rules({ triples, fours, flat }: Rows, lenient: boolean): SurveyRules {
    return { triples, fours, flat, lenient, step: this.step };
  }

  private hintOf(name: string): Hint {
    let hint = this.hints.get(name);
    if (!hint) this.hints.set(name, (hint = hintOfName(name)));
    return hint;
  }

  private readonly step = (): void => {
    if (++this.steps % 65536 !== 0) return;
    if (this.steps > this.options.budget)
      throw new InputError('Lists that repeat other lists make this too large to read.');
    this.options.pulse?.();
  };
}

function featureName(feature: RecordValue): string | undefined {
  const properties = field(feature, 'properties');
  const names = properties?.kind === 'record' ? ['name', 'NAME', 'Name'].map((key) => field(properties, key)) : [];
  return [...names, field(feature, 'id')].find((name) => name?.kind === 'text')?.value;
}

/** Bare rows of other than two numbers need evidence. Under a plural name, triples are indices: `triangles`. */
function rowsFor(given: Value, { meaning, evidence }: Hint): Rows {
  if (!evidence) return { triples: false, fours: undefined, flat: false };
  const value = resolve(given);
  const first = value.kind === 'list' ? value.items.at(0) : undefined;
  const inner = first && resolve(first);
  const flat = inner?.kind === 'number' || inner?.kind === 'unknown';
  const deep = inner?.kind === 'list' && inner.items.at(0)?.kind !== 'number';
  const plural = meaning === 'polygons' || meaning === 'paths' || meaning === 'segments';
  if (!flat) return { triples: deep || !plural, fours: 'segment', flat: meaning !== 'segments' };
  const single = meaning === 'point' || meaning === undefined;
  const size = value.kind === 'list' ? value.items.length : 0;
  const fits = meaning === 'segments' ? size % 4 === 0 : !plural && meaning !== 'point';
  return {
    triples: single,
    fours: fits && meaning !== 'polygon' ? 'segment' : undefined,
    flat: fits && inner.kind === 'number',
  };
}

function suffices({ depth, points, longest, paired, named }: Survey, { meaning, evidence }: Hint): boolean {
  if (points === 0) return false;
  if (depth === 0)
    return named || (!!evidence && (meaning === undefined || meaning === 'point' || meaning === 'geometry'));
  if (longest < 2 && paired && meaning !== 'points') return false;
  return named || !!evidence || longest >= 3 || (depth > 1 && paired);
}
