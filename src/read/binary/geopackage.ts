// The feature tables of an OGC GeoPackage.
import { InputError } from '../../model/errors';
import { describeBlob, ensure, unlessDamaged, viewOf } from './bytes';
import type { Attributes, Features } from './features';
import { Database, type Cell, type Table } from './sqlite';
import { wkbFigure } from './wkb';

const MAGIC = 0x4750;
const HEADER_SIZE = 8;
/** The bytes of the bounding box between a geometry's header and its WKB, by the kind that its flags name. */
const ENVELOPE_SIZES = [0, 32, 48, 48, 64];

/** `log` is the write-ahead log that a program keeps beside the file while it edits it. */
export function readGeoPackage(bytes: Uint8Array, log: Uint8Array | undefined, features: Features): void {
  const database = new Database(bytes);
  const contents = rowsOf(database.table('gpkg_contents'), 'table_name', 'data_type');
  const layers = rowsOf(database.table('gpkg_geometry_columns'), 'table_name', 'column_name');
  if (!database.table('gpkg_contents') && !database.isCutShort && !database.isDamaged) {
    const kind = database.table('geometry_columns') ? 'a SpatiaLite database' : 'an SQLite database such as MBTiles';
    throw new InputError(`This is ${kind}, which is not read. Of SQLite files, only GeoPackages are.`);
  }
  if (log?.length) features.warn('Changes that are still in the "-wal" file beside this one are not shown.');
  for (const [name, kind] of contents)
    if (kind !== 'features' && kind !== 'attributes')
      features.warn(`The layer "${name}" holds ${kind}, and is left out.`);
  const outer = features.layer;
  for (const [name, column] of layers) {
    const table = database.table(name);
    const geometry = table ? indexOf(table, column) : -1;
    if (!table || geometry < 0) {
      features.warn(`The layer "${name}" is left out: it is a view, or its table cannot be read.`);
      continue;
    }
    if (layers.length > 1) features.layer = outer ? `${outer}, ${name}` : name;
    let index = 0;
    table.forEachRow((row) => {
      if (!(row && unlessDamaged(() => addRow(row, table, geometry, name, index, features)))) features.damaged(index);
      index++;
      features.reached(database.done);
    });
    features.layer = outer;
  }
  if (database.isCutShort) features.cutShort('GeoPackage');
  if (database.isDamaged) features.warn('Some pages of the GeoPackage are damaged. Their rows are left out.');
}

function addRow(row: Cell[], { columns }: Table, geometry: number, layer: string, index: number, features: Features) {
  const blob = row[geometry] ?? null;
  if (blob === null) return true;
  ensure(blob instanceof Uint8Array);
  const view = viewOf(blob);
  const envelope = ENVELOPE_SIZES[(view.getUint8(3) >> 1) & 7];
  ensure(view.getUint16(0) === MAGIC && envelope !== undefined);
  const attributes: Attributes = [];
  for (let i = 0; i < row.length && i < columns.length; i++)
    if (i !== geometry) attributes.push([columns[i], textOf(row[i])]);
  features.add(wkbFigure(view, HEADER_SIZE + envelope, features, index), layer, index, attributes);
  return true;
}

const textOf = (cell: Cell) => (cell instanceof Uint8Array ? describeBlob(cell) : String(cell ?? ''));

const indexOf = ({ columns }: Table, name: string) =>
  columns.findIndex((column) => column.toLowerCase() === name.toLowerCase());

/** Some columns of one of the tables that describe the others. */
function rowsOf(table: Table | undefined, ...names: string[]): string[][] {
  const rows: string[][] = [];
  table?.forEachRow((row) => rows.push(names.map((name) => textOf(row?.[indexOf(table, name)] ?? '?'))));
  return rows;
}
