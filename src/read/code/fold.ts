import { field, resolve, unknown, usedAt, type Items, type Value } from '../../model/value';

/** How tightly each binary operator binds. */
export const PRECEDENCE = new Map(
  ['?', '?? || &&', '|', '^', '&', '== != === !==', '< > <= >=', '<< >> >>>', '+ -', '* / %', '**'].flatMap(
    (row, level) => row.split(' ').map((operator) => [operator, level + 1] as const),
  ),
);

const ARITHMETIC: Partial<Record<string, (a: number, b: number) => number>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
  '**': (a, b) => a ** b,
  '<<': (a, b) => a << b,
  '>>': (a, b) => a >> b,
  '|': (a, b) => a | b,
  '&': (a, b) => a & b,
};
const BITWISE = new Set(['<<', '>>', '|', '&']);

export function foldBinary(operator: string, left: Value, right: Value): Value {
  const [start, end] = [left.start, right.end];
  const operation = ARITHMETIC[operator];
  if (!operation || left.kind !== 'number' || right.kind !== 'number') return unknown(start, end);
  const value = operation(left.value, right.value);
  if (!left.integer || !right.integer) return { kind: 'number', value, start, end };
  // Doubles stand in for integers only where they agree with them.
  const exact = !BITWISE.has(operator) && [left.value, right.value, Math.trunc(value)].every(Number.isSafeInteger);
  return exact ? { kind: 'number', value: Math.trunc(value) + 0, integer: true, start, end } : unknown(start, end);
}

export function foldCall(operation: (...numbers: number[]) => number, items: Items, start: number, end: number): Value {
  const numbers: number[] = [];
  for (let i = 0; i < items.length; i++) {
    const item = items.at(i)!;
    if (item.kind !== 'number' || i >= 64) return unknown(start, end);
    numbers.push(item.value);
  }
  return { kind: 'number', value: operation(...numbers), start, end };
}

/** `owner.key` or `owner[key]`, where the owner is a named constant. */
export function foldMember(owner: Value, key: string | number | undefined, end: number): Value {
  const target = owner.kind === 'reference' ? resolve(owner) : undefined;
  let member: Value | undefined;
  if (target?.kind === 'record' && typeof key === 'string' && target.keys.length <= 1000) member = field(target, key);
  if (target?.kind === 'list' && typeof key === 'number' && Number.isInteger(key) && key >= 0)
    member = target.items.at(key);
  return member ? usedAt(member, owner.start, end) : unknown(owner.start, end);
}
