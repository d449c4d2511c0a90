// The shapes that any number of points makes: paths, rings, loose points, and several of each.
import { asColumn, zipColumns } from './columns';
import { ANY_ROWS, numberAt, opened, OPEN, OTHER, type Doubt, type Form, type FormReader } from './form';
import { HOLES } from './layout';
import { plainField } from './names';
import { hasHeights } from './strides';
import { listOf, resolve, toArray, type Container, type Items, type TextValue, type Value } from '../model/value';
import type { Meaning } from './vocabulary';

const holeFields = new Set(HOLES.split('/'));
const FIRST_ONLY = { message: 'The coordinates after the first list are left out.' };

/** A path, loose points, or a polygon with its holes. */
export function runForm(reader: FormReader, value: Container, meaning: Meaning): Form {
  const { items } = value;
  const first = items.at(0)!;
  const traits = { named: true, meaning };
  const numbers = first.kind === 'text' ? numbersIn(first) : reader.startsWithNumbers(items) ? items : undefined;
  if (numbers) {
    const isWhole = numbers.length % 2 === 0 || value.incomplete || hasHeights(numbers, 3);
    const fits = numbers.length >= (meaning === 'polygon' || meaning === 'bezier' ? 6 : 4) && isWhole;
    return fits ? { is: 'numbers', items: numbers, ...traits } : OTHER;
  }
  const columns = value.kind === 'call' && (asColumn(first)?.items.length ?? 0) > 2 && items.length <= 3;
  const zipped = columns && !asColumn(items.at(2)) && zipColumns(first, items.at(1), value);
  if (zipped) return opened(zipped, { is: 'group', items: zipped.items, ...traits });
  const depth = reader.depthOfItems(items);
  if (depth === undefined) return OPEN;
  if (depth === 0) return { is: 'group', items, ...traits };
  if (meaning === 'polygon' && depth === 1 && items.length > 1) return ringsForm(reader, items);
  const doubt = depth === 1 && reader.depthOf(items.at(1)) !== undefined ? { doubt: FIRST_ONLY } : {};
  return opened(first, reader.formOf(first, ANY_ROWS), { ...traits, ...doubt });
}

/** Clipper's `MakePath("0,0, 4,0, 2,3")`. */
export function numbersIn({ value: text, origin, ...span }: TextValue): Value[] {
  const { start } = origin ?? span;
  if (/[^-+\d.,\seE()]/.test(text)) return [];
  return Array.from(text.matchAll(/[^\s,()]+/g), ({ 0: digits, index }) =>
    numberAt(Number(digits), { start: start + 1 + index, end: start + 1 + index + digits.length }),
  );
}

/** A shell, and after it holes: one by one, in a list, or as a keyword argument. */
export function ringsForm(reader: FormReader, items: Items): Form {
  const shell = items.at(0)!;
  const rings = [shell];
  const through: Value[] = [];
  let doubt: Doubt | undefined;
  const add = (item: Value) => {
    const depth = reader.depthOf(item);
    const form = reader.formOf(item, ANY_ROWS);
    // Two points make no hole. Four numbers are more likely a box to clip by.
    if (form.is === 'numbers' && form.items.length === 4)
      doubt = { message: 'Four numbers after the ring are left out.' };
    else if (depth === 1) rings.push(item);
    if (depth !== 2 || form.is !== 'group') return;
    through.push(item);
    for (let i = 0; i < form.items.length; i++) rings.push(form.items.at(i)!);
  };
  for (let i = 1; i < items.length; i++) {
    const item = items.at(i)!;
    const holes = item.kind === 'record' ? item.keys.findIndex((key) => holeFields.has(plainField(key))) : -1;
    add(item.kind === 'record' && holes >= 0 ? item.items.at(holes)! : item);
  }
  const traits = { named: true, meaning: 'polygon', ...(doubt && { doubt }) } as const;
  if (rings.length === 1) return opened(shell, reader.formOf(shell, ANY_ROWS), traits);
  return { is: 'group', items: rings, through, ...traits };
}

/** Several polygons, paths or segments: as the arguments, or in a list that is the first argument. */
export function severalForm(reader: FormReader, value: Container, meaning: Meaning): Form {
  const first = value.items.at(0)!;
  const target = resolve(first);
  const listed = value.kind === 'call' && target.kind === 'list' && reader.depthOfItems(target.items) !== 0;
  const { items } = listed ? target : value;
  const hasMore = listed && reader.depthOf(value.items.at(1)) !== undefined;
  const doubt = hasMore ? FIRST_ONLY : undefined;
  const traits = { named: true, meaning, through: listed ? [first] : undefined, doubt };
  if (meaning !== 'polygons') return { is: 'group', items, ...traits };
  // Each member becomes a list of rings, whether it has holes or not.
  const polygons = toArray(items).map((member) => {
    const inner = resolve(member);
    const shellFirst = inner.kind === 'list' && !inner.type && reader.depthOf(inner.items.at(0)) === 1;
    const polygon = shellFirst && member === inner ? { ...inner, type: 'Polygon' } : member;
    return reader.depthOf(polygon) === 1 ? listOf([polygon], member) : polygon;
  });
  return { is: 'group', items: polygons, ...traits };
}
