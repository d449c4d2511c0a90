import type { NumberValue } from '../../../model/value';
import { isDigit, isLetter, isWordPart } from '../../chars';
import { isRoundedInteger, scanDecimal } from '../../../numbers/decimal';
import type { Dialect } from '../languages/dialect';
import { nearestDouble, type Ratio } from '../../../numbers/rational';

export interface Scanned extends NumberValue {
  /** In a language with exact constants: its digits, or its exact value. */
  exact?: string | Ratio;
}

const HEX = /0x([\da-f_']{0,400})(?:\.([\da-f_]{0,400}))?(?:p([-+]?\d{1,4}))?/iy;
const OTHER_BASE = /0[ob][\d_']{1,400}/iy;
const DECIMAL =
  /(?:[\d_]|'(?=\d\d))*(?:\.(?!\.)(?:\d(?:[\d_]|'(?=\d))*|(?![a-z_]{2})|(?=f[\d_])))?(?:e[-+]?\d[\d_]*)?/iy;
const INTEGER_SUFFIX = /^(?:n|u?l{0,2}|l{1,2}u|u?z|[iu](?:8|16|32|64|128|size))$/i;
const FLOAT_SUFFIX = /^f(?:32)?$/i;
const DOUBLE_SUFFIX = /^(?:[dml]|f64|)$/i;
const MAX_LITERAL_LENGTH = 2000;
const scratch = new Float64Array(1);

/** Reads the literal at `start`. What is no number, such as `12px`, has NaN for its value. */
export function scanNumber(text: string, start: number, dialect: Dialect): Scanned {
  const end = scanDecimal(text, start, text.length, scratch, 0);
  const next = text.charCodeAt(end);
  const padded = text.charCodeAt(start) === 48 && isDigit(text.charCodeAt(start + 1));
  if (isWordPart(next) || next === 39 || next === 46 || padded || !(scratch[0] < 2 ** 53)) {
    if (end - start < MAX_LITERAL_LENGTH) return scanSpelled(text, start, dialect);
  }
  const number: Scanned = { kind: 'number', value: scratch[0], start, end };
  if (dialect.integers && Number.isInteger(scratch[0]) && allDigits(text, start, end)) number.integer = true;
  else if (dialect.exactConstants) number.exact = text.slice(start, end);
  return number;
}

function allDigits(text: string, start: number, end: number): boolean {
  while (start < end && isDigit(text.charCodeAt(start))) start++;
  return start === end;
}

function scanSpelled(text: string, start: number, dialect: Dialect): Scanned {
  const near = text.slice(start, start + MAX_LITERAL_LENGTH);
  const match = (pattern: RegExp) => {
    pattern.lastIndex = 0;
    return pattern.exec(near);
  };
  const hex = match(HEX);
  const spelled = (hex ?? match(OTHER_BASE) ?? match(DECIMAL))![0].replace(/'+$/, '');
  let end = start + spelled.length;
  // `2.e3` and `1.f` are numbers, but `1.max` is a member.
  const stop = end;
  while (isWordPart(text.charCodeAt(end)) && (end > stop || isLetter(text.charCodeAt(end)) || text[end] === '_')) end++;
  const suffix = text.slice(stop, end).replace(/^_/, '');
  let digits = spelled.replace(/[_']/g, '');
  const whole = hex ? hex[2] === undefined && !hex[3] : !/[.e]/i.test(digits);
  const integer = whole && INTEGER_SUFFIX.test(suffix);
  if (integer && dialect.octal && !dialect.prose && /^0[0-7]+$/.test(digits)) digits = `0o${digits}`;
  const value = hex && !whole ? hexFloat(hex) : Number(digits);
  const number: Scanned = { kind: 'number', value, start, end: Math.max(end, start + 1) };
  if (FLOAT_SUFFIX.test(suffix)) return { ...number, value: Math.fround(value), float: true };
  if (!integer && !DOUBLE_SUFFIX.test(suffix)) return { ...number, value: NaN };
  if (integer && (dialect.integers || suffix)) number.integer = true;
  else if (dialect.exactConstants && !hex) number.exact = digits;
  if (integer && isRoundedInteger(digits, 0, digits.length, value)) number.rounded = true;
  return number;
}

function hexFloat([, whole, fraction = '', power = '0']: RegExpExecArray): number {
  const [before, after] = [whole, fraction].map((digits) => digits.replace(/[_']/g, ''));
  const mantissa = BigInt(`0x0${before}${after}`);
  const exponent = BigInt(Number(power) - 4 * after.length);
  return exponent < 0 ? nearestDouble(mantissa, 1n << -exponent) : nearestDouble(mantissa << exponent, 1n);
}
