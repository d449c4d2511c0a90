// Reads the tables of an SQLite file, after "Database File Format" at sqlite.org. SQLite itself refuses a file that is
// cut short, whereas this gives every row whose pages are there.
import { ensure, READ_NUMBER, slice, unlessDamaged, viewOf, type Decode } from './bytes';
import { columnsOf } from './sqlite-columns';

export type Cell = null | number | bigint | string | Uint8Array;

export interface Table {
  columns: string[];
  /** A row that is damaged comes as undefined. */
  forEachRow(visit: (row: Cell[] | undefined) => void): void;
}

const FILE_HEADER_SIZE = 100;
const [INTERIOR, LEAF] = [5, 13];
const ENCODINGS = ['utf-8', 'utf-8', 'utf-16le', 'utf-16be'];
/** The bytes of each serial type below 12. From there on, even types are blobs and odd ones text. */
const SERIAL_SIZES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0];
const [FLOAT, ZERO, ONE, FIRST_BLOB] = [7, 8, 9, 12];

export class Database {
  isCutShort: boolean;
  /** Some page holds something else than it should, so its rows are missing. */
  isDamaged = false;
  private readonly pageSize: number;
  private readonly usableSize: number;
  private readonly decode: Decode;
  /** Each page belongs to one place, so damaged links cannot lead in a circle. A table can be read only once. */
  private readonly visited = new Set<number>();
  private payloadBytes = 0;
  private readonly schema = new Map<string, { root: number; sql: string }>();

  constructor(private readonly bytes: Uint8Array) {
    const header = viewOf(slice(bytes, 0, FILE_HEADER_SIZE));
    this.pageSize = header.getUint16(16) === 1 ? 65536 : header.getUint16(16);
    this.usableSize = this.pageSize - header.getUint8(20);
    const encoding = ENCODINGS[header.getUint32(56)];
    ensure(this.usableSize >= 480 && encoding);
    const decoder = new TextDecoder(encoding);
    this.decode = (text) => decoder.decode(text);
    // The stated number of pages is current only if the two counters of changes agree.
    const pages = header.getUint32(24) === header.getUint32(92) ? header.getUint32(28) : 0;
    this.isCutShort = bytes.length < pages * this.pageSize || bytes.length % this.pageSize !== 0;
    this.walk(1, (row) => {
      const [kind, name, , root, sql] = row ?? [];
      if (!row) this.isDamaged = true;
      else if (kind === 'table' && typeof root === 'number' && root > 0)
        this.schema.set(String(name).toLowerCase(), { root, sql: String(sql) });
    });
  }

  /** The share of the file that has been read. */
  get done(): number {
    return Math.min(1, this.payloadBytes / this.bytes.length);
  }

  /** Undefined also for a view, a virtual table and a table without row ids. */
  table(name: string): Table | undefined {
    const entry = this.schema.get(name.toLowerCase());
    if (!entry || /\bwithout\s+rowid\b/i.test(entry.sql.slice(entry.sql.lastIndexOf(')')))) return undefined;
    const { columns, rowIdColumn } = columnsOf(entry.sql);
    return { columns, forEachRow: (visit) => this.walk(entry.root, visit, rowIdColumn) };
  }

  private walk(root: number, visit: (row: Cell[] | undefined) => void, rowIdColumn = -1): void {
    const waiting = [root];
    while (waiting.length > 0) {
      const number = waiting.pop()!;
      if (this.isMissing(number)) continue;
      const node = unlessDamaged(() => this.node(number));
      if (!node) this.isDamaged = true;
      else if (node.children) waiting.push(...node.children.reverse());
      else
        for (const at of node.cells) {
          const row = unlessDamaged(() => this.row(node.page, at, rowIdColumn));
          if (row !== null) visit(row);
        }
    }
  }

  private isMissing(page: number): boolean {
    return this.isCutShort && page * this.pageSize > this.bytes.length;
  }

  private page(number: number): Uint8Array {
    ensure(!this.visited.has(number));
    this.visited.add(number);
    return slice(this.bytes, (number - 1) * this.pageSize, this.usableSize);
  }

