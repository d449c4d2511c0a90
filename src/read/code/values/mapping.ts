/** Follows what is done to each item of a list: arithmetic on an array, and `map` with a short function. */

import type { Span } from '../../../model/scene';
import { isContainer, listOf, resolve, toArray, type ListValue, type Value } from '../../../model/value';
import { bindings } from '../definitions/arguments';
import { parametersOf } from '../definitions/parameters';
import type { ParserState } from '../parser-state';
import { markChanged } from './changes';
import { foldBinary } from './fold';
import { NUMERIC_ARRAY } from './library';

const FUNCTION = /^\(\s*(?:\(([^()]*)\)|(\w+)) ?[=-]>\s*(?![\s{])|^\(\s*\|&?([^|]*)\|\s*(?![\s{])/;
const POINT_MAKER = /\{[^{}()\r\n]{0,40}?([A-Z][\w.]{0,40})\(([^{}()\r\n]{1,80})\) {0,9}\}/y;
const POINT_RESULT = /^(?:new )?([\w.:]+)\(([^()]*)\)\s*\)$/;
const IN_ORDER = /^(?:x: )?(?:x|[\w$]+(?:\[0\]|\.(?:0|x|first))), ?(?:y: )?(?:y|[\w$]+(?:\[1\]|\.(?:1|y|second)))$/;
const TO_RECORD = /^\(\s*\(\[x, ?y\][^()]{0,40}\) => \(\{ ?x, y ?\}\)\s*\)$/;
const COMPREHENSION = /\[\s{0,40}([\w.]{1,40})\((\*?\w{1,40}|[^()\n]{1,80})\)\s{1,40}for (\w{1,40}|\(?x, ?y\)?) in /y;
const ARITHMETIC = /[\w)\]] ?[-+*/] ?[\w(]|[[(,] ?-[A-Za-z]/;
const [MAX_ITEMS, MAX_FUNCTION] = [500, 400];

const isRows = (value: Value): value is ListValue =>
  value.kind === 'list' && value.type === NUMERIC_ARRAY && value.items.at(0)?.kind === 'list';

/** `rows + (1, 2)` or `2 * rows`. If that is not known, the rows are marked as changed. */
export function broadcast(state: ParserState, operator: string, left: Value, right: Value): Value | undefined {
  const [a, b] = [resolve(left), resolve(right)];
  const rows = isRows(a) ? a : isRows(b) ? b : undefined;
  if (!rows || !/^[-+*/@]$/.test(operator) || state.dialect.prose) return undefined;
  const span = { start: left.start, end: right.end };
  const other = rows === a ? b : a;
  const pair = other.kind === 'list' && other.items.length === 2 ? toArray(other.items) : [other, other];
  const mayFollow = operator !== '@' && !rows.float && rows.items.length <= MAX_ITEMS && !rows.incomplete;
  const items = (mayFollow ? toArray(rows.items) : []).map((row) => {
    const numbers = row.kind === 'list' && row.items.length === 2 ? toArray(row.items) : [row, row];
    const results = numbers.map((n, i) => {
      const [x, y] = rows === a ? [n, pair[i]] : [pair[i], n];
      return { ...foldBinary(operator, x, y, state.dialect), start: n.start, end: n.end };
    });
    return listOf(results, row);
  });
  if (mayFollow && items.every(isKnown)) return { ...rows, ...span, items, includes: [rows] };
  markChanged(rows, span);
  return undefined;
}

/** `list.map(p => …)`, where `args` holds a function that computes or makes a figure. If that is not known, the list is marked. */
export function mapped(state: ParserState, given: Value, args: Span): Value | undefined {
  const list = resolve(given);
  const text = state.lexer.text.slice(args.start, Math.min(args.end, args.start + MAX_FUNCTION));
  const head = FUNCTION.exec(text);
  const computes = ARITHMETIC.test(text.replace(/[=-]>/, ''));
  const made = head && state.listener.lexicon.type(/^(?:new )?([\w.:]+)\(/.exec(text.slice(head[0].length))?.[1]);
  // A list that only becomes points is read as it is written.
  if (list.kind === 'list' && TO_RECORD.test(text)) return given;
  if (
    given !== list &&
    list.kind === 'list' &&
    head &&
    makesPoint(state, POINT_RESULT.exec(text.slice(head[0].length)))
  )
    return given;
  if (list.kind !== 'list' || !(computes || (made && !/^(?:point|vector)$/.test(made.product)))) return undefined;
  const items: Value[] = [];
  if (head && list.items.length <= MAX_ITEMS && !list.incomplete) {
    const parameters = parametersOf(head[1] ?? head[2] ?? head[3], { ...state.dialect, typesFirst: false });
    const body = { start: args.start + head[0].length, end: args.end - 1 };
    for (const item of toArray(list.items)) {
      const result = state.replay(body, bindings(parameters, [item], item))?.result;
      if (!result || !isContainer(result) || !isKnown(result)) break;
      items.push({ ...result, start: item.start, end: item.end });
    }
  }
  if (items.length > 0 && items.length === list.items.length)
    return { ...listOf(items, { start: given.start, end: args.end }), includes: [list], changedAt: list.changedAt };
  if (computes) markChanged(list, args);
  return undefined;
}

/** How long the block after a `map` is, if it only makes a point of each item's numbers in their order. */
export function lengthOfPointMaker(state: ParserState): number | undefined {
  const found = state.lexer.groups(POINT_MAKER, state.lexer.start);
  return makesPoint(state, found) ? found![0].length : undefined;
}

/** How long the start of `[Point(x, y) for x, y in …]` is, if that only makes a point of each item. */
export function lengthOfComprehension(state: ParserState): number | undefined {
  const found = state.lexer.groups(COMPREHENSION, state.lexer.start);
  if (!found) return undefined;
  const [{ length }, callee, args, variable] = found;
  const isWhole = args.replace('*', '') === variable;
  const isSame = isWhole ? /^(?:tuple|list|np\.array)$/.test(callee) : false;
  return isSame || makesPoint(state, ['', callee, isWhole ? 'x, y' : args]) ? length : undefined;
}

/** `found` has a callee and its arguments. */
function makesPoint({ listener }: ParserState, found: readonly string[] | null): boolean {
  const made = found && IN_ORDER.test(found[2]) ? listener.lexicon.type(found[1]) : undefined;
  return made?.product === 'point' && !made.signatures?.length;
}

const isKnown = (row: Value) =>
  isContainer(row) && toArray(row.items).every(({ kind }) => kind !== 'unknown' && kind !== 'text');

/** Lists of numbers in a string of JSON, which every language writes alike. */
export function listInString(state: ParserState, text: Value): Value | undefined {
  const { start, end } = text;
  const isLists =
    text.kind === 'text' && /^["'`]\[\s*\[[-+\d.eE,[\]\s]*["'`]$/.test(state.lexer.text.slice(start, end));
  const list = isLists ? state.replay({ start: start + 1, end: end - 1 }, [])?.result : undefined;
  return list?.kind === 'list' ? list : undefined;
}
