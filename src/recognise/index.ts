import { bodyOf, MOVED, UNPLACED } from './bodies';
import { showOnce } from './candidates';
import type { Draft, Warn } from '../model/draft';
import { InputError } from '../model/errors';
import { ANY_ROWS, isShaped } from './form';
import { featureName } from './geojson';
import { guessIn } from './guess';
import { Tests } from './guess/tests';
import { Lexicon, type TypeMeaning } from './lexicon';
import { Meshes } from './mesh';
import { combine, hintOfName, isOffsetName, lastName, plainName, setOf, wordsOf, type Hint } from './names';
import { Use } from './operands';
import { Partners } from './partners';
import { hintOfAnswer, hintOfOptions, hintOfSurroundings, type Surroundings } from './surroundings';
import { isTelling } from './subject';
import { markReuse, Shapes } from './shapes';
import { Structure } from './structure';
import {
  halfKnown,
  unreadCall,
  unreadConstructor,
  unreadList,
  unreadOfPoints,
  unreadSetter,
  unreadVertices,
  UnreadList,
} from './unread';
import { field, isContainer, resolve, toArray, typeOf } from '../model/value';
import type { CallValue, Container, RecordValue, Value } from '../model/value';
import { TABLE_MAKERS } from './vocabulary';
import { senseOf } from './sense';

export { standsAlone } from './geojson';
export { refuseMeaning } from './signature';

/** A value with what its source says about it. */
export interface NamedValue extends Surroundings {
  value: Value;
  /** What to call its shapes. */
  label?: string;
  /** It is all that a data file holds, so rows of four are segments. */
  alone?: boolean;
  /** The user pointed at it, which is evidence. */
  chosen?: boolean;
  /** A warning for each of its shapes, which are then unsure. */
  doubt?: string;
}

export interface RecogniserOptions {
  warn: Warn;
  /** How many values may be looked at. References can make a short text stand for very many. */
  budget: number;
  /** Called now and then; it may throw to cancel. */
  onProgress?: () => void;
  /** The user's own types and constructors, and what each makes: `{ Vec2d: 'point' }`. */
  names?: Readonly<Record<string, string>>;
  /** The text that the values' offsets refer to. How an argument is spelled is evidence: `stride`, `Path.MOVETO`. */
  text?: string;
  /** Sees every value, also those that are no geometry. */
  observe?: (named: NamedValue) => void;
}

const isVector = (value: Value) => isContainer(value) && /vec/i.test(typeOf(value) ?? '') && value.items.length === 2;
const tableMakers = setOf(TABLE_MAKERS);
const OWN_TYPE = /^(?!ndarray$)[\w.:]+$/;
const MAX_LABEL_LENGTH = 200;

/** Finds the shapes in Values, from whatever source they come. docs/reading.md states the rules. */
export class Recogniser {
  /** A source tells it of the types that it defines. */
  readonly lexicon: Lexicon;
  private readonly structure: Structure;
  private readonly shapes: Shapes;
  private readonly meshes: Meshes;
  private readonly unread = new UnreadList();
  private readonly tests: Tests;
  private readonly partners: Partners;
  private current: NamedValue | undefined;
  /** The name of the file. */
  private subject = '';
  private steps = 0;

  constructor(
    private readonly options: RecogniserOptions,
    lexicon = new Lexicon(options.names, options.text),
  ) {
    this.lexicon = lexicon;
    this.structure = new Structure(
      this.lexicon,
      () => this.step(),
      options.text,
      () => !!this.tests.current?.isOnGeometry,
    );
    this.shapes = new Shapes(this.structure, options.warn, (key, value, label) =>
      this.searchField(key, value, label, {}),
    );
    this.tests = new Tests(lexicon.conventions);
    this.partners = new Partners(lexicon, this.shapes);
    this.meshes = new Meshes(this.structure, this.shapes, options.warn);
  }

  add(given: NamedValue): void {
    const { value, label = '' } = given;
    const { candidates } = this.shapes;
    const { count } = candidates;
    this.tests.enter(given);
    this.addValue(given);
    if (given.doubt) for (const kept of candidates.since(count)) candidates.doubt(kept, { message: given.doubt });
    const test = this.tests.current;
    if (!test) return;
    if (candidates.count > count) for (const kept of candidates.since(count)) test.noteShape(kept);
    const isLiteral = value.kind === 'list' || value.kind === 'record';
    if (isLiteral && OWN_TYPE.test(value.type ?? '') && !this.lexicon.type(value.type)) test.defer(value, label);
  }

