import { asColumn, columnName, isProgression, zipColumns, type ColumnName } from './columns';
import type { Draft, Warn } from '../model/draft';
import { InputError } from '../model/errors';
import { isTable, rowsFor, hasEnoughEvidence } from './evidence';
import { ANY_ROWS, isShaped, type Rows } from './form';
import { candidateOf, CandidateList, type Candidate } from './candidates';
import { featureName, GEOJSON_TYPES, POSITIONS } from './geojson';
import { Lexicon } from './lexicon';
import { byName, combine, lastName, plainName, setOf, wordsOf, type Hint } from './names';
import type { Span } from '../model/scene';
import { Structure } from './structure';
import { nestingOf, type NestingRules } from './nesting';
import { field, isContainer, resolve, typeOf } from '../model/value';
import type { CallValue, Container, ListValue, RecordValue, Value } from '../model/value';
import { PLOTTERS, RING_TAKERS, TABLE_MAKERS } from './vocabulary';

export { standsAlone } from './geojson';

/** A value with what its source says about it. */
export interface NamedValue {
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
  onProgress?: () => void;
  /** The user's own types and constructors, and what each makes: `{ Vec2d: 'point' }`. */
  names?: Readonly<Record<string, string>>;
  /** Sees every value, also those that are no geometry. */
  observe?: (named: NamedValue) => void;
}

const [tableMakers, ringTakers] = [TABLE_MAKERS, RING_TAKERS].map(setOf);
const plotters = byName(PLOTTERS);
const MAX_LABEL_LENGTH = 200;
/** How many values may stand between a list of x and its list of y. */
const COLUMN_REACH = 4;

/** Finds the shapes in Values, from whatever source they come. docs/reading.md states the rules. */
export class Recogniser {
  /** A source tells it of the types that it defines. */
  readonly lexicon: Lexicon;
  private readonly structure: Structure;
  private readonly candidates = new CandidateList();
  private readonly columns: (ColumnName & { list: ListValue; label: string; age: number })[] = [];
  private valueCount = 0;
  private steps = 0;

  constructor(
    private readonly options: RecogniserOptions,
    lexicon = new Lexicon(options.names),
  ) {
    this.lexicon = lexicon;
    this.structure = new Structure(this.lexicon, () => this.step());
  }

  add(given: NamedValue): void {
    const { value, label = '', name = '', type, alone, chosen } = given;
    this.options.observe?.(given);
    this.valueCount++;
    if (name && this.addColumn(value, name, label)) return;
    const named = combine(this.lexicon.hintOfName(name), this.lexicon.hintOfType(type));
    const hint = chosen ? { meaning: named.meaning === 'other' ? undefined : named.meaning, evidence: true } : named;
    if (alone && !hint.evidence && this.addSegmentRows(value, label)) return;
    this.search(value, label || (named.evidence ? name : ''), alone ? { ...hint, whole: true } : hint);
  }

  /** A recogniser with the same names and no shapes yet, for a scene that shares its text with others. */
  fork(): Recogniser {
    return new Recogniser(this.options, this.lexicon);
  }

  /** The shapes found, less those that only built larger ones. Call it once: it gives their warnings. */
  finish(): Draft[] {
    return this.candidates.finish(this.options.warn);
  }

  private search(given: Value, label: string, outer: Hint): void {
    this.step();
    const value = resolve(given);
    if (!isContainer(value)) return;
    const type = this.lexicon.type(typeOf(value));
    const hint = type ? combine(outer, this.lexicon.hintOfType(typeOf(value))) : outer;
    if (value !== given) {
      // What it refers to has been searched. Only new evidence can make a shape of it.
      if (outer.evidence && !this.candidates.shows(value)) this.addShape(given, label, hint);
    } else if (value.kind === 'record' && this.addGeoJson(value, label)) return;
    else if (type?.levels === 0) this.searchConstructor(value, label, outer);
    else if (value.kind === 'call' && !type) this.searchCall(value, label, hint);
    else if (hint.meaning !== 'other' && this.addShape(value, label, hint)) return;
    else if (value.kind === 'record') this.searchFields(value, label, hint);
    else this.searchItems(value, label, { meaning: hint.meaning });
  }

  private searchItems({ items }: Container, label: string, hint: Hint): void {
    for (let i = 0; i < items.length; i++) {
      const item = items.at(i)!;
      if (isContainer(item)) this.search(item, `${label.slice(-MAX_LABEL_LENGTH)}[${i}]`, hint);
    }
  }

