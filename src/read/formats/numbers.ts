import type { Warn } from '../../model/draft';
import { isRoundedInteger, scanDecimal } from '../../numbers/decimal';
import { notFinite, roundedInteger } from '../../recognise/messages';

const number = new Float64Array(1);

/** The number that fills this stretch of the text, or else NaN. */
export function numberIn(text: string, start: number, end: number): number {
  return start < end && scanDecimal(text, start, end, number, 0) === end ? number[0] : NaN;
}

/** The same for a coordinate, with a warning if it is not finite or had to be rounded. `offset` is where `text` stands. */
export function coordinateIn(text: string, start: number, end: number, warn: Warn, offset = 0): number {
  const value = numberIn(text, start, end);
  if (Math.abs(value) < 2 ** 53) return value;
  const span = { start: offset + start, end: offset + end };
  if (!Number.isFinite(value)) warn(notFinite(value), span);
  else if (isRoundedInteger(text, start, end, value)) warn(roundedInteger(value), span);
  return value;
}
