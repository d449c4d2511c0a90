// Where a test runner has printed what was expected, and what came.
import type { Span } from '../../model/scene';
import { hamcrest, junit } from './java';
import { from, indentOf, isExpectedFirst, linesOf, type Comparison, type Line } from './lines';
import { python } from './python';

export interface Failure extends Comparison {
  span: Span;
}

const MAX_LINE_LENGTH = 5_000_000;
const DIFF_HEAD = /^\s*(?:- [Ee]xpected\b|\+ actual - expected)/;
const AFTER_DIFF = /^\s*(?:$|at |generatedMessage: |code: 'ERR_|operator:|stack:)/;
const LABEL = /^(\s*)(expected|desired|received|actual|but was|left|right|[xy](?=: array\())(?: value)? ?: ?(?!<)/i;
const EXPECTED_LABEL = /^(?:expected|desired|right|y)$/i;
const WHICH_IS = /^\s*Which is: /;

export function findFailures(text: string): Failure[] {
  const lines = linesOf(text);
  const failures: Failure[] = [];
  for (let i = 0; i < lines.length; i++) {
    if (lines[i].text.length > MAX_LINE_LENGTH || lines[i].start < (failures.at(-1)?.span.end ?? 0)) continue;
    const found =
      diff(lines, i) ??
      googleTest(lines, i) ??
      junit(lines[i]) ??
      hamcrest(lines, i) ??
      python(lines, i) ??
      labelled(lines, i);
    const ends = found?.sides.flatMap((side) => side.at(-1)?.end ?? []) ?? [];
    if (found && ends.length > 0)
      failures.push({ ...found, span: { start: lines[i].start, end: Math.max(...ends, found.end ?? 0) } });
  }
  return failures;
}

/** Jest, Vitest and node:test: unmarked lines belong to both sides. */
function diff(lines: Line[], head: number): Comparison | undefined {
  if (!DIFF_HEAD.test(lines[head].text)) return undefined;
  const sides: Comparison['sides'] = [[], []];
  let i = head + 1;
  while (i < lines.length && /^\s*(\+ (Received|Actual)\b.*)?$/i.test(lines[i].text)) i++;
  for (; i < lines.length && !AFTER_DIFF.test(lines[i].text); i++) {
    const mark = /^\s*([-+]) /.exec(lines[i].text);
    // Of a hunk's header only the first sign stays, to show the gap. Its numbers count lines.
    const hunk = /^\s*@@/.exec(lines[i].text);
    const rest = from(lines[i], mark?.[0].length ?? 0);
    if (hunk) rest.end = rest.start + hunk[0].length;
    if (mark?.[1] !== '+') sides[0].push(rest);
    if (mark?.[1] !== '-') sides[1].push(rest);
  }
  return { sides };
}

/** Its two values have no fixed roles. Their names decide; failing that, a literal is expected, or else the second. */
function googleTest(lines: Line[], head: number): Comparison | undefined {
  if (!lines[head].text.includes('Expected equality of these values:')) return undefined;
  const values: { name: string; span: Span; isLiteral: boolean }[] = [];
  for (let i = head + 1; values.length < 2 && i < lines.length; i++) {
    const evaluated = WHICH_IS.exec(lines[i + 1]?.text ?? '');
    const name = lines[i].text;
    values.push({ name, span: from(lines[evaluated ? ++i : i], evaluated?.[0].length ?? 0), isLiteral: !evaluated });
  }
  if (values.length < 2) return undefined;
  const [first, second] = values;
  const inOrder = isExpectedFirst(first.name, second.name) ?? (first.isLiteral && !second.isLiteral);
  return { sides: inOrder ? [[first.span], [second.span]] : [[second.span], [first.span]], streamed: true };
}

/** `Expected:` and `Received:`, cargo's `left:` and `right:`, or NumPy's. A value goes on in the lines indented under it. */
function labelled(lines: Line[], head: number): Comparison | undefined {
  const values = new Map<number, Span[]>();
  let yaml = false;
  for (let i = head; values.size < 2;) {
    const label = LABEL.exec(lines[i]?.text ?? '');
    const side = +!EXPECTED_LABEL.test(label?.[2] ?? '');
    if (!label || values.has(side)) return undefined;
    const spans = [from(lines[i], label[0].length)];
    const indent = label[1].length;
    const goesOn = (line: Line) =>
      line.text.trim() &&
      !LABEL.test(line.text) &&
      !/^\s*(?:at|❯) /.test(line.text) &&
      (indentOf(line) > indent || /^\s*[\]})]/.test(line.text));
    const isBlock = spans[0].start === spans[0].end;
    yaml ||= isBlock && i + 1 < lines.length && !!goesOn(lines[i + 1]) && /^\s*\w+:/.test(lines[i + 1].text);
    for (i++; i < lines.length && goesOn(lines[i]); i++)
      spans.push(from(lines[i], lines[i].isError ? indentOf(lines[i]) : 0));
    values.set(side, spans);
    while (lines[i]?.text.trim() === '') i++;
  }
  return {
    sides: [values.get(0)!, values.get(1)!],
    yaml,
    streamed: /^\s*Value of: /.test(lines[head - 1]?.text ?? ''),
  };
}
