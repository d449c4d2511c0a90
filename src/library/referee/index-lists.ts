import type { Span } from '../../model/scene';
import { isContainer, resolve, toArray, type Value } from '../../model/value';
import type { NamedValue } from '../../recognise';

const MAX_DEPTH = 3;

/** Collects the lists of one name that could be triangles by their indices: whole numbers, flat or in rows of three. */
export class IndexLists {
  private readonly found: { start: number; indices: number[] }[] = [];

  constructor(private readonly name: string) {}

  /** For the reader's option of this name. */
  readonly observe = ({ value, name, label }: NamedValue): void => {
    const fields = value.kind === 'record' ? toArray(value.items).filter((_, i) => value.keys[i] === this.name) : [];
    for (const list of [name, label].includes(this.name) ? [value] : fields) {
      const indices = indicesOf(list, 0);
      if (indices) this.found.push({ start: list.start, indices });
    }
  };

  /** The last one in a scene. */
  within({ start, end }: Span): number[] | undefined {
    return this.found.findLast((list) => start <= list.start && list.start < end)?.indices;
  }
}

function indicesOf(given: Value, depth: number): number[] | undefined {
  const value = resolve(given);
  if (!isContainer(value) || value.kind === 'record' || value.incomplete || depth > MAX_DEPTH) return undefined;
  const items = toArray(value.items);
  const numbers = items.flatMap((item) => (item.kind === 'number' && Number.isInteger(item.value) ? [item.value] : []));
  if (numbers.length === items.length) return value.kind === 'list' || numbers.length > 1 ? numbers : undefined;
  // A constructor such as `np.array(rows, dtype)` wraps the list.
  if (value.kind === 'call' || items.length === 1) return indicesOf(items[0], depth + 1);
  const rows = items.map((item) => indicesOf(item, MAX_DEPTH));
  return rows.every((row) => row?.length === 3) ? (rows as number[][]).flat() : undefined;
}
