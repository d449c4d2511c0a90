import type { Draft } from '../../../model/draft';
import type { Recogniser } from '../../../recognise';
import type { Span } from '../../../model/scene';
import { endOfLine } from '../../chars';
import { readEmbedded } from '../../embedded';
import { Source } from '../../source';
import { parseQuotedJson } from '../json';
import { CellNumbers } from './cells';
import { columnsOf, isNumberedHeader, type Columns } from './columns';
import { CoordinateTable } from './coordinates';
import { DELIMITERS, forEachRow, spanOfCell, type Delimiter, type Row } from './records';

/** Rows of titles and notes that may stand above the header. */
const MAX_TITLE_ROWS = 30;
const MAX_HEADER_LENGTH = 20_000;
/** Rows under a header that are tried before it is taken for something else. */
const SAMPLE_ROWS = 20;
/** Rows from which the decimal mark is learnt before any is read. */
const PREVIEW_ROWS = 1000;
/** A comment, a code fence, a ruled line, or the footer of psql. */
const DECORATION = /^(?:#|```|[-=+|: \t]+$|\(\d+ rows?\)$)/;
const GEOJSON_CELL = /^\s*\{.*"coordinates"/s;

interface Table {
  header: Row;
  columns: Columns;
  delimiter: Delimiter;
  body: Span;
  holds: 'coordinates' | 'geometry';
}

/** Reads CSV, TSV and the like by their header. `named` says that the file's name or language is that of a table. */
export function readTable(
  source: Source,
  range: Span,
  named: boolean,
  recognise: () => Recogniser,
): Draft[] | undefined {
  const table = findTable(source.text, range, named);
  if (!table) return undefined;
  if (table.holds === 'geometry') return readGeometryRows(source, table, recognise());
  const coordinates = new CoordinateTable(table.header, table.columns, table.delimiter, source.warn);
  let previewed = 0;
  forEachDataRow(source.text, table, (row) => {
    coordinates.preview(row);
    return ++previewed < PREVIEW_ROWS;
  });
  forEachDataRow(source.text, table, (row) => {
    coordinates.add(row);
    source.reached(row.end);
    return true;
  });
  return coordinates.finish();
}

function findTable(text: string, range: Span, named: boolean): Table | undefined {
  const limit = Math.min(range.end, range.start + 4 * MAX_HEADER_LENGTH);
  let unproven: Table | undefined;
  for (let start = range.start, titles = 0; start < limit && titles <= MAX_TITLE_ROWS;) {
    const end = endOfLine(text, start, limit);
    const line = text.slice(start, end);
    if (/\p{L}/u.test(line.replace(/\de/gi, '')) || (titles === 0 && isNumberedHeader(line.split(/[,;\t]/)))) {
      // Such a line is neither a header nor a title to pass over.
      if (readEmbedded(new Source(text), { start, end }).taken.length > 0) break;
      titles++;
      for (const table of line.length > MAX_HEADER_LENGTH ? [] : tablesUnder(text, { start, end }, range.end)) {
        const holds = contentOf(text, table, named);
        if (holds) return { ...table, holds };
        if (table.columns.pairs.length > 0 && table.delimiter !== ' ') unproven ??= table;
      }
    } else if (/\d[\s,;]+[-+\d]/.test(line) && !named) break;
    start = end + 1;
  }
  return named ? unproven : undefined;
}

/** The ways in which this line can be a header. */
function tablesUnder(text: string, line: Span, limit: number): Table[] {
  const tables: Table[] = [];
  const written = text.slice(line.start, line.end);
  const start = line.start + /^(?:# *)?/.exec(written)![0].length;
  for (const delimiter of DELIMITERS) {
    if (!written.includes(delimiter) || (delimiter === ' ' && /[,;|]/.test(written))) continue;
    forEachRow(text, { start, end: line.end }, delimiter, (header) => {
      const columns = columnsOf(header.cells);
      // Plain rows, which are quicker to read, may have this header and go on with rays or equations.
      const plain = delimiter === ' ' && (start > line.start || /^(?:x y|x1 y1 x2 y2)$/i.test(header.cells.join(' ')));
      const body = { start: line.end, end: limit };
      if (columns && !plain) tables.push({ header, columns, delimiter, body, holds: 'coordinates' });
      return false;
    });
  }
  return tables;
}

/** What the first rows bear out. Without a name that says so, the very first must. */
function contentOf(text: string, table: Table, named: boolean): Table['holds'] | undefined {
  const { columns, delimiter, body } = table;
  const scratch = new Source(text);
  const numbers = new CellNumbers(delimiter, scratch.warn);
  let left = named && delimiter !== ' ' ? SAMPLE_ROWS : 1;
  let holds: Table['holds'] | undefined;
  const sample = { start: body.start, end: Math.min(body.end, body.start + 4 * MAX_HEADER_LENGTH) };
  forEachDataRow(text, { ...table, body: sample }, (row) => {
    const isGeometry = (column: number) =>
      GEOJSON_CELL.test(row.cells[column] ?? '') || readEmbedded(scratch, spanOfCell(row, column)).taken.length > 0;
    const isNumber = (column: number) => !Number.isNaN(numbers.read(row, column));
    const fits = named || row.cells.length === table.header.cells.length;
    if (delimiter !== ' ' && fits && columns.geometry.some(isGeometry)) holds = 'geometry';
    else if (fits && columns.pairs.length > 0 && columns.pairs.flat().every(isNumber)) holds = 'coordinates';
    return !holds && --left > 0;
  });
  return holds;
}

/** Passes over empty rows, decoration and repeats of the header. */
function forEachDataRow(text: string, { header, body, delimiter }: Table, visit: (row: Row) => boolean): void {
  const heading = text.slice(header.start, header.end);
  forEachRow(text, body, delimiter, (row) => {
    if (row.cells.every((cell) => cell.trim() === '')) return true;
    const line = text.slice(row.start, row.end);
    // An id may start with a hash: `#1,0,0`.
    const decoration = DECORATION.test(line) && !(/^#\w/.test(line) && row.cells.length === header.cells.length);
    return decoration || line === heading || visit(row);
  });
}

function readGeometryRows(source: Source, table: Table, recogniser: Recogniser): Draft[] {
  const { columns, header } = table;
  const shapes: Draft[] = [];
  let count = 0;
  forEachDataRow(source.text, table, (row) => {
    count++;
    const name = (columns.name !== undefined && row.cells[columns.name]?.trim()) || `row ${count}`;
    // The whole row, since WKT that lacks its quotes runs over several cells.
    const embedded = readEmbedded(source, row);
    for (const shape of embedded.shapes) shapes.push({ ...shape, name });
    let read = embedded.taken.length > 0 || columns.geometry.some((i) => /\bempty\b/i.test(row.cells[i] ?? ''));
    for (const column of columns.geometry) {
      const cell = row.cells[column] ?? '';
      const value = GEOJSON_CELL.test(cell) && parseQuotedJson(source, cell, spanOfCell(row, column), recogniser);
      if (value) recogniser.add({ value, label: name });
      read ||= !!value;
    }
    const heading = header.cells[columns.geometry[0]].trim();
    if (!read) source.warn(`This row is left out: its "${heading}" is not WKT, hex WKB or GeoJSON.`, row);
    return true;
  });
  return shapes.concat(recogniser.finish());
}
