import {
  field,
  isContainer,
  resolve,
  typeOf,
  unknown,
  usedAt,
  type NumberValue,
  type Value,
} from '../../../model/value';
import type { Dialect } from '../languages/dialect';
import type { Scanned } from '../tokens/numbers';
import { combineRatios, nearestDouble, ratioOf, type Ratio } from '../../../numbers/rational';

/** How tightly each binary operator binds. Words such as `in` bind like the first row. */
export const PRECEDENCE = new Map(
  [
    '? .. ..=',
    '?? || &&',
    '|',
    '^',
    '&',
    '== != === !==',
    '< > <= >=',
    '<< >> >>>',
    '+ -',
    '* / // %',
    '**',
    '‥',
  ].flatMap((row, level) => row.split(' ').map((operator) => [operator, level + 1] as const)),
);
/** Go has the bitwise operators among the arithmetic ones. */
export const GO_PRECEDENCE = new Map([
  ...PRECEDENCE,
  ...['|', '^'].map((operator) => [operator, PRECEDENCE.get('+')!] as const),
  ...['<<', '>>', '&'].map((operator) => [operator, PRECEDENCE.get('*')!] as const),
]);

const flooredRest = (a: number, b: number) => (a % b !== 0 && a < 0 !== b < 0 ? (a % b) + b : a % b);

const ARITHMETIC: Partial<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '//': (a, b) => Math.round((a - flooredRest(a, b)) / b),
  '%': (a, b) => a % b,
  // The engine's own power is not always the nearest double: it misses 10 ** -5.
  '**': (a, b) => (a === 10 && Number.isInteger(b) && Math.abs(b) < 400 ? Number(`1e${b}`) : a ** b),
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
};

const INTEGER_ARITHMETIC: Partial<Record<string, (a: bigint, b: bigint) => bigint | undefined>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => (b === 0n ? undefined : a / b),
  '//': (a, b) => (b === 0n ? undefined : a / b - (a % b !== 0n && a < 0n !== b < 0n ? 1n : 0n)),
  '%': (a, b) => (b === 0n ? undefined : a % b),
  '**': (a, b) => (b <= 128n ? a ** b : undefined),
  '<<': (a, b) => (b >= 0n && b <= 1024n ? a << b : undefined),
  '>>': (a, b) => (b >= 0n && b <= 1024n ? a >> b : undefined),
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
};

export function foldBinary(operator: string, left: Value, right: Value, dialect: Dialect): Value {
  const [start, end] = [left.start, right.end];
  const operation = ARITHMETIC[operator];
  if (!operation || left.kind !== 'number' || right.kind !== 'number') return unknown(start, end);
  const floored = dialect.integers === 'floored';
  if (dialect.floorsQuotients && operator === '/' && left.integer && right.integer)
    return foldIntegers('//', left, right, true);
  const real = (floored && operator === '/') || (operator === '**' && right.value < 0);
  if (left.integer && right.integer && !real) return foldIntegers(operator, left, right, floored);
  const isFraction = (left as Fraction).fraction || (right as Fraction).fraction;
  if (isFraction) return foldFractions(operator, left, right);
  const exact = dialect.exactConstants ? foldExactly(operator, left, right) : undefined;
  if (exact) return exact;
  const narrow = (number: NumberValue) => number.float || number.integer || dialect.untypedLiterals;
  if ((left.float || right.float) && narrow(left) && narrow(right)) {
    const value = Math.fround(operation(Math.fround(left.value), Math.fround(right.value)));
    return { kind: 'number', value, float: true, start, end };
  }
  const value = (floored && operator === '%' ? flooredRest : operation)(left.value, right.value);
  return { kind: 'number', value, start, end };
}

function foldIntegers(operator: string, left: Scanned, right: Scanned, floored: boolean): Value {
  const [start, end] = [left.start, right.end];
  const [a, b] = [exactOf(left)?.[0], exactOf(right)?.[0]];
  let result = a === undefined || b === undefined ? undefined : INTEGER_ARITHMETIC[operator]!(a, b);
  if (result && floored && operator === '%' && result < 0n !== b! < 0n) result += b!;
  const value = Number(result);
  if (result === undefined || !Number.isFinite(value)) return unknown(start, end);
  const number: Scanned = { kind: 'number', value, integer: true, start, end };
  return BigInt(value) === result ? number : ({ ...number, rounded: true, exact: [result, 1n] } as Scanned);
}

