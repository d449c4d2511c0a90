import { asColumn, zipColumns } from './columns';
import { ANY_ROWS, isShaped, numberAt, opened, OPEN, OTHER, pairOf, type Form, type FormReader } from './form';
import { meaningOf, type TypeMeaning } from './lexicon';
import { plainField, setOf } from './names';
import type { Span } from '../model/scene';
import {
  field,
  isContainer,
  listOf,
  resolve,
  toArray,
  typeOf,
  unknown,
  type Container,
  type Items,
  type RecordValue,
  type TextValue,
  type Value,
} from '../model/value';
import {
  CLIPPER_POINTS,
  HOLE_FIELDS,
  HOMOGENEOUS_POINTS,
  SQUARED_CIRCLES,
  type Meaning,
  type Product,
} from './vocabulary';

const holeFields = setOf(HOLE_FIELDS);

/** What a constructor makes of its arguments, or a typed literal of its contents. */
export function construct(structure: FormReader, value: Container, { product, element }: TypeMeaning): Form {
  if (product === 'other' || product === 'direction') return OTHER;
  const meaning = product === 'path' && holdsClipperPoints(value) ? 'polygon' : meaningOf(product);
  if (value.kind === 'record') return fromFields(structure, value, meaning);
  const { items } = value;
  const first = items.at(0);
  if (!first) return OPEN;
  const keywords = first.kind === 'record' && items.length === 1 ? fromFields(structure, first, meaning) : OPEN;
  if (isShaped(keywords)) return opened(first, keywords);
  if (first.kind === 'text' && product !== 'loop') return OTHER;
  switch (meaning) {
    case 'point':
      return pointForm(structure, value, element);
    case 'box':
      return boxForm(structure, items, product, value);
    case 'circle':
      return circleForm(structure, items, value, SQUARED_CIRCLES.test(element));
    case 'segment':
    case 'line':
    case 'ray':
      return directedForm(structure, items, meaning, value);
    case 'polygons':
    case 'paths':
    case 'segments':
      return severalForm(structure, value, meaning);
    default:
      return runForm(structure, value, meaning);
  }
}

function holdsClipperPoints({ items }: Container): boolean {
  const first = items.at(0);
  return !!first && isContainer(first) && CLIPPER_POINTS.test(typeOf(first) ?? '');
}

/** The fields must make what the type says, not a part of it. */
function fromFields(structure: FormReader, record: RecordValue, meaning: Meaning): Form {
  const layout = structure.layoutOf(record);
  if (!layout) return OTHER;
  const items = layout.fields.map((index) => record.items.at(index)!);
  const { is, rest } = layout;
  const joined = meaning === 'polygon' || meaning === 'path' || meaning === 'points';
  const paired = meaning === 'segment' || meaning === 'line' || meaning === 'ray';
  let form = OTHER;
  if (is === 'vertices' || is === 'rings') form = joined ? runForm(structure, listOf(items, record), meaning) : OTHER;
  else if (is === 'point') {
    form = structure.formOfRecord(record);
    if (form.is === 'point' ? meaning !== 'point' : !joined) form = OTHER;
  } else if (is === 'circle')
    form = meaning === 'circle' || meaning === 'point' ? structure.formOfRecord(record) : OTHER;
  else if (meaning === 'box') form = boxForm(structure, items, 'box', record);
  else if (paired) form = directedForm(structure, items, meaning, record, is === 'ray');
  if (!isShaped(form)) return form;
  return { ...form, named: true, rest, meaning: form.is === 'point' ? undefined : (form.meaning ?? meaning) };
}

function pointForm(structure: FormReader, { items, incomplete }: Container, name: string): Form {
  if (!structure.startsWithNumbers(items)) {
    const inner = structure.formOf(items.at(0)!, { ...ANY_ROWS, fours: 'point' });
    return inner.is === 'point' ? opened(items.at(0)!, inner, { named: true }) : OPEN;
  }
  if (items.length < 2 || items.length > 4 || incomplete) return OPEN;
  const divisor = items.at(2);
  if (!divisor || !HOMOGENEOUS_POINTS.test(name)) return structure.point(items, true);
  const divided = [0, 1].map((i) => combined(items.at(i)!, divisor, exactQuotient));
  return structure.point(divided, true);
}

/** A sum or quotient that no double holds is not known, since nothing may be rounded. */
function combined(a: Value, b: Value, operation: (a: number, b: number) => number | undefined): Value {
  const result = a.kind === 'number' && b.kind === 'number' ? operation(a.value, b.value) : undefined;
  return result === undefined ? unknown(a.start, a.end) : numberAt(result, a);
}

