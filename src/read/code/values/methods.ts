/** Follows the calls and operators that change a list. */

import type { Span } from '../../../model/scene';
import {
  isContainer,
  listOf,
  resolve,
  toArray,
  usedAt,
  type ListValue,
  type NumberValue,
  type Value,
} from '../../../model/value';
import { NUMERIC_ARRAY } from './library';
import type { Mutation, Place } from './mutation';
import type { ParserState } from '../parser-state';

const set = (names: string) => new Set(names.split(' '));

/** Each argument is an item. */
const PUSHERS = set('push');
/** The arguments together are an item. */
const APPENDERS = set('push_back emplace_back append add Add Append addLast AddLast addElement');
const EXTENDERS = set('extend addAll AddRange extend_from_slice');
/** What a list holds after these is not followed. */
const SPOILERS = set('pop pop_back remove Remove RemoveAt erase insert Insert splice shift unshift assign');
/** `addPoint`, `add_hole`. */
const NAMED_ADDER = /^(?:add|append|push|put|set)_?(point|vertex|hole|segment|vec|vector|corner|coordinate)$/i;
const FREE_ADDER = /(?:add|append|push)_?(?:exterior_?|outer_?)?(point|vertex)$/i;
const CHAINED_ADDER = /^(?:add_?(?:point|vertex)?|point|vertex)$/i;
const BUILDER = /\.?builder(?:\.new)?$/i;
const PLURALS: Partial<Record<string, string>> = {
  vertex: 'vertices',
  vec: 'vertices',
  vector: 'vertices',
  corner: 'vertices',
};
const STREAM = /stream|^(?:std|cout|cerr|clog|[io]?ss?|out|log\w*|qDebug)$/i;

/** Whether the call was one that changes its owner, and was followed. */
export function applyMethod(mutation: Mutation, place: Place, method: string, args: ListValue, span: Span): boolean {
  // A list that is cleared starts anew, and what it held before is still right.
  if (/^clear$/i.test(method)) return place.steps.length === 0 && mutation.forget(place.root);
  if (SPOILERS.has(method) || /^(?:prepend|push_front|(?:insert|remove|delete)_?(?:point|vert))/i.test(method))
    return mutation.holdsList(place) && mutation.spoil({ ...place, steps: [...place.steps, 0] }, span);
  if (PUSHERS.has(method)) return !!mutation.append(place, toArray(args.items), span);
  const first = args.items.at(0);
  const point =
    args.items.length === 2 &&
    first!.kind === 'number' &&
    /^set_?(?:point|vertex)?$/i.test(method) &&
    args.items.at(1)!;
  if (point && isContainer(resolve(point)) && place.steps.length === 0 && mutation.holdsVertices(place.root))
    return mutation.set({ ...place, steps: [(first as NumberValue).value] }, point, span);
  if (EXTENDERS.has(method)) return !!first && args.items.length === 1 && !!mutation.extend(place, first, span);
  const noun = APPENDERS.has(method)
    ? ''
    : (NAMED_ADDER.exec(method)?.[1].toLowerCase() ?? nounOfAdder(mutation, place, method, args));
  // `setPoint(p)` can only add to a figure of many points, but `setPoint(i, p)` replaces.
  if (noun === undefined || (/^set/i.test(method) && (args.items.length !== 1 || !mutation.holdsVertices(place.root))))
    return false;
  // JTS has `add(coordinate, allowRepeated)`.
  const flagged = args.items.length === 2 && args.items.at(1)!.kind === 'unknown' && isContainer(resolve(first!));
  const item = args.items.length === 1 || (flagged && method !== 'emplace_back') ? first! : args;
  if (!noun) return !!mutation.append(place, [item], span, item === args && method !== 'emplace_back');
  return !!mutation.append({ ...place, steps: [...place.steps, PLURALS[noun] ?? `${noun}s`] }, [item], span);
}

/** Two numbers or a point that are added to a figure of many points are a vertex, whatever the method calls them. */
function nounOfAdder(
  mutation: Mutation,
  { root, steps }: Place,
  method: string,
  { items }: ListValue,
): string | undefined {
  const isPair = items.length === 2 && items.at(0)!.kind === 'number' && items.at(1)!.kind === 'number';
  const isVertex = isPair || (items.length === 1 && /vert|point(?!s)/i.test(method) && !/ices/i.test(method));
  const adds = isVertex && steps.length === 0 && /^(?:add|append|push)(?!.*(?:edge|line|seg|offset|con))/i.test(method);
  return adds && mutation.holdsVertices(root) ? 'vertex' : undefined;
}

