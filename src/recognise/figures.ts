// The shapes that a fixed count of numbers makes: points, circles, segments, lines and rays.
import {
  ANY_ROWS,
  isShaped,
  numberAt,
  opened,
  OPEN,
  OTHER,
  pairOf,
  type Doubt,
  type Form,
  type FormReader,
} from './form';
import { LINE } from './lexicon';
import { wordsOf } from './names';
import { numbersIn } from './runs';
import type { Span } from '../model/scene';
import {
  field,
  isContainer,
  resolve,
  toArray,
  typeOf,
  unknown,
  type Container,
  type Items,
  type Value,
} from '../model/value';
import type { Meaning, Product } from './vocabulary';

export function pointForm(reader: FormReader, { items, incomplete }: Container): Form {
  const first = items.at(0)!;
  if (items.length === 3 && first.kind !== 'number' && isLabel(reader, first) && items.at(2)!.kind === 'number')
    return reader.point(toArray(items).slice(1), true);
  const written = items.length === 1 && first.kind === 'text' ? numbersIn(first) : [];
  if (written.length === 2) return reader.point(written, true);
  if (reader.startsWithNumbers(items))
    return items.length < 2 || items.length > 4 || incomplete ? OPEN : reader.point(items, true);
  const inner = reader.formOf(items.at(0)!, { ...ANY_ROWS, fours: 'point' });
  const isAlone = inner.is === 'point' && reader.depthOf(items.at(1)) === undefined;
  return isAlone ? opened(items.at(0)!, inner, { named: true }) : OPEN;
}

/** The `"a"` of `Point("a", 1, 2)` and the `id` of `Vertex(id, 1, 2)`. */
const isLabel = (reader: FormReader, value: Value) =>
  value.kind === 'text' ||
  wordsOf(value.kind === 'call' ? value.name : reader.spelling(value)).some((word) =>
    /^(?:id|name|label|index)$/.test(word),
  );

export function combined(a: Value, b: Value, operation: (a: number, b: number) => number | undefined): Value {
  const result = a.kind === 'number' && b.kind === 'number' ? operation(a.value, b.value) : undefined;
  return result === undefined ? unknown(a.start, a.end) : numberAt(result, a);
}

/** A quotient that no double holds is not known, since nothing may be rounded. */
export const divided = (value: Value, divisor: Value): Value =>
  combined(value, divisor, (a, b) => (a % b === 0 || Number.isInteger(Math.log2(Math.abs(b))) ? a / b : undefined));

export function productOf(reader: FormReader, given: Value): Product | undefined {
  const value = resolve(given);
  return isContainer(value) ? reader.lexicon.type(typeOf(value))?.product : undefined;
}

/** The two numbers of a point, a vector or a size. */
function pairIn(reader: FormReader, given: Value): Value[] | undefined {
  const form = reader.formOf(given, ANY_ROWS);
  if (form.is === 'point') return [form.x, form.y];
  const value = resolve(given);
  if (value.kind === 'record') {
    const keys = value.keys.length === 2 ? [/^(?:w|width|d?x)$/i, /^(?:h|height|d?y)$/i] : [];
    const pair = keys.flatMap((key) => field(value, value.keys.find((name) => key.test(name)) ?? '') ?? []);
    return pair.length === 2 ? pair : undefined;
  }
  const product = productOf(reader, given);
  const isPair = (product === 'size' || product === 'direction') && isContainer(value) && value.items.length === 2;
  return isPair ? toArray(value.items) : undefined;
}

/** Four numbers, given one by one, in pairs, or as either in one list. */
export function fourNumbers(reader: FormReader, items: Items): { numbers: Value[]; through: Value[] } | undefined {
  const [numbers, through]: Value[][] = [[], []];
  for (let i = 0; i < items.length && numbers.length < 4; i++) {
    const item = items.at(i)!;
    const more = reader.isScalar(item) ? [item] : pairIn(reader, item);
    if (!more) break;
    numbers.push(...more);
    if (more.length > 1) through.push(item);
  }
  if (numbers.length === 4 && numbers.every((n) => reader.isScalar(n))) return { numbers, through };
  const first = items.at(0)!;
  const form = numbers.length === 0 ? reader.formOf(first, ANY_ROWS) : OPEN;
  if (form.is !== 'group' && form.is !== 'numbers') return undefined;
  const isDirect = form.items.length === (form.is === 'group' ? 2 : 4) && reader.depthOf(first) === 1;
  const inner = isDirect ? fourNumbers(reader, form.items) : undefined;
  return inner && { numbers: inner.numbers, through: [first, ...inner.through] };
}

/** A centre, as a point or as two numbers, and then a radius. */
export function circleForm(reader: FormReader, items: Items, span: Span, isSquared = false): Form {
  const hasNumbers = reader.startsWithNumbers(items);
  const [first, radius] = [items.at(0)!, items.at(hasNumbers ? 2 : 1)];
  if (!radius || !reader.isScalar(radius) || (!hasNumbers && reader.depthOf(first) !== 0)) return OTHER;
  const length = isSquared ? rootOf(radius) : radius;
  const centre = hasNumbers
    ? pairOf(first, items.at(1)!, { start: first.start, end: Math.max(first.end, items.at(1)!.end) })
    : first;
  const size = pairOf(length, numberAt(0, radius), radius.end > radius.start ? radius : span);
  return { is: 'group', items: [centre, size], named: true, meaning: 'circle' };
}

