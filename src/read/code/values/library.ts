/** Folds the calls of standard libraries that only make, wrap or reshape a list. */

import { asColumn, zipColumns } from '../../../recognise/columns';
import { memoised } from '../../../model/memo';
import type { Span } from '../../../model/scene';
import { field, isContainer, lazyItems, listOf, resolve, toArray, typeOf, unknown } from '../../../model/value';
import type { Container, ListValue, Value } from '../../../model/value';
import { constantNamed, functionNamed, keepsIntegers } from './builtins';
import type { Types } from './types';

const anyOf = (names: string) => new RegExp(`(?:^|\\.)(?:${names.replaceAll(' ', '|')})$`);

/** Their arguments are the items. */
const LIST_MAKERS = anyOf(
  String.raw`vec! asList (?:List|Set|Stream|Array|ImmutableList)\.of newArrayList [a-zA-Z]*(?:[lL]ist|[aA]rray|[sS]et)Of ` +
    'make_pair make_tuple Pair pair Tuple\\.Create array!',
);
/** They give their first argument in another wrapping. */
const WRAPPERS = anyOf(
  String.raw`list tuple deque ArrayList LinkedList Array\.from Vec\.from freeze structuredClone unmodifiableList ` +
    String.raw`Float(?:32|64)Array(?:\.from)? Int32Array std\.move std\.begin (?<!\.)begin deepcopy Some Ok arr2`,
);
const ARRAY_MAKERS = anyOf('array asarray ascontiguousarray tensor FloatTensor');
/** They make a list for later statements to fill. */
const EMPTY_MAKERS = anyOf(String.raw`zeros empty Vec\.new Vec\.with_capacity Array emptyList`);
const FRACTIONS = anyOf('Rational Fraction');
const ZIPPERS = anyOf('zip izip! column_stack dstack c_');
const STACKERS = anyOf('stack vstack');
const GENERIC_MAKERS = /(?:^|\.)(?:make|make_shared|make_unique|static_cast)<(.+)>$/;
const SAME_VALUE = anyOf(
  'into clone copy to_vec to_owned iter into_iter cloned copied collect unwrap begin cbegin data ' +
    'toArray ToArray toTypedArray tolist toList ToList toMutableList',
);
const CONVERTERS = new Map(Object.entries({ toDouble: 'Double', toFloat: 'Float', toInt: 'Int', toLong: 'Long' }));
/** The type of an array whose `+` adds numbers and does not join lists. */
export const NUMERIC_ARRAY = 'ndarray';

const FOLDED = [
  LIST_MAKERS,
  WRAPPERS,
  ARRAY_MAKERS,
  EMPTY_MAKERS,
  FRACTIONS,
  ZIPPERS,
  STACKERS,
  /<|^(?:new|map)$|\.from$/,
];
const mayFold = memoised(
  (callee) =>
    FOLDED.some((names) => names.test(callee)) || !!functionNamed(callee) || constantNamed(callee) !== undefined,
);

