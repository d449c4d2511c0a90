import { endOfLine } from '../chars';

/** A CI's time stamp, pytest's `E`, a quotation's `>` and the prompts of Python. */
const MARGIN = /(?:\d{4}-\d\d-\d\dT[\d:.]{8,20}Z )?(?:E {2}|(?:> ?){1,4} )?/y;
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
