// Lists of indices, in the ways that programs store them.
import { resolve, toArray, type Container, type Value } from '../../model/value';
import { cornerFields, fieldsFor, halfEdgeFields } from './fields';
import type { HalfEdges } from './topology';

const MAX_CORNERS = 10_000;

const numberOf = (value: Value | undefined) => (value?.kind === 'number' ? value.value : NaN);

export function integersOf(values: Value[]): number[] | undefined {
  const numbers = values.map(numberOf);
  return numbers.every(Number.isInteger) ? numbers : undefined;
}

function rowOf(given: Value): number[] | undefined {
  const row = resolve(given);
  if (row.kind === 'list') return row.items.length > MAX_CORNERS ? undefined : integersOf(toArray(row.items));
  if (row.kind !== 'record') return undefined;
  const named = cornerFields(row.keys);
  if (named) return integersOf(named.map((index) => row.items.at(index)!));
  const [list] = fieldsFor('corners', row.keys).map((index) => resolve(row.items.at(index)!));
  return list?.kind === 'list' ? rowOf(list) : undefined;
}

/** Undefined unless all are whole numbers. A flat list is cut into rows of `size`. */
export function rowsOf({ items }: Container, size: number): number[][] | undefined {
  if (items.at(0)?.kind === 'number') {
    const flat = items.length % size === 0 ? integersOf(toArray(items)) : undefined;
    return flat && Array.from({ length: flat.length / size }, (_, i) => flat.slice(size * i, size * (i + 1)));
  }
  const rows: number[][] = [];
  for (let i = 0; i < items.length; i++) {
    const row = rowOf(items.at(i)!);
    if (!row || row.length < 2) return undefined;
    rows.push(row);
  }
  return rows;
}

/** The values that give each half-edge's vertex, as indices or as points, and its links. */
export function halfEdgesOf({ items }: Container): (Omit<HalfEdges, 'vertex'> & { origins: Value[] }) | undefined {
  const first = items.at(0);
  const fields = first?.kind === 'record' ? halfEdgeFields(first.keys) : undefined;
  if (first?.kind !== 'record' || !fields || first.items.at(fields.next)?.kind !== 'number') return undefined;
  const records = toArray(items);
  const keys = first.keys.join();
  if (!records.every((item) => item.kind === 'record' && item.keys.join() === keys)) return undefined;
  const column = (index: number) => records.map((record) => (record as Container).items.at(index)!);
  // An unsigned index is missing when all its bits are set.
  const links = (index: number) => column(index).map((link) => (numberOf(link) < 2 ** 32 - 1 ? numberOf(link) : -1));
  const { vertex, twin, next, prev } = fields;
  return {
    origins: column(vertex),
    twin: links(twin),
    next: links(next),
    prev: prev === undefined ? prev : links(prev),
  };
}