  private searchFields(record: RecordValue, label: string, hint: Hint): void {
    const type = field(record, 'type') ?? field(record, 'kind');
    const outer = { meaning: (type?.kind === 'text' ? this.lexicon.hintOfName(type.value) : hint).meaning };
    record.keys.forEach((key, i) => this.searchField(key, record.items.at(i)!, label, outer));
  }

  private searchField(key: string, value: Value, label: string, outer: Hint): void {
    if (!isContainer(resolve(value))) return;
    const path = label ? `${label.slice(-MAX_LABEL_LENGTH)}.${key}` : key;
    if (!this.addColumn(value, key, path)) this.search(value, path, combine(this.lexicon.hintOfName(key), outer));
  }

  private searchConstructor(value: Container, label: string, outer: Hint): void {
    const { product } = this.lexicon.type(typeOf(value))!;
    if (product === 'other' || product === 'direction') return;
    const form = this.structure.formOf(value, ANY_ROWS);
    const { meaning } = this.lexicon.hintOfType(typeOf(value));
    if (isShaped(form)) {
      // Clipper's paths, and any `Path`, may be open or closed.
      const loose = product === 'loop' || product === 'loops' || /^path$/i.test(lastName(typeOf(value)!));
      const open = loose && wordsOf(label).some((word) => /^(?:open|lines?|polylines?)$/.test(word));
      const ring = loose && product === 'path' && outer.meaning === 'polygon';
      const said = open ? 'path' : ring ? 'polygon' : (form.meaning ?? meaning);
      if (this.addShape(value, label, { meaning: said, evidence: true, typed: !loose })) return;
    }
    if (value.kind === 'record') return this.searchFields(value, label, { meaning });
    for (let i = 0; i < value.items.length; i++) this.search(value.items.at(i)!, label, { meaning });
  }

  private searchCall(call: CallValue, label: string, hint: Hint): void {
    const { items } = call;
    const callee = lastName(call.name);
    if (isShaped(this.structure.formOf(call, ANY_ROWS)) && this.addShape(call, label, hint)) return;
    const plotted = plotters.get(callee);
    const columns = plotted && zipColumns(items.at(0), items.at(1), call);
    if (columns && !isProgression(asColumn(items.at(0))!))
      if (this.addShape(columns, label || callee, { meaning: plotted, evidence: true })) return;
    const noun = this.lexicon.hintOfName(wordsOf(callee).at(-1) ?? '').meaning;
    const inner: Hint = {
      meaning: noun === 'polygon' ? noun : ringTakers.has(plainName(callee)) ? 'polygons' : undefined,
    };
    const table = tableMakers.has(plainName(callee));
    for (let i = 0; i < items.length; i++) {
      const item = items.at(i)!;
      // The rows of a table are no points, but may hold some.
      if (table && item.kind === 'list') this.searchItems(item, label || callee, {});
      else this.search(item, label || callee, inner);
    }
  }

  /** Whether the value is a list of x or of y. The second of two that belong together makes a shape. */
  private addColumn(value: Value, name: string, label: string): boolean {
    const list = value.kind === 'list' && !this.lexicon.type(value.type) ? asColumn(value) : undefined;
    const column = list && list.items.length > 2 ? columnName(name) : undefined;
    if (!list || !column) return false;
    const { axis, stem, digits } = column;
    const index = this.columns.findLastIndex((c) => c.axis !== axis && c.stem === stem && c.digits === digits);
    const partner = index < 0 ? undefined : this.columns.splice(index, 1)[0];
    if (!partner || this.valueCount - partner.age > COLUMN_REACH || partner.list.items.length !== list.items.length) {
      if (this.columns.push({ ...column, list, label: label || name, age: this.valueCount }) > COLUMN_REACH)
        this.columns.shift();
      return true;
    }
    const [xs, ys] = axis === 1 ? [partner.list, list] : [list, partner.list];
    const { meaning, evidence } = this.lexicon.hintOfName(stem);
    if (meaning === 'other' || (!evidence && (isProgression(xs) || stem.length > 6))) return true;
    const columns = { ...zipColumns(xs, ys, { start: partner.list.start, end: list.end })!, includes: undefined };
    this.addShape(columns, `${partner.label}, ${name}`, { meaning, evidence: true }, xs);
    return true;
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
    const known = GEOJSON_TYPES.get(type);
    if (!known) return false;
    const [meaning, depth] = known;
    const rules = this.rules(POSITIONS, true);
    const found = nestingOf(content, rules);
    if (found === 'open' || found?.points === 0) {
      if (content.kind === 'list' && content.items.length === 0) this.candidates.keepEmpty(label || type, type, record);
      return true;
    }
    if (found?.depth !== depth) {
      const outcome = found ? 'They are shown as they are' : 'They are left out';
      this.options.warn(
        `The coordinates of a ${typeField.value} should be numbers in lists ${depth + 1} deep. ${outcome}.`,
        content,
      );
    }
    if (!found) return true;
    const candidate = candidateOf(content, record, label || type, found, { meaning, typed: true }, rules);
    Object.assign(candidate.draft, { type, standard: true });
    this.keep(candidate, label);
    return true;
  }

