import { construct, formOfDefinition, formOfRecord } from './construct';
import { ANY_ROWS, isShaped, opened, OPEN, OTHER, type Form, type FormReader, type Rows } from './form';
import { layoutsOf, type Layout } from './layout';
import type { Lexicon, TypeMeaning } from './lexicon';
import { lastName, plainName, setOf } from './names';
import {
  lazyItems,
  resolve,
  type CallValue,
  type Container,
  type Items,
  type RecordValue,
  type Value,
} from '../model/value';
import { hasHeights } from './strides';
import { PAIR_MAKERS, PLACES, WRAPPERS, type Product } from './vocabulary';

const [pairMakers, places, wrappers] = [PAIR_MAKERS, PLACES, WRAPPERS].map(setOf);
/** Without their type, the items of these would be read as segments. */
const NEED_THEIR_TYPE = new Set<Product>(['box', 'rect', 'line', 'ray', 'circle', 'bezier']);
/** A record with more fields is a dictionary. */
const MAX_FIELDS = 64;
/** References can chain constructors further than the stack reaches. */
const MAX_DEPTH = 24;
const SAMPLE_SIZE = 4;
const MAX_SPELLING = 80;

/** Sees values as geometry, one level at a time. */
export class Structure implements FormReader {
  private readonly layouts = new WeakMap<readonly string[], readonly Layout[]>();
  /** A constructor looks into its arguments more than once, which would multiply with each level. */
  private readonly constructed = new WeakMap<Container, Form>();
  private depth = 0;

  constructor(
    readonly lexicon: Lexicon,
    /** Called for each value looked at. */
    readonly step: () => void,
    private readonly text = '',
    /** Whether the current value stands in a test about geometry. */
    private readonly isAmongShapes = () => false,
  ) {}

  formOf(given: Value, rows: Rows): Form {
    const value = resolve(given);
    if (value.kind === 'unknown') return OPEN;
    if (value.kind === 'number' || value.kind === 'text') return OTHER;
    if (value.kind === 'list' && !value.type) return this.formOfItems(value, rows);
    if (this.depth >= MAX_DEPTH) return OPEN;
    this.step();
    this.depth++;
    const form = this.formOfTyped(value, this.lexicon.typeOfValue(value), rows);
    this.depth--;
    return form;
  }

  /** How many levels of lists lie above the first point in a value, if there is one. */
  depthOf(value: Value | undefined, maxDepth = 3): number | undefined {
    if (!value) return undefined;
    this.step();
    const form = this.formOf(value, ANY_ROWS);
    if (!isShaped(form)) return undefined;
    if (form.is !== 'group') return form.is === 'point' ? 0 : 1;
    const inner = maxDepth > 0 ? this.depthOfItems(form.items, maxDepth - 1) : undefined;
    return inner === undefined ? undefined : inner + 1;
  }

  depthOfItems(items: Items, maxDepth = 3): number | undefined {
    for (let i = 0; i < items.length && i < SAMPLE_SIZE; i++) {
      const depth = this.depthOf(items.at(i), maxDepth);
      if (depth !== undefined) return depth;
    }
    return undefined;
  }

  /** A call that is not folded may well give a number. */
  isScalar(value: Value): boolean {
    if (value.kind !== 'call') return value.kind === 'number' || value.kind === 'unknown';
    const type = this.lexicon.typeOfValue(value);
    if (type) return type.product === 'size' && value.items.length < 2;
    return !this.makesPair(value) && !(value.signature && isShaped(this.formOf(value, ANY_ROWS)));
  }

  makesPair({ name, items }: CallValue): boolean {
    if (items.length !== 2) return false;
    const last = lastName(name.endsWith('.new') ? name.slice(0, -'.new'.length) : name).toLowerCase();
    return pairMakers.has(last) || (places.has(last) && this.isAmongShapes());
  }

  startsWithNumbers(items: Items): boolean {
    for (let i = 0; i < items.length && i < SAMPLE_SIZE; i++) {
      const item = items.at(i)!;
      if (item.kind === 'number') return true;
      if (!this.isScalar(item)) return false;
    }
    return false;
  }

  point(items: Items, named: boolean, rest?: number[]): Form {
    const x = items.at(0)!;
    const y = items.at(1)!;
    return this.isScalar(x) && this.isScalar(y) ? { is: 'point', x, y, named, rest } : OTHER;
  }

  layoutsOf({ keys }: RecordValue): readonly Layout[] {
    if (keys.length > MAX_FIELDS) return [];
    let layouts = this.layouts.get(keys);
    if (!layouts) {
      layouts = layoutsOf(keys);
      this.layouts.set(keys, layouts);
    }
    return layouts;
  }

  spelling({ start, end }: Value): string {
    const text = end - start > MAX_SPELLING ? '' : this.text.slice(start, end);
    return /^[&*$@]?(?:this\.|self\.|this->)?([A-Za-z_][\w.:]*)$/.exec(text)?.[1] ?? '';
  }

  private formOfTyped(value: Container, type: TypeMeaning | undefined, rows: Rows): Form {
    if (type?.levels === 0) return this.formOfConstructor(value, type);
    if (!type && value.kind === 'list' && this.lexicon.hintOfType(value.type).meaning === 'other') return OTHER;
    if (value.kind === 'record') return formOfRecord(this, value);
    const defined = type || value.kind !== 'call' ? OPEN : formOfDefinition(this, value);
    if (isShaped(defined)) return defined;
    const only = value.items.length === 1 ? value.items.at(0)! : undefined;
    if (value.kind === 'call') {
      if (type ? only && this.depthOf(only) : wrappers.has(plainName(lastName(value.name))) && value.items.length > 0)
        return opened(value.items.at(0)!, this.formOf(value.items.at(0)!, rows));
      if (!type) return this.makesPair(value) ? this.point(value.items, false) : OPEN;
      // The numbers in `vector<Point>(4, 0)` are sizes.
      if (this.startsWithNumbers(value.items)) return OPEN;
    }
    if (type?.levels !== 1 || !(NEED_THEIR_TYPE.has(type.product) || type.signatures?.length))
      return this.formOfItems(value, rows);
    const items = lazyItems(value.items.length, (i) => {
      const item = value.items.at(i)!;
      return item.kind === 'list' && !item.type ? { ...item, type: type.element } : item;
    });
    return { is: 'group', items, named: false };
  }

  private formOfConstructor(value: Container, type: TypeMeaning): Form {
    if (value.items.at(0)?.kind === 'number') return construct(this, value, type);
    let form = this.constructed.get(value);
    if (!form) {
      form = construct(this, value, type);
      this.constructed.set(value, form);
    }
    return form;
  }

  private formOfItems({ items, incomplete }: Container, rows: Rows): Form {
    if (!this.startsWithNumbers(items)) return items.length > 0 ? { is: 'group', items, named: false } : OPEN;
    const size = items.length;
    if (size < 2 || (incomplete && size <= 4)) return OPEN;
    if (size === 2 || (size === 3 && rows.triples) || (size === 4 && rows.fours === 'point'))
      return this.point(items, false);
    const fits =
      size === 4 ? rows.fours : rows.flat && size > 4 && (size % 2 === 0 || incomplete || hasHeights(items, 3));
    return fits ? { is: 'numbers', items, named: false } : OTHER;
  }
}
