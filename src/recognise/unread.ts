// Numbers that look like coordinates and make no shape.
import type { Warn } from '../model/draft';
import { ANY_ROWS, type Form } from './form';
import type { TypeMeaning } from './lexicon';
import { hintOfName, lastName, type Hint } from './names';
import type { Span } from '../model/scene';
import type { Product } from './vocabulary';
import type { Structure } from './structure';
import {
  isContainer,
  resolve,
  toArray,
  typeOf,
  type Value,
  type CallValue,
  type Container,
  type Items,
  type ListValue,
} from '../model/value';
import { senseOf } from './sense';

export interface UnreadValue {
  message: string;
  span: Span;
  /** The type or function that the user could teach. */
  name?: string;
}

const MAX_ARGUMENTS = 24;
const NO_FIGURE = /mat|transf|affine|date|time|colou?r|assert|print|array|list|3/i;
const SIZES = /\b(?:radius|size|width)\b/;
const MAX_SAMPLE = 64;

function countNumbers(items: Items): number {
  let count = 0;
  for (let i = 0; i < items.length && i < MAX_SAMPLE; i++) if (items.at(i)!.kind === 'number') count++;
  return count;
}

function unreadIn(value: Container): UnreadValue {
  const name = (typeOf(value) ?? '').replace(/<.*>/, '').replace(/\.new$/, '');
  return {
    message: `${lastName(name)} is not read. Its numbers look like coordinates, but what they stand for is not known.`,
    span: value,
    name,
  };
}

export const unreadNumbers = (call: CallValue, least: number): UnreadValue | undefined =>
  countNumbers(call.items) >= least ? unreadIn(call) : undefined;

/** An unknown type or function with numbers, where a point or a shape belongs. */
export function unreadCall(call: CallValue, { meaning, evidence, expected }: Hint): UnreadValue | undefined {
  if (!expected && !evidence) return undefined;
  const count = countNumbers(call.items);
  const name = lastName(call.name);
  if (
    count < 2 ||
    call.items.at(0)!.kind !== 'number' ||
    hintOfName(name).meaning === 'other' ||
    count < call.items.length - 1 ||
    /^(?:rand|uniform|zeros|ones|a?range|linspace|slice|sub|m(?:in|ax)$)/i.test(name)
  )
    return undefined;
  if (expected) return unreadIn(call);
  const isMade = /^(?:[A-Z]|make|create|new|mk)/.test(name);
  const fits =
    meaning === 'point'
      ? count <= 3
      : (meaning === 'polygon' || meaning === 'box' || meaning === 'segment') && count >= 4;
  return isMade && fits ? unreadIn(call) : undefined;
}

/** A type of geometry whose arguments are constants, and fit none of the ways to read it. */
export function unreadConstructor(
  structure: Structure,
  value: Container,
  { product, source }: TypeMeaning,
): UnreadValue | undefined {
  if (value.incomplete || value.items.length > MAX_SAMPLE || (value.kind !== 'call' && value.incidental))
    return undefined;
  const items = toArray(value.items).slice(0, MAX_ARGUMENTS);
  const all = items.flatMap((item) =>
    item.kind === 'record' && item.items.length <= MAX_ARGUMENTS && structure.depthOf(item) === undefined
      ? toArray(item.items)
      : [item],
  );
  const numbers = countNumbers(all);
  const isPair = (item: Value) => isContainer(item) && item.items.length === 2 && countNumbers(item.items) === 2;
  const isOffset = (item: Value) => isContainer(item) && structure.lexicon.typeOfValue(item)?.product === 'direction';
  const points = all.filter((item) => isPair(item) || isOffset(item) || structure.depthOf(item) === 0).length;
  const isFigure = /^(?:box|rect|circle|line|ray|unsupported)$/.test(product) || /line|seg/i.test(typeOf(value)!);
  // Three small numbers are also the indices of a triangle, or an edge with its weight.
  const least = source === 'taught' || value.kind === 'record' ? 2 : /line/i.test(typeOf(value)!) ? 3 : 4;
  const isConstant = all.every((item) => item.kind !== 'unknown') || product === 'unsupported';
  const count = numbers + (isFigure ? 2 * points : 0);
  return isConstant && count >= least && !/^(?:other|size|direction|vector)$/.test(product)
    ? unreadIn(value)
    : undefined;
}

/** A segment or a line of which one point is written out and the other is not constant. */
export function halfKnown(structure: Structure, form: Form, value: Container): UnreadValue | undefined {
  if (form.is !== 'group' || form.items.length !== 2 || value.incomplete) return undefined;
  const known = toArray(form.items).filter((item) => {
    const point = structure.formOf(item, ANY_ROWS);
    return point.is === 'point' && point.x.kind === 'number' && point.y.kind === 'number';
  });
  const message = `One point of this ${lastName(typeOf(value)!)} is not constant. Only the other is shown.`;
  return known.length === 1 ? { message, span: value } : undefined;
}

export const onlyPointsOf = (name: string) =>
  `${name} is not read. Its points are shown, but not what it makes of them.`;

