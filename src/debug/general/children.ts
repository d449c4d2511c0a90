// Each adapter dresses a value's children in its own way. This takes that off.
import type { DapClient } from '../client';
import type { Variable } from '../port';

const PAGE = 500;
/** What cppdbg lists of an array, however long. */
const SILENT_LIMIT = 1000;

const INDEX = /^\[?(\d+)\]?$/;
/** Stand for more children of the same value. */
const GROUP =
  /^(more|\[more\.{3}\]|\[\d+ ?(:|\.{2,3}|-) ?\d+\] ?|protected variables|non-public members|public|private|protected)$/i;
const NOISE =
  /^(\[(?!\d+\]).*\]|(special|function|class) variables|raw view|static members|__proto__|Symbol\(.*|_?_?vptr.*|len\(\))$/i;
const GIVEN_UP = /^(\[timed out\]|\.{3}|unable to handle.*|too large.*)$/i;
const LENGTH_FIELD = /^(len\(\)|length|\[size\]|count)$/i;
const LENGTH_IN_SUMMARY =
  /^(?:\{ ?)?(?:size|count|length|len) ?[=:] ?(\d+)|\b(?:len: |of length )(\d+)|^\w*\((\d+)\) ?\[/i;

export interface Children {
  items: Variable[];
  isList: boolean;
  /** How many there are, where the adapter gave fewer. NaN if it did not say. */
  wanted?: number;
}

export const indexOf = ({ name }: Variable) => Number(INDEX.exec(name)?.[1] ?? NaN);

/** The length of a list, if its summary tells. */
export function declaredLength({ indexedVariables, value }: Variable): number | undefined {
  const [, ...digits] = LENGTH_IN_SUMMARY.exec(value.slice(0, 200)) ?? [];
  const stated = digits.find(Boolean);
  return Math.max(indexedVariables ?? 0, Number(stated ?? 0)) || undefined;
}

/** Stops asking for more once it has `limit`. */
export async function childrenOf(client: DapClient, parent: Variable, limit: number): Promise<Children> {
  const all = await listed(client, parent, limit);
  const given = all.filter(({ name }) => !NOISE.test(name) && !GIVEN_UP.test(name));
  const byIndex = new Map(given.filter(({ name }) => INDEX.test(name)).map((item) => [indexOf(item), item]));
  const gaveUp = all.some(({ name }) => GIVEN_UP.test(name));
  if (!byIndex.has(0)) return { items: given, isList: given.length === 0, wanted: gaveUp ? NaN : undefined };

  const items: Variable[] = [];
  while (items.length < limit && byIndex.has(items.length)) items.push(byIndex.get(items.length)!);
  const field = Number(all.find(({ name }) => LENGTH_FIELD.test(name))?.value);
  const length = Math.max(declaredLength(parent) ?? 0, field || 0, byIndex.size);
  const unsure = gaveUp || (byIndex.size === SILENT_LIMIT && client.language === 'native' && !declaredLength(parent));
  return { items, isList: true, wanted: length > items.length ? length : unsure ? NaN : undefined };
}

async function listed(client: DapClient, parent: Variable, limit: number): Promise<Variable[]> {
  const all: Variable[] = [];
  const waiting = (await pages(client, parent, limit)).reverse();
  while (all.length <= limit + PAGE && waiting.length > 0) {
    const child = waiting.pop()!;
    if (!GROUP.test(child.name) || !child.variablesReference) all.push(child);
    else for (const inner of (await client.variables(child.variablesReference)).reverse()) waiting.push(inner);
  }
  return all;
}

async function pages(client: DapClient, { variablesReference, indexedVariables = 0 }: Variable, limit: number) {
  const total = Math.min(indexedVariables, limit);
  if (total === 0) return client.variables(variablesReference);
  const page = (start: number) => client.variables(variablesReference, { start, count: Math.min(PAGE, total - start) });
  const first = await page(0);
  // An adapter that ignores paging has sent all that it will.
  if (first.filter(({ name }) => INDEX.test(name)).length !== PAGE) return first;
  const starts = Array.from({ length: Math.ceil(total / PAGE) - 1 }, (_, i) => (i + 1) * PAGE);
  return first.concat((await Promise.all(starts.map(page))).flat());
}