  private addValue(given: NamedValue): void {
    const { value, label = '', name = '', type, alone, chosen } = given;
    this.options.observe?.(given);
    this.partners.advance();
    this.current = given;
    this.subject = given.topics?.at(-1) ?? this.subject;
    if (name && this.partners.add(value, name, label)) return;
    const said = combine(hintOfName(name), this.lexicon.hintOfType(type));
    const named = value.kind === 'list' ? hintOfAnswer(this.lexicon, said, given) : said;
    // `Polygon lot = points` reads the list as that type does.
    if (
      value.kind === 'reference' &&
      this.lexicon.type(type)?.product === 'polygon' &&
      this.lexicon.type(type)!.levels === 0
    )
      return this.search(value, label, { meaning: 'polygon', evidence: true, use: type });
    const hint = chosen ? { meaning: named.meaning === 'other' ? undefined : named.meaning, evidence: true } : named;
    if (alone && !hint.evidence && this.shapes.addSegmentRows(value, label)) return;
    if (value.kind === 'list' && this.shapes.addIndexed(value, name, named)) return;
    // `Point ball = P(7, 3)` shows what `P` makes.
    if (
      value.kind === 'call' &&
      this.structure.makesPair(value) &&
      this.lexicon.type(type)?.levels === 0 &&
      !this.lexicon.type(value.name)
    )
      this.lexicon.alias(lastName(value.name), type!);
    this.search(value, label || (named.evidence ? name : ''), alone ? { ...hint, whole: true } : hint);
  }

  /** A recogniser with the same names and no shapes yet, for a scene that shares its text with others. */
  fork(warn = this.options.warn): Recogniser {
    const fork = new Recogniser({ ...this.options, warn }, this.lexicon);
    fork.subject = this.subject;
    return fork;
  }

  /** The shapes found, less those that only built larger ones. Call it once: it gives their warnings. */
  finish(): Draft[] {
    const { structure, unread, tests } = this;
    const guesser = {
      structure,
      unread,
      shapes: this.shapes.candidates,
      search: this.search.bind(this),
      readAgain: this.shapes.readAgain.bind(this.shapes),
    };
    for (const test of tests.all.values()) {
      tests.current = test;
      guessIn(guesser, test);
    }
    const drafts = this.shapes.candidates.finish(this.options.warn);
    this.unread.report(this.options.warn, drafts.length > 0 || wordsOf(this.subject).some(isTelling));
    return drafts;
  }

  private search(given: Value, label: string, outer: Hint): void {
    this.step();
    const value = resolve(given);
    if (!isContainer(value)) return;
    // A shape that a constructor made has no other reading.
    const isUsed = outer.use ?? outer.evidence ?? outer.expected;
    if (given !== value && value.kind === 'call' && !isUsed && this.isShown(value)) return;
    const type = this.lexicon.typeOfValue(value);
    const isTyped = type ?? (value.kind === 'list' && value.type);
    const hint = isTyped ? combine(outer, this.lexicon.hintOfType(typeOf(value))) : outer;
    if (given.kind === 'reference') {
      this.shapes.reuse(given, label, (outer.use ?? outer.taker) && !outer.evidence ? outer : hint);
      if (value.kind === 'call' && !type && outer.expected && !this.isShown(value))
        this.unread.add(unreadCall(value, outer));
    } else if (value.kind === 'record' && this.addGeoJson(value, label)) return;
    else if (type?.levels === 0) this.searchConstructor(value, type, label, outer);
    else if (value.kind === 'call' && !type) this.searchCall(value, label, hint);
    else if (hint.meaning !== 'other' && this.shapes.add(value, label, hint)) return;
    else if (value.kind === 'record') this.searchFields(value, label, hint);
    else this.searchItems(value, label, hint);
  }

  private readonly isShown = (value: Value) => !!this.shapes.candidates.shapeOf(value);

