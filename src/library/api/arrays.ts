// Nested arrays of numbers, read by their depth alone: a program's value has no names or types to go by.
import { ShapeBuilder } from '../../model/builder';
import { finiteVertices } from '../../model/draft';
import { InputError } from '../../model/errors';
import type { PartKind, Shape } from '../../model/scene';

/** A multipolygon has three levels of lists around its positions. */
const MAX_DEPTH = 3;

export const isList = (value: unknown): value is readonly unknown[] =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

const isRecord = (value: unknown): value is { x: unknown; y: unknown } =>
  typeof value === 'object' && value !== null && 'x' in value && 'y' in value;

/** The levels of lists around the first position. Undefined if something else comes first, and 0 for no position. */
export function depthOf(value: unknown, depth = 0): number | undefined {
  if (isRecord(value)) return depth;
  if (!isList(value)) return undefined;
  if (depth > MAX_DEPTH) throw new InputError('the arrays are nested deeper than a list of polygons.');
  for (const item of value) {
    const found = typeof item === 'number' ? depth : depthOf(item, depth + 1);
    if (found !== 0 || typeof item === 'number') return found;
  }
  return 0;
}

/** A third number is a height, and is ignored. */
export function pairOf(value: unknown, place: string): [number, number] {
  const [x, y] = isRecord(value) ? [value.x, value.y] : isList(value) && value.length < 4 ? value : [];
  if (typeof x !== 'number' || typeof y !== 'number')
    throw new InputError(`${place} is not a position: write [x, y] or { x, y } with numbers.`);
  return [x, y];
}

/** With `loose`, a list of positions is so many points, and not a ring. */
export function shapeOfArrays(value: unknown, name: string, loose = false): Shape {
  const builder = new ShapeBuilder();
  const add = (position: unknown, place: string) => builder.add(...pairOf(position, place), 0, 0);
  const each = (list: unknown, place: string, visit: (item: unknown, place: string, index: number) => void) => {
    if (!isList(list)) throw new InputError(`${place} is not an array, though its neighbours are.`);
    for (let i = 0; i < list.length; i++) visit(list[i], `${place}[${i}]`, i);
  };
  const part = (list: unknown, place: string, kind: PartKind) => {
    each(list, place, add);
    builder.endPart(kind);
  };
  const polygon = (rings: unknown, place: string) => {
    const first = builder.parts.length;
    each(rings, place, (ring, at, i) => {
      if (i > 0 && builder.parts.length === first) throw new InputError(`${place} has holes, but its shell is empty.`);
      part(ring, at, i === 0 ? 'shell' : 'hole');
    });
    if (first > 0 && builder.parts.length > first) builder.parts[first].joined = true;
  };

  const depth = depthOf(value);
  const list = isList(value) ? value : [];
  const allOf = (length: number) => list.every((item) => isList(item) && item.length === length);
  if (depth === 3) each(list, name, polygon);
  else if (depth === 2 && allOf(2)) each(list, name, (ends, at) => part(ends, at, 'segments'));
  else if (depth === 2) polygon(list, name);
  else if (depth === 1 && allOf(4))
    each(list as number[][], name, (_, at, i) => {
      const row = list[i] as number[];
      part([row.slice(0, 2), row.slice(2)], at, 'segments');
    });
  else if (depth === 1) part(list, name, loose || list.length === 1 ? 'points' : list.length === 2 ? 'path' : 'shell');
  else if (!list.every(isList) || isRecord(value)) part([value], name, 'points');

  const type = { shell: 'polygon' }[builder.parts[0]?.kind as string] ?? builder.parts[0]?.kind ?? 'polygon';
  const draft = { name, type, span: { start: 0, end: 0 }, ...builder.build() };
  const finite = finiteVertices(draft);
  return { ...draft, ...finite, key: name, line: 0, broken: finite.coords.length < draft.coords.length };
}
