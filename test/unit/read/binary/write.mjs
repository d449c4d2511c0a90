// Writes binary files for tests and benchmarks. A ring or part is a list of [x, y].
import { zipSync } from 'fflate';

export const join = (...pieces) => Buffer.concat(pieces.flat(Infinity).map((piece) => Buffer.from(piece)));

/** `kind` is the end of the name of one of Buffer's methods, such as DoubleLE. */
export function pack(kind, size, values) {
  const bytes = Buffer.alloc(size * values.length);
  values.forEach((value, i) => bytes[`write${kind}`](value, size * i));
  return bytes;
}
const doubles = (values) => pack('DoubleLE', 8, values.flat(2));
const little = (...values) => pack('UInt32LE', 4, values);
const big = (...values) => pack('UInt32BE', 4, values);
const bytesOf = (...values) => Buffer.from(values);

export const clockwiseSquare = (x, y, size) => [
  [x, y],
  [x, y + size],
  [x + size, y + size],
  [x + size, y],
  [x, y],
];

/** A shapefile's record of a PolyLine (3) or a Polygon (5). */
export function partsRecord(type, parts) {
  const starts = parts.map((_, i) => parts.slice(0, i).flat().length);
  return join(little(type), Buffer.alloc(32), little(parts.length, parts.flat().length, ...starts), doubles(parts));
}

export const pointRecord = (type, ...numbers) => join(little(type), doubles(numbers));

export function shapefile(records) {
  const body = join(records.map((record, i) => [big(i + 1, record.length / 2), record]));
  return join(big(9994, 0, 0, 0, 0, 0, 50 + body.length / 2), little(1000, 5), Buffer.alloc(64), body);
}

/** A .dbf file whose columns all hold text. A cell is a string or its bytes. */
export function dbf(keys, rows, { deleted = [], width = 16 } = {}) {
  const padded = (text, size, fill) => join(text, Buffer.alloc(size, fill)).subarray(0, size);
  const sizes = pack('UInt16LE', 2, [33 + 32 * keys.length, 1 + width * keys.length]);
  return join(
    padded(join(little(3, rows.length), sizes), 32, 0),
    keys.map((key) => [padded(key, 11, 0), 'C', little(0), padded(bytesOf(width), 16, 0)]),
    '\r',
    rows.map((row, i) => [deleted.includes(i) ? '*' : ' ', row.map((cell) => padded(cell, width, ' '))]),
  );
}

export const wkbPolygon = (rings) =>
  join(
    bytesOf(1),
    little(3, rings.length),
    rings.map((ring) => [little(ring.length), doubles(ring)]),
  );

export const zip = (files, level = 6) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, join(content)])), { level }),
  );

export function npy(type, shape, data, fortran = false) {
  const description = type.startsWith('[') ? type : `'${type}'`;
  const header = `{'descr': ${description}, 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': (${shape},), }\n`;
  return join(bytesOf(0x93), 'NUMPY', bytesOf(1, 0), pack('UInt16LE', 2, [header.length]), header, data);
}

/** `order` is LE or BE. */
export function ply(vertices, faces, order = 'LE') {
  const header = [
    `ply\nformat binary_${order === 'LE' ? 'little' : 'big'}_endian 1.0`,
    `element vertex ${vertices.length}\nproperty double x\nproperty double y\nproperty uchar red`,
    `element face ${faces.length}\nproperty list uchar int vertex_indices\nend_header\n`,
  ];
  return join(
    header.join('\n'),
    vertices.map((vertex) => [pack(`Double${order}`, 8, vertex), bytesOf(255)]),
    faces.map((face) => [bytesOf(face.length), pack(`Int32${order}`, 4, face)]),
  );
}

const PAGE_SIZE = 4096;

function varint(value) {
  const bytes = [value & 127];
  while ((value >>= 7) > 0) bytes.unshift(128 | (value & 127));
  return Buffer.from(bytes);
}

/** A row of SQLite that fits a page. Its cells are null, integers, text or bytes. */
function leafCell(row, id) {
  const bodies = row.map((cell) => (typeof cell === 'number' ? big(cell) : join(cell ?? '')));
  const typeOf = (cell, i) =>
    cell === null ? 0 : typeof cell === 'number' ? 4 : 2 * bodies[i].length + (typeof cell === 'string' ? 13 : 12);
  const types = join(row.map(typeOf).map(varint));
  const record = join(varint(types.length + 1), types, bodies);
  return join(varint(record.length), varint(id), record);
}

/** A leaf, or an interior page if it has a last child. */
function treePage(cells, lastChild, start = 0) {
  const page = Buffer.alloc(PAGE_SIZE);
  let end = PAGE_SIZE;
  const pointers = cells.map((cell) => (page.set(cell, (end -= cell.length)), end));
  const header = join(bytesOf(lastChild ? 5 : 13, 0, 0), pack('UInt16BE', 2, [cells.length, end]), bytesOf(0));
  page.set(join(header, lastChild ? big(lastChild) : '', pack('UInt16BE', 2, pointers)), start);
  return page;
}

/** Appends a table's pages, and returns the number of its root. */
function addTable(pages, rows) {
  let level = [];
  for (let id = 0; id < rows.length;) {
    const cells = [];
    for (let free = PAGE_SIZE - 8; id < rows.length; id++) {
      const cell = leafCell(rows[id], id + 1);
      if ((free -= cell.length + 2) < 0) break;
      cells.push(cell);
    }
    level.push({ page: pages.push(treePage(cells)), id });
  }
  while (level.length > 1) {
    const size = Math.ceil(level.length / Math.ceil(level.length / 300));
    const parents = [];
    for (let i = 0; i < level.length; i += size) {
      const children = level.slice(i, i + size);
      const last = children.pop();
      const cells = children.map(({ page, id }) => join(big(page), varint(id)));
      parents.push({ page: pages.push(treePage(cells, last.page)), id: last.id });
    }
    level = parents;
  }
  return level[0].page;
}

/** `tables` maps each name to the definitions of its columns and its rows. */
export function sqlite(tables) {
  const pages = [undefined];
  const schema = Object.entries(tables).map(([name, [columns, rows]], i) =>
    leafCell(['table', name, name, addTable(pages, rows), `CREATE TABLE ${name} (${columns})`], i + 1),
  );
  pages[0] = treePage(schema, undefined, 100);
  const counters = big(1, pages.length, 0, 0, 1, 4, 0, 0, 1, 0, 0, 0, 0, 0, 0, 0, 0, 1);
  pages[0].set(join('SQLite format 3\0', bytesOf(PAGE_SIZE >> 8, 0, 1, 1, 0, 64, 32, 32), counters));
  return join(pages);
}

/** One layer, `lots`, of features that are [name, rings]. */
export const geoPackage = (features) =>
  sqlite({
    gpkg_contents: ['table_name TEXT, data_type TEXT', [['lots', 'features']]],
    gpkg_geometry_columns: ['table_name TEXT, column_name TEXT', [['lots', 'geom']]],
    lots: [
      'fid INTEGER PRIMARY KEY, geom POLYGON, name TEXT',
      features.map(([name, rings]) => [null, join('GP', bytesOf(0, 1), little(0), wkbPolygon(rings)), name]),
    ],
  });
