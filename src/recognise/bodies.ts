// A shape that is given around the origin, and put in its place by a position beside it.
import { verticesOf } from './arranged';
import { ANY_ROWS, numberAt, pairOf, type Doubt, type FormReader, type PointForm } from './form';
import { plainField } from './names';
import { isContainer, listOf, resolve, toArray, typeOf, unknown } from '../model/value';
import type { Container, RecordValue, Value } from '../model/value';

export const MOVED: Doubt = {
  message: 'This shape is shown moved by its position. A turn or a scale is not followed.',
};
export const UNPLACED = 'This position may move the shape beside it. That is not followed.';
const POSITION = /^(?:position|pos)$/;
const SHAPE = /^(?:shape|collider|polygon|vertices|points)$/;
const MAX_VERTICES = 1000;

const fieldLike = (record: RecordValue, name: RegExp) => {
  const index = record.keys.length > 16 ? -1 : record.keys.findIndex((key) => name.test(plainField(key)));
  return index < 0 ? undefined : record.items.at(index);
};

export const isOrigin = ({ x, y }: PointForm) => [x, y].every((n) => n.kind === 'number' && n.value === 0);

/** The points of a ring, each plus `place`, summed in doubles as the program would. */
export function movedBy(reader: FormReader, ring: Value, place: PointForm): Value | undefined {
  const vertices = reader.depthOf(ring) === 1 ? verticesOf(reader, ring) : undefined;
  if (!vertices || vertices.length > MAX_VERTICES) return undefined;
  const items = toArray(vertices).map((vertex) => {
    const point = reader.formOf(vertex, ANY_ROWS);
    const sum = (a: Value, b: Value) =>
      a.kind === 'number' && b.kind === 'number' ? numberAt(a.value + b.value, a) : unknown(b.start, b.end);
    return point.is === 'point' ? pairOf(sum(point.x, place.x), sum(point.y, place.y), vertex) : vertex;
  });
  return { ...listOf(items, ring), includes: [resolve(ring), ...toArray(vertices).map(resolve)] };
}

/** `{ position, shape }`, with the shape in its place. The value is unknown where that cannot be told. */
export function bodyOf(reader: FormReader, record: RecordValue): Value | undefined {
  const position = fieldLike(record, POSITION);
  const given = position && fieldLike(record, SHAPE);
  const shape = given && resolve(given);
  const place = shape && isContainer(shape) ? reader.formOf(position!, ANY_ROWS) : undefined;
  if (place?.is !== 'point') return undefined;
  const { start, end } = record;
  const radius = radiusOf(reader, shape as Container);
  if (radius) return { ...listOf([position!, radius], record), type: 'Circle' };
  if (isOrigin(place)) return undefined;
  const inner = shape!.kind === 'record' && !reader.depthOf(shape) ? fieldLike(shape as RecordValue, SHAPE) : given;
  const isRound = /circle/i.test(typeOf(shape as Container) ?? '');
  const moved = inner && !isRound ? movedBy(reader, inner, place) : undefined;
  return moved?.kind === 'list' ? { ...moved, type: 'Polygon', start, end } : unknown(start, end);
}

/** Of a circle that has no centre of its own. */
function radiusOf(reader: FormReader, shape: Container): Value | undefined {
  if (reader.depthOf(shape) !== undefined) return undefined;
  if (shape.kind === 'record') return fieldLike(shape, /^(?:radius|r)$/);
  return reader.lexicon.typeOfValue(shape)?.product === 'circle' && shape.items.length === 1
    ? shape.items.at(0)
    : undefined;
}
