import type { Span } from '../model/scene';
import { listOf, type Items, type NumberValue, type RecordValue, type Value } from '../model/value';
import type { Layout } from './layout';
import type { Lexicon } from './lexicon';
import type { Meaning } from './vocabulary';

export interface Doubt {
  message: string;
  /** Teaching this name would settle it. */
  name?: string;
}

interface Traits {
  /** Fields or a constructor say that it is geometry, not just the count of numbers. */
  named: boolean;
  /** How its points are joined, where a constructor or its fields say so. */
  meaning?: Meaning;
  /** The indices of a record's other fields. */
  rest?: number[];
  /** The values within it that were opened to get here. */
  through?: Value[];
  /** A warning that says what was guessed or rounded. */
  doubt?: Doubt;
  /** Its bare pairs give the latitude first. */
  swapped?: boolean;
  /** Its rings stand for their edges alone. */
  hollow?: boolean;
  /** Its source says how many numbers make a vertex. */
  counted?: boolean;
}

export type PointForm = Traits & { is: 'point'; x: Value; y: Value; bulge?: Value };

/** A value seen as geometry, one level deep. */
export type Form =
  | PointForm
  /** x, y, x, y and so on. */
  | (Traits & { is: 'numbers'; items: Items })
  /** Points, or lists of them. */
  | (Traits & { is: 'group'; items: Items })
  /** It may be anything: not a constant, empty or half typed. */
  | { is: 'open' }
  | { is: 'other' };

export type Shaped = Exclude<Form, { is: 'open' | 'other' }>;

/** What a bare list of numbers may be, by its length. A pair is always a point. */
export interface Rows {
  /** x, y, z. */
  triples: boolean;
  fours: 'segment' | 'point' | undefined;
  /** Six or more, in pairs. */
  flat: boolean;
}

/** What a constructor needs in order to look into its arguments. */
export interface FormReader {
  readonly lexicon: Lexicon;
  formOf(value: Value, rows: Rows): Form;
  layoutsOf(record: RecordValue): readonly Layout[];
  /** The name that a value is written as, such as `stride` or `Path.MOVETO`, or else nothing. */
  spelling(value: Value): string;
  depthOf(value: Value | undefined, maxDepth?: number): number | undefined;
  depthOfItems(items: Items, maxDepth?: number): number | undefined;
  isScalar(value: Value): boolean;
  startsWithNumbers(items: Items): boolean;
  point(items: Items, named: boolean, rest?: number[]): Form;
}

/** Within a constructor, every row that can be geometry is. */
export const ANY_ROWS: Rows = { triples: true, fours: 'segment', flat: true };

export const OPEN: Form = { is: 'open' };
export const OTHER: Form = { is: 'other' };
const MAX_OPENED = 16;

export const isShaped = (form: Form): form is Shaped => form.is !== 'open' && form.is !== 'other';

/** The form of `inner`, as that of the value around it. */
export function opened(inner: Value, form: Form, traits: Partial<Traits> = {}): Form {
  if (!isShaped(form)) return form;
  return { ...form, rest: undefined, ...traits, through: [inner, ...(form.through ?? [])].slice(0, MAX_OPENED) };
}

export const numberAt = (value: number, { start, end }: Span): NumberValue => ({ kind: 'number', value, start, end });

export const pairOf = (x: Value, y: Value, span: Span = x): Value => listOf([x, y], span);

/** Whether a row starts with a name, as in `("north", (0, 0), (4, 4))`. Text with two numbers may be a point instead. */
export function startsWithLabel(items: Items): boolean {
  const first = items.at(0);
  return first?.kind === 'text' && !/\d[\s,;]+[-+.\d]/.test(first.value);
}
