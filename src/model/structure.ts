import { constructedBy } from './names';
import { resolve, type Items, type RecordValue, type Value } from './value';
import { END_FIELDS, EXTENT_FIELDS, POINT_FIELDS, SEGMENT_FIELDS, THIRD_FIELDS } from './vocabulary';

/** A value seen as geometry, one level deep. */
export type Form =
  /** `named`: fields or a constructor say so, not just the count of numbers. `rest`: a record's other fields. */
  | { is: 'point'; x: Value; y: Value; named: boolean; rest?: number[] }
  /** x, y, x, y and so on. */
  | { is: 'numbers'; items: Items; named: boolean; rest?: number[] }
  /** Points, or lists of them. */
  | { is: 'group'; items: Items; named: boolean; rest?: number[] }
  /** It may be anything: not a constant, empty or half typed. */
  | { is: 'open' }
  | { is: 'other' };

/** What a bare list of numbers may be, by its length. A pair is always a point. */
export interface Rows {
  /** x, y, z. */
  triples: boolean;
  fours: 'segment' | 'point' | undefined;
  /** Six or more, in pairs. */
  flat: boolean;
}

const OPEN: Form = { is: 'open' };
const OTHER: Form = { is: 'other' };
const thirdFields = new Set(THIRD_FIELDS.split(' '));
const extentFields = new Set(EXTENT_FIELDS.split(' '));
/** A record with more fields is a dictionary. */
const MOST_FIELDS = 64;

export function formOf(given: Value, rows: Rows): Form {
  const value = resolve(given);
  if (value.kind === 'unknown') return OPEN;
  if (value.kind === 'record') return formOfRecord(value);
  if (value.kind === 'number' || value.kind === 'text') return OTHER;
  const { items } = value;
  if (value.kind === 'call') return formOfCall(value.name, items, rows);
  if (!startsWithNumbers(items)) return items.length > 0 ? { is: 'group', items, named: false } : OPEN;
  const size = items.length;
  if (size < 2 || (value.incomplete && size <= 4)) return OPEN;
  if (size === 2 || (size === 3 && rows.triples) || (size === 4 && rows.fours === 'point')) return point(items, false);
  return (size === 4 ? rows.fours : rows.flat && size % 2 === 0) ? { is: 'numbers', items, named: false } : OTHER;
}

function formOfCall(name: string, items: Items, rows: Rows): Form {
  const meaning = constructedBy(name);
  if (!meaning) return OPEN;
  const numeric = startsWithNumbers(items);
  if (meaning === 'point') {
    if (numeric) return items.length === 2 || items.length === 3 ? point(items, true) : OPEN;
    const inner = items.length > 0 ? resolve(items.at(0)!) : undefined;
    const form = inner && inner.kind !== 'call' ? formOf(inner, { ...rows, triples: true }) : OPEN;
    return form.is === 'point' ? { is: 'point', x: form.x, y: form.y, named: true } : OPEN;
  }
  if (meaning !== 'segment' || items.length !== (numeric ? 4 : 2)) return OTHER;
  return { is: numeric ? 'numbers' : 'group', items, named: true };
}

const point = (items: Items, named: boolean, rest?: number[]): Form => {
  const x = items.at(0)!;
  const y = items.at(1)!;
  return isScalar(x) && isScalar(y) ? { is: 'point', x, y, named, rest } : OTHER;
};

/** A call that is not folded may well give a number. */
export const isScalar = (value: Value) =>
  value.kind === 'number' || value.kind === 'unknown' || (value.kind === 'call' && !constructedBy(value.name));

function startsWithNumbers(items: Items): boolean {
  for (let i = 0; i < items.length && i < 4; i++) {
    const item = items.at(i)!;
    if (item.kind === 'number') return true;
    if (!isScalar(item)) return false;
  }
  return false;
}

interface Layout {
  is: 'point' | 'numbers' | 'group';
  fields: number[];
  rest: number[];
}

/** The records of a packed list share their keys, so the last answer usually serves again. */
let last: { keys: readonly string[]; layout: Layout | undefined } | undefined;

function formOfRecord({ keys, items }: RecordValue): Form {
  if (keys.length > MOST_FIELDS) return OTHER;
  if (last?.keys !== keys) last = { keys, layout: layoutOf(keys.map((key) => key.toLowerCase())) };
  if (!last.layout) return OTHER;
  const { is, fields, rest } = last.layout;
  const chosen = fields.map((index) => items.at(index)!);
  if (is === 'point') return point(chosen, true, rest);
  if (is === 'numbers') return chosen.every(isScalar) ? { is, items: chosen, named: true, rest } : OTHER;
  // `start` and `end` also bound ranges of text and time, so they are no evidence by themselves.
  return { is, items: chosen, named: false, rest };
}

function layoutOf(keys: string[]): Layout | undefined {
  const match = (is: Layout['is'], table: string[][], forbidden: Set<string>): Layout | undefined => {
    const names = table.find((row) => row.every((name) => keys.includes(name)));
    if (!names || keys.some((key) => forbidden.has(key) && !names.includes(key))) return undefined;
    const fields = names.map((name) => keys.lastIndexOf(name));
    return { is, fields, rest: [...keys.keys()].filter((index) => !fields.includes(index)) };
  };
  return (
    match('point', POINT_FIELDS, extentFields) ??
    match('numbers', SEGMENT_FIELDS, thirdFields) ??
    match('group', END_FIELDS, thirdFields)
  );
}
