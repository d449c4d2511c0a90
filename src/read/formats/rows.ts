import type { ShapeBuilder } from '../../model/builder';
import type { Warn } from '../../model/draft';
import { notFinite, roundedInteger } from '../../recognise/messages';
import type { Span } from '../../model/scene';
import { endOfLine, isBlank, isLineBreak, isSpace } from '../chars';
import { isRoundedInteger, scanDecimal } from '../../numbers/decimal';
import { roundedFraction, scanFraction } from '../fraction';
import type { Source } from '../source';

const [HASH, COMMA, SLASH, SEMICOLON] = [35, 44, 47, 59];
const number = new Float64Array(1);

/** Walks over the rows of a text that are neither empty nor comments. Its span is that of the current row. */
export class NumberRows implements Span {
  start = 0;
  end: number;
  /** How many numbers the row holds: none if it holds anything else too. */
  count = 0;
  readonly values: number[] = [];
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private readonly roundedFractions = new Set<number>();
  private at: number;

  constructor(
    private readonly source: Source,
    private readonly range: Span,
    private readonly warn: Warn = source.warn,
  ) {
    this.at = range.start;
    this.end = range.start;
  }

  get text(): string {
    return this.source.text.slice(this.start, this.end).trimEnd();
  }

  get span(): Span {
    return { start: this.start, end: this.end };
  }

  /** Whether the row's k-th number could count something. */
  isCount(k: number): boolean {
    return k < this.count && Number.isSafeInteger(this.values[k]) && this.values[k] >= 0;
  }

  /** Moves to the next row, if there is one. */
  next(): boolean {
    const { text } = this.source;
    const limit = this.range.end;
    let i = this.at;
    while (i < limit) {
      const c = text.charCodeAt(i);
      if (c === HASH) i = endOfLine(text, i, limit);
      else if (isSpace(c) || c === 26) i++;
      else break;
    }
    this.count = 0;
    if (i >= limit) return false;
    this.start = i;
    this.end = this.scanNumbers(text, i, limit);
    this.at = endOfLine(text, this.end, limit);
    this.source.reached(this.at);
    return true;
  }

  /** Adds the row's numbers k and k + 1 as a vertex. */
  addTo(builder: ShapeBuilder, k: number): void {
    if (this.check(k)) this.check(k + 1);
    builder.add(this.values[k], this.values[k + 1], this.starts[k], this.ends[k + 1]);
  }

  private scanNumbers(text: string, i: number, limit: number): number {
    if (this.roundedFractions.size > 0) this.roundedFractions.clear();
    let lastEnd = -1;
    while (i < limit) {
      const c = text.charCodeAt(i);
      if (isLineBreak(c) || c === HASH) break;
      if (c === COMMA || c === SEMICOLON || isBlank(c)) {
        i++;
        continue;
      }
      let end = i === lastEnd ? i : scanDecimal(text, i, limit, number, 0);
      if (end === i) {
        this.count = 0;
        return endOfLine(text, i, limit);
      }
      const fraction = text.charCodeAt(end) === SLASH ? scanFraction(text, i, limit) : undefined;
      if (fraction) end = fraction.end;
      if (fraction?.rounded) this.roundedFractions.add(this.count);
      this.values[this.count] = fraction?.value ?? number[0];
      this.starts[this.count] = i;
      this.ends[this.count++] = end;
      i = end;
      lastEnd = end;
    }
    return lastEnd < 0 ? i : lastEnd;
  }

  private check(k: number): boolean {
    const value = this.values[k];
    if (Math.abs(value) < 2 ** 53 && !this.roundedFractions.has(k)) return true;
    const span = { start: this.starts[k], end: this.ends[k] };
    if (!Number.isFinite(value)) this.warn(notFinite(value), span);
    else if (this.roundedFractions.has(k)) this.warn(roundedFraction(value), span);
    else if (isRoundedInteger(this.source.text, span.start, span.end, value)) this.warn(roundedInteger(value), span);
    return Number.isFinite(value);
  }
}
