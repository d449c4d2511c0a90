import { isLineBreak } from '../chars';

/** Words that may stand between a noun and its value. */
const FILLERS = new Set('is are was were at near or from between with of the a an to be has equals'.split(' '));
const REACH = 80;

/** The text between the start of the line and `offset`, or as much of it as `reach` allows. */
export function lineBefore(text: string, offset: number, reach: number): string {
  let start = offset;
  while (start > 0 && offset - start < reach && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return text.slice(start, offset);
}

/** The word that says what the value at `offset` is: `segment` in "Unable to find segment #12 [0, 0] -> [4, 4]". */
export function captionBefore(text: string, offset: number): string | undefined {
  let before = lineBefore(text, offset, REACH);
  // A heading on the line above.
  if (!before.trim() && before.length < REACH) {
    const above = text.slice(Math.max(0, offset - REACH), offset).trimEnd();
    before = /[:=]$/.test(above) ? lineBefore(above, above.length, REACH) : '';
  }
  const words = before.split(/[\s:=#*`'"]+/);
  const word = words.findLast((word) => !/^(?:\d*|[A-Za-z]\d*|\[\d+\])$/.test(word) && !FILLERS.has(word));
  return word && /^[([]?([A-Za-z_][\w.]*\w)(?:\[\d+\])?$/.exec(word)?.[1];
}