const exactSum = (a: number, b: number) => (a + b - a === b && a + b - b === a ? a + b : undefined);
const exactQuotient = (a: number, b: number) =>
  a % b === 0 || Number.isInteger(Math.log2(Math.abs(b))) ? a / b : undefined;

/** The x and y of two points, given as points, as numbers, or as either in one list. */
function twoPoints(structure: FormReader, items: Items): { numbers: Value[]; through: Value[] } | undefined {
  if (items.length > 6) return undefined;
  if (structure.startsWithNumbers(items)) {
    const numbers = toArray(items).slice(0, 4);
    return numbers.length === 4 && numbers.every((n) => structure.isScalar(n)) ? { numbers, through: [] } : undefined;
  }
  const through = toArray(items).slice(0, 2);
  const [a, b] = through.map((item) => structure.formOf(item, ANY_ROWS));
  if (a?.is === 'point' && b?.is === 'point') return { numbers: [a.x, a.y, b.x, b.y], through };
  if (a?.is !== 'group' && a?.is !== 'numbers') return undefined;
  const direct = a.items.length === (a.is === 'group' ? 2 : 4) && structure.depthOf(through[0]) === 1;
  const inner = direct ? twoPoints(structure, a.items) : undefined;
  return inner && { numbers: inner.numbers, through: [through[0], ...inner.through] };
}

export function boxForm(structure: FormReader, items: Items, product: Product, span: Span): Form {
  const found = twoPoints(structure, items);
  if (!found) return OTHER;
  const { numbers, through } = found;
  const numeric = structure.startsWithNumbers(items);
  if (numeric && (product === 'rect' || items.length === 6)) return OTHER;
  const [x1] = numbers;
  let [, y1, x2, y2] = numbers;
  if (numeric && product === 'envelope') [y1, x2] = [x2, y1];
  if (numeric && product === 'frame') [x2, y2] = [combined(x1, x2, (a, b) => a + b), combined(y1, y2, (a, b) => a + b)];
  const corners = [pairOf(x1, y1, span), pairOf(x2, y1, span), pairOf(x2, y2, span), pairOf(x1, y2, span)];
  return { is: 'group', items: corners, named: true, meaning: 'box', through };
}

/** A centre, as a point or as two numbers, and then a radius, which may be a keyword argument. */
export function circleForm(structure: FormReader, items: Items, span: Span, isSquared = false): Form {
  const hasNumbers = structure.startsWithNumbers(items);
  const [first, given] = [items.at(0)!, items.at(hasNumbers ? 2 : 1)];
  const radius = given?.kind === 'record' ? (field(given, 'radius') ?? field(given, 'r')) : given;
  if (!radius || !structure.isScalar(radius) || (!hasNumbers && structure.depthOf(first) !== 0)) return OTHER;
  const length = isSquared ? rootOf(radius) : radius;
  const centre = hasNumbers ? pairOf(first, items.at(1)!, { start: first.start, end: items.at(1)!.end }) : first;
  const size = pairOf(length, numberAt(0, radius), radius.end > radius.start ? radius : span);
  return { is: 'group', items: [centre, size], named: true, meaning: 'circle' };
}

/** A root of at most 24 bits has an exact square; any other is said to be rounded. */
function rootOf(square: Value): Value {
  if (square.kind !== 'number' || !(square.value > 0)) return square;
  const root = Math.sqrt(square.value);
  return { ...numberAt(root, square), rounded: root * root !== square.value || Math.fround(root) !== root };
}

/** A segment, a line or a ray. With `offset`, or if its type says so, the second point is a direction. */
export function directedForm(structure: FormReader, items: Items, meaning: Meaning, span: Span, offset = false): Form {
  const [first, second, third] = [0, 1, 2].map((i) => items.at(i));
  if (structure.startsWithNumbers(items)) {
    if (items.length === 4) return { is: 'numbers', items, named: true, meaning };
    if (meaning !== 'line' || items.length !== 3 || third?.kind !== 'number') return OTHER;
    // CGAL's ax + by + c = 0.
    const numbers = [first!, second!, numberAt(0 - third.value, third), numberAt(0, third)];
    return { is: 'numbers', items: numbers, named: true, meaning: 'equation' };
  }
  const depth = structure.depthOf(first);
  if (depth === 1 && !offset) return opened(first!, structure.formOf(first!, ANY_ROWS), { named: true, meaning });
  if (!first || !second || depth) return OTHER;
  const target = resolve(second);
  const direction = isContainer(target) && structure.lexicon.type(typeOf(target))?.product === 'direction';
  if (!direction && !offset) {
    const more = structure.depthOf(third) === 0;
    return { is: 'group', items: more ? items : [first, second], named: true, meaning: more ? 'path' : meaning };
  }
  const found = twoPoints(structure, [first, direction ? listOf(target.items, second) : second]);
  if (!found) return OTHER;
  const [x, y, dx, dy] = found.numbers;
  const ahead = pairOf(combined(x, dx, exactSum), combined(y, dy, exactSum), span);
  return { is: 'group', items: [first, ahead], named: true, meaning, through: [second] };
}

