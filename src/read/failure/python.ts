// The comparisons of pytest and unittest.
import type { Span } from '../../model/scene';
import { isCutShort } from './inexact';
import { from, indentOf, isExpectedFirst, valuesOf, type Comparison, type Line } from './lines';

const PYTEST = /^( +(?:AssertionError: )?assert )(.+?)( == )(.+)$/;
const UNITTEST = /^( *AssertionError: (?:\w+ differ: )?)([[('<].*?)( != )([[('<].*?)(?: : .*)?$/;
const STATEMENT = /^[>\s]*(?:assert (.{1,200}?) == ([^,]{1,200})|self\.assert\w+\(([\w.]+), ([\w.]+))/;
/** How many lines above its message the failed statement may stand. */
const REACH = 3;

export function python(lines: Line[], head: number): Comparison | undefined {
  const line = lines[head];
  const pytest = line.isError ? PYTEST.exec(line.text) : null;
  const match = pytest ?? UNITTEST.exec(line.text);
  if (!match) return undefined;
  const details = pytest ? detailsOf(lines, head) : [];
  const diff = isCutShort(match[2]) || isCutShort(match[4]) ? diffIn(details, indentOf(line) + 2) : undefined;
  const [left, right] = diff?.sides ?? valuesOf(line, match).map((span) => [span]);
  const statement = lines
    .slice(Math.max(0, head - REACH), head)
    .map(({ text }) => STATEMENT.exec(text))
    .findLast(Boolean);
  const swapped = statement && isExpectedFirst(statement[1] ?? statement[3], statement[2] ?? statement[4]);
  return { sides: swapped ? [left, right] : [right, left], cut: diff?.cut, end: details.at(-1)?.end };
}

/** The lines in which pytest explains a comparison. Those that begin with `+  where` are indented less. */
function detailsOf(lines: Line[], head: number): Line[] {
  const column = indentOf(lines[head]) + 2;
  const belongs = (line: Line) =>
    line.isError && (!line.text.trim() || indentOf(line) >= column) && !/^\s*\+ +(?:where|and) /.test(line.text);
  let end = head + 1;
  while (end < lines.length && belongs(lines[end])) end++;
  return lines.slice(head + 1, end).filter(({ text }) => text.trim());
}

/** The left value has the `+` lines, and the right one the `-` lines. The marks stand in `column`. */
function diffIn(details: Line[], column: number): { sides: Span[][]; cut: boolean } | undefined {
  if (details.some(({ text }) => text.includes('Full output truncated'))) return undefined;
  const rows = details.slice(details.findIndex(({ text }) => text.trim() === 'Full diff:') + 1);
  const marked = (marks: string) =>
    rows
      .filter(({ text }) => marks.includes(text[column]) && text[column + 1] === ' ')
      .map((row) => from(row, column + 2));
  if (marked('+-').length === 0) return undefined;
  return { sides: [marked('+ '), marked('- ')], cut: rows.some(({ text }) => /^\s*Skipping \d+ identical/.test(text)) };
}
