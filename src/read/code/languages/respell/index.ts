/**
 * Makes a language look like those that the scanner knows. Every step keeps the length of the text, so offsets stay.
 * Comments go first and strings are masked, so that the other steps see only code.
 */

import { respellNesting, type Nesting } from './nesting';

/** What a pattern matches is replaced, and filled up with blanks. A replacement that is too long is not made. */
export type Rule = [pattern: RegExp, replacement: string | ((...groups: string[]) => string)];

export interface Spelling {
  comments: RegExp[];
  /** Each matches a whole string. Only the text within plain quotes is kept. */
  strings: RegExp[];
  rules: Rule[];
  nesting?: Nesting;
  /** Rules that need the brackets which `nesting` writes. */
  lastRules?: Rule[];
}

// An unclosed string or comment runs to the end of its line or of the text, so no search is made twice.
export const SLASH_COMMENTS = [/\/\/.*/, /\/\*[^]*?(?:\*\/|$)/];
export const HASH_COMMENT = /#.*/;
export const QUOTED = [/"[^"\\]*(?:\\[^][^"\\]*)*"?/, /'[^'\\]*(?:\\[^][^'\\]*)*'?/];
export const QUOTED_IN_LINE = [/"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?/, /'[^'\\\r\n]*(?:\\.[^'\\\r\n]*)*'?/];
export const TRIPLE_QUOTED = [/"""[^]*?(?:"""|$)/, /'''[^]*?(?:'''|$)/];

/** An operator whose result is never known. */
export const UNKNOWN_OPERATOR = '?';

export function respeller({ comments, strings, rules, nesting, lastRules = [] }: Spelling): (text: string) => string {
  const either = (patterns: RegExp[]) => patterns.map(({ source }) => source).join('|');
  const notCode = new RegExp(`(${either(comments)})|${either(strings)}`, 'g');
  return (text) => {
    const contents: [offset: number, text: string][] = [];
    const masked = text.replace(notCode, (found: string, comment: string | undefined, ...rest: unknown[]) => {
      if (comment !== undefined) return found.replace(/.+/g, (line) => ' '.repeat(line.length));
      if (found.length < 2) return ' ';
      const offset = rest.find((item) => typeof item === 'number')!;
      if (/^["']/.test(found)) contents.push([offset + 1, withinDoubleQuotes(found.slice(1, -1))]);
      return `"${'_'.repeat(found.length - 2)}"`;
    });
    const plain = rules.reduce(applyRule, masked);
    const code = lastRules.reduce(applyRule, nesting ? respellNesting(plain, nesting) : plain);
    return unmasked(code, contents);
  };
}

const withinDoubleQuotes = (text: string) => text.replaceAll('"', "'").replace(/[\r\n]|\\(?!['\w])/g, ' ');

function applyRule(text: string, [pattern, replacement]: Rule): string {
  return text.replace(pattern, (...groups: string[]) => {
    const [found] = groups;
    const written =
      typeof replacement === 'string'
        ? replacement.replace(/\$(\d)/g, (_, group: string) => groups[Number(group)] ?? '')
        : replacement(...groups);
    return written.length > found.length ? found : written.padEnd(found.length);
  });
}

/** A rule may have removed or moved a string, which then stays as the rule left it. */
function unmasked(code: string, contents: [offset: number, text: string][]): string {
  const pieces: string[] = [];
  let done = 0;
  for (const [offset, text] of contents) {
    if (code[offset - 1] !== '"' || code[offset + text.length] !== '"') continue;
    pieces.push(code.slice(done, offset), text);
    done = offset + text.length;
  }
  return pieces.join('') + code.slice(done);
}
