// Where a test runner has printed what was expected, and what came.
import { roleOf } from '../../model/roles';
import type { Span } from '../../model/scene';

export interface Failure {
  span: Span;
  /** The stretches of text that spell the expected value, and those of the actual one. */
  sides: [Span[], Span[]];
  /** The values are YAML, as in TAP. */
  yaml?: boolean;
}

interface Line extends Span {
  text: string;
}

/** Cheap enough for any text. */
export const MENTIONS_FAILURE = /[Ee]xpected|\bleft: |^E +assert /m;

const MAX_LINE_LENGTH = 5_000_000;
const DIFF_HEAD = /^\s*(?:- [Ee]xpected\b|(\+ actual - expected)|(E) +Full diff:)/;
const LABEL = /^(\s*)(expected|received|actual|left|right)(?: value)? ?: ?(?!<)/i;
const JUNIT = /(expected: ?[\w.$]*<)(.*?)(> but was: ?[\w.$]*<)(.*)>/i;
const PYTEST = /^(E +(?:AssertionError: )?assert )(.+?)( == )(.+)$/;
const WHICH_IS = /^\s*Which is: /;

export function findFailures(text: string, range: Span): Failure[] {
  const lines = Array.from(
    text.slice(range.start, range.end).matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g),
    ({ 0: whole, index }): Line => {
      const row = whole.replace(/\r?\n?$/, '');
      return { text: row, start: range.start + index, end: range.start + index + row.length };
    },
  );
  const failures: Failure[] = [];
  for (let i = 0; i < lines.length; i++) {
    if (lines[i].text.length > MAX_LINE_LENGTH || lines[i].start < (failures.at(-1)?.span.end ?? 0)) continue;
    const found = diff(lines, i) ?? googleTest(lines, i) ?? oneLine(lines[i]) ?? labelled(lines, i);
    const ends = found?.sides.flatMap((side) => side.at(-1)?.end ?? []) ?? [];
    if (found && ends.length > 0) failures.push({ ...found, span: { start: lines[i].start, end: Math.max(...ends) } });
  }
  return failures;
}

type Found = Omit<Failure, 'span'> | undefined;

const from = (line: Line, column: number): Span => ({ start: Math.min(line.start + column, line.end), end: line.end });
const indentOf = ({ text }: Line) => text.length - text.trimStart().length;

/** Jest, Vitest and node:test: unmarked lines belong to both sides. */
function diff(lines: Line[], head: number): Found {
  const match = DIFF_HEAD.exec(lines[head].text);
  if (!match || match[2]) return undefined;
  const sides: Failure['sides'] = [[], []];
  let i = head + 1;
  while (i < lines.length && /^\s*(\+ (Received|Actual)\b.*)?$/i.test(lines[i].text)) i++;
  for (; i < lines.length && lines[i].text.trim() && !/^\s*(at |\w+: '|operator:|stack:)/.test(lines[i].text); i++) {
    const mark = /^\s*([-+]) /.exec(lines[i].text);
    const rest = from(lines[i], mark?.[0].length ?? 0);
    if (mark?.[1] !== '+') sides[0].push(rest);
    if (mark?.[1] !== '-') sides[1].push(rest);
  }
  return { sides };
}

/** Its two values have no fixed roles; by custom the actual one is first, unless that one's name says otherwise. */
function googleTest(lines: Line[], head: number): Found {
  if (!lines[head].text.includes('Expected equality of these values:')) return undefined;
  const values: { name: string; span: Span }[] = [];
  for (let i = head + 1; values.length < 2 && i < lines.length; i++) {
    const evaluated = WHICH_IS.exec(lines[i + 1]?.text ?? '');
    values.push({ name: lines[i].text, span: evaluated ? from(lines[++i], evaluated[0].length) : lines[i] });
  }
  if (values.length < 2) return undefined;
  const [expected, actual] = roleOf(values[0].name) === 'expected' ? values : values.toReversed();
  return { sides: [[expected.span], [actual.span]] };
}

/** JUnit and pytest. */
function oneLine(line: Line): Found {
  const junit = line.text.includes('but was:') ? JUNIT.exec(line.text) : null;
  const match = junit ?? PYTEST.exec(line.text);
  if (!match) return undefined;
  const first = line.start + match.index + match[1].length;
  const second = first + match[2].length + match[3].length;
  const spans = [
    { start: first, end: first + match[2].length },
    { start: second, end: second + match[4].length },
  ];
  if (!junit) return { sides: [[spans[1]], [spans[0]]] };
  // JUnit 4 puts brackets around where two strings differ.
  const bracketed = line.text.includes('ComparisonFailure');
  const [expected, actual] = spans.map(({ start, end }, side) => {
    const value = match[2 + 2 * side];
    const open = [...match[2]].findIndex(
      (c, i) =>
        c === '[' && match[2].slice(0, i + 1) === match[4].slice(0, i + 1) && match[2][i + 1] !== match[4][i + 1],
    );
    const close = value.lastIndexOf(']');
    if (!bracketed || open < 0 || close < open) return [{ start, end }];
    return [
      { start, end: start + open },
      { start: start + open + 1, end: start + close },
      { start: start + close + 1, end },
    ];
  });
  return { sides: [expected, actual] };
}

/** `Expected:` and `Received:`, or cargo's `left:` and `right:`. A value goes on in the lines indented under it. */
function labelled(lines: Line[], head: number): Found {
  const values = new Map<number, Span[]>();
  let yaml = false;
  for (let i = head; values.size < 2;) {
    const label = LABEL.exec(lines[i]?.text ?? '');
    const side = +!/^(expected|right)$/i.test(label?.[2] ?? '');
    if (!label || values.has(side)) return undefined;
    const spans = [from(lines[i], label[0].length)];
    const indent = label[1].length;
    const goesOn = (line: Line) =>
      line.text.trim() &&
      !LABEL.test(line.text) &&
      !/^\s*at /.test(line.text) &&
      (indentOf(line) > indent || /^\s*[\]})]/.test(line.text));
    for (i++; i < lines.length && goesOn(lines[i]); i++) spans.push(lines[i]);
    yaml ||= spans.length > 1 && spans[0].start === spans[0].end && /^\s*\w+:/.test((spans[1] as Line).text);
    values.set(side, spans);
    while (lines[i]?.text.trim() === '') i++;
  }
  return { sides: [values.get(0)!, values.get(1)!], yaml };
}
