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
  /** The source holds an integer that no double does. */
  rounded?: boolean;
}

export interface TextValue extends Span {
  kind: 'text';
  value: string;
}

/** An array, or something more compact that makes each item when asked for it. */
export interface Items {
  readonly length: number;
  at(index: number): Value | undefined;
}

export interface ListValue extends Span {
  kind: 'list';
  items: Items;
  /** Its end is missing. */
  incomplete?: boolean;
  /** Other lists whose items were copied into this one. */
  includes?: Value[];
}

export interface RecordValue extends Span {
  kind: 'record';
  keys: readonly string[];
  /** One for each key. */
  items: Items;
}

/** A function or constructor with its arguments, or a type with its contents. */
export interface CallValue extends Span {
  kind: 'call';
  name: string;
  items: Items;
}

/** A use of a value that stands elsewhere. */
export interface Reference extends Span {
  kind: 'reference';
  target: Container;
}

/** Anything that is not a constant. */
export interface Unknown extends Span {
  kind: 'unknown';
}

export type Container = ListValue | RecordValue | CallValue;

export const isContainer = (value: Value): value is Container =>
  value.kind === 'list' || value.kind === 'record' || value.kind === 'call';

export const resolve = (value: Value): Exclude<Value, Reference> => (value.kind === 'reference' ? value.target : value);

export const unknown = (start: number, end: number): Unknown => ({ kind: 'unknown', start, end });

export function field(record: RecordValue, key: string): Value | undefined {
  const index = record.keys.lastIndexOf(key);
  return index < 0 ? undefined : record.items.at(index);
}

/** `value` as it is used at another place. */
export function usedAt(value: Value, start: number, end: number): Value {
  return isContainer(value) ? { kind: 'reference', target: value, start, end } : { ...value, start, end };
}
