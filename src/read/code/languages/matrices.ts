/** A vector is a flat list, and a matrix is the list of its rows. */

import type { Span } from '../../../model/scene';
import { listOf, resolve, unknown, type ListValue, type Value } from '../../../model/value';
import type { Arguments } from './dialect';

type Site = Pick<Arguments, 'span' | 'copy'>;

/** The type of a vector that stands upright, which decides how MATLAB joins it to others. */
const COLUMN = 'column vector';

function asList(value: Value): ListValue | undefined {
  const list = resolve(value);
  return list.kind === 'list' ? list : undefined;
}

const isMatrix = (list: ListValue | undefined) => !!list?.items.length && !!asList(list.items.at(0)!);

const spanOf = (items: Value[]): Span => ({
  start: Math.min(items[0].start, items.at(-1)!.start),
  end: Math.max(items[0].end, items.at(-1)!.end),
});

/** A list made from others, which are then not shown by themselves. */
function madeFrom(sources: Value[], items: Value[], span: Span): ListValue {
  const list = listOf(items, span);
  const lists = sources.flatMap((source) => asList(source) ?? []);
  const includes = sources.flatMap((source) => (source.kind === 'reference' && asList(source)) || []);
  if (includes.length > 0) list.includes = includes;
  if (lists.some(({ incomplete }) => incomplete)) list.incomplete = true;
  return list;
}

/** One vector of all the items of these. */
export function joined(parts: Value[], { span, copy }: Site): ListValue {
  if (!parts.some(asList)) return listOf(parts, span);
  const items = parts.flatMap((part) => {
    const list = asList(part);
    return list ? copy(list) : [part];
  });
  return madeFrom(parts, items, span);
}

/** Each part is a row, or a matrix that gives all of its rows. Numbers and columns make a column. */
export function stacked(parts: Value[], site: Site): ListValue {
  if (parts.every((part) => (asList(part)?.type ?? (asList(part) ? '' : COLUMN)) === COLUMN))
    return parts.some((part) => part.kind === 'number' || asList(part))
      ? { ...joined(parts, site), type: COLUMN }
      : listOf(parts, site.span);
  const spread = (part: Value) => isMatrix(asList(part)) || asList(part)?.items.length === 0;
  const rows = parts.flatMap((part) => (spread(part) ? site.copy(asList(part)!) : [part]));
  return madeFrom(parts.filter(spread), rows, site.span);
}

/** Each part is a column. A number stands for a column of it. */
export function besideEachOther(parts: Value[], { span, copy }: Site): ListValue | undefined {
  if (parts.length === 0 || parts.some((part) => isMatrix(asList(part)))) return undefined;
  const columns = parts.map((part) => (asList(part) ? copy(asList(part)!) : [part]));
  const height = columns.reduce((most, { length }) => Math.max(most, length), 0);
  if (columns.some(({ length }) => length !== height && (length !== 1 || parts.length > 4))) return undefined;
  const rows = Array.from({ length: height }, (_, i) => columns.map((column) => column[i] ?? column[0]));
  return madeFrom(parts, rows.map(rowOf), span);
}

const rowOf = (items: Value[]) => listOf(items, spanOf(items));

export function transposed(value: Value, site: Site): Value {
  const list = asList(value);
  if (!list) return value.kind === 'number' ? value : unknown(site.span.start, site.span.end);
  if (!isMatrix(list)) return { ...joined([value], site), type: list.type === COLUMN ? undefined : COLUMN };
  const turned = besideEachOther(site.copy(list), site);
  return turned ? madeFrom([value, ...(turned.includes ?? [])], turned.items as Value[], site.span) : value;
}

/** A matrix of the items of a vector. Either side follows from the other. */
export function filled(
  data: Value,
  height: number | undefined,
  width: number | undefined,
  byRow: boolean,
  site: Site,
): ListValue | undefined {
  const list = asList(data);
  if (!list || isMatrix(list)) return undefined;
  const { length } = list.items;
  const rowCount = height ?? length / (width ?? NaN);
  const columnCount = width ?? length / rowCount;
  const whole = [rowCount, columnCount].every((count) => Number.isInteger(count) && count > 0);
  if (!whole || rowCount * columnCount !== length) return undefined;
  const items = site.copy(list);
  const at = (row: number, column: number) => items[byRow ? row * columnCount + column : column * rowCount + row];
  const rows = Array.from({ length: rowCount }, (_, i) => Array.from({ length: columnCount }, (_, j) => at(i, j)));
  return madeFrom([data], rows.map(rowOf), site.span);
}

/** What stands between square brackets, given as rows of cells. */
export function matrixOf(rows: Value[][], site: Site): Value {
  const join = (cells: Value[], span: Span): Value => {
    if (cells.length === 1 && rows.length > 1) return cells[0];
    if (cells.length === 1 && asList(cells[0])) return cells[0];
    const within = { ...site, span };
    const lists = cells.map(asList);
    if (lists.some(isMatrix)) return unknown(span.start, span.end);
    if (!lists.some((list) => list?.type === COLUMN)) return joined(cells, within);
    const matrix = besideEachOther(cells, within);
    return matrix ? { ...matrix, incidental: true } : unknown(span.start, span.end);
  };
  if (rows.length <= 1) return join(rows[0] ?? [], site.span);
  return stacked(
    rows.map((cells) => join(cells, spanOf(cells))),
    site,
  );
}
