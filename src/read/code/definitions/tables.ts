/** Tables of cases: the statements that run once for each row are read once for each row. */

import type { Span } from '../../../model/scene';
import { field, isContainer, listOf, resolve, toArray, typeOf } from '../../../model/value';
import type { CallValue, Container, Value } from '../../../model/value';
import type { Region } from '../../assemble';
import type { Case } from '../findings';
import type { ParserState } from '../parser-state';
import { accepts, argumentsIn, bindings, numberIn, type Binding } from './arguments';
import { fieldsOf, type Parameter } from './parameters';
import { hintOfName } from '../../../recognise/names';

export interface Rows {
  rows: Value[];
  /** Who takes the cells, if not the test's parameters. */
  takers?: Parameter[];
  /** Each row is a single argument. */
  isSingle?: boolean;
  /** The fields of a row that is written without keys. */
  fields?: Parameter[];
  labels?: Value[];
}

/** An attribute that holds one row, and one that holds or names all of them. */
const ROW = /^(?:\w+\.)*(?:InlineData|TestCase|DataRow|case|test_case)$/;
const TABLE = /^(?:\w+\.)*(parametrize|expand|CsvSource|MethodSource|MemberData|TestCaseSource|DynamicData|each)$/;
const TABLE_NAME = /case|test|table|^tt?s$|^tcs$|example|scenario|fixture|(?:^|[a-z_])data$|sample|^rows$|spec/i;
const LABEL_KEY = /^(?:name|title|label|id|desc(?:ription)?|msg|message|comment)$/i;
const ANSWER_KEY = /^(?:want|expect|result|answer)/i;
const [MAX_ROWS, MAX_CELLS] = [2000, 64];

export const isTableAttribute = (callee: string) => ROW.test(callee) || TABLE.test(callee);

/** The rows that the attributes before a test give it. Of several tables, the one with the most numbers counts. */
export function rowsOfAttributes(state: ParserState, calls: CallValue[], test: string): Rows | undefined {
  const single = calls.filter(({ name }) => ROW.test(name));
  const tables = calls.flatMap((call) => tableOf(state, call, test) ?? []);
  const weight = ({ rows }: Rows) => numbersIn(rows[0], 4);
  return single.length > 0 ? { rows: single } : tables.sort((a, b) => weight(b) - weight(a)).at(0);
}

function tableOf(state: ParserState, call: CallValue, test: string): Rows | undefined {
  const kind = TABLE.exec(call.name)?.[1];
  const args = toArray(call.items);
  const [first] = args;
  const options = args.at(-1)?.kind === 'record' ? args.at(-1) : undefined;
  const option = (key: string) => (options?.kind === 'record' ? field(options, key) : undefined);
  if (!kind) return undefined;
  if (kind === 'parametrize') {
    const names = (first?.kind === 'text' ? [first] : first ? argumentsIn(first) : []).flatMap((name) =>
      name.kind === 'text' ? (name.value.match(/\w+/g) ?? []) : [],
    );
    const rows = itemsOf(option('argvalues') ?? args.at(1));
    const isSingle = names.length === 1 && first.kind === 'text';
    return rows && { rows, takers: names.map((name) => ({ name })), isSingle, labels: itemsOf(option('ids')) };
  }
  if (kind === 'CsvSource') {
    const lines = option('value') ?? first;
    return lines && { rows: (itemsOf(lines) ?? [lines]).map(cellsOfLine) };
  }
  if (kind === 'each' || kind === 'expand') {
    const rows = itemsOf(first);
    return rows && { rows, isSingle: kind === 'each' && resolve(rows[0]).kind !== 'list' };
  }
  const name = /(\w+)"?\)?$/.exec(first ? state.lexer.text.slice(first.start, first.end).slice(-200) : test)?.[1] ?? '';
  const provider = state.definitions.named(name).find((one) => one.body && accepts(one, []));
  const provided = provider && state.replay(provider.body!, []);
  const held = state.scopes.lookup(name) ?? provided?.result;
  const rows = provided?.yielded.length ? provided.yielded : itemsOf(held);
  // What the provider keeps in variables is shown in the rows that use it.
  for (const { value } of (rows && provided?.findings.values) ?? []) state.root.findings.absorbed.add(value.start);
  return rows && { rows };
}

function itemsOf(value: Value | undefined): Value[] | undefined {
  const list = value && resolve(value);
  return list?.kind === 'list' && list.items.length > 0 && list.items.length <= MAX_ROWS
    ? toArray(list.items)
    : undefined;
}

function cellsOfLine(line: Value): Value {
  const cells = Array.from(line.kind === 'text' ? line.value.matchAll(/'[^']*'|[^,\s][^,]*/g) : [], (found): Value => {
    const value = found[0].trim();
    const span = { start: line.start + 1 + found.index, end: line.start + 1 + found.index + value.length };
    return numberIn(value, span) ?? { kind: 'text', value, ...span };
  });
  return listOf(cells, line);
}

function numbersIn(given: Value, depth: number): number {
  const value = resolve(given);
  if (value.kind === 'text') return +/\d[ ,]+-?\d/.test(value.value.slice(0, 200));
  if (!isContainer(value) || depth === 0) return +(value.kind === 'number');
  let count = 0;
  for (let i = 0; i < Math.min(value.items.length, 8); i++) count += numbersIn(value.items.at(i)!, depth - 1);
  return count;
}

