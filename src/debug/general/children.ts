// Each adapter dresses a value's children in its own way. This takes that off.
import type { DapClient } from '../client';
import type { Variable } from '../port';
import { declaredLength } from './length';

const PAGE = 500;
/** What cppdbg lists of an array, however long. */
const SILENT_LIMIT = 1000;

const INDEX = /^\[?(\d+)\]?$/;
/** Stand for more children of the same value. */
const GROUP =
  /^(more|\[more(\.{3})?\]|\[\d+ ?(:|\.{2,3}|-) ?\d+\] ?|protected variables|non-public members|public|private|protected)$/i;
const NOISE =
  /^(\[(?!\d+\]).*\]|(special|function|class) variables|raw view|static members|__proto__|Symbol\(.*|_?_?vptr.*|len\(\)|#class|%\w+)$/i;
const GIVEN_UP = /^(\[timed out\]|\.{3}|unable to handle.*|too large.*)$/i;
const LENGTH_FIELD = /^(len\(\)|length|\[size\]|count)$/i;
const NAMELESS = /^<(null|anonymous \w+|unnamed.*)>$/;
/** Their keys may be whole numbers too. */
const MAP = /^(\*?map\[|(Hash|dict|defaultdict|OrderedDict)$)/;
/** The array and the count of a list that an adapter shows by its fields. The array has spare slots. */
const BACKED = [
  ['_items', '_size'],
  ['elementData', 'size'],
];

export interface Children {
  items: Variable[];
  isList: boolean;
  isMap?: boolean;
  /** How many there are, where the adapter gave fewer. NaN if it did not say. */
  wanted?: number;
}

export const indexOf = ({ name }: Variable) => Number(INDEX.exec(name)?.[1] ?? NaN);

/** Stops asking for more once it has `limit`. */
export async function childrenOf(client: DapClient, parent: Variable, limit: number): Promise<Children> {
  const all = await listed(client, parent, limit);
  const isMap = isMapped(parent);
  const isNoise = (name: string) => NOISE.test(name) && !(isMap && name.startsWith('['));
  const given = all.filter(({ name }) => !isNoise(name) && !GIVEN_UP.test(name));
  const gaveUp = all.some(({ name }) => GIVEN_UP.test(name));
  if (isMap) {
    const length = Math.max(parent.indexedVariables ?? 0, Number(all.find(({ name }) => name === 'len()')?.value) || 0);
    return { items: given, isList: false, isMap, wanted: length > given.length ? length : gaveUp ? NaN : undefined };
  }
  const byIndex = new Map(given.filter(({ name }) => INDEX.test(name)).map((item) => [indexOf(item), item]));
  // Rust's newtypes and options name their one field so.
  const isNewtype = client.language === 'native' && given.length === 1 && given[0].name === '0';
  if (!byIndex.has(0) || isNewtype) {
    const wanted = gaveUp ? NaN : given.length === 0 ? declaredLength(parent) : undefined;
    return (await backed(client, given, limit)) ?? { items: given, isList: given.length === 0, wanted };
  }

  const items: Variable[] = [];
  while (items.length < limit && byIndex.has(items.length)) items.push(byIndex.get(items.length)!);
  const stated = Number(all.find(({ name }) => LENGTH_FIELD.test(name))?.value) || 0;
  const length = Math.max(declaredLength(parent) ?? 0, stated, byIndex.size);
  const unsure = gaveUp || (byIndex.size === SILENT_LIMIT && client.language === 'native' && !declaredLength(parent));
  return { items, isList: true, wanted: length > items.length ? length : unsure ? NaN : undefined };
}

/** Delve names a map's type only in its summary if the program has given it a name. */
const isMapped = ({ type = '', value }: Variable) =>
  MAP.test(type) || /^[\w./]+ \[[^[\]{(,]+: /.test(value.slice(0, 200));

async function backed(client: DapClient, fields: Variable[], limit: number): Promise<Children | undefined> {
  for (const names of BACKED) {
    const [array, size] = names.map((wanted) => fields.find(({ name }) => name === wanted));
    const count = Number(size?.value);
    if (!array || !Number.isInteger(count)) continue;
    const { items } = count > 0 ? await childrenOf(client, array, Math.min(count, limit)) : { items: [] };
    return { items, isList: true, wanted: items.length < count ? count : undefined };
  }
  return undefined;
}

async function listed(client: DapClient, parent: Variable, limit: number): Promise<Variable[]> {
  const all: Variable[] = [];
  const waiting = (await pages(client, parent, limit)).reverse();
  while (all.length <= limit + PAGE && waiting.length > 0) {
    const child = plainlyNamed(client, waiting.pop()!);
    const isGroup = GROUP.test(child.name) || NAMELESS.test(child.name);
    if (!isGroup || !child.variablesReference) all.push(child);
    else for (const inner of (await membersOf(client, child)).reverse()) waiting.push(inner);
  }
  return all;
}

async function membersOf(client: DapClient, group: Variable): Promise<Variable[]> {
  const members = await client.variables(group.variablesReference);
  if (!/union[^:]*$/.test(`${group.name} ${group.type}`) || members.length < 2) return members;
  // A union such as glm's gives one number several names.
  const areAliases = members.every(({ type, name }) => type === members[0].type || NAMELESS.test(name));
  if (areAliases || NAMELESS.test(members[0].name)) return members.slice(0, 1);
  if (members.some(({ variablesReference }) => variablesReference))
    client.warnings.add('Nothing tells which member of a union is in use, so it is not read.');
  return [];
}

/** vsdbg puts a type after a name, and Ruby a mark before it. */
function plainlyNamed({ language }: DapClient, variable: Variable): Variable {
  const dress = language === 'dotnet' ? /(?<=\S) \[.*\]$/ : language === 'ruby' && /^[@:](?=\w)/;
  return dress ? { ...variable, name: variable.name.replace(dress, '') } : variable;
}

/** One page is asked for at a time, so that a debugger is never left with much to do after a cancel. */
async function pages(client: DapClient, parent: Variable, limit: number): Promise<Variable[]> {
  const length = client.language === 'native' ? declaredLength(parent) : parent.indexedVariables;
  const total = Math.min(length ?? 0, limit);
  if (total <= 0) return client.variables(parent.variablesReference);
  const all: Variable[] = [];
  for (let start = 0; start < total; start += PAGE) {
    const count = Math.min(PAGE, total - start);
    const page = await client.variables(parent.variablesReference, { start, count });
    // An adapter that ignores paging sends the same again.
    if (start > 0 && page[0]?.name === all[0].name) break;
    for (const item of page) all.push(item);
    const given = page.filter(({ name }) => name.startsWith('[key ') || !NOISE.test(name));
    if (given.length !== count || given.some(({ name }) => GROUP.test(name))) break;
  }
  return all;
}
