// What the finders of each runner's comparisons share.
import { roleOf } from '../../model/roles';
import type { Span } from '../../model/scene';

export interface Comparison {
  /** The stretches of text that spell the expected value, and those of the actual one. */
  sides: [Span[], Span[]];
  /** Where it ends, if that is after both values. */
  end?: number;
  /** The values are YAML, as in TAP. */
  yaml?: boolean;
  /** The runner says, outside the values, that it left out a part. */
  cut?: boolean;
  /** A C++ stream printed the values. */
  streamed?: boolean;
}

export interface Line extends Span {
  text: string;
  /** It had pytest's `E`, which is now a blank. */
  isError: boolean;
}

/** Cheap enough for any text. */
export const MENTIONS_FAILURE = /[Ee]xpected|\bleft: |assert |AssertionError/;

export function linesOf(text: string): Line[] {
  return Array.from(text.matchAll(/([^\r\n]*)(?:\r*\n|\r|$)/g), ({ 1: row, index }) => {
    const isError = /^ {0,8}E(?: {2}|\s*$)/.test(row);
    return { text: isError ? row.replace('E', ' ') : row, start: index, end: index + row.length, isError };
  });
}

export const from = (line: Line, column: number): Span => ({
  start: Math.min(line.start + column, line.end),
  end: line.end,
});

export const indentOf = ({ text }: Line) => text.length - text.trimStart().length;

/** The two values of a match whose groups are: all before the first, the first, all between, and the second. */
export function valuesOf(line: Line, match: RegExpExecArray): [Span, Span] {
  const first = line.start + match.index + match[1].length;
  const second = first + match[2].length + match[3].length;
  return [
    { start: first, end: first + match[2].length },
    { start: second, end: second + match[4].length },
  ];
}

/** Whether the names of two operands say that the first is the expected one. Undefined if they do not tell. */
export function isExpectedFirst(first: string, second: string): boolean | undefined {
  const [a, b] = [roleOf(first), roleOf(second)];
  return a === b ? undefined : a === 'expected' || b === 'actual';
}
