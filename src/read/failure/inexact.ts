// The signs that a printed value is not all of what the program held.
import type { Draft } from '../../model/draft';
import type { Source } from '../source';
import { MENTIONS_FAILURE } from './lines';

export const OMISSION = /\.{3}|…|@@|\[(?:Array|Object|\d+ chars)\]/;

const ELLIPSIS = /\.{3}|…|\[\d+ chars\]/;
const ARRAY_OF_FLOATS = /(?<![\w.])(?:array|tensor)\(\[[[\s-]*\d+\./;
const REPR = /^\s*<[A-Z]+ [^<>]*>\s*$/;
/** Other printers use the same brackets as Shapely, and this gives them away. */
const FOURTH_DECIMAL = /\.\d{4}/;
const ROUNDED_BY_NUMPY = 'NumPy rounds the numbers that it prints. Print `.tolist()` for the exact ones.';
const ROUNDED_BY_SHAPELY = "Shapely's repr rounds to three decimals. Print `.wkb_hex` for the exact numbers.";
const SHORTENED = 'The test runner left out part of this value.';
/** What a C++ stream prints unless it is told otherwise. */
const STREAM_DIGITS = 6;
const REACH = 40;
/** No runner prints more of a value that it shortens. */
const MAX_SHORTENED = 5000;

/** Brackets that stay open mean that the log itself ends too early. */
export function isCutShort(text: string): boolean {
  return OMISSION.test(text) || text.split(/[([{]/).length > text.split(/[)\]}]/).length;
}

/** Why the two sides of a comparison may be rounded, if they may. `streamed` says that C++ printed them. */
export function roundingIn(texts: string[], streamed = false): string | undefined {
  if (texts.some((text) => REPR.test(text) && !FOURTH_DECIMAL.test(text))) return ROUNDED_BY_SHAPELY;
  if (texts[0].trim() === texts[1].trim()) return 'Both values print the same, so the test runner has rounded them.';
  if (texts.some((text) => ARRAY_OF_FLOATS.test(text))) return ROUNDED_BY_NUMPY;
  if (streamed && mostDigits(texts.join(' ')) === STREAM_DIGITS)
    return 'The test runner seems to have rounded the numbers to six digits.';
  return undefined;
}

/** Whole numbers do not count, since those of an integer type are printed in full. */
function mostDigits(text: string): number {
  const numbers = text.match(/(?<![\d.])\d+\.\d+/g) ?? [];
  return numbers.reduce((most, number) => Math.max(most, number.replace('.', '').replace(/^0+/, '').length), 0);
}

/** Marks the shapes that were printed rounded or shortened, also where they are no side of a comparison. */
export function markInexact(source: Source, shapes: Draft[], isText: boolean): void {
  const isLog = isText && shapes.length > 0 && MENTIONS_FAILURE.test(source.text);
  for (const shape of shapes) {
    const doubt =
      shape.coords.length > 0 && (doubtInRepr(source.text, shape) || (isLog && doubtInLog(source.text, shape)));
    if (!doubt) continue;
    shape.unsure = true;
    const { start, end } = shape.span;
    const isWarned = source.warnings.listed.some(({ span }) => span.start <= end + REACH && span.end >= start);
    if (doubt !== SHORTENED || !isWarned) source.warn(doubt, shape.span);
  }
}

function doubtInRepr(text: string, { span: { start, end }, standard }: Draft): string | undefined {
  if (
    !standard ||
    !text
      .slice(Math.max(0, start - REACH), start)
      .trimEnd()
      .endsWith('<')
  )
    return undefined;
  const isEnclosed = /^\s*>/.test(text.slice(end, end + REACH));
  return isEnclosed && !FOURTH_DECIMAL.test(text.slice(start, end)) ? ROUNDED_BY_SHAPELY : undefined;
}

function doubtInLog(text: string, { span: { start, end }, spans }: Draft): string | undefined {
  if (end - start > MAX_SHORTENED) return undefined;
  const value = text.slice(start, end);
  const last = spans[spans.length - 1];
  const endsOpen = /^[-\d.,\s([{]*(?:\.{3}|…)/.test(text.slice(last, last + REACH));
  if (ELLIPSIS.test(value) || (endsOpen && isCutShort(value))) return SHORTENED;
  const isArray = ARRAY_OF_FLOATS.test(text.slice(Math.max(0, start - 'tensor('.length), end));
  return isArray ? ROUNDED_BY_NUMPY : undefined;
}
