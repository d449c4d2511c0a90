// Lists of vertices that other arguments cut up or join: strides, hole indices, lists of indices, path codes.
import { asColumn } from './columns';
import { ANY_ROWS, isShaped, numberAt, OTHER, pairOf, type Doubt, type Form, type FormReader } from './form';
import type { Layout, Option } from './layout';
import { lastName } from './names';
import { runForm } from './runs';
import { isContainer, lazyItems, listOf, resolve, toArray, unknown } from '../model/value';
import type { Items, ListValue, RecordValue, Value } from '../model/value';
import type { Meaning } from './vocabulary';

/** Matplotlib's codes. */
const [MOVE, LINE, CLOSE] = [1, 2, 79];
const CODES = new Map(Object.entries({ MOVETO: MOVE, LINETO: LINE, CLOSEPOLY: CLOSE }));
const UNREAD_CODES = 'The codes of this path have curves or cannot be read. Its vertices are joined in order.';
const STRIDES = new Map(Object.entries({ XY: 2, XYZ: 3, XYM: 3, XYZM: 4 }));

/** The field `vertices` of a layout, read as its options say. */
export function arrangedForm(
  reader: FormReader,
  record: RecordValue,
  { fields, options }: Layout,
  said: Meaning,
): Form {
  const option = (name: Option) => (options[name] === undefined ? undefined : record.items.at(options[name]));
  const list = (name: Option) => {
    const value = option(name) && resolve(option(name)!);
    return value?.kind === 'list' && value.items.length > 0 ? value : undefined;
  };
  const given = record.items.at(fields[0])!;
  if (reader.depthOf(given) === 0) return OTHER;
  const closed = option('closed');
  const flag = closed?.kind === 'number' ? String(closed.value !== 0) : closed && reader.spelling(closed).toLowerCase();
  const meaning = flag === 'true' ? 'polygon' : flag === 'false' && said === 'polygon' ? 'path' : said;
  const format = option('format');
  const letters = format?.kind === 'text' ? format.value : options.wide === undefined ? '' : 'xyseb';
  const table = resolve(given);
  if (letters.startsWith('xy') && table.kind === 'list')
    return {
      is: 'group',
      items: withBulges(table.items, letters.indexOf('b')),
      named: true,
      meaning,
      through: [given],
    };
  const [holes, codes, indices, stride] = [list('holeIndices'), list('codes'), list('indices'), option('stride')];
  const flat = asColumn(given);
  const size = stride?.kind === 'number' ? stride.value : stride && STRIDES.get(lastName(reader.spelling(stride)));
  const isGrouped = flat && (size !== undefined || holes) && [2, 3, 4].includes(size ?? 2);
  const plain: Form = isGrouped
    ? { is: 'group', items: grouped(flat.items, size ?? 2), named: true, meaning, through: [given] }
    : runForm(reader, listOf([given], record), meaning);
  if (!isShaped(plain)) return plain;
  if (options.latitudeFirst !== undefined) return { ...plain, swapped: true };
  const rows = indices && plain.is === 'group' ? indexRows(indices, plain.items.length) : undefined;
  if (plain.is === 'group' && rows?.every((row) => row.length > 2))
    return { ...plain, items: picked(plain.items, rows) };
  // What follows the points of a polygon may also be its holes, or a list of y.
  if (indices ?? reader.depthOf(option('indices')) !== undefined) return OTHER;
  if (plain.is !== 'group') return codes ? OTHER : plain;
  const { items } = plain;
  const cut = holes ? cutAtHoles(items, holes) : codes && cutByCodes(reader, items, codes);
  if (cut)
    return 'message' in cut
      ? { ...plain, doubt: cut }
      : { ...plain, items: cut, meaning: holes ? meaning : 'geometry' };
  const isOpaque = option('codes')?.kind === 'unknown' && reader.spelling(option('codes')!) !== 'None';
  return isOpaque ? { ...plain, doubt: { message: UNREAD_CODES } } : plain;
}

/** A flat list as points. A last group that lacks numbers is a gap. */
export function grouped(items: Items, stride: number): Items {
  return lazyItems(Math.ceil(items.length / stride), (i) => {
    const [x, y, last] = [0, 1, stride - 1].map((k) => items.at(stride * i + k));
    return y && last
      ? pairOf(x!, y, { start: Math.min(x!.start, last.start), end: Math.max(x!.end, last.end) })
      : unknown(x!.start, x!.end);
  });
}

const BULGED = ['x', 'y', 'bulge'];

function withBulges(items: Items, column: number): Items {
  return lazyItems(items.length, (i): Value => {
    const item = items.at(i)!;
    const row = resolve(item);
    if (row.kind !== 'list' || row.items.length < 2) return item;
    const numbers = [0, 1, column].map((k) => (k < 0 ? undefined : row.items.at(k)) ?? numberAt(0, item));
    return { kind: 'record', keys: BULGED, items: numbers, start: item.start, end: item.end };
  });
}

const slice = (items: Items, start: number, end: number): ListValue =>
  listOf(
    lazyItems(end - start, (i) => items.at(start + i)!),
    items.at(start)!,
  );

function cutAtHoles(items: Items, holes: ListValue): Value[] | Doubt {
  const starts = [0, ...toArray(holes.items).map((index) => (index.kind === 'number' ? index.value : NaN))];
  const ends = [...starts.slice(1), items.length];
  if (starts.every((start, i) => Number.isInteger(start) && start < ends[i]))
    return starts.map((start, i) => slice(items, start, ends[i]));
  return {
    message: `A hole index is out of order or past the last of the ${items.length} vertices. All are shown as one ring.`,
  };
}

function cutByCodes(reader: FormReader, items: Items, list: ListValue): Value[] | Doubt {
  const codes = toArray(list.items).map((code) =>
    code.kind === 'number' ? code.value : CODES.get(lastName(reader.spelling(code))),
  );
  if (codes.length !== items.length || codes.some((code) => code !== MOVE && code !== LINE && code !== CLOSE))
    return { message: UNREAD_CODES };
  const runs: Value[][] = [];
  codes.forEach((code, i) => {
    if (code === MOVE || i === 0) runs.push([]);
    const run = runs.at(-1)!;
    run.push(code === CLOSE && run.length > 0 ? run[0] : items.at(i)!);
  });
  return runs.map((run) => listOf(run, run[0]));
}

/** The rows of a list, if each holds two or more different indices below `count`. */
export function indexRows(list: ListValue, count: number): number[][] | undefined {
  const rows: number[][] = [];
  for (let i = 0; i < list.items.length; i++) {
    const row = resolve(list.items.at(i)!);
    if (!isContainer(row) || row.kind === 'record' || row.items.length < 2 || row.items.length > count + 1)
      return undefined;
    const indices = toArray(row.items).map((item) => (item.kind === 'number' ? item.value : NaN));
    if (!indices.every((n, k) => Number.isInteger(n) && n >= 0 && n < count && n !== indices[k - 1])) return undefined;
    rows.push(indices);
  }
  return rows.length > 0 ? rows : undefined;
}

export const picked = (items: Items, rows: number[][]): Value[] =>
  rows.map((row) =>
    listOf(
      row.map((index) => items.at(index)!),
      items.at(row[0])!,
    ),
  );

/** The points of a list of points, flat or not. */
export function verticesOf(reader: FormReader, value: Value): Items | undefined {
  const form = reader.formOf(value, ANY_ROWS);
  return form.is === 'numbers' ? grouped(form.items, 2) : form.is === 'group' ? form.items : undefined;
}
