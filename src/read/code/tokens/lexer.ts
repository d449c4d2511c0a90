import type { Span } from '../../../model/scene';
import { endOfLine, isBlank, isDigit, isLineBreak, isSpace, isWordPart } from '../../chars';
import { skipMargin } from '../../log/margins';
import type { Source } from '../../source';
import type { Dialect } from '../languages/dialect';
import { skipDirective } from './directives';
import { scanNumber, type Scanned } from './numbers';
import { endOfPattern, scanQuoted, scanRaw, type Quoted } from './strings';

/** `opaque` is an operand with no known value: a regular expression, `12px`, text that another reader took. */
export type TokenKind = 'number' | 'name' | 'string' | 'symbol' | 'opaque' | 'end';

const OPERATOR = /\.\.[.=]?|=>|->|:[:=]|\?\.(?!\d)|\+\+|--|[=!]==?|(?:\*\*|\/\/|&&|\|\||\?\?|<<|>>>?|[-+*/%&|^<>])=?/y;
const DEFINE = /#[ \t]{0,20}define[ \t]{1,80}(?=\w{1,200}[ \t])/y;
/** A colour code whose escape character was lost on the way. */
const BARE_COLOUR = /\[\d{1,2}(?:;\d{1,3}){0,5}m/y;
const DISABLED_CODE = /# ?[\w.]{1,80}(?: = |\()/y;
const CLOSING_QUOTE = /(?:\s|\\[nr]){0,9}["'`]/y;
const SPELLINGS: Partial<Record<string, string>> = { '\u2212': '-', '…': '...', '⌊': '//' };
const [HASH, SLASH, BACKSLASH] = [35, 47, 92];

/** Splits source text into tokens, one at a time. Its fields describe the current token. It accepts any text. */
export class Lexer {
  kind: TokenKind = 'symbol';
  start: number;
  end: number;
  /** A name, or a string's contents with escapes as they are written. */
  word = '';
  /** The current symbol; empty for any other token. */
  symbol = '';
  number: Scanned | undefined;
  previousEnd: number;
  previousSymbol = '';
  startsLine = true;
  /** How many lists are open around the token, within the innermost block. */
  listDepth = 0;
  /** The source's text up to the end of the range, so that no search runs past it. */
  text: string;
  private lineStart: number;
  private nextTaken: number;

  constructor(
    private readonly source: Source,
    private readonly range: Span,
    private readonly dialect: Dialect,
    private readonly taken: readonly Span[],
  ) {
    this.text = source.text.slice(0, range.end);
    this.start = range.start;
    this.end = range.start;
    this.previousEnd = range.start;
    this.lineStart = range.start;
    this.nextTaken = firstEndingAfter(taken, range.start);
    this.next();
  }

  get spaced(): boolean {
    return this.start > this.previousEnd;
  }

  get column(): number {
    return this.start - this.lineStart;
  }

  /** The current name; empty for any other token. */
  get name(): string {
    return this.kind === 'name' ? this.word : '';
  }

  /** Unlike a comparison with `symbol`, this is not narrowed by the type checker across calls of `next`. */
  at(symbol: string): boolean {
    return this.symbol === symbol;
  }

  next(): void {
    const { text, dialect, taken } = this;
    this.previousEnd = this.end;
    this.previousSymbol = this.symbol;
    const i = Math.min(this.skipSpace(this.end), text.length);
    this.start = i;
    this.source.reached(i);
    if (i === text.length) return this.set('end', i);
    while (this.nextTaken < taken.length && taken[this.nextTaken].end <= i) this.nextTaken++;
    if (this.nextTaken < taken.length && taken[this.nextTaken].start <= i)
      return this.set('opaque', taken[this.nextTaken].end);
    const c = text.charCodeAt(i);
    const character = text[i];
    if (c === 44 || c === 91 || c === 93 || c === 123 || c === 125 || c === 40 || c === 41 || c === 59)
      return this.set('symbol', i + 1, character);
    if (isDigit(c) || (c === 46 && isDigit(text.charCodeAt(i + 1)))) {
      this.number = scanNumber(text, i, dialect);
      return this.set(Number.isNaN(this.number.value) ? 'opaque' : 'number', this.number.end);
    }
    if (isWordPart(c)) return this.scanWord(i);
    // A dot, a colon or an equals sign mostly stands alone, which needs no search.
    if (c === 46 || c === 58 || c === 61) {
      const next = text.charCodeAt(i + 1);
      if (next === 32 || isWordPart(next)) return this.set('symbol', i + 1, character);
    }
    const quoted = c === 34 || c === 39 || c === 96 ? scanQuoted(text, i, dialect) : undefined;
    if (quoted && !this.isMessage(quoted))
      return this.setQuoted(c === 96 && dialect.backtick === 'name' ? 'name' : 'string', quoted);
    if (c === SLASH && dialect.regularExpressions && this.expectsOperand())
      return this.set('opaque', this.endOfWord(endOfPattern(text, i)));
    if (character === '^' && dialect.caretPowers) return this.set('symbol', i + 1, '**');
    const define = c === HASH ? this.match(DEFINE, i) : undefined;
    const spelled = define ?? this.match(OPERATOR, i) ?? character;
    this.set('symbol', i + spelled.length, define ? '#define' : (SPELLINGS[spelled] ?? spelled));
  }

  /** The offset of the first character after the current token that is not white space. */
  following(): number {
    let i = this.end;
    while (isSpace(this.text.charCodeAt(i))) i++;
    return i;
  }

  peek(): string {
    return this.text.charAt(this.following());
  }

  /** What a sticky pattern matches at an offset. */
  match(pattern: RegExp, offset: number): string | undefined {
    return this.groups(pattern, offset)?.[0];
  }

  groups(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }

  /** Takes the text up to `offset` as the current token, and goes on. */
  skipTo(offset: number): void {
    this.end = Math.min(Math.max(offset, this.end), this.text.length);
    this.symbol = '';
    this.next();
  }

  /** Lets the text end at `end` for a while. Gives what `widen` needs to undo that. */
  narrow(end: number): string {
    const { text } = this;
    this.text = text.slice(0, end);
    return text;
  }

  widen(text: string, resumeAt: number): void {
    this.text = text;
    this.skipTo(resumeAt);
  }

  private set(kind: TokenKind, end: number, symbol = ''): void {
    this.kind = kind;
    this.end = Math.min(end, this.text.length);
    this.symbol = symbol;
  }

  private setQuoted(kind: TokenKind, [from, to, end]: Quoted): void {
    this.word = this.text.slice(from, to);
    this.set(kind, end);
    if (kind === 'string') this.takeJoinedStrings(from);
  }

  /** Geometry that goes on in the next strings makes one string of them all. */
  private takeJoinedStrings(from: number): void {
    const { taken, text } = this;
    let last = this.nextTaken;
    while (last < taken.length && taken[last].end <= this.end) last++;
    if (last === taken.length || taken[last].start >= this.end) return;
    const to = Math.min(taken[last].end, text.length);
    this.word = text.slice(from, to);
    this.set('string', to + (this.match(CLOSING_QUOTE, to)?.length ?? 0));
  }

  /** Logs quote their messages, and what is printed there counts as it does outside. */
  private isMessage([from, to]: Quoted): boolean {
    const { prose, data } = this.dialect;
    return !!prose && !!data && this.listDepth === 0 && /\d[ ,]{1,3}-?\d/.test(this.text.slice(from, to));
  }

  private scanWord(start: number): void {
    const end = this.endOfWord(start);
    const after = this.text.charCodeAt(end);
    const raw = after === 34 || after === HASH ? scanRaw(this.text, start, this.dialect) : undefined;
    if (raw) return this.setQuoted('string', raw);
    this.word = this.text.slice(start, end);
    this.set('name', end);
  }

  private skipSpace(i: number): number {
    const { text, dialect } = this;
    this.startsLine = i === this.range.start;
    if (this.startsLine && dialect.prose) i = skipMargin(text, i, false);
    while (i < text.length) {
      const c = text.charCodeAt(i);
      if (isBlank(c)) i++;
      else if (isLineBreak(c)) {
        this.startsLine = true;
        this.lineStart = ++i;
        if (dialect.prose) i = skipMargin(text, i, this.listDepth > 0);
      } else {
        const end = c === SLASH || c === HASH || c === BACKSLASH || c === 91 ? this.endOfIgnored(i, c) : i;
        if (end === i) break;
        i = end;
      }
    }
    return i;
  }

  /** The end of a comment, a directive or a line's continuation; `i` if none starts there. */
  private endOfIgnored(i: number, c: number): number {
    const { text, dialect } = this;
    const { prose } = dialect;
    const next = text[i + 1];
    if (c === BACKSLASH) return isLineBreak(text.charCodeAt(i + 1)) ? i + (text.startsWith('\r\n', i + 1) ? 3 : 2) : i;
    if (c === 91) return prose && isDigit(text.charCodeAt(i + 1)) ? i + (this.match(BARE_COLOUR, i)?.length ?? 0) : i;
    if (c === HASH) {
      if (dialect.directives && this.startsLine)
        return this.listDepth === 0 && this.match(DEFINE, i) ? i : skipDirective(text, i);
      // In prose, `#12` is a number and `# Title` may go on with geometry.
      const code = this.listDepth > 0 ? next === ' ' : this.startsLine && this.match(DISABLED_CODE, i);
      const comment = dialect.hashComments && (!dialect.data || code);
      return comment ? endOfLine(text, i, text.length) : i;
    }
    if (!dialect.slashComments) return i;
    const url = prose && (text[i - 1] === ':' || (dialect.data && !this.startsLine && text[i + 2] !== ' '));
    if (next === '/' && !url) return endOfLine(text, i, text.length);
    if (next !== '*' || (prose && i > 0 && !/[\s,([{]/.test(text[i - 1]))) return i;
    const close = text.indexOf('*/', i + 2);
    return close < 0 ? text.length : close + 2;
  }

  private endOfWord(i: number): number {
    const { text } = this;
    while (i < text.length && isWordPart(text.charCodeAt(i))) i++;
    return i;
  }

  /** Judged by the token before, which the fields still describe. */
  private expectsOperand(): boolean {
    if (this.kind === 'name') return this.dialect.prefixes.has(this.word);
    return this.kind === 'symbol' && ![')', ']', '}', '<', '++', '--'].includes(this.symbol);
  }
}

function firstEndingAfter(spans: readonly Span[], offset: number): number {
  let [low, high] = [0, spans.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (spans[middle].end <= offset) low = middle + 1;
    else high = middle;
  }
  return low;
}