  private searchItems(list: Container, label: string, hint: Hint): void {
    const { items } = list;
    const { meaning, evidence, use, weak } = hint;
    if (this.meshes.addHalfEdges(list, label)) return;
    if (list.kind === 'list') this.unread.add(unreadList(list, label, hint));
    // `lines` and `path` also name text, and `edges` those of a graph.
    const isMeant = evidence && items.length > 1 && !/^(?:other|segments?|paths?)$/.test(meaning ?? 'other');
    const inner = { meaning, use, weak, expected: hint.expected === true || isMeant };
    for (let i = 0; i < items.length; i++) {
      const item = items.at(i)!;
      if (isContainer(item)) this.search(item, `${label.slice(-MAX_LABEL_LENGTH)}[${i}]`, inner);
      else if (item.kind === 'reference' && (use ?? inner.expected))
        this.search(item, '', { ...inner, use: undefined });
    }
  }

  private searchFields(record: RecordValue, label: string, hint: Hint): void {
    const body = bodyOf(this.structure, record);
    if (body && this.shapes.addGuess(body, label, MOVED)) return;
    if (body) this.unread.add({ message: UNPLACED, span: record });
    const type = field(record, 'type') ?? field(record, 'kind');
    // What is added to a `ConvexHull` is its input.
    const isInput = record.incidental && senseOf(record.type ?? '').meaning === 'points';
    const meaning = isInput ? 'points' : hint.meaning;
    const outer = { meaning: type?.kind === 'text' ? hintOfName(type.value).meaning : meaning };
    const settled = record.incidental ? [] : this.meshes.addRecord(record, label);
    for (const [i, key] of record.keys.entries())
      if (!settled.includes(i)) this.searchField(key, record.items.at(i)!, label, outer);
  }

  private searchField(key: string, value: Value, label: string, outer: Hint): void {
    if (!isContainer(resolve(value))) return;
    const path = label ? `${label.slice(-MAX_LABEL_LENGTH)}.${key}` : key;
    const own = hintOfName(key);
    if (this.partners.add(value, key, path) || (value.kind === 'list' && this.shapes.addIndexed(value, path, own)))
      return;
    this.search(value, path, combine(own, outer));
  }

  private searchConstructor(value: Container, type: TypeMeaning, label: string, outer: Hint): void {
    const { product } = type;
    if (product === 'other' || product === 'direction') return;
    const form = this.structure.formOf(value, ANY_ROWS);
    const meaning = this.lexicon.hintOfType(typeOf(value)).meaning ?? (isShaped(form) ? form.meaning : undefined);
    if (isShaped(form)) {
      // A vector may be an offset, and empty braces a variable that is filled later.
      if (form.is === 'point' && !form.named && !outer.use && !(outer.evidence && value.items.length > 0)) return;
      if (form.is === 'point' && isVector(value) && isOffsetName(label)) return;
      // Clipper's paths, and any `Path`, may be open or closed.
      const loose = product === 'loop' || product === 'loops' || /^path$/i.test(lastName(typeOf(value)!));
      const open = loose && wordsOf(label).some((word) => /^(?:open|lines?|polylines?)$/.test(word));
      const ring = loose && product === 'path' && outer.meaning === 'polygon' && wordsOf(label).at(-1) !== 'path';
      const said = open ? 'path' : ring ? 'polygon' : (form.meaning ?? meaning);
      const list =
        label || form.is === 'point' || this.structure.depthOf(value.items.at(1)) !== undefined
          ? undefined
          : value.items.at(0);
      const name = list?.kind === 'reference' && this.structure.depthOf(list) ? this.structure.spelling(list) : '';
      const before = this.shapes.candidates.last;
      if (
        this.shapes.add(value, label || name, { meaning: said, evidence: true, typed: !loose, stride: outer.stride })
      ) {
        const made = this.shapes.candidates.last;
        if (list?.kind === 'reference' && made !== before && this.structure.depthOf(list))
          markReuse(made!.draft, list.target);
        return;
      }
    }
    if (
      value.kind === 'call' &&
      senseOf(value.name).figure &&
      this.structure.depthOf(value.items.at(0)) === undefined &&
      value.items.length > 2
    )
      if (this.structure.depthOf(value.items.at(1)) === 0) return this.searchCall(value, label, {});
    this.unread.add(unreadConstructor(this.structure, value, type) ?? halfKnown(this.structure, form, value));
    if (value.kind === 'call' && product !== 'size' && product !== 'vector') this.unread.suspect(value, product);
    if (value.kind === 'record') return this.searchFields(value, label, { meaning });
    const expected =
      product !== 'point' && product !== 'size' && product !== 'vector' && !/^path$/i.test(lastName(typeOf(value)!));
    const inner = { meaning: meaning === 'other' ? undefined : meaning, expected };
    const [before, warned] = [this.shapes.candidates.last, this.unread.size];
    for (let i = 0; i < value.items.length; i++)
      this.search(value.items.at(i)!, type.source === 'guessed' ? '' : label, inner);
    if (expected && this.shapes.candidates.last === before && this.unread.size === warned)
      this.unread.add(unreadVertices(value, this.isShown));
  }

