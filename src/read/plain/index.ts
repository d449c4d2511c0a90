import { ShapeBuilder } from '../../model/builder';
import type { Draft } from '../../model/draft';
import { roundedInteger } from '../../recognise/messages';
import type { Span } from '../../model/scene';
import { endOfLine, isBlank, isLetter, isLineBreak } from '../chars';
import { isRoundedInteger, scanDecimal } from '../../numbers/decimal';
import { parseEquation } from './equation';
import { addArc, addCircle } from '../formats/curves/circular';
import type { Point } from '../formats/curves/flattening';
import { roundedFraction, scanFraction } from '../fraction';
import { WarningList, type Source } from '../source';

export interface PlainText {
  shapes: Draft[];
  warnings: WarningList;
  /** Whether there are enough rows of geometry to call the text a table of them. */
  convincing: boolean;
  /** From the first to the last row that is not plain geometry text: other readers may know it. */
  foreign?: Span;
}

/** Reads plain geometry text, a row a curve. Rows that meet a span of `taken`, which is in order, are passed over. */
export function readPlain(source: Source, range: Span, taken: readonly Span[] = []): PlainText {
  return new PlainReader(source, range).read(taken);
}

type RowKind = 'points' | 'segments' | 'rays' | 'lines' | 'equations' | 'circles' | 'arcs';

const KEYWORDS = [
  { word: 'line', kind: 'lines', numbers: 4 },
  { word: 'segment', kind: 'segments', numbers: 4 },
  { word: 'point', kind: 'points', numbers: 2 },
  { word: 'ray', kind: 'rays', numbers: 4 },
  { word: 'circle', kind: 'circles', numbers: 3 },
  { word: 'arc', kind: 'arcs', numbers: 6 },
] as const;
type Keyword = (typeof KEYWORDS)[number];

const MAX_NUMBERS = 6;
const MAX_ODD_ROW_LENGTH = 2000;
/** After this many rows of a kind, its share of the rest of the text is reserved in one step. */
const SAMPLE_ROWS = 4096;
const HEADER = /^(x[ \t,;]+y|x1[ \t,;]+y1[ \t,;]+x2[ \t,;]+y2)$/i;
const [HASH, COMMA, SEMICOLON, QUOTE, SLASH] = [35, 44, 59, 34, 47];

class Rows extends ShapeBuilder {
  rows = 0;
  start = 0;
  end = 0;
  typed = false;
}

class PlainReader {
  private readonly text: string;
  private readonly warnings = new WarningList();
  private readonly byKind = new Map<RowKind, Rows>();
  private lastKind: RowKind | undefined;
  private lastRows = new Rows();
  private announced: (Span & { rows: number }) | undefined;
  private foreign: Span | undefined;
  private goodRows = 0;
  private badRows = 0;
  private goodRowsAtLastBad = 0;
  private longestRun = 0;
  private warnedOfCommas = false;

  // The current row's numbers, and where each starts and ends.
  private readonly values = new Float64Array(MAX_NUMBERS);
  private readonly starts = new Int32Array(MAX_NUMBERS);
  private readonly ends = new Int32Array(MAX_NUMBERS);
  private count = 0;
  private commas = 0;
  /** A bit for each number that is a fraction which no double holds. */
  private roundedFractions = 0;

  constructor(
    private readonly source: Source,
    private readonly range: Span,
  ) {
    this.text = source.text;
  }

  read(taken: readonly Span[]): PlainText {
    const { text } = this;
    const limit = this.range.end;
    let next = 0;
    for (let i = this.range.start; i < limit;) {
      const c = text.charCodeAt(i);
      if (c <= 32 || c === SEMICOLON || c === COMMA || isBlank(c)) i++;
      else if (c === HASH) i = endOfLine(text, i, limit);
      else if (next < taken.length && taken[next].start < endOfLine(text, i, limit)) {
        for (i = endOfLine(text, i, limit); next < taken.length && taken[next].start < i; next++) {
          if (taken[next].end > i) i = endOfLine(text, taken[next].end, limit);
        }
      } else {
        i = this.readRow(i, limit);
        this.source.reached(i);
      }
    }
    return this.result();
  }

  private readRow(start: number, limit: number): number {
    const keyword = isLetter(this.text.charCodeAt(start)) ? this.keywordAt(start) : undefined;
    const from = keyword ? start + keyword.word.length : start;
    const end = this.scanNumbers(this.text, from, limit);
    if (end < 0 || this.commas > 0) return this.readOddRow(keyword, start, from, limit);
    if (!this.addNumbers(keyword, start)) this.reject(start, end);
    return end;
  }