/** The value of `callee(…)`, if it is known. */
export function foldCall(callee: string, args: ListValue, span: Span, types: Types, text: string): Value | undefined {
  if (!mayFold(callee) && !types.numericType(callee)) return undefined;
  const { items, incomplete } = args;
  const first = items.at(0);
  const made = callee.endsWith('>') ? GENERIC_MAKERS.exec(callee)?.[1] : undefined;
  if (made && !types.numericType(made)) return types.convert({ kind: 'call', name: made, items, ...span }, made);
  // Go's `new(Line)` makes an empty value of that type.
  const blank = callee === 'new' && first?.kind === 'unknown' ? text.slice(first.start, first.end) : '';
  if (items.length === 1 && /^[A-Z]\w{0,80}$/.test(blank)) return { kind: 'call', name: blank, items: [], ...span };
  const name = callee.includes('<') ? callee.replace(/\.?<.*>/, '') : callee;
  const cast = made ?? name.replace(/\.from$/, '');
  if (first && items.length === 1 && types.numericType(cast)) {
    const special = first.kind === 'text' ? constantNamed(first.value) : undefined;
    if (special !== undefined) return { kind: 'number', value: special, ...span };
    return first.kind === 'number' ? types.convert({ ...first, ...span }, cast) : converted(first, cast, types);
  }
  const constant = first ? undefined : constantNamed(callee);
  if (constant !== undefined) return { kind: 'number', value: constant, ...span };
  if (first?.kind === 'number' && functionNamed(name)) return foldNumbers(name, toArray(items), span);
  const divisor = items.length === 2 ? items.at(1) : undefined;
  if (first?.kind === 'number' && divisor?.kind === 'number' && FRACTIONS.test(name))
    return quotient(first.value, divisor.value, span);
  if (
    items.length === 1 &&
    name.endsWith('.asList') &&
    first?.kind === 'reference' &&
    /\]$/.test(typeOf(first.target) ?? '')
  )
    return first;
  if (LIST_MAKERS.test(name)) {
    const parameter = /<(.+)>/.exec(callee)?.[1];
    const list = { ...args, ...span, type: parameter && /Of$/.test(name) ? `List<${parameter}>` : undefined };
    return types.holdsFloats(callee) ? { ...list, float: true } : list;
  }
  if (EMPTY_MAKERS.test(name) && (items.length <= 1 || first?.kind === 'list') && !incomplete && !isDeep(first))
    return { ...listOf([], span), type: name === callee ? undefined : callee };
  const second = name === 'map' && first?.kind === 'unknown' && items.length === 2 ? resolve(items.at(1)!) : undefined;
  if (second?.kind === 'list')
    return eachAs(text.slice(first!.start, Math.min(first!.end, first!.start + 80)), second, span, types);
  if (!first || !isContainer(resolve(first))) return undefined;
  const options = items.at(items.length - 1);
  const option = (key: string) => (options?.kind === 'record' ? field(options, key) : undefined);
  if (ARRAY_MAKERS.test(name)) {
    const dtype = option('dtype') ?? items.at(1);
    const type = dtype ? text.slice(dtype.start, Math.min(dtype.end, dtype.start + 40)) : '';
    return amended(first, {
      type: NUMERIC_ARRAY,
      float: /tensor/i.test(name) ? !dtype || types.holdsFloats(type) : types.holdsFloats(type),
    });
  }
  if (WRAPPERS.test(name) && items.length === 1) return converted(first, callee, types);
  if (ZIPPERS.test(name)) return items.length === 2 ? zipColumns(first, items.at(1), span) : transposed(first, span);
  if (!STACKERS.test(name)) return undefined;
  const axis = option('axis') ?? items.at(1);
  if (axis?.kind === 'number' && axis.value !== 0) return transposed(first, span);
  return first.kind === 'list' && asColumn(first.items.at(0)) ? first : undefined;
}

/** The value of `owner.method(…)` or of `owner.member`, if it is known. */
export function foldMethod(owner: Value, method: string, args: Value[], span: Span, types: Types): Value | undefined {
  if (owner.kind === 'number') {
    const type = CONVERTERS.get(method);
    if (type) return types.convert({ ...owner, ...span }, type);
    if (method === 'into') return { ...owner, ...span };
    return functionNamed(method) && foldNumbers(method, [owner, ...args], span);
  }
  if (!isContainer(resolve(owner))) return undefined;
  if (SAME_VALUE.test(method) && (method !== 'begin' || args.length === 0)) return owner;
  const list = resolve(owner);
  const copies = method === 'toReversed' || method === 'reversed' || (method === 'reverse' && list === owner);
  if (copies && list.kind === 'list' && list.items.at(0)?.kind !== 'number' && !list.incomplete) {
    const items = lazyItems(list.items.length, (i) => list.items.at(list.items.length - 1 - i)!);
    return { ...list, ...span, items, includes: list === owner ? list.includes : [list] };
  }
  if (method === 'T' || method === 'transpose') return transposed(owner, span);
  if (method === 'zip') return zipColumns(owner, args[0], span);
  if (method !== 'reshape') return undefined;
  const width = (args[0]?.kind === 'list' ? toArray(args[0].items) : args).at(-1);
  const flat = asColumn(owner);
  if (width?.kind !== 'number' || width.value !== 2) return undefined;
  if (!flat) return owner;
  const pairs = lazyItems(flat.items.length >> 1, (i) => {
    const [x, y] = [flat.items.at(2 * i)!, flat.items.at(2 * i + 1)!];
    return listOf([x, y], { start: x.start, end: Math.max(x.end, y.end) });
  });
  return { ...flat, ...span, items: pairs, includes: [flat] };
}