/** The rows of a list that a test loops over, if it holds cases and not the parts of one shape. */
export function rowsOfLoop(state: ParserState, list: Value, takers?: Parameter[]): Rows | undefined {
  const { lexer, listener, definitions, dialect } = state;
  const table = resolve(list);
  const rows = state.inTest ? itemsOf(table) : undefined;
  const first = rows && resolve(rows[0]);
  if (!rows || !first || !isContainer(first) || table.kind !== 'list' || listener.lexicon.type(table.type))
    return undefined;
  const name = list === table ? '' : lexer.text.slice(list.start, list.end).slice(-80);
  const members = /struct ?\{([^]*?)\}\{/.exec(
    lexer.text.slice(table.start, Math.min(rows[0].start + 1, table.start + 2000)),
  );
  const element = typeOf(first) ?? /(\w+)\W*$/.exec(table.type ?? '')?.[1] ?? '';
  const fields = members ? fieldsOf(members[1], dialect) : definitions.type(element);
  const keys = first.kind === 'record' ? first.keys : (fields ?? takers?.[0]?.parts ?? []).map((one) => one.name);
  const isTable =
    !!members ||
    TABLE_NAME.test(name) ||
    TABLE_NAME.test(element) ||
    keys.some((key) => ANSWER_KEY.test(key)) ||
    (keys.length > 2 && isMixed(first));
  const isShape = listener.lexicon.type(typeOf(first)) && first.items.at(0)?.kind === 'number';
  if (!isTable || isShape || hintOfName(name).evidence) return undefined;
  return { rows, takers, isSingle: true, fields };
}

/** The parts of a shape are alike, but a case has a name or an answer beside its operands. */
function isMixed({ items }: Container): boolean {
  const kinds = items.length > MAX_CELLS ? [] : toArray(items).map((item) => isContainer(resolve(item)));
  return kinds.includes(true) && kinds.includes(false);
}

/** Adds a scene for each row. `shared` is what every row has besides its cells. */
export function readRows(
  state: ParserState,
  table: Rows,
  test: { parameters: Parameter[]; shared: Binding[]; body: Span; scene: Region },
): void {
  const { parameters, shared, body, scene } = test;
  if (table.rows.length > MAX_ROWS || !table.rows.some((row) => numbersIn(row, 4) > 0)) return;
  const rows: Case[] = [];
  for (const [i, given] of table.rows.entries()) {
    const row = resolve(given);
    if (isContainer(row) && row.items.length > MAX_CELLS && !table.isSingle) return;
    const isWrapped = row.kind === 'call' && /(?:^|\.)param$/.test(row.name);
    const isWhole = (table.isSingle && !isWrapped) || !isContainer(row);
    const cells = isWhole ? [withFields(state, row, table.fields)] : argumentsIn(row);
    const own = bindings(table.takers ?? parameters, cells, row);
    const inner = state.replay(body, [...shared, ...own], row);
    if (!inner) return;
    const label = labelOf(table.labels?.[i]) ?? (isWhole ? labelOf(cells[0]) : labelOf(row)) ?? i + 1;
    const span = { start: row.start, end: row.end };
    rows.push({ ...inner.findings, scene: { name: `${scene.name}[${label}]`, span } });
  }
  state.findings.tables.push({ rows, body, scene });
}

/** A list or a map of rows whose type has no name, with each row as a record. */
export function withRecords(state: ParserState, table: Value, fields: Parameter[]): Value {
  if (!isContainer(table) || table.items.length > MAX_ROWS) return table;
  return { ...table, items: toArray(table.items).map((row) => withFields(state, row, fields)) };
}

/** A row as a record, whose cells have the types that its fields declare. */
function withFields({ types, dialect }: ParserState, row: Value, fields: Parameter[] | undefined): Value {
  if (!fields || !isContainer(row) || row.items.length > fields.length) return row;
  const keys = row.kind === 'record' ? row.keys : fields.slice(0, row.items.length).map(({ name }) => name);
  const typeAt = (i: number) => fields.find(({ name }) => name === keys[i])?.type;
  const items = toArray(row.items).map((item, i) => types.convert(item, typeAt(i)));
  const omitted = dialect.go
    ? fields.filter(({ name, type }) => !keys.includes(name) && types.numericType(type ?? ''))
    : [];
  const { start, end } = row;
  const zeros = omitted.map((): Value => ({ kind: 'number', value: 0, start, end }));
  return {
    kind: 'record',
    keys: [...keys, ...omitted.map(({ name }) => name)],
    items: [...items, ...zeros],
    start,
    end,
  };
}

function labelOf(given: Value | undefined, depth = 0): string | undefined {
  const value = given && resolve(given);
  if (value?.kind === 'text') return /^[^()]{1,80}$/.test(value.value) ? value.value : undefined;
  if (!value || !isContainer(value) || depth > 1) return undefined;
  const cells = labelledCells(value);
  return cells
    .map((cell) => (cell.kind === 'text' || cell.kind === 'record' ? labelOf(cell, depth + 1) : undefined))
    .find(Boolean);
}

const labelledCells = (row: Container): Value[] =>
  row.kind === 'record'
    ? row.keys.flatMap((key, i) => (LABEL_KEY.test(key) || key === 'TestName' ? row.items.at(i)! : []))
    : row.items.length > MAX_CELLS
      ? []
      : toArray(row.items);