  private keywordAt(start: number): Keyword | undefined {
    for (const keyword of KEYWORDS) {
      let k = 0;
      while (k < keyword.word.length && (this.text.charCodeAt(start + k) | 32) === keyword.word.charCodeAt(k)) k++;
      if (k === keyword.word.length) return keyword;
    }
    return undefined;
  }

  /** Returns the end of the row, or -1 if it holds anything but a few numbers. */
  private scanNumbers(text: string, i: number, limit: number): number {
    const { values, starts, ends } = this;
    let count = 0;
    let lastEnd = -1;
    this.commas = 0;
    this.roundedFractions = 0;
    while (i < limit) {
      const c = text.charCodeAt(i);
      if (c === 32) i++;
      else if (isLineBreak(c) || c === HASH) break;
      else if (c === COMMA || c === SEMICOLON || c === QUOTE || isBlank(c)) {
        // Only a comma that digits touch on both sides can be a decimal mark.
        if (c === COMMA && i === lastEnd && (text.charCodeAt(i + 1) - 48) >>> 0 < 10) this.commas++;
        i++;
      } else if (c === SLASH && i === lastEnd) {
        const fraction = scanFraction(text, starts[count - 1], limit);
        if (!fraction || fraction.end <= i) return -1;
        if (fraction.rounded) this.roundedFractions |= 1 << (count - 1);
        values[count - 1] = fraction.value;
        lastEnd = fraction.end;
        ends[count - 1] = lastEnd;
        i = lastEnd;
      } else {
        if (i === lastEnd || count === MAX_NUMBERS) return -1;
        lastEnd = scanDecimal(text, i, limit, values, count);
        if (lastEnd === i) return -1;
        starts[count] = i;
        ends[count++] = lastEnd;
        i = lastEnd;
      }
    }
    this.count = count;
    if (this.commas === count - 1) this.commas = 0;
    return i;
  }

  /** The slow way, for equations, decimal commas and rows that are wrong. */
  private readOddRow(keyword: Keyword | undefined, start: number, from: number, limit: number): number {
    const lineEnd = endOfLine(this.text, start, limit);
    const row = this.text
      .slice(start, Math.min(lineEnd, start + MAX_ODD_ROW_LENGTH))
      .split('#', 1)[0]
      .trimEnd();
    const end = start + row.length;
    let read = false;
    if (row.length === MAX_ODD_ROW_LENGTH) read = false;
    else if (row.includes('=')) read = this.addEquation(row.slice(from - start), start, end);
    else if (row.includes(',')) read = this.addRowWithCommas(keyword, row, start, from);
    if (!read && !(this.goodRows === 0 && HEADER.test(row))) this.reject(start, lineEnd);
    return lineEnd;
  }

