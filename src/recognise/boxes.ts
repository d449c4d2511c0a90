// Rectangles, in the many ways that libraries give their four numbers.
import { combined, fourNumbers, productOf } from './figures';
import { isShaped, OTHER, pairOf, type Form, type FormReader } from './form';
import { lastName, wordsOf } from './names';
import type { Span } from '../model/scene';
import { field, isContainer, resolve, toArray, typeOf, type Container, type Items, type Value } from '../model/value';

/** What the second pair of a box is, and how its two corners follow from both pairs. */
const CORNERS = {
  box: [(a: number) => a, (_: number, b: number) => b],
  frame: [(a: number) => a, (a: number, b: number) => a + b],
  centred: [(a: number, b: number) => a - b / 2, (a: number, b: number) => a + b / 2],
  halves: [(a: number, b: number) => a - b, (a: number, b: number) => a + b],
};

export function boxForm(reader: FormReader, items: Items, kind: keyof typeof CORNERS, span: Span): Form {
  const found = fourNumbers(reader, items);
  if (!found) return OTHER;
  const [x, y, u, v] = found.numbers;
  const corners =
    kind === 'box'
      ? [
          [x, y],
          [u, v],
        ]
      : CORNERS[kind].map((f) => [combined(x, u, f), combined(y, v, f)]);
  const [[x1, y1], [x2, y2]] = corners;
  const ring = [pairOf(x1, y1, span), pairOf(x2, y1, span), pairOf(x2, y2, span), pairOf(x1, y2, span)];
  return { is: 'group', items: ring, named: true, meaning: 'box', through: found.through };
}

/** A box whose parameters have no names. With `name`, libraries disagree on what its four numbers are. */
export function unlabelledBox(reader: FormReader, value: Container, name?: string): Form {
  const [{ items }, span] = [value, value];
  if (items.length === 4 && reader.depthOf(items.at(3)) === 0)
    return { is: 'group', items, named: true, meaning: 'polygon' };
  const found = items.length < 6 ? fourNumbers(reader, items) : undefined;
  if (!found) return OTHER;
  const second = items.at(1);
  const isSized =
    !!second && (productOf(reader, second) === 'size' || wordsOf(reader.spelling(second)).includes('size'));
  const hasPoints = reader.depthOf(items.at(0)) === 0;
  if (isSized || (hasPoints && reader.isScalar(second!))) return sizedBox(reader, value, isSized ? undefined : name);
  // Where the second pair is a size, it is a vector or bare. Rust's `Rect::new` takes corners also as bare pairs.
  const last = second && resolve(second);
  const type = (last && isContainer(last) && typeOf(last)) || '';
  const hasCorners =
    hasPoints && (type ? !/vec/i.test(type) : last?.kind === 'record' || /\.new$/.test(typeOf(value) ?? ''));
  const [x, y, u, v] = found.numbers.map((n) => (n.kind === 'number' ? n.value : NaN));
  const own = lastName((typeOf(value) ?? '').replace(/\.new$/, ''));
  // No size is negative, no second corner lies before the first, and at the origin both readings agree.
  const [maySize, mayCorner] = [!(u < 0 || v < 0), !(u < x || v < y)];
  if (hasPoints && !name && /aabb/i.test(own) && !hasCorners && maySize)
    return boxOfVectors(reader, value, own, mayCorner);
  if (hasCorners || (!name && (hasPoints || found.through.length > 1 || (own === 'box' && value.kind === 'call'))))
    return boxForm(reader, items, 'box', span);
  // A box mostly takes corners, but in games and in image labels a size.
  const usual = reader.lexicon.conventions.ofBox(own);
  const isSize = maySize && (!mayCorner || (usual ?? (name ? 'size' : 'corners')) === 'size');
  const form = boxForm(reader, items, isSize ? 'frame' : 'box', span);
  const isSure = name ? maySize !== mayCorner : !isSize && (own === 'box' || !maySize || usual === 'corners');
  if (isSure || (x === 0 && y === 0) || form.is !== 'group') return form;
  const [size, corners] = ['x, y, width and height', 'two corners'];
  const reading = isSize ? `${size}, but they may be ${corners}` : `${corners}, but they may be ${size}`;
  const message = `The numbers of this ${name ?? own} are read as ${reading}.`;
  return { ...form, doubt: { message, name: name ?? (own === 'box' ? undefined : own) } };
}

/** A point with a size. With `name`, libraries disagree on whether the point is a corner or the centre. */
function sizedBox(reader: FormReader, value: Container, name?: string): Form {
  const first = value.items.at(0)!;
  const spelled = reader.spelling(first);
  const form = boxForm(reader, value.items, /cent(?:er|re)/i.test(spelled) ? 'centred' : 'frame', value);
  const isSure = !name || /cent(?:er|re)|corner|left|origin|min/i.test(spelled);
  const message = `The point of this ${name} is read as a corner, but it may be its centre.`;
  return isSure || !isShaped(form) ? form : { ...form, doubt: { message, name } };
}

/** An axis-aligned box of two vectors has two corners in some engines, and a centre and half a size in others. */
function boxOfVectors(reader: FormReader, value: Container, name: string, mayCorner: boolean): Form {
  const spelled = toArray(value.items)
    .map((item) => reader.spelling(item))
    .join();
  if (/min|max|lo|hi/i.test(spelled)) return boxForm(reader, value.items, 'box', value);
  if (/half|extent/i.test(spelled)) return boxForm(reader, value.items, 'halves', value);
  const [corners, halves] = ['two corners', 'a centre and half a size'];
  const message = `This ${name} is read as ${mayCorner ? corners : halves}, but it may be ${mayCorner ? halves : corners}.`;
  const form = boxForm(reader, value.items, mayCorner ? 'box' : 'halves', value);
  return isShaped(form) ? { ...form, doubt: { message, name } } : form;
}

/** Whether a box has an angle, or a last number that no parameter accounts for and that may be one. */
export function mayBeTurned(reader: FormReader, { items }: Container, parameters: number): boolean {
  const isSet = (value: Value | undefined) => !!value && !(value.kind === 'number' && value.value === 0);
  const last = items.at(items.length - 1);
  if (last?.kind === 'record') return isSet(field(last, 'angle') ?? field(last, 'rotation'));
  if (last?.kind !== 'number' || items.length <= parameters || items.length > 5) return false;
  return isSet(last) && toArray(items).reduce((count, item) => count + (reader.isScalar(item) ? 1 : 2), 0) === 5;
}
