import { isDigit, isSpace } from '../chars';
import { scanDecimal } from '../../numbers/decimal';

const CONSTANT = 2;
const number = new Float64Array(1);

/** Reads a linear equation in x and y, such as `y = x/2 + 1`, as [a, b, c] of ax + by = c. */
export function parseEquation(row: string): [number, number, number] | undefined {
  const sides = row.toLowerCase().replaceAll('\u2212', '-').split('=');
  if (sides.length !== 2 || !/[xy]/i.test(row)) return undefined;
  const [left, right] = sides.map(sumOfTerms);
  return left && right && [left[0] - right[0], left[1] - right[1], right[CONSTANT] - left[CONSTANT]];
}

/** The coefficients of x, y and 1. */
function sumOfTerms(text: string): number[] | undefined {
  const sums = [0, 0, 0];
  let coefficient = 1;
  let slot = CONSTANT;
  let previous: 'sign' | '*' | '/' | 'factor' = 'sign';
  for (let i = 0; i < text.length;) {
    const c = text[i];
    if (isDigit(text.charCodeAt(i)) || c === '.') {
      const end = scanDecimal(text, i, text.length, number, 0);
      if (end === i || previous === 'factor') return undefined;
      coefficient = previous === '/' ? coefficient / number[0] : coefficient * number[0];
      previous = 'factor';
      i = end;
      continue;
    }
    if (c === 'x' || c === 'y') {
      if (slot !== CONSTANT || previous === '/') return undefined;
      slot = c === 'x' ? 0 : 1;
      previous = 'factor';
    } else if (c === '+' || c === '-') {
      if (previous === 'factor') {
        sums[slot] += coefficient;
        [coefficient, slot, previous] = [1, CONSTANT, 'sign'];
      }
      if (c === '-') coefficient = -coefficient;
    } else if ((c === '*' || c === '/') && previous === 'factor') previous = c;
    else if (!isSpace(text.charCodeAt(i))) return undefined;
    i++;
  }
  if (previous !== 'factor') return undefined;
  sums[slot] += coefficient;
  return sums;
}