  /** `1,5;2,5` is a point and `1,5 2,5` a segment. Either could be meant otherwise, so the first one is named. */
  private addRowWithCommas(keyword: Keyword | undefined, row: string, start: number, from: number): boolean {
    for (const decimal of /[;\t"]/.test(row) ? [true, false] : [false, true]) {
      if (decimal && row.includes('.')) continue;
      const spelled = decimal ? row.replace(/(?<=\d),(?=\d)/g, '.') : row;
      if (this.scanNumbers(spelled, from - start, row.length) < 0) continue;
      for (let k = 0; k < this.count; k++) {
        this.starts[k] += start;
        this.ends[k] += start;
      }
      if (!this.addNumbers(keyword, start)) continue;
      if (!this.warnedOfCommas && !row.includes('.')) {
        const taken = decimal ? 'as decimal marks' : 'as separating numbers';
        this.warnings.warn(
          `The commas in "${row}" are read ${taken}. To leave no doubt, write decimal points and use one separator.`,
          { start, end: start + row.length },
        );
        this.warnedOfCommas = true;
      }
      return true;
    }
    return false;
  }

  private addNumbers(keyword: Keyword | undefined, start: number): boolean {
    const { count, values, starts, ends } = this;
    if (keyword ? count !== keyword.numbers : count !== 2 && count !== 4) {
      if (keyword || count !== 1 || this.goodRows > 0 || this.announced || !Number.isInteger(values[0]))
        return count === 0 && !keyword;
      this.announced = { rows: values[0], start, end: ends[0] };
      return true;
    }
    const end = ends[count - 1];
    this.goodRows++;
    const kind = keyword ? keyword.kind : count === 2 ? 'points' : 'segments';
    for (let k = 0; k < count; k++) if (!(Math.abs(values[k]) < 2 ** 53) && !this.checkLarge(k)) return true;
    for (let k = 0; this.roundedFractions >> k; k++) {
      if ((this.roundedFractions >> k) & 1)
        this.warnings.warn(roundedFraction(values[k]), { start: starts[k], end: ends[k] });
    }
    if (kind === 'circles' || kind === 'arcs') return this.addCircular(kind, { start, end });
    const rows = this.rowsOf(kind, start, end);
    if (keyword) rows.typed = true;
    rows.add(values[0], values[1], starts[0], ends[1]);
    if (count === 4) rows.add(values[2], values[3], starts[2], end);
    return true;
  }

  private addCircular(kind: 'circles' | 'arcs', span: Span): true {
    const { values, starts, ends } = this;
    const [from, through, to] = [0, 2, 4].map((k): Point => [values[k], values[k + 1]]);
    if (kind === 'arcs') {
      const rows = this.rowsOf(kind, span.start, span.end);
      rows.add(...from, span.start, ends[1]);
      addArc(rows, from, through, to, { start: starts[2], end: ends[3] }, { start: starts[4], end: span.end });
      rows.endPart('path');
    } else if (values[2] > 0) addCircle(this.rowsOf(kind, span.start, span.end), from, values[2], span);
    else this.warnings.warn('This circle has no positive radius. It is left out.', span);
    return true;
  }

  private checkLarge(k: number): boolean {
    const value = this.values[k];
    const span = { start: this.starts[k], end: this.ends[k] };
    if (!Number.isFinite(value))
      this.warnings.warn('This number is too large for a finite double. Its row is left out.', span);
    else if (isRoundedInteger(this.text, span.start, span.end, value)) this.warnings.warn(roundedInteger(value), span);
    return Number.isFinite(value);
  }

  private addEquation(row: string, start: number, end: number): boolean {
    const equation = parseEquation(row);
    if (!equation) return false;
    const [a, b, c] = equation;
    this.goodRows++;
    if (!equation.every(Number.isFinite) || (a === 0 && b === 0)) {
      this.warnings.warn('This equation is not that of a line with finite coefficients. It is left out.', {
        start,
        end,
      });
      return true;
    }
    for (const { 0: digits, index } of this.text.slice(start, end).matchAll(/(?<![\d.])\d{16,300}(?![\d.e])/gi)) {
      const span = { start: start + index, end: start + index + digits.length };
      if (isRoundedInteger(this.text, span.start, span.end, +digits)) this.warnings.warn(roundedInteger(+digits), span);
    }
    const rows = this.rowsOf('equations', start, end);
    rows.add(a, b, start, end);
    rows.add(c, 0, start, end);
    return true;
  }

  private rowsOf(kind: RowKind, start: number, end: number): Rows {
    if (kind !== this.lastKind) {
      if (!this.byKind.has(kind)) this.byKind.set(kind, Object.assign(new Rows(), { start }));
      this.lastRows = this.byKind.get(kind)!;
      this.lastKind = kind;
    }
    const rows = this.lastRows;
    rows.end = end;
    if (++rows.rows === SAMPLE_ROWS)
      rows.reserve(Math.ceil((1.05 * rows.count * (this.range.end - rows.start)) / (end - rows.start)));
    return rows;
  }

  private reject(start: number, end: number): void {
    this.longestRun = Math.max(this.longestRun, this.goodRows - this.goodRowsAtLastBad);
    this.goodRowsAtLastBad = this.goodRows;
    this.badRows++;
    this.foreign ??= { start, end };
    this.foreign.end = end;
    const row = end - start > 40 ? `${this.text.slice(start, start + 40)}…` : this.text.slice(start, end).trimEnd();
    const keyword = this.keywordAt(start);
    const expected = keyword
      ? `"${keyword.word}" takes ${keyword.numbers} finite numbers`
      : 'a row is two or four finite numbers, or a linear equation';
    this.warnings.warn(`"${row}" is left out: ${expected}.`, { start, end });
  }

  private result(): PlainText {
    const { announced, goodRows, badRows, warnings } = this;
    if (announced && announced.rows !== goodRows && announced.rows !== goodRows + badRows) {
      const message = `The first row announces ${announced.rows} rows, but there are ${goodRows}.`;
      warnings.warn(message, announced, String(goodRows));
    }
    const shapes = [...this.byKind].map(([kind, rows]): Draft => {
      if (kind !== 'circles' && kind !== 'arcs') rows.endPart(kind);
      const reading = !rows.typed && (kind === 'points' || kind === 'segments') ? kind : undefined;
      return {
        name: kind,
        type: kind === 'equations' ? 'lines' : kind,
        ...(reading && { reading }),
        span: { start: rows.start, end: rows.end },
        ...rows.build(),
      };
    });
    const longestRun = Math.max(this.longestRun, goodRows - this.goodRowsAtLastBad);
    return {
      shapes,
      warnings,
      convincing: goodRows > 0 && (goodRows >= badRows || longestRun >= 3),
      foreign: this.foreign,
    };
  }
}