  private addSegmentRows(value: Value, label: string): boolean {
    const rules = this.rules({ triples: false, fours: 'segment', flat: false }, false);
    const first = value.kind === 'list' ? value.items.at(0) : undefined;
    const found = first && this.structure.formOf(first, rules).is === 'numbers' && nestingOf(value, rules);
    if (!found || found === 'open' || found.points === 0) return false;
    this.keep(candidateOf(value, value, label, found, {}, rules), label);
    return true;
  }

  /** Makes a shape of `given` if the evidence suffices. */
  private addShape(given: Value, label: string, outer: Hint, origin?: Span): boolean {
    const value = resolve(given);
    if (!isContainer(value)) return false;
    if (outer.meaning === 'box' && outer.evidence && value.kind === 'list' && !value.type && given === value)
      return this.addShape({ ...value, type: 'box' }, label, { ...outer, typed: true });
    // The fields of a record may say what it is.
    const form = value.kind === 'list' ? undefined : this.structure.formOf(value, ANY_ROWS);
    const said = form && isShaped(form) && !typeOf(value) ? form.meaning : undefined;
    const hint = said ? { meaning: said, evidence: outer.evidence, typed: true } : outer;
    const rules = this.rules(rowsFor(value, hint), !!hint.evidence);
    const found = nestingOf(given, rules);
    if (!found || found === 'open' || !hasEnoughEvidence(found, hint)) return false;
    if (value.kind !== 'call' && value.incidental && !hint.evidence && !found.named) return false;
    if (found.depth > 1 && !hint.typed && this.onlyGathers(value, hint)) return false;
    const candidate = candidateOf(given, given, label, found, hint, rules);
    const sure = found.named || found.depth === 0 || hint.whole || (hint.evidence && !hint.meaning);
    if (!sure && !hint.evidence && 2 * candidate.warnings.length > found.points) return true;
    if (sure || !isTable(candidate.draft, found, hint, !!asColumn(value))) this.keep(candidate, label, origin);
    return true;
  }

  /** Whether this is a list such as `[subject, clip]`, of shapes that are better shown one by one. */
  private onlyGathers(value: Container, { meaning, evidence }: Hint): boolean {
    if (value.kind === 'record' || this.lexicon.type(typeOf(value))?.levels === 0) return false;
    for (let i = 0; i < value.items.length; i++) {
      const item = value.items.at(i)!;
      if (!evidence && item.kind === 'reference' && this.candidates.shows(item.target)) return true;
      if (i > 0 || meaning === 'polygon' || (value.items.length === 1 && item.kind !== 'reference')) continue;
      const form = this.structure.formOf(item, ANY_ROWS);
      if (isShaped(form) && (form.meaning === 'polygon' || form.meaning === 'box')) return true;
    }
    return false;
  }

  private keep(candidate: Candidate, label: string, origin?: Span): void {
    this.candidates.keep(candidate, origin);
    for (const { key, value } of candidate.collector.leftovers) this.searchField(key, value, label, {});
  }

  private rules({ triples, fours, flat }: Rows, lenient: boolean): NestingRules {
    return { triples, fours, flat, lenient, structure: this.structure };
  }

  private step(): void {
    if (++this.steps % 65536 !== 0) return;
    if (this.steps > this.options.budget)
      throw new InputError('Lists that repeat other lists make this too large to read.');
    this.options.onProgress?.();
  }
}
