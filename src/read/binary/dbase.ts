// The table of attributes beside a shapefile, in dBASE's format.
import { charactersOf, decodeUtf8, ensure, READ_NUMBER, slice, viewOf, type Decode } from './bytes';
import type { Attributes } from './features';

const [HEADER_SIZE, FIELD_SIZE, NAME_SIZE] = [32, 32, 11];
const [END_OF_FIELDS, DELETED, SPACE] = [0x0d, 0x2a, 0x20];
const LANGUAGE_DRIVER = 29;

/** The code pages of those language drivers that are not Western. */
const DRIVER_PAGES: Record<number, string> = {
  0x13: '932',
  0x26: '866',
  0x4d: '936',
  0x4e: '949',
  0x4f: '950',
  0x65: '866',
  0x78: '950',
  0x79: '949',
  0x7a: '936',
  0x7b: '932',
  0x7c: '874',
  0x7d: '1255',
  0x7e: '1256',
  0xc8: '1250',
  0xc9: '1251',
  0xca: '1254',
  0xcb: '1253',
  0xcc: '1257',
};
const PAGE_LABELS = new Map([
  ['866', 'ibm866'],
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
  ['65001', 'utf-8'],
]);

export interface Table {
  /** The rows that are whole. */
  rows: number;
  isCutShort: boolean;
  isDeleted(row: number): boolean;
  attributesOf(row: number): Attributes;
}

/** `codePage` is the content of the .cpg file. */
export function readTable(bytes: Uint8Array, codePage: Uint8Array | undefined, warn: (message: string) => void): Table {
  const view = viewOf(bytes);
  const [stated, first, rowSize] = [view.getUint32(4, true), view.getUint16(8, true), view.getUint16(10, true)];
  const page = codePage && decodeUtf8(codePage.subarray(0, 40)).trim();
  const decode = decoderOf(page || DRIVER_PAGES[bytes[LANGUAGE_DRIVER]], warn);
  const fields: { key: string; type: string; offset: number; size: number }[] = [];
  let offset = 1;
  for (let at = HEADER_SIZE; at + FIELD_SIZE <= first && bytes[at] !== END_OF_FIELDS; at += FIELD_SIZE) {
    const name = slice(bytes, at, NAME_SIZE);
    const size = view.getUint8(at + 16);
    const key = decode(name.includes(0) ? name.subarray(0, name.indexOf(0)) : name);
    ensure(size > 0);
    fields.push({ key, type: charactersOf(slice(bytes, at + NAME_SIZE, 1)), offset, size });
    offset += size;
  }
  ensure(first >= HEADER_SIZE && first <= bytes.length && offset <= rowSize);
  const rows = Math.min(stated, Math.floor((bytes.length - first) / rowSize));

  function textAt(start: number, type: string, size: number): string {
    if (type === 'I' && size === 4) return String(READ_NUMBER.i4(view, start, true));
    let end = start + size;
    while (end > start && (bytes[end - 1] === SPACE || bytes[end - 1] === 0)) end--;
    if (type !== 'C') while (start < end && bytes[start] === SPACE) start++;
    // Asterisks stand for a missing number.
    return start === end || (type !== 'C' && bytes[start] === DELETED) ? '' : decode(bytes.subarray(start, end));
  }
  return {
    rows,
    isCutShort: rows < stated,
    isDeleted: (row) => row < rows && bytes[first + row * rowSize] === DELETED,
    attributesOf: (row) =>
      row < rows
        ? fields.map(({ key, type, offset, size }) => [key, textAt(first + row * rowSize + offset, type, size)])
        : [],
  };
}

/** With no known code page, text is UTF-8 where it can be, and otherwise Western. */
function decoderOf(page: string | undefined, warn: (message: string) => void): Decode {
  if (page) {
    const number = /^(?:ansi|oem|cp|windows)?[ -]?(\d+)$/i.exec(page)?.[1] ?? '';
    const part = /^(?:iso)?[ _-]?8859[ _-]?(\d+)$/i.exec(page)?.[1];
    try {
      const label = part ? `iso-8859-${part}` : (PAGE_LABELS.get(number) ?? (number ? `windows-${number}` : page));
      const decoder = new TextDecoder(label);
      return (bytes) => decoder.decode(bytes);
    } catch {
      warn(`The code page "${page}" is not known, so letters in attributes may be wrong.`);
    }
  }
  const western = new TextDecoder('windows-1252');
  return (bytes) => {
    const text = decodeUtf8(bytes);
    return text.includes('\ufffd') ? western.decode(bytes) : text;
  };
}
