import Papa from 'papaparse';
import type { Span } from '../../../model/scene';
import { endOfLine } from '../../chars';

/** One row of a table. */
export interface Row extends Span {
  cells: string[];
  /** Where each cell starts, and last where another would. */
  starts: number[];
  /** A quote in it is not closed, or closed too early. */
  malformed: boolean;
}

/** A blank stands for any run of white space. */
export const DELIMITERS = ['\t', ';', ',', '|', ' '] as const;
export type Delimiter = (typeof DELIMITERS)[number];

export const spanOfCell = ({ starts, end }: Row, column: number): Span => ({
  start: Math.min(end, starts[column] ?? end),
  end: Math.min(end, (starts[column + 1] ?? Infinity) - 1),
});

/** Calls `visit` with each row until it returns false. */
export function forEachRow(text: string, range: Span, delimiter: Delimiter, visit: (row: Row) => boolean): void {
  if (delimiter === ' ') return forEachSpacedRow(text, range, visit);
  // The library would drop a byte-order mark, and with it an offset.
  const base = range.start + (text[range.start] === '\ufeff' ? 1 : 0);
  const table = text.slice(base, range.end);
  let start = base;
  Papa.parse<string[]>(table, {
    delimiter,
    newline: table.includes('\n') ? '\n' : '\r',
    // Its fast mode splits the whole text at once, which takes several times the memory.
    fastMode: false,
    step({ data: cells, errors, meta }, parser) {
      const next = base + meta.cursor;
      let end = next;
      while (end > start && (text[end - 1] === '\n' || text[end - 1] === '\r')) end--;
      const starts = [start];
      for (const cell of cells) {
        const at = starts.at(-1)!;
        starts.push(at + 1 + cell.length + (text[at] === '"' ? 1 + cell.split('"').length : 0));
      }
      if (!visit({ cells, starts, start, end, malformed: errors.length > 0 })) parser.abort();
      start = next;
    },
  });
}

function forEachSpacedRow(text: string, range: Span, visit: (row: Row) => boolean): void {
  for (let start = range.start; start < range.end;) {
    const end = endOfLine(text, start, range.end);
    const words = [...text.slice(start, end).matchAll(/\S+/g)];
    const starts = [...words.map(({ index }) => start + index), end + 1];
    if (!visit({ cells: words.map(([word]) => word), starts, start, end, malformed: false })) return;
    start = end + 1;
  }
}