/** C's `polygon_add_point(ring, 1, 2)`. Whether it was followed. */
export function applyAdder(mutation: Mutation, place: Place, callee: string, args: ListValue, span: Span): boolean {
  const noun = FREE_ADDER.exec(callee)?.[1];
  return (
    !!noun &&
    args.items.length > 1 &&
    applyMethod(mutation, place, `add_${noun}`, listOf(toArray(args.items).slice(1), args), span)
  );
}

/** Go's `append(list, a, b)` and Boost's `append(geometry, point)`. Gives the list. */
export function applyAppend(mutation: Mutation, place: Place, args: ListValue, span: Span): Value | undefined {
  const items = toArray(args.items).slice(1);
  const last = items.at(-1);
  const spread = items.length === 2 && last?.kind === 'unknown' && last.elided;
  const list = spread ? mutation.extend(place, items[0], span) : mutation.append(place, items, span);
  return list && usedAt(list, span.start, span.end);
}

/** `list += items` in Python, or `list += item` in Kotlin. */
export function applyPlusEquals(
  state: ParserState,
  mutation: Mutation,
  place: Place,
  value: Value,
  span: Span,
): boolean {
  const held = state.scopes.find(place.root)?.value;
  const [list, added] = [held && resolve(held), resolve(value)];
  if (!state.dialect.joinsLists || list?.kind !== 'list' || list.type === NUMERIC_ARRAY) return false;
  const single = added.kind === 'call' || (added.kind === 'list' && state.dialect.trailingBlocks && isPair(added));
  return !!(single ? mutation.append(place, [value], span) : mutation.extend(place, value, span));
}

const isPair = ({ items }: ListValue) => items.length === 2 && items.at(0)!.kind === 'number';

/** `path << item` in C++, unless it writes to a stream. */
export function applyShift(state: ParserState, mutation: Mutation, place: Place, item: Value, span: Span): boolean {
  const variable = state.scopes.find(place.root);
  if (STREAM.test(variable?.type ?? place.root) || item.kind === 'number' || item.kind === 'text') return false;
  return (isContainer(resolve(item)) || variable?.value?.kind === 'list') && !!mutation.append(place, [item], span);
}

/** `a + b` of two lists. */
export function joinLists(state: ParserState, left: Value, right: Value): ListValue | undefined {
  const lists = [resolve(left), resolve(right)];
  const plain = (list: Value): list is ListValue =>
    list.kind === 'list' && list.type !== NUMERIC_ARRAY && list.items.at(0)?.kind !== 'number';
  if (!lists.every(plain)) return undefined;
  const items = lists.flatMap((list) => state.copyItems(list));
  const includes = lists.flatMap((list, i) => ([left, right][i] === list ? (list.includes ?? []) : [list]));
  const joined = { ...listOf(items, { start: left.start, end: right.end }), includes };
  return lists.some((list) => list.incomplete) ? { ...joined, incomplete: true } : joined;
}

const MAX_REPEATS = 64;

/** Python's `[a, b] * 3`. Its pattern is no evidence of geometry. */
export function repeated(state: ParserState, list: Value, count: Value): ListValue | undefined {
  if (list.kind !== 'list' || list.type || count.kind !== 'number' || !count.integer || count.value > MAX_REPEATS)
    return undefined;
  const items = Array.from({ length: count.value }, () => state.copyItems(list)).flat();
  return list.items.length > 2
    ? { ...listOf(items, { start: list.start, end: count.end }), incidental: true }
    : undefined;
}

/** `polygon().addPoint(1, 2).addPoint(3, 4).build()`. Gives the list so far. */
export function chained(
  state: ParserState,
  owner: Value,
  path: string,
  method: string,
  args: ListValue,
): ListValue | undefined {
  const adds = CHAINED_ADDER.test(method) && args.items.length > 0;
  if (!adds && !/^(?:build|finish|close)$/i.test(method)) return undefined;
  const maker = owner.kind === 'call' && owner.items.length === 0 ? owner.name : BUILDER.test(path) ? path : '';
  const type = maker.replace(BUILDER, '');
  const list = adds && state.listener.lexicon.type(type) ? { ...listOf([], owner), type, incidental: true } : owner;
  if (list.kind !== 'list' || !list.incidental || !list.type || !Array.isArray(list.items)) return undefined;
  if (adds) list.items.push(args.items.length === 1 ? args.items.at(0)! : args);
  return Object.assign(list, { end: args.end });
}