/** Python's `map(Point, pairs)`. */
function eachAs(type: string, list: ListValue, span: Span, types: Types): Value | undefined {
  if (!/^(?:\w+\.)*[A-Z]\w*$/.test(type)) return undefined;
  const items = lazyItems(list.items.length, (i) => {
    const item = list.items.at(i)!;
    return types.convert({ kind: 'call', name: type, items: [item], start: item.start, end: item.end }, type);
  });
  return { ...listOf(items, span), includes: [list] };
}

/** A double holds a fraction just if the odd part of its denominator cancels. */
function quotient(numerator: number, denominator: number, span: Span): Value | undefined {
  if (!Number.isSafeInteger(numerator) || !Number.isSafeInteger(denominator) || denominator === 0) return undefined;
  let odd = denominator;
  while (odd % 2 === 0) odd /= 2;
  return { kind: 'number', value: numerator / denominator, rounded: numerator % odd !== 0, ...span };
}

const COMPLEX = /^\(?(?:(-?[\d.]+) ?(?=[-+]))?([-+]?) ?([\d.]+)j\)?$/;

/** Python's `3 + 4j` is a point only where a figure takes it. */
export function complexAsPair(value: Value, text: string): Value {
  const { kind, start, end } = value;
  const found = kind === 'unknown' && end - start < 80 ? COMPLEX.exec(text.slice(start, end)) : null;
  if (!found) return value;
  const parts = [found[1] ?? '0', found[2] + found[3]];
  return listOf(
    parts.map((digits): Value => ({ kind: 'number', value: Number(digits), start, end })),
    value,
  );
}

/** A list of complex numbers as pairs, which are points only where something says so. */
export function complexList(list: ListValue, text: string): ListValue | undefined {
  const first = list.items.at(0);
  if (first?.kind !== 'unknown' || text[first.end - 1] !== 'j') return undefined;
  return { ...list, items: toArray(list.items).map((item) => complexAsPair(item, text)), incidental: true };
}

const isDeep = (value: Value | undefined) => value?.kind === 'list' && value.items.at(0)?.kind === 'list';

function foldNumbers(name: string, args: Value[], { start, end }: Span): Value {
  const numbers = args.filter((arg) => arg.kind === 'number');
  const known = numbers.length === args.length && args.length <= 64;
  const value = known ? functionNamed(name)!(...numbers.map((number) => number.value)) : NaN;
  // The next float is not the next double.
  const float = /^Math[Ff]\./.test(name) || (!/^[Mm]ath\./.test(name) && numbers.every((number) => number.float));
  if (Number.isNaN(value) || (float && /next/i.test(name))) return unknown(start, end);
  if (float) return { kind: 'number', value: Math.fround(value), float, start, end };
  const integer = keepsIntegers(name) && numbers.every((number) => number.integer);
  return { kind: 'number', value, integer, start, end };
}

/** The same value at the same place, with other traits. */
function amended(value: Value, traits: { type?: string; float?: boolean }): Value {
  const amend = (target: Container): Container =>
    target.kind === 'call'
      ? target
      : { ...target, type: target.type ?? traits.type, float: traits.float || target.float };
  if (value.kind === 'reference') return { ...value, target: amend(value.target) };
  return isContainer(value) ? amend(value) : value;
}

export const converted = (value: Value, type: string, types: Types): Value =>
  amended(value, { float: types.holdsFloats(type), type: type.includes('<') ? type : undefined });

function transposed(rows: Value, span: Span): ListValue | undefined {
  const list = resolve(rows);
  if (list.kind !== 'list' || list.items.length !== 2) return undefined;
  const pairs = zipColumns(list.items.at(0), list.items.at(1), span);
  const named = list.items.at(0)!.kind === 'reference';
  return pairs && { ...pairs, type: NUMERIC_ARRAY, float: list.float || pairs.float, incidental: named };
}