/** A root of at most 24 bits has an exact square; any other is said to be rounded. */
function rootOf(square: Value): Value {
  if (square.kind !== 'number' || !(square.value > 0)) return square;
  const root = Math.sqrt(square.value);
  return { ...numberAt(root, square), rounded: root * root !== square.value || Math.fround(root) !== root };
}

/** The line ax + by + c = 0. */
export function equationForm(items: Items): Form {
  const [a, b, c] = [0, 1, 2].map((i) => items.at(i));
  if (a?.kind !== 'number' || b?.kind !== 'number' || c?.kind !== 'number') return OTHER;
  return { is: 'numbers', items: [a, b, numberAt(0 - c.value, c), numberAt(0, c)], named: true, meaning: 'equation' };
}

/** A segment, a line or a ray whose parameters have no names. */
export function directedForm(reader: FormReader, items: Items, meaning: Meaning, span: Span, name = ''): Form {
  const [first, second, third] = [0, 1, 2].map((i) => items.at(i));
  if (reader.startsWithNumbers(items)) {
    if (items.length === 4) return { is: 'numbers', items, named: true, meaning };
    const isLine = meaning === 'line' || (meaning === 'segment' && LINE.test(name));
    const form = isLine && items.length === 3 ? equationForm(items) : OTHER;
    const message = `The numbers of this ${name} are read as a, b and c of ax + by + c = 0, but c may have the other sign.`;
    return isShaped(form) && LINE.test(name) ? { ...form, doubt: { message, name } } : form;
  }
  const depth = reader.depthOf(first);
  if (depth === 1) return opened(first!, reader.formOf(first!, ANY_ROWS), { named: true, meaning });
  if (!first || !second || depth) return OTHER;
  const role = name ? roleOfSecond(reader, first, second, meaning) : 'point';
  if (
    meaning === 'ray' &&
    /^(?:New|Make)?Ray(?:2[dDf]?)?$/.test(name) &&
    !/dir|vec|end|through/i.test(reader.spelling(second))
  )
    return unlabelledRay(reader, first, second, span, name, role === 'point');
  if (role === 'point') {
    const more = reader.depthOf(third) === 0;
    return { is: 'group', items: more ? items : [first, second], named: true, meaning: more ? 'path' : meaning };
  }
  const message = `The vector of this ${name} is read as its direction, but it may be its normal.`;
  const isLine = (meaning === 'segment' && !/seg|edge/i.test(name)) || LINE.test(name);
  const doubt = role === 'vector' && isLine ? { message, name } : undefined;
  return offsetForm(reader, [first, second], isLine ? 'line' : meaning, span, role === 'normal', doubt);
}

/** What follows the origin of a ray is its direction in some libraries, and a point on it in others. */
function unlabelledRay(
  reader: FormReader,
  first: Value,
  second: Value,
  span: Span,
  name: string,
  isPoint: boolean,
): Form {
  const [x, y, u, v] =
    fourNumbers(reader, [first, second])?.numbers.map((n) => (n.kind === 'number' ? n.value : NaN)) ?? [];
  const isUnit = Math.abs(u) + Math.abs(v) === 1 && u * v === 0;
  const isTyped = productOf(reader, first) !== productOf(reader, second);
  const isThrough = isPoint && !(isUnit && resolve(second).kind === 'list');
  const isSure = (x === 0 && y === 0) || isTyped || (isPoint ? !isUnit && resolve(second).kind !== 'list' : isUnit);
  const [through, direction] = ['a point on it', 'its direction'];
  const message = `What follows the origin of this ${name} is read as ${isThrough ? through : direction}, but it may be ${isThrough ? direction : through}.`;
  const doubt = isSure ? undefined : { message, name };
  return isThrough
    ? { is: 'group', items: [first, second], named: true, meaning: 'ray', doubt }
    : offsetForm(reader, [first, second], 'ray', span, false, doubt);
}

/** What follows a point is a second point, unless its name or its type says otherwise. */
function roleOfSecond(reader: FormReader, first: Value, second: Value, meaning: Meaning) {
  const word = wordsOf(reader.spelling(second)).at(-1) ?? '';
  if (/^norm(?:al)?$/.test(word) && meaning !== 'ray') return 'normal';
  const product = productOf(reader, second);
  if (product === 'direction' || /^dir(?:ection)?$/.test(word)) return 'direction';
  const target = resolve(second);
  if (meaning === 'ray' && isContainer(target) && /vec/i.test(typeOf(target) ?? '')) return 'direction';
  return product === 'vector' && productOf(reader, first) === 'point' ? 'vector' : 'point';
}

/** A point with the direction, or the normal, of what starts there. */
export function offsetForm(
  reader: FormReader,
  items: Value[],
  meaning: Meaning,
  span: Span,
  isNormal = false,
  guess?: Doubt,
): Form {
  const found = reader.depthOf(items[0]) === 0 ? fourNumbers(reader, items) : undefined;
  if (!found) return OTHER;
  const [x, y, u, v] = found.numbers;
  let isExact = true;
  const sum = (a: number, b: number) => {
    isExact &&= a + b - a === b && a + b - b === a;
    return a + b;
  };
  const ahead = isNormal
    ? pairOf(
        combined(x, v, sum),
        combined(y, u, (a, b) => sum(a, -b)),
        span,
      )
    : pairOf(combined(x, u, sum), combined(y, v, sum), span);
  const doubt = isExact
    ? guess
    : { message: 'No double holds the sum of this point and vector. The direction is rounded.' };
  return { is: 'group', items: [items[0], ahead], named: true, meaning, through: [items[1]], doubt };
}