  private searchCall(call: CallValue, label: string, hint: Hint): void {
    const { items } = call;
    const all = toArray(items);
    // Most calls only pass on the results of others.
    if (!call.receiver && all.every(({ kind }) => kind === 'unknown' || kind === 'text')) return;
    if (isShaped(this.structure.formOf(call, ANY_ROWS)) && this.shapes.add(call, label, hint)) return;
    const sense = senseOf(call.name);
    const isPlain = (item: Value) => item.kind === 'unknown' || item.kind === 'text' || item.kind === 'call';
    if (
      sense.isNeutral &&
      !sense.noun &&
      !sense.meaning &&
      !call.signature &&
      all.every((item) => isPlain(item) || item.kind === 'number')
    ) {
      for (const item of all) this.search(item, '', {});
      return;
    }
    this.unread.add(unreadCall(call, hint));
    const isType =
      !sense.isNeutral && !sense.relates && !sense.measures && !sense.moves && !sense.meaning && !sense.figure;
    if (isType && label && !call.receiver) this.unread.add(unreadOfPoints(this.structure, call));
    const use = Use.of(this.structure, call, this.isShown, !!this.tests.current?.isOnGeometry);
    // The variable that takes a call's answer does not name its arguments.
    const name = sense.wraps ? label : '';
    const unsaid = hintOfSurroundings(this.lexicon, call, this.current!);
    if (unsaid.weak && unsaid.meaning === 'polygon' && this.tests.current?.hasRing === false) unsaid.likely = true;
    const closed = hintOfOptions(this.structure, call);
    const operands = use?.operands().filter(({ value }) => !(sense.moves && isVector(value))) ?? [];
    if (!use?.isSpelled) this.tests.current?.defer(call, label);
    this.unread.add(unreadSetter(this.structure, call));
    const checksShape = sense.isNeutral && items.at(0)?.kind !== 'number';
    if ((operands.length === 0 || /\.from/i.test(call.name)) && !checksShape && !sense.moves)
      this.unread.suspect(call, sense.noun);
    if (use) {
      for (const { value, label: own, hint: said, doubt } of operands) {
        const { candidates } = this.shapes;
        const before = candidates.last;
        this.search(
          value,
          name || own,
          closed ?? (said.meaning && said.meaning !== 'geometry' ? said : { ...said, ...unsaid }),
        );
        if (candidates.last === before) continue;
        if (doubt) candidates.doubt(candidates.last!, doubt);
        if (use.isSpelled && value.kind === 'list' && !said.meaning) showOnce(candidates.last!.draft);
      }
      return this.unread.add(use.unread);
    }
    const table = tableMakers.has(plainName(lastName(call.name)));
    for (let i = 0; i < items.length; i++) {
      const item = items.at(i)!;
      // The rows of a table are no points, but may hold some.
      if (table && item.kind === 'list') this.searchItems(item, name, {});
      else if (!(sense.moves && isVector(item))) this.search(item, name, closed ?? unsaid);
    }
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
    return this.shapes.addGeoJson(record, content, typeField.value, label);
  }

  private step(): void {
    if (++this.steps % 65536 !== 0) return;
    if (this.steps > this.options.budget)
      throw new InputError('Lists that repeat other lists make this too large to read.');
    this.options.onProgress?.();
  }
}
