/** Character classes by UTF-16 code unit. All are false for NaN, which is what lies past the end of a text. */

export const isDigit = (c: number) => c >= 48 && c <= 57;

export const isLetter = (c: number) => (c | 32) >= 97 && (c | 32) <= 122;

export const isLineBreak = (c: number) => c === 10 || c === 13;

/** White space within a line, with the no-break and zero-width kinds that pasted text brings. */
export const isBlank = (c: number) =>
  c === 32 ||
  c === 9 ||
  c === 12 ||
  (c >= 0xa0 && (c === 0xa0 || c === 0xfeff || (c >= 0x2000 && c <= 0x200b) || c === 0x202f || c === 0x3000));

export const isSpace = (c: number) => isBlank(c) || isLineBreak(c);

export const isWordPart = (c: number) =>
  isLetter(c) || isDigit(c) || c === 95 || c === 36 || (c >= 0xc0 && c < 0x2000) || (c > 0x3000 && c < 0xd800);

/** The offset of the first line break from `i` on, or `limit`. */
export function endOfLine(text: string, i: number, limit: number): number {
  const near = Math.min(limit, i + FAR);
  while (i < near && !isLineBreak(text.charCodeAt(i))) i++;
  // A window that doubles keeps the time linear in the length of the line, whichever break the text lacks.
  for (let size = FAR; i >= near && i < limit && !isLineBreak(text.charCodeAt(i)); size *= 2) {
    const window = text.slice(i, Math.min(limit, i + size));
    i += Math.min(window.length, ...['\n', '\r'].map((mark) => window.indexOf(mark)).filter((at) => at >= 0));
  }
  return i;
}

/** Over more characters than this, the engine's own search is quicker than a loop. */
export const FAR = 1024;
