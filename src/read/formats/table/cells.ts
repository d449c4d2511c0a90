import type { Warn } from '../../../model/draft';
import { roundedInteger } from '../../../model/messages';
import type { Span } from '../../../model/scene';
import { isRoundedInteger, scanDecimal } from '../../decimal';
import { spanOfCell, type Delimiter, type Row } from './records';

/** Thousands set apart, with the separator and the decimal mark captured. */
const GROUPED = /^[-+\u2212]?[1-9]\d{0,2}([.,'’\s])\d{3}(?:\1\d{3}){0,6}(?:(?!\1)([.,])\d+)?$/;
/** A thousand and more, or a number with three decimals. */
const DOUBTFUL = /^[-+\u2212]?[1-9]\d{0,2}[.,]\d{3}$/;
const LONGEST_NUMBER = 400;
const number = new Float64Array(1);

function wholeDecimal(text: string): number {
  return text && scanDecimal(text, 0, text.length, number, 0) === text.length ? number[0] : NaN;
}

/** Reads numbers as spreadsheets write them, and keeps watch for those that could be meant in two ways. */
export class CellNumbers {
  /** The marks that have certainly been decimal ones. */
  private readonly decimalMarks = new Set<string>();
  private readonly doubts = new Map<string, { text: string; span: Span }>();

  constructor(
    private readonly delimiter: Delimiter,
    private readonly warn: Warn,
  ) {}

  /** NaN if the cell is not a number. */
  read(row: Row, column: number): number {
    let text = row.cells[column]?.trim() ?? '';
    if (text.length > LONGEST_NUMBER) return NaN;
    let value = wholeDecimal(text);
    if (Number.isNaN(value)) {
      // Quotes after a blank, or the marks with which a spreadsheet keeps a number as text.
      text = text.replace(/^(?:=?"|')|["°]$/g, '').replace(/^[–‐‑]/, '-');
      const grouped = DOUBTFUL.test(text) ? null : GROUPED.exec(text);
      if (grouped) {
        if (grouped[1] === '.' || grouped[1] === ',') this.decimalMarks.add(grouped[1] === '.' ? ',' : '.');
        text = text.replaceAll(grouped[1], '');
      }
      value = wholeDecimal(text.replace(',', '.'));
      if (text.includes(',') && !Number.isNaN(value)) this.noteMark(',', text, row, column);
    } else if (!this.decimalMarks.has('.') && text.includes('.')) this.noteMark('.', text, row, column);
    if (isRoundedInteger(text, 0, text.length, value)) this.warn(roundedInteger(value), spanOfCell(row, column));
    return value;
  }

  /** Warns of a mark that was taken for a decimal one, though nothing in the table shows that it is. */
  report(): void {
    for (const [mark, { text, span }] of this.doubts) {
      const usual = this.delimiter === ';' || mark === '.';
      if (this.decimalMarks.has(mark) || (usual && this.decimalMarks.size === 0)) continue;
      this.warn(
        `"${text}" is read as ${text.replace(',', '.')}. If "${mark}" separates thousands, save the numbers without it.`,
        span,
      );
    }
  }

  private noteMark(mark: string, text: string, row: Row, column: number): void {
    if (!DOUBTFUL.test(text)) this.decimalMarks.add(mark);
    else if (!this.doubts.has(mark)) this.doubts.set(mark, { text, span: spanOfCell(row, column) });
  }
}
