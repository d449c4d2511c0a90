import type { Warn } from '../../../model/draft';
import { roundedInteger } from '../../../recognise/messages';
import type { Span } from '../../../model/scene';
import { isRoundedInteger, scanDecimal } from '../../../numbers/decimal';
import { spanOfCell, type Delimiter, type Row } from './records';

/** Thousands set apart, with the separator and the decimal mark captured. */
const GROUPED = /^[-+\u2212]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3}){0,6}(?:(?!\1)([.,])\d+)?$/;
/** A thousand and more, or a number with three decimals. */
const DOUBTFUL = /^[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}$/;
const MAX_NUMBER_LENGTH = 400;
const number = new Float64Array(1);

function wholeDecimal(text: string): number {
  return text && scanDecimal(text, 0, text.length, number, 0) === text.length ? number[0] : NaN;
}

/** Undoes quotes, the marks that keep a number as text, wide digits, dashes, and accountants' negatives. */
const plainly = (cell: string) =>
  cell
    .replace(/[\uff0b-\uff19]/g, (wide) => wide.normalize('NFKC'))
    .replace(/^(?:=?"|')|["°]$/g, '')
    .replace(/^[–‐‑]/, '-')
    .replace(/^(?:\(([\d.,]+)\)|([\d.,]+)-)$/, '-$1$2');

/** Reads numbers as spreadsheets write them, and keeps watch for those that could be meant in two ways. */
export class CellNumbers {
  /** The marks that have certainly been decimal ones. */
  private readonly decimalMarks = new Set<string>();
  private readonly doubts = new Map<string, { text: string; value: number; span: Span }>();

  constructor(
    private readonly delimiter: Delimiter,
    private readonly warn: Warn,
  ) {}

  /** Learns the decimal mark from a cell that is read later. */
  preview(cell = ''): void {
    this.parse(cell.trim());
  }

  /** NaN if the cell is not a number. */
  read(row: Row, column: number): number {
    const text = row.cells[column]?.trim() ?? '';
    const value = this.parse(text);
    const mark = text.at(-4);
    if ((mark === '.' || mark === ',') && !this.doubts.has(mark) && DOUBTFUL.test(text))
      this.doubts.set(mark, { text, value, span: spanOfCell(row, column) });
    if (isRoundedInteger(text, 0, text.length, value)) this.warn(roundedInteger(value), spanOfCell(row, column));
    return value;
  }

  /** Warns where a mark could be a decimal one or set thousands apart, and the table does not settle it. */
  report(): void {
    const { decimalMarks } = this;
    for (const [mark, { text, value, span }] of this.doubts) {
      const usual = mark === '.' || this.delimiter === ';';
      if (decimalMarks.size === 0 ? usual : decimalMarks.size === 1 && decimalMarks.has(mark)) continue;
      this.warn(`"${text}" is read as ${value}. To leave no doubt, save without thousands separators.`, span);
    }
  }

  private parse(cell: string): number {
    const { decimalMarks } = this;
    if (cell.length > MAX_NUMBER_LENGTH) return NaN;
    const plain = wholeDecimal(cell);
    if (!Number.isNaN(plain) && (decimalMarks.has('.') || !cell.includes('.'))) return plain;
    let text = plainly(cell);
    if (DOUBTFUL.test(text)) {
      const thousands = decimalMarks.size === 1 && !decimalMarks.has(text.at(-4)!);
      return wholeDecimal(text.replace(/[.,]/, thousands ? '' : '.'));
    }
    const separator = GROUPED.exec(text)?.[1];
    if (separator) text = text.replaceAll(separator, '');
    const value = wholeDecimal(text.replace(',', '.'));
    const mark = separator === '.' ? ',' : separator === ',' ? '.' : /[.,]/.exec(text)?.[0];
    if (mark && !Number.isNaN(value)) decimalMarks.add(mark);
    return value;
  }
}
