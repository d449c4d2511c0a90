import type { Span } from '../../model/scene';
import type { NumberValue } from '../../model/value';
import { endOfLine, isBlank, isDigit, isLineBreak, isSpace, isWordPart } from '../chars';
import { isRoundedInteger, scanDecimal } from '../decimal';
import type { Source } from '../source';
import type { Dialect } from './dialects';

/** `opaque` is an operand with no known value: a regular expression, a template, text that another reader took. */
export type TokenKind = 'number' | 'name' | 'string' | 'symbol' | 'opaque' | 'end';

const OPERATOR = /\.\.\.|=>|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|&&|\|\||\?\?|<<|>>>?|[-+*/%&|^<>])=?/y;
const SPELLED_NUMBER = /0[xob][\da-f_]+|[\d_]*\.?[\d_]*(?:e[-+]?[\d_]+)?/iy;
const COLOUR_CODE = /\[[\d;]{0,40}m/y;
const BACKSLASH = 92;
const ESCAPE = 27;
const scratch = new Float64Array(1);

/** Splits source text into tokens, one at a time. Its fields describe the current token. It accepts any text. */
export class Lexer {
  kind: TokenKind = 'symbol';
  start: number;
  end: number;
  /** A name, or a string's contents with escapes as they are written. */
  word = '';
  /** The current symbol; empty for any other token. */
  symbol = '';
  number: NumberValue | undefined;
  previousEnd: number;
  startsLine = false;
  private readonly text: string;
  private readonly limit: number;
  private nextTaken = 0;

  constructor(
    private readonly source: Source,
    range: Span,
    private readonly dialect: Dialect,
    private readonly taken: readonly Span[],
  ) {
    this.text = source.text;
    this.limit = range.end;
    this.start = this.end = this.previousEnd = range.start;
    this.next();
  }

  get spaced(): boolean {
    return this.start > this.previousEnd;
  }

  next(): void {
    const { text, dialect, taken } = this;
    this.previousEnd = this.end;
    const i = (this.start = this.skipSpace(this.end));
    this.source.reached(i);
    if (i >= this.limit) return this.set('end', (this.start = this.limit));
    while (this.nextTaken < taken.length && taken[this.nextTaken].end <= i) this.nextTaken++;
    if (this.nextTaken < taken.length && taken[this.nextTaken].start <= i)
      return this.set('opaque', taken[this.nextTaken].end);
    const c = text.charCodeAt(i);
    const character = text[i];
    if (c === 44 || c === 91 || c === 93 || c === 58 || c === 123 || c === 125)
      return this.set('symbol', i + 1, character);
    if (isDigit(c) || (c === 46 && isDigit(text.charCodeAt(i + 1)))) return this.scanNumber(i);
    if (isWordPart(c)) {
      this.set('name', this.endOfWord(i));
      this.word = text.slice(i, this.end);
    } else if (dialect.quotes.includes(character) && !(dialect.prose && isWordPart(text.charCodeAt(i - 1))))
      this.scanString(i, c);
    else if (character === dialect.templateQuote) this.scanTemplate(i, c);
    else if (character === '/' && dialect.regularExpressions && this.expectsOperand())
      this.set('opaque', this.endOfPattern(i));
    else {
      const symbol = this.match(OPERATOR, i) ?? (c === 0x2212 ? '-' : character);
      this.set('symbol', i + symbol.length, symbol);
    }
  }

  /** The first character after the current token that is not white space. */
  peek(): string {
    let i = this.end;
    while (i < this.limit && isSpace(this.text.charCodeAt(i))) i++;
    return i < this.limit ? this.text[i] : '';
  }

  /** What a sticky pattern matches at an offset. */
  match(pattern: RegExp, offset: number): string | undefined {
    pattern.lastIndex = offset;
    return pattern.exec(this.text)?.[0];
  }

  skipTo(offset: number): void {
    this.end = Math.min(offset, this.limit);
    this.next();
  }

  private set(kind: TokenKind, end: number, symbol = ''): void {
    this.kind = kind;
    this.end = Math.min(end, this.limit);
    this.symbol = symbol;
  }

  private skipSpace(i: number): number {
    const { text, limit } = this;
    const { lineComment, blockComment, prose } = this.dialect;
    this.startsLine = false;
    while (i < limit) {
      const c = text.charCodeAt(i);
      if (isBlank(c)) i++;
      else if (isLineBreak(c)) {
        this.startsLine = true;
        i++;
      } else if (c === ESCAPE) i += 1 + (this.match(COLOUR_CODE, i + 1)?.length ?? 0);
      else if (c === lineComment.charCodeAt(0) && text.startsWith(lineComment, i) && !(prose && text[i - 1] === ':'))
        i = endOfLine(text, i, limit);
      else if (
        c === blockComment[0].charCodeAt(0) &&
        text.startsWith(blockComment[0], i) &&
        !(prose && i > 0 && !isSpace(text.charCodeAt(i - 1)))
      ) {
        const close = text.indexOf(blockComment[1], i + blockComment[0].length);
        i = close < 0 ? limit : close + blockComment[1].length;
      } else break;
    }
    return i;
  }

  private endOfWord(i: number): number {
    while (i < this.limit && isWordPart(this.text.charCodeAt(i))) i++;
    return i;
  }

  private scanNumber(start: number): void {
    let end = scanDecimal(this.text, start, this.limit, scratch, 0);
    if (end === start) return this.set('opaque', start + 1);
    if (Math.abs(scratch[0]) < 2 ** 53 && this.endOfWord(end) === end) {
      this.number = { kind: 'number', value: scratch[0], start, end };
      return this.set('number', end);
    }
    end = Math.min(start + this.match(SPELLED_NUMBER, start)!.length, this.limit);
    const digits = this.text.slice(start, end).replaceAll('_', '');
    const suffix = this.text.slice(end, this.endOfWord(end));
    const type = this.dialect.numberSuffixes.get(suffix);
    const value = Number(digits);
    end += suffix.length;
    if (Number.isNaN(value) || (suffix && !type)) return this.set('opaque', end);
    const rounded = isRoundedInteger(digits, 0, digits.length, value);
    this.number = { kind: 'number', value, start, end, integer: type === 'integer', rounded };
    this.set('number', end);
  }

  private scanString(start: number, quote: number): void {
    const { text, limit } = this;
    let i = start + 1;
    for (let c; i < limit && (c = text.charCodeAt(i)) !== quote && !isLineBreak(c); i++) {
      if (c === BACKSLASH) i += text.startsWith('\r\n', i + 1) ? 2 : 1;
    }
    this.word = text.slice(start + 1, Math.min(i, limit));
    this.set('string', text.charCodeAt(i) === quote ? i + 1 : i);
  }

  private scanTemplate(start: number, quote: number): void {
    const { text, limit } = this;
    // What closes each open level: the quote for text, a brace for code.
    const closers = [quote];
    let i = start + 1;
    for (; i < limit && closers.length > 0; i++) {
      const c = text.charCodeAt(i);
      const inText = closers.at(-1) === quote;
      if (c === BACKSLASH) i++;
      else if (c === closers.at(-1)) closers.pop();
      else if (c === quote) closers.push(quote);
      else if (inText ? c === 36 && text[i + 1] === '{' : c === 123) {
        closers.push(125);
        if (inText) i++;
      }
    }
    this.word = text.slice(start + 1, i - 1);
    this.set('string', i);
  }

  /** Judged by the token before, which the fields still describe. */
  private expectsOperand(): boolean {
    if (this.kind === 'name') return this.dialect.prefixes.has(this.word);
    return this.kind === 'symbol' && ![')', ']', '}', '<', '++', '--'].includes(this.symbol);
  }

  private endOfPattern(start: number): number {
    let inClass = false;
    let i = start + 1;
    for (; i < this.limit && !isLineBreak(this.text.charCodeAt(i)); i++) {
      const c = this.text[i];
      if (c === '\\') i++;
      else if (c === '[' || c === ']') inClass = c === '[';
      else if (c === '/' && !inClass) return this.endOfWord(i + 1);
    }
    return i;
  }
}
