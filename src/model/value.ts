import type { Span } from './scene';

/**
 * Data as a program would hold it, whatever it was written in. `start` and `end` are a node's origin. In a text they
 * are offsets. A source without text numbers its nodes in order and keeps the path of each number, such as `segs[17].a`.
 */
export type Value = NumberValue | TextValue | ListValue | RecordValue | CallValue | Reference | Unknown;

export interface NumberValue extends Span {
  kind: 'number';
  value: number;
  /** It has an integer type, so division truncates. */
  integer?: boolean;
  /** The source holds an integer, a fraction or a root that no double does. */
  rounded?: boolean;
  /** It has a single-precision type, and `value` is such a number. */
  float?: boolean;
}

export interface TextValue extends Span {
  kind: 'text';
  value: string;
  /** Where it is written, if it is used by a name. */
  origin?: Span;
}

/** An array, or something more compact that makes each item when asked for it. */
export interface Items {
  readonly length: number;
  at(index: number): Value | undefined;
}

interface ContainerBase extends Span {
  items: Items;
  /** Its end is missing. */
  incomplete?: boolean;
  /** It stores the numbers within it in single precision. */
  float?: boolean;
  /** The first later statement that changes it in a way that was not followed. */
  changedAt?: Span;
}

interface Literal extends ContainerBase {
  /** As the source spells it: `orb.Ring`, `std::vector<Point>`, `Coordinate[]`. */
  type?: string;
  /** It was put together from arguments or statements, so its structure is no evidence of geometry. */
  incidental?: boolean;
}

export interface ListValue extends Literal {
  kind: 'list';
  /** Other lists whose items were copied into this one. */
  includes?: Value[];
}

export interface RecordValue extends Literal {
  kind: 'record';
  /** One for each item. */
  keys: readonly string[];
}

/** A function or constructor with its arguments, or a type with its contents. Keyword arguments are a last record. */
export interface CallValue extends ContainerBase {
  kind: 'call';
  name: string;
  /** What a method is called on, where that is known. */
  receiver?: Value;
  /** From the callee's definition, where the same file has it. */
  signature?: Signature;
}

export interface Signature {
  parameters: readonly { name: string; type?: string; rest?: boolean }[];
  returns?: string;
}

/** The type of a list that holds, in order, the calls that drew a path: `moveTo`, `lineTo` and the like. */
export const PEN = 'pen commands';

/** A use of a value that stands elsewhere. */
export interface Reference extends Span {
  kind: 'reference';
  target: Container;
}

/** Anything that is not a constant. */
export interface Unknown extends Span {
  kind: 'unknown';
  /** It is the `...` that a printer put for some items of a list. */
  elided?: boolean;
}

export type Container = ListValue | RecordValue | CallValue;

export const isContainer = (value: Value): value is Container =>
  value.kind === 'list' || value.kind === 'record' || value.kind === 'call';

export const resolve = (value: Value): Exclude<Value, Reference> => (value.kind === 'reference' ? value.target : value);

export const unknown = (start: number, end: number): Unknown => ({ kind: 'unknown', start, end });

export const typeOf = (value: Container) => (value.kind === 'call' ? value.name : value.type);

export const listOf = (items: Items, { start, end }: Span): ListValue => ({ kind: 'list', items, start, end });

/** Items that are made when asked for. */
export const lazyItems = (length: number, make: (index: number) => Value): Items => ({
  length,
  at: (index) => (index >= 0 && index < length ? make(index) : undefined),
});

export function toArray(items: Items): Value[] {
  if (Array.isArray(items)) return items.slice() as Value[];
  const all: Value[] = [];
  for (let i = 0; i < items.length; i++) all.push(items.at(i)!);
  return all;
}

export function field(record: RecordValue, key: string): Value | undefined {
  const index = record.keys.lastIndexOf(key);
  return index < 0 ? undefined : record.items.at(index);
}

/** `value` as it is used at another place. */
export function usedAt(value: Value, start: number, end: number): Value {
  if (value.kind === 'unknown') return { kind: 'unknown', elided: value.elided, start, end };
  if (value.kind === 'text')
    return { ...value, origin: value.origin ?? { start: value.start, end: value.end }, start, end };
  return isContainer(value) ? { kind: 'reference', target: value, start, end } : { ...value, start, end };
}
