import type { Warn } from '../../../model/draft';
import type { Span } from '../../../model/scene';
import { endOfLine, isBlank, isLineBreak, isSpace } from '../../chars';
import type { Source } from '../../source';
import { coordinateIn, numberIn } from '../numbers';

const [END_OF_FILE, HASH, BACKSLASH] = [26, 35, 92];

/** Walks over the rows of a mesh file that are neither empty nor comments. Its span is that of the current row. */
export class WordRows implements Span {
  start: number;
  end: number;
  /** How many words the row has. */
  count = 0;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(
    private readonly source: Source,
    private readonly range: Span,
    private readonly warn: Warn,
  ) {
    this.start = range.start;
    this.end = range.start;
  }

  /** Whether the text stops right at the row's last word, which may then lack digits. */
  get isAtEnd(): boolean {
    return this.end === this.range.end;
  }

  /** Moves to the next row, if there is one. A backslash at the end of a line continues the row. */
  next(): boolean {
    const { text } = this.source;
    const limit = this.range.end;
    this.count = 0;
    for (let i = this.end; i < limit;) {
      const c = text.charCodeAt(i);
      if (isLineBreak(c) && this.count > 0) break;
      if (c === HASH) i = endOfLine(text, i, limit);
      else if (isSpace(c) || c === END_OF_FILE) i++;
      else if (this.continuesAt(i)) i += text.startsWith('\r\n', i + 1) ? 3 : 2;
      else {
        this.starts[this.count] = i;
        while (i < limit && !this.endsWord(i)) i++;
        this.ends[this.count++] = i;
      }
    }
    if (this.count === 0) return false;
    this.start = this.starts[0];
    this.end = this.ends[this.count - 1];
    this.source.reached(this.end);
    return true;
  }

  word(k: number): string {
    return k < this.count ? this.source.text.slice(this.starts[k], this.ends[k]) : '';
  }

  /** The text from the k-th word to the end of the row. */
  rest(k: number): string {
    return k < this.count ? this.source.text.slice(this.starts[k], this.end) : '';
  }

  /** NaN if the word is missing or no number. */
  number(k: number): number {
    return k < this.count ? numberIn(this.source.text, this.starts[k], this.ends[k]) : NaN;
  }

  numbers(first: number, count: number): number[] {
    const values: number[] = [];
    for (let k = first; k < first + count; k++) values.push(this.number(k));
    return values;
  }

  /** Warns unless the word is a finite number. */
  coordinate(k: number): number {
    const [start, end] = k < this.count ? [this.starts[k], this.ends[k]] : [this.end, this.end];
    return coordinateIn(this.source.text, start, end, this.warn);
  }

  /** The span from one word to another, or that of the row if either is missing. */
  spanOf(j: number, k: number): Span {
    if (Math.max(j, k) >= this.count) return { start: this.start, end: this.end };
    return { start: this.starts[Math.min(j, k)], end: this.ends[Math.max(j, k)] };
  }

  private endsWord(i: number): boolean {
    const c = this.source.text.charCodeAt(i);
    return isBlank(c) || isLineBreak(c) || c === HASH || c === END_OF_FILE || (c === BACKSLASH && this.continuesAt(i));
  }

  private continuesAt(i: number): boolean {
    const { text } = this.source;
    return text.charCodeAt(i) === BACKSLASH && isLineBreak(text.charCodeAt(i + 1));
  }
}

export const isCount = (value: number) => Number.isSafeInteger(value) && value >= 0;
