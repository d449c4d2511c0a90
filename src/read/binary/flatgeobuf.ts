// FlatGeobuf 3: a signature, a header, perhaps an index, then the features. Each FlatBuffer follows its size.
import { InputError } from '../../model/errors';
import { Outline, roleOf, SIMPLE_FEATURES, type Role } from '../embedded/outline';
import { MAX_NESTING } from '../limits';
import { decodeUtf8, describeBlob, ensure, READ_NUMBER, sizeOf, slice, unlessDamaged, viewOf } from './bytes';
import type { Attributes, Features } from './features';
import { FlatTable } from './flatbuffer';
import { figureOf } from './wkb';
import { TYPE_NAMES } from '../embedded/wkb-type';

// The numbers of the fields in header.fbs and feature.fbs.
const HEADER = { name: 0, geometryType: 2, columns: 7, count: 8, nodeSize: 9 };
const COLUMN = { name: 0, type: 1 };
const FEATURE = { geometry: 0, properties: 1, columns: 2 };
const GEOMETRY = { ends: 0, xy: 1, type: 6, parts: 7 };

/** The types of columns that hold numbers. Those after them hold a size, and then text or bytes. */
const NUMBER_COLUMNS = ['i1', 'u1', 'u1', 'i2', 'u2', 'i4', 'u4', 'i8', 'u8', 'f4', 'f8'] as const;
const [BOOLEAN, BINARY] = [2, 14];
const [VERSION, SIGNATURE_SIZE, INDEX_NODE_SIZE] = [3, 8, 40];

type Column = { name: string; type: number };

export function readFlatGeobuf(bytes: Uint8Array, stem: string, features: Features): void {
  const view = viewOf(bytes);
  if (view.getUint8(3) !== VERSION) throw new InputError(`Version ${bytes[3]} of FlatGeobuf is not read.`);
  const bufferAt = (at: number) => slice(bytes, at + 4, view.getUint32(at, true));
  const headerBytes = bufferAt(SIGNATURE_SIZE);
  const header = FlatTable.root(headerBytes);
  const [count, type] = [header.number(HEADER.count, 'u8'), header.number(HEADER.geometryType, 'u1')];
  const columns = columnsOf(header, HEADER.columns);
  const layer = header.text(HEADER.name) || stem;
  let at = SIGNATURE_SIZE + 4 + headerBytes.length + indexSize(count, header.number(HEADER.nodeSize, 'u2', 16));
  let index = 0;
  const add = (buffer: Uint8Array) => {
    const feature = FlatTable.root(buffer);
    const geometry = feature.table(FEATURE.geometry);
    if (!geometry) return true;
    const own = columnsOf(feature, FEATURE.columns);
    const attributes = attributesOf(feature.vector(FEATURE.properties, 'u1'), own.length > 0 ? own : columns);
    const tracer = new Tracer(buffer.length);
    const name = tracer.geometry(geometry, TYPE_NAMES.get(type), 'alone', 0);
    features.add(figureOf(name, tracer.outline, features, index), layer, index, attributes);
    return true;
  };
  for (; at < bytes.length; index++) {
    const buffer = unlessDamaged(() => bufferAt(at));
    if (!buffer?.length) break;
    if (!unlessDamaged(() => add(buffer))) features.damaged(index);
    at += 4 + buffer.length;
    features.reached(at / bytes.length);
  }
  if (at !== bytes.length || index < count) features.cutShort('FlatGeobuf');
}

/** The index is a packed R-tree with a leaf for each feature. */
function indexSize(count: number, nodeSize: number): number {
  if (count === 0 || nodeSize === 0) return 0;
  let [nodes, level] = [count, count];
  do {
    level = Math.ceil(level / Math.max(2, nodeSize));
    nodes += level;
  } while (level > 1);
  return nodes * INDEX_NODE_SIZE;
}

const columnsOf = (table: FlatTable, field: number): Column[] =>
  table.tables(field).map((column) => ({ name: column.text(COLUMN.name), type: column.number(COLUMN.type, 'u1') }));

/** Each value follows the number of its column. */
function attributesOf(bytes: Uint8Array, columns: Column[]): Attributes {
  const view = viewOf(bytes);
  const attributes: Attributes = [];
  for (let at = 0; at + 2 <= bytes.length;) {
    const column = columns.at(view.getUint16(at, true));
    ensure(column);
    at += 2;
    const type = NUMBER_COLUMNS.at(column.type);
    if (type) {
      const value = READ_NUMBER[type](view, at, true);
      attributes.push([column.name, String(column.type === BOOLEAN ? value !== 0 : value)]);
      at += sizeOf(type);
    } else {
      const value = slice(bytes, at + 4, view.getUint32(at, true));
      attributes.push([column.name, column.type === BINARY ? describeBlob(value) : decodeUtf8(value)]);
      at += 4 + value.length;
    }
  }
  return attributes;
}

/** Traces one feature's geometry, which holds either further geometries, or positions and the ends of their runs. */
class Tracer {
  readonly outline = new Outline();

  /** Parts that share their bytes could stand for any amount, so no more bytes are read than the feature has. */
  constructor(private unread: number) {}

  /** Returns the geometry's type. */
  geometry(table: FlatTable, implied: string | undefined, role: Role, depth: number): string {
    const type = TYPE_NAMES.get(table.number(GEOMETRY.type, 'u1')) ?? implied;
    const parts = table.tables(GEOMETRY.parts);
    const [xy, ends] = [viewOf(table.vector(GEOMETRY.xy, 'f8')), viewOf(table.vector(GEOMETRY.ends, 'u4'))];
    this.unread -= 4 * parts.length + xy.byteLength + ends.byteLength;
    ensure(type && depth < MAX_NESTING && this.unread >= 0);
    const feature = SIMPLE_FEATURES.get(type)!;
    const count = xy.byteLength / 16;
    const runs = ends.byteLength / 4;
    this.outline.trace(feature, role, () => {
      if (parts.length > 0)
        parts.forEach((part, i) => this.geometry(part, feature.member, roleOf(feature, i), depth + 1));
      else if (feature.holds === 'positions') this.positions(xy, 0, count);
      else {
        const run = SIMPLE_FEATURES.get(feature.member === 'point' ? 'point' : 'linestring')!;
        for (let i = 0, start = 0; start < count; i++) {
          const end = i < runs ? ends.getUint32(4 * i, true) : count;
          ensure(end >= start);
          const inner = feature.member === 'polygon' ? 'shell' : roleOf(feature, i);
          this.outline.trace(run, inner, () => this.positions(xy, start, end));
          start = end;
        }
      }
      return true;
    });
    return type;
  }

  private positions(xy: DataView, start: number, end: number): boolean {
    for (let i = start; i < end; i++)
      this.outline.add(xy.getFloat64(16 * i, true), xy.getFloat64(16 * i + 8, true), 0, 0);
    return true;
  }
}
