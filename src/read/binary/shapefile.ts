// Esri's "Shapefile Technical Description". Each record states its size, so the .shx index is not needed.
import type { Part } from '../../model/scene';
import { shapefilePolygons } from '../formats/rings';
import { ensure, slice, unlessDamaged, viewOf } from './bytes';
import { readTable } from './dbase';
import type { Features, Figure } from './features';

const [HEADER_SIZE, RECORD_HEADER_SIZE, POINT_SIZE] = [100, 8, 16];
/** A type with Z is ten more, and one with M twenty. Their extra numbers follow all x and y. */
const [NULL, POINT, POLYLINE, POLYGON, MULTIPOINT, MULTIPATCH] = [0, 1, 3, 5, 8, 31];
/** Where a record goes on after its type and its bounding box. */
const COUNTS = 36;

export function readShapefile(
  bytes: Uint8Array,
  { dbf, cpg }: Record<string, Uint8Array | undefined>,
  stem: string,
  features: Features,
): void {
  const statedSize = 2 * viewOf(slice(bytes, 0, HEADER_SIZE)).getUint32(24);
  const view = viewOf(bytes);
  const table = dbf && unlessDamaged(() => readTable(dbf, cpg, (message) => features.warn(message)));
  const add = (record: DataView, index: number) => {
    const type = record.getUint32(0, true);
    if (table?.isDeleted(index)) features.warn('The .dbf file marks it as deleted, so it is left out.', index);
    else if (type === MULTIPATCH) features.warn('A MultiPatch is a surface in space, and is left out.', index);
    else if (type !== NULL) features.add(figureOf(record, type), stem, index, table?.attributesOf(index) ?? []);
    return true;
  };
  let [at, index] = [HEADER_SIZE, 0];
  for (; at + RECORD_HEADER_SIZE <= bytes.length; index++) {
    const [start, size] = [at + RECORD_HEADER_SIZE, 2 * view.getUint32(at + 4)];
    if (size === 0 || start + size > bytes.length) break;
    const record = new DataView(bytes.buffer, bytes.byteOffset + start, size);
    if (!unlessDamaged(() => add(record, index))) features.damaged(index);
    at = start + size;
    features.reached(at / bytes.length);
  }
  if (at < statedSize) features.cutShort('shapefile');
  else if (at < bytes.length) features.warn(`The last ${bytes.length - at} bytes are no record, and are left out.`);
  if (dbf && !table) features.warn('The .dbf file is damaged or cut short, so there are no attributes.');
  else if (table?.isCutShort) features.warn('The .dbf file is cut short, so the last features have no attributes.');
  else if (table && table.rows !== index && at >= statedSize)
    features.warn(`The .dbf file has ${table.rows} rows for ${index} features, so the attributes may not be theirs.`);
}

function figureOf(record: DataView, code: number): Figure {
  const kind = code % 10;
  ensure(code < 30);
  if (kind === POINT || kind === MULTIPOINT) {
    const [at, count] = kind === POINT ? [4, 1] : [COUNTS + 4, record.getUint32(COUNTS, true)];
    const parts: Part[] = count > 0 ? [{ kind: 'points', start: 0, end: count }] : [];
    return { type: kind === POINT ? 'point' : 'multipoint', vertices: verticesOf(record, at, count, parts) };
  }
  ensure(kind === POLYLINE || kind === POLYGON);
  const [partCount, count] = [record.getUint32(COUNTS, true), record.getUint32(COUNTS + 4, true)];
  const starts = COUNTS + 8;
  const parts: Part[] = [];
  let start = 0;
  for (let i = 0; i < partCount; i++) {
    const end = i + 1 < partCount ? record.getUint32(starts + 4 * i + 4, true) : count;
    ensure(end >= start && record.getUint32(starts + 4 * i, true) === start);
    if (end > start) parts.push({ kind: kind === POLYGON ? 'shell' : 'path', start, end });
    start = end;
  }
  ensure(start === count);
  const vertices = verticesOf(record, starts + 4 * partCount, count, parts);
  if (kind === POLYLINE) return { type: parts.length > 1 ? 'multilinestring' : 'linestring', vertices };
  const polygons = shapefilePolygons(vertices);
  return { type: polygons.parts.some(({ joined }) => joined) ? 'multipolygon' : 'polygon', vertices: polygons };
}

function verticesOf(record: DataView, at: number, count: number, parts: Part[]) {
  ensure(at + POINT_SIZE * count <= record.byteLength);
  const coords = new Float64Array(2 * count);
  for (let i = 0; i < coords.length; i++) coords[i] = record.getFloat64(at + 8 * i, true);
  return { coords, spans: new Uint32Array(2 * count), parts };
}