/** A path, loose points, or a polygon with its holes. */
function runForm(structure: FormReader, value: Container, meaning: Meaning): Form {
  const { items } = value;
  const first = items.at(0)!;
  const traits = { named: true, meaning };
  const numbers = first.kind === 'text' ? numbersIn(first) : structure.startsWithNumbers(items) ? items : undefined;
  if (numbers) {
    const fits = numbers.length >= (meaning === 'polygon' ? 6 : 4) && (numbers.length % 2 === 0 || value.incomplete);
    return fits ? { is: 'numbers', items: numbers, ...traits } : OTHER;
  }
  const columns = value.kind === 'call' && (asColumn(first)?.items.length ?? 0) > 2 && items.length <= 3;
  const zipped = columns && !asColumn(items.at(2)) && zipColumns(first, items.at(1), value);
  if (zipped) return opened(zipped, { is: 'group', items: zipped.items, ...traits });
  const depth = structure.depthOfItems(items);
  if (depth === undefined) return OPEN;
  if (depth === 0) return { is: 'group', items, ...traits };
  if (meaning === 'polygon' && depth === 1 && items.length > 1) return ringsForm(structure, items);
  return opened(first, structure.formOf(first, ANY_ROWS), traits);
}

/** Clipper's `MakePath("0,0, 4,0, 2,3")`. */
function numbersIn({ value: text, start }: TextValue): Value[] {
  if (/[^-+\d.,\seE()]/.test(text)) return [];
  return Array.from(text.matchAll(/[^\s,()]+/g), ({ 0: digits, index }) =>
    numberAt(Number(digits), { start: start + 1 + index, end: start + 1 + index + digits.length }),
  );
}

/** A shell, and after it holes: one by one, in a list, or as a keyword argument. */
export function ringsForm(structure: FormReader, items: Items): Form {
  const shell = items.at(0)!;
  const rings = [shell];
  const through: Value[] = [];
  const add = (item: Value) => {
    const depth = structure.depthOf(item);
    const form = structure.formOf(item, ANY_ROWS);
    if (depth === 1) rings.push(item);
    if (depth !== 2 || form.is !== 'group') return;
    through.push(item);
    for (let i = 0; i < form.items.length; i++) rings.push(form.items.at(i)!);
  };
  for (let i = 1; i < items.length; i++) {
    const item = items.at(i)!;
    const holes = item.kind === 'record' ? item.keys.findIndex((key) => holeFields.has(plainField(key))) : -1;
    add(item.kind === 'record' && holes >= 0 ? item.items.at(holes)! : item);
  }
  const traits = { named: true, meaning: 'polygon' } as const;
  if (rings.length === 1) return opened(shell, structure.formOf(shell, ANY_ROWS), traits);
  return { is: 'group', items: rings, through, ...traits };
}

/** Several polygons, paths or segments: as the arguments, or in a list that is the first argument. */
function severalForm(structure: FormReader, value: Container, meaning: Meaning): Form {
  const first = value.items.at(0)!;
  const target = resolve(first);
  const listed = value.kind === 'call' && target.kind === 'list' && structure.depthOfItems(target.items) !== 0;
  const { items } = listed ? target : value;
  const traits = { named: true, meaning, through: listed ? [first] : undefined };
  if (meaning !== 'polygons') return { is: 'group', items, ...traits };
  // Each member becomes a list of rings, whether it has holes or not.
  const polygons = toArray(items).map((member) => {
    const inner = resolve(member);
    const shellFirst = inner.kind === 'list' && !inner.type && structure.depthOf(inner.items.at(0)) === 1;
    const polygon = shellFirst && member === inner ? { ...inner, type: 'Polygon' } : member;
    return structure.depthOf(polygon) === 1 ? listOf([polygon], member) : polygon;
  });
  return { is: 'group', items: polygons, ...traits };
}