/** An unknown type that is made of two or more points, which are shown unjoined. */
export function unreadOfPoints(structure: Structure, call: CallValue): UnreadValue | undefined {
  const name = call.name.replace(/\.new\w*$/, '');
  if (!/^[A-Z]\w*$/.test(name) || /^[A-Z_]+$/.test(name) || call.items.length < 2) return undefined;
  const [first, second] = [0, 1].map((i) => structure.formOf(call.items.at(i)!, ANY_ROWS));
  if (first.is !== 'point' || second.is !== 'point' || !(first.named || /seg|lin|edge/i.test(name))) return undefined;
  return { message: onlyPointsOf(name), span: call, name };
}

/** An empty figure that a method fills from constants: `Line().setSlope(1, 2)`. */
export function unreadSetter(structure: Structure, call: CallValue): UnreadValue | undefined {
  const owner = call.receiver && resolve(call.receiver);
  if (!owner || !isContainer(owner) || owner.items.length > 0 || !/^(?:set|init|reset)/i.test(lastName(call.name)))
    return undefined;
  const { product = '', levels } = structure.lexicon.typeOfValue(owner) ?? {};
  const { figure, meaning } = senseOf(call.name);
  if (levels !== 0 || figure || meaning || !/^(?:segment|line|ray|box|rect|circle)$/.test(product)) return undefined;
  const hasPoints = [0, 1].every((i) => structure.depthOf(call.items.at(i)) === 0);
  return hasPoints || countNumbers(call.items) >= 2 ? unreadIn(call) : undefined;
}

/** A figure whose vertices are records that each hold a pair among other things, and of which nothing is shown. */
export function unreadVertices(figure: Container, isShown: (value: Value) => boolean): UnreadValue | undefined {
  const sample = (value: Value) => {
    const inner = resolve(value);
    return isContainer(inner) ? [0, 1, 2].flatMap((i) => inner.items.at(i) ?? []).map(resolve) : [];
  };
  const isPair = (value: Value) =>
    isContainer(value) && value.items.length === 2 && countNumbers(value.items) === 2 && !isShown(value);
  const isVertex = (value: Value) => value.kind === 'record' && sample(value).some(isPair);
  const hasVertices = sample(figure).some((list) => list.kind === 'list' && sample(list).filter(isVertex).length > 1);
  return hasVertices ? unreadIn(figure) : undefined;
}

/** A flat list under a name for coordinates, with a count that makes no points. */
export function unreadList(
  { items, start, end, incomplete }: ListValue,
  label: string,
  { meaning, evidence, expected }: Hint,
): UnreadValue | undefined {
  const isOdd = items.length >= 5 && items.length % 2 === 1 && !incomplete;
  if (!isOdd || !(expected ?? (evidence && meaning !== 'other' && /coord|polygon|polyline/i.test(label))))
    return undefined;
  if (countNumbers(items) < Math.min(items.length, MAX_SAMPLE)) return undefined;
  return {
    message: `These ${items.length} numbers do not make pairs of coordinates. They are left out.`,
    span: { start, end },
  };
}

/** Warns once at each place. */
export class UnreadList {
  private readonly found = new Map<number, UnreadValue>();
  private readonly suspects = new Map<number, CallValue>();

  get size(): number {
    return this.found.size;
  }

  add(unread: UnreadValue | undefined): void {
    if (unread) this.found.set(unread.span.start, unread);
  }

  /** Whether the call's numbers are to be warned of. */
  has({ start }: Span, withSuspects: boolean): boolean {
    return this.found.has(start) || (withSuspects && this.suspects.has(start));
  }

  /** What was warned of has been read after all. */
  drop({ start }: Span): void {
    this.found.delete(start);
    this.suspects.delete(start);
  }

  /** A call whose numbers made no shape, with a figure in its name or with very many of them. */
  suspect(call: CallValue, figure: Product | undefined): void {
    const isRun = countNumbers(call.items) >= 6 && !NO_FIGURE.test(call.name);
    if (!(figure ?? isRun) || call.items.length > MAX_ARGUMENTS) return;
    const items = toArray(call.items);
    const pairs = items.filter(
      (item) => isContainer(item) && item.kind !== 'call' && countNumbers(item.items) === 2,
    ).length;
    const hasOptions = items.length === 1 && items[0].kind === 'record' && SIZES.test(items[0].keys.join(' '));
    if (
      hasOptions ||
      countNumbers(items) >= 2 ||
      (pairs > 0 && (items[0].kind === 'number' || /\.from/i.test(call.name)))
    )
      this.suspects.set(call.start, call);
  }

  /** Such words also have other meanings, so suspects count only where there is geometry. */
  report(warn: Warn, hasShapes: boolean): void {
    for (const call of hasShapes ? this.suspects.values() : [])
      if (!this.found.has(call.start)) this.add(unreadIn(call));
    for (const { message, span, name } of this.found.values())
      warn(message, { start: span.start, end: span.end, unread: { name } });
  }
}
