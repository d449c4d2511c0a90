// Reads an operand strictly: whatever might make it differ from what the program holds refuses it.
import { withReading, type Draft } from '../../model/draft';
import type { Span } from '../../model/scene';
import { isContainer, resolve, toArray, typeOf } from '../../model/value';
import type { CallValue, Container, TextValue, Value } from '../../model/value';
import type { Recogniser } from '../../recognise';
import { lastName } from '../../recognise/names';
import type { Bare } from '../../recognise/operations';
import { holds } from '../code/findings';
import type { Source } from '../source';
import type { ImportedLibrary } from './libraries';

/** Says why a call gets no verdict, as the end of a sentence about an operand. */
export class Refusal extends Error {}

/** They give the geometry that their one argument spells. A second argument is a reference system. */
const READER =
  /(?:^|\.)(?:loads|read|from_?wk[tb]|read_wkt|try_from_wkt_str|shape|feature)$|^st_(?:geom|geometry)frome?(?:text|wk[tb])$/i;
const SEQUENCE = /CoordinateArraySequence$/;
/** These arguments of a constructor hold no coordinates. */
const NOTHING = /^(?:null|nullptr|None|undefined|(?:ccw ?= ?)?(?:True|False)|[\w.]*(?:[fF]act(?:ory)?|gf))$/;
const MAX_DEPTH = 24;

export interface OperandContext {
  source: Source;
  embedded: readonly Draft[];
  /** Where the embedded shapes have warnings. */
  warned: Span[];
  recogniser: Recogniser;
  /** Values that were given to an unknown call, and whether that call was a statement of its own. */
  touched: WeakMap<Container, boolean>;
}

export class OperandReader {
  constructor(
    private readonly context: OperandContext,
    private readonly imported: ImportedLibrary,
  ) {}

  shapesOf(given: Value, bare: Bare | undefined): Draft[] {
    const value = this.unchanged(given);
    if (value.kind === 'text') return [this.spelled(value)];
    if (value.kind === 'call' && READER.test(value.name) && !value.signature) {
      const isWhole = value.items.length === 1 || (value.items.length === 2 && /^st_/i.test(value.name));
      if (isWhole) return this.shapesOf(value.items.at(0)!, undefined);
    }
    if (!isContainer(value)) throw new Refusal('is not a constant');
    this.verify(value, 0);
    const depth = this.depthOf(value);
    if (bare === 'rings' && depth > 1) return toArray(value.items).flatMap((ring) => this.shapesOf(ring, 'ring'));
    const isRing = bare === 'ring' || bare === 'rings';
    if (isRing && value.kind === 'call' && value.items.length > 1) throw new Refusal('has codes or options');
    const isBare = value.kind === 'list' && !this.context.recogniser.lexicon.type(value.type);
    const maker = isRing
      ? 'Polygon'
      : !isBare
        ? undefined
        : bare === 'polygons'
          ? POLYGONS[depth]
          : bare && depth === 0 && 'Point';
    const draft = this.recognised(
      maker ? { kind: 'call', name: maker, items: [value], start: value.start, end: value.end } : value,
    );
    if (draft.reading && !isRing) throw new Refusal('may be a ring, a path or loose points');
    return [draft.reading ? withReading(draft, 'polygon', () => {}) : draft];
  }

  /** The items of a list of operands, also in Turf's collection. */
  itemsOf(given: Value): Value[] | undefined {
    const value = this.unchanged(given);
    if (value.kind === 'call' && lastName(value.name) === 'featureCollection' && value.items.length === 1)
      return this.itemsOf(value.items.at(0)!);
    return value.kind === 'list' && !value.incomplete ? toArray(value.items) : undefined;
  }

  /** Whether a value is made by this library, so that it has the library's methods. */
  isOwn(given: Value): boolean {
    const { lexicon } = this.context.recogniser;
    const value = resolve(given);
    const name = isContainer(value) && typeOf(value);
    if (!name) return false;
    const { makers } = this.imported.library;
    return makers ? makers.test(name) || makers.test(lexicon.type(name)?.element ?? '') : this.imported.owns(name);
  }

  private unchanged(given: Value): Value {
    const value = resolve(given);
    if (!isContainer(value)) return value;
    const { changedBy } = this.imported.library;
    const touched = this.context.touched.get(value);
    const isOwn = value.kind === 'call' && changedBy !== 'any';
    const isTouched = isOwn ? touched && changedBy === 'statements' : touched !== undefined;
    // A list that grew after it was copied into a shape is no longer what that shape holds.
    const hasGrown = given !== value && given.start > value.start && value.end > given.end;
    if (value.changedAt ?? (isTouched || hasGrown)) throw new Refusal('may be changed in a way that is not followed');
    return value;
  }

  private verify(given: Value, depth: number): void {
    const value = this.unchanged(given);
    const { source, recogniser } = this.context;
    if (
      value.kind === 'unknown' &&
      !NOTHING.test(source.text.slice(value.start, Math.min(value.end, value.start + 80)))
    )
      throw new Refusal('is not a constant');
    if (!isContainer(value)) return;
    if (depth > MAX_DEPTH || value.incomplete) throw new Refusal('is not read whole');
    if (value.kind === 'call' && !SEQUENCE.test(value.name) && !isConstructor(recogniser, value))
      throw new Refusal(`comes from ${lastName(value.name)}, which is not followed`);
    for (const included of (value.kind === 'list' && value.includes) || []) this.unchanged(included);
    for (let i = 0; i < value.items.length; i++) this.verify(value.items.at(i)!, depth + 1);
  }

  /** How many lists lie above the first point. */
  private depthOf(given: Value): number {
    const value = resolve(given);
    if (!isContainer(value) || value.kind === 'record' || value.items.length === 0) return 0;
    const first = value.items.at(0)!;
    if (first.kind === 'number') return value.items.length > 4 ? 1 : 0;
    return this.depthOf(first) + (value.kind === 'call' && value.items.length === 1 ? 0 : 1);
  }

  private recognised(value: Container): Draft {
    const warnings: string[] = [];
    const recogniser = this.context.recogniser.fork((message) => warnings.push(message));
    recogniser.add({ value, chosen: true });
    const drafts = recogniser.finish();
    const isWhole = drafts.length === 1 && holds(drafts[0].span, value);
    if (warnings.length > 0 || !isWhole || drafts[0].unsure) throw new Refusal('is not read with certainty');
    return drafts[0];
  }

  private spelled(text: TextValue): Draft {
    const { source, embedded, warned } = this.context;
    const span: Span = text.origin ?? text;
    const draft = embedded.find((one) => holds(span, one.span));
    const rest = draft && source.text.slice(span.start, draft.span.start) + source.text.slice(draft.span.end, span.end);
    const isWarned = warned.some(({ start, end }) => start < span.end && span.start <= end);
    if (!draft || !/^[\s"'`@#()rR]*(?:SRID=\d+;)?[\s"'`#()]*$/.test(rest!) || isWarned)
      throw new Refusal('is not read with certainty');
    return draft;
  }
}

const POLYGONS: Partial<Record<number, string>> = { 2: 'Polygon', 3: 'MultiPolygon' };

/** A helper of the same file that was not followed may do anything, and a guessed type may be anything. */
function isConstructor({ lexicon }: Recogniser, call: CallValue): boolean {
  const type = lexicon.type(call.name);
  return !!type && type.source !== 'guessed' && !(call.signature && type.source !== 'taught');
}
