import { endOfLine } from '../chars';
import { TIME_STAMP } from './stamps';

/** A CI's time stamp, pytest's `E`, a quotation's `>` and the prompts of Python. */
const MARGIN = new RegExp(`${TIME_STAMP}?(?: ?E {2}|(?:> ?){1,4} )?`, 'my');
const DIFF_MARK = / {0,20}([-+]) {2}/y;

/** Where the line at `start` really begins. Within a list that is printed as a diff, the `-` lines are passed over. */
export function skipMargin(text: string, start: number, inList: boolean): number {
  MARGIN.lastIndex = start;
  MARGIN.test(text);
  const i = MARGIN.lastIndex;
  DIFF_MARK.lastIndex = i;
  const mark = inList ? DIFF_MARK.exec(text) : null;
  if (!mark) return i;
  return mark[1] === '+' ? DIFF_MARK.lastIndex : endOfLine(text, i, text.length);
}

const STAMP = /\[?\d{2,4}[-/:]\d\d[-/:]\d\d/y;
/** The start of a pair, of a list or record of them, or of a position in a message. */
const PROMISE =
  /[([{<] {0,40}(?:[-+\u2212]?[\d.][\w.+-]{0,80}[ ,;]|[([{]|$|"?[\w.]{1,40}"? ?[:=({])|\bx ?[:=]|\b(?:at|near|point)[ :]{1,3}-?\d|\d,-?[\d.]{1,40} -?[\d.]{1,40},/i;

/** The end of the line at `start` if it is a log's line that cannot hold coordinates, as most do not. */
export function endOfQuietLine(text: string, start: number): number | undefined {
  STAMP.lastIndex = start;
  if (!STAMP.test(text)) return undefined;
  const end = endOfLine(text, start, text.length);
  return PROMISE.test(text.slice(STAMP.lastIndex, end)) ? undefined : end;
}