function foldExactly(operator: string, left: Scanned, right: Scanned): Scanned | undefined {
  const [a, b] = [exactOf(left), exactOf(right)];
  const exact = a && b && combineRatios(operator, a, b);
  return exact && { kind: 'number', value: nearestDouble(...exact), exact, start: left.start, end: right.end };
}

/** A number of a type that never rounds, such as the `FT` of CGAL's exact kernels. */
export interface Fraction extends Scanned {
  fraction?: boolean;
}

function foldFractions(operator: string, left: Scanned, right: Scanned): Value {
  const [start, end] = [left.start, right.end];
  const [a, b] = [left, right].map((number) => exactOf(number) ?? ratioOfDouble(number.value));
  const exact = a && b && combineRatios(operator, a, b);
  if (!exact) return unknown(start, end);
  const value = nearestDouble(...exact);
  const held = ratioOfDouble(value);
  const rounded = !held || held[0] * exact[1] !== held[1] * exact[0];
  return { kind: 'number', value, exact, rounded, fraction: true, start, end } as Fraction;
}

function ratioOfDouble(value: number): Ratio | undefined {
  if (!Number.isFinite(value)) return undefined;
  let [whole, divisor] = [value, 1n];
  while (!Number.isInteger(whole)) [whole, divisor] = [2 * whole, 2n * divisor];
  return [BigInt(whole), divisor];
}

/** `exact` may lack the sign, which a unary minus puts on `value` alone. */
function exactOf({ exact, value, integer, rounded }: Scanned): Ratio | undefined {
  if (!exact) return integer && !rounded && Number.isFinite(value) ? [BigInt(value), 1n] : undefined;
  const ratio = typeof exact === 'string' ? ratioOf(exact) : exact;
  return ratio && ratio[0] < 0n !== value < 0 ? [-ratio[0], ratio[1]] : ratio;
}

/** `owner.key` or `owner[key]`, where the owner is a named constant. */
export function foldMember(owner: Value, key: string | number | undefined, end: number): Value {
  const target = owner.kind === 'reference' ? resolve(owner) : undefined;
  let member: Value | undefined;
  if (target?.kind === 'record') {
    if (typeof key === 'string' && target.keys.length <= 1000) member = field(target, key);
  } else if (target?.kind === 'list' || target?.kind === 'call') {
    const { items } = target;
    const pair = items.length === 2 && items.at(0)?.kind === 'number' && typeof key === 'string';
    // Of an unknown function's result nothing is known, but `Point(1, 2).x` is its first argument.
    if (pair && (target.kind === 'list' || /(?:^|\.)[A-Z]/.test(target.name))) member = items.at(AXES.get(key) ?? 2);
    else if (target.kind === 'list' && typeof key === 'number' && Number.isInteger(key) && key >= -items.length)
      member = items.at(key < 0 ? items.length + key : key);
  }
  if (!member) return unknown(owner.start, end);
  const used = usedAt(member, owner.start, end);
  if (!(target && 'float' in target && target.float)) {
    // Its field or item may well be a double, whatever literal it was given.
    return used.kind === 'number' && !holdsIntegers(target) ? { ...used, integer: false } : used;
  }
  if (used.kind === 'reference') return { ...used, target: { ...used.target, float: true } };
  if (used.kind !== 'number') return used;
  return { kind: 'number', value: Math.fround(used.value), float: true, start: owner.start, end };
}

const holdsIntegers = (owner: Value | undefined) =>
  !!owner &&
  isContainer(owner) &&
  /^$|\b(?:int|long|Integer|[iu]\d\d)|Int|\D64$(?<!f64|float64)/.test(typeOf(owner) ?? '');

const AXES = new Map(['x', 'y', 'X', 'Y', 'getX', 'getY', 'first', 'second'].map((name, i) => [name, i % 2]));
