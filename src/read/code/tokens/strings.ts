import { isLineBreak, isWordPart } from '../../chars';
import type { Dialect } from '../languages/dialect';

/** Where a string's contents start and end, and where the token ends. */
export type Quoted = readonly [from: number, to: number, end: number];

const CHARACTER = /'(?:\\.[^'\r\n]{0,9}|[^\\\r\n][\udc00-\udfff]?)'/y;
const BACKSLASH = 92;

/** The string that starts with the quote at `start`, if that opens one. */
export function scanQuoted(text: string, start: number, dialect: Dialect): Quoted | undefined {
  const quote = text[start];
  if (quote === '`') {
    if (!dialect.backtick || (dialect.prose && dialect.backtick !== 'name')) return undefined;
    if (dialect.backtick === 'template') return scanTemplate(text, start);
    return dialect.backtick === 'raw' ? until(text, start + 1, '`') : scanEscaped(text, start, quote, false);
  }
  if (quote === "'" && !dialect.singleQuotes) {
    CHARACTER.lastIndex = start;
    return CHARACTER.test(text) ? [start + 1, CHARACTER.lastIndex - 1, CHARACTER.lastIndex] : undefined;
  }
  const triple = quote.repeat(3);
  if (dialect.tripleQuotes && text.startsWith(triple, start)) return scanEscaped(text, start, triple, true);
  if (text[start - 1] === '@' && dialect.directives) return until(text, start + 1, '"');
  if (dialect.prose && quote === "'" && isWordPart(text.charCodeAt(start - 1))) return undefined;
  return scanEscaped(text, start, quote, !!dialect.rust && !dialect.prose);
}

export function scanRaw(text: string, start: number, { rawString }: Dialect): Quoted | undefined {
  if (!rawString) return undefined;
  rawString.opening.lastIndex = start;
  const opening = rawString.opening.exec(text);
  return opening ? until(text, start + opening[0].length, rawString.closing(opening[1])) : undefined;
}

function until(text: string, from: number, closing: string): Quoted {
  const to = text.indexOf(closing, from);
  return to < 0 ? [from, text.length, text.length] : [from, to, to + closing.length];
}

function scanEscaped(text: string, start: number, quote: string, spansLines: boolean): Quoted {
  const from = start + quote.length;
  const first = quote.charCodeAt(0);
  let i = from;
  for (; i < text.length; i++) {
    const c = text.charCodeAt(i);
    if (c === first && text.startsWith(quote, i)) return [from, i, i + quote.length];
    if (c === BACKSLASH) i += text.startsWith('\r\n', i + 1) ? 2 : 1;
    else if (!spansLines && isLineBreak(c)) break;
  }
  return [from, i, i];
}

function scanTemplate(text: string, start: number): Quoted {
  // What closes each open level: the quote for text, a brace for code.
  const closers = ['`'];
  let i = start + 1;
  for (; i < text.length && closers.length > 0; i++) {
    const c = text[i];
    const inText = closers.at(-1) === '`';
    if (c === '\\') i++;
    else if (c === closers.at(-1)) closers.pop();
    else if (c === '`') closers.push(c);
    else if (inText ? c === '$' && text[i + 1] === '{' : c === '{') {
      closers.push('}');
      if (inText) i++;
    }
  }
  return [start + 1, i - 1, i];
}

/** The end of a regular expression, less its flags. */
export function endOfPattern(text: string, start: number): number {
  let inClass = false;
  let i = start + 1;
  for (; i < text.length && !isLineBreak(text.charCodeAt(i)); i++) {
    const c = text[i];
    if (c === '\\') i++;
    else if (c === '[' || c === ']') inClass = c === '[';
    else if (c === '/' && !inClass) return i + 1;
  }
  return i;
}