  private node(number: number) {
    const page = this.page(number);
    const view = viewOf(page);
    const start = number === 1 ? FILE_HEADER_SIZE : 0;
    const kind = page[start];
    ensure(kind === LEAF || kind === INTERIOR);
    const pointers = start + (kind === LEAF ? 8 : 12);
    const cells = Array.from({ length: view.getUint16(start + 3) }, (_, i) => view.getUint16(pointers + 2 * i));
    const children = kind === LEAF ? undefined : [...cells, start + 8].map((at) => view.getUint32(at));
    return { page, cells, children };
  }

  /** Null if the row goes on past the end of a file that is cut short. */
  private row(page: Uint8Array, at: number, rowIdColumn: number): Cell[] | null {
    const cursor = { at };
    const size = varint(page, cursor);
    const idAt = cursor.at;
    const id = varint(page, cursor);
    const payload = this.payload(page, cursor.at, size);
    if (!payload) return null;
    const row = this.record(payload);
    if (rowIdColumn >= 0) row[rowIdColumn] = Number.isSafeInteger(id) ? id : longVarint(page.subarray(idAt, cursor.at));
    return row;
  }

  /** A long record keeps its start in the cell, and the rest in a chain of overflow pages. */
  private payload(page: Uint8Array, at: number, size: number): Uint8Array | undefined {
    if (this.isCutShort && size > this.bytes.length - this.payloadBytes) return undefined;
    ensure(size <= this.bytes.length - this.payloadBytes);
    this.payloadBytes += size;
    const { usableSize } = this;
    const most = usableSize - 35;
    if (size <= most) return slice(page, at, size);
    const least = Math.floor(((usableSize - 12) * 32) / 255) - 23;
    const fitting = least + ((size - least) % (usableSize - 4));
    let filled = fitting <= most ? fitting : least;
    const payload = new Uint8Array(size);
    payload.set(slice(page, at, filled));
    for (let next = viewOf(page).getUint32(at + filled); filled < size; filled += usableSize - 4) {
      if (this.isMissing(next)) return undefined;
      const overflow = this.page(next);
      payload.set(overflow.subarray(4, 4 + size - filled), filled);
      next = viewOf(overflow).getUint32(0);
    }
    return payload;
  }

  private record(payload: Uint8Array): Cell[] {
    const cursor = { at: 0 };
    const headerSize = varint(payload, cursor);
    const row: Cell[] = [];
    for (let at = headerSize; cursor.at < headerSize;) {
      const type = varint(payload, cursor);
      const size = type < FIRST_BLOB ? SERIAL_SIZES[type] : Math.floor((type - FIRST_BLOB) / 2);
      row.push(this.cell(type, slice(payload, at, size)));
      at += size;
    }
    return row;
  }

  private cell(type: number, bytes: Uint8Array): Cell {
    if (type >= FIRST_BLOB) return type % 2 === 0 ? bytes : this.decode(bytes);
    if (bytes.length === 0) return type === ZERO ? 0 : type === ONE ? 1 : null;
    if (bytes.length === 8) return READ_NUMBER[type === FLOAT ? 'f8' : 'i8'](viewOf(bytes), 0, false);
    let value = (bytes[0] << 24) >> 24;
    for (let i = 1; i < bytes.length; i++) value = value * 256 + bytes[i];
    return value;
  }
}

/** Up to eight bytes give seven bits each, and a ninth gives eight. */
function varint(bytes: Uint8Array, cursor: { at: number }): number {
  for (let i = 0, value = 0; ; i++) {
    ensure(cursor.at < bytes.length);
    const byte = bytes[cursor.at++];
    if (i === 8) return value * 256 + byte;
    value = value * 128 + (byte & 127);
    if (byte < 128) return value;
  }
}

function longVarint(bytes: Uint8Array): bigint {
  const add = (value: bigint, byte: number, i: number) =>
    i === 8 ? (value << 8n) + BigInt(byte) : (value << 7n) + BigInt(byte & 127);
  return BigInt.asIntN(64, bytes.reduce(add, 0n));
}
