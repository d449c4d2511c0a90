// The comparisons of JUnit and Hamcrest, and those that .NET's runners print alike.
import type { Span } from '../../model/scene';
import { valuesOf, type Comparison, type Line } from './lines';

const JUNIT = /(expected: ?[\w.$]*<)(.*?)(>(?: but was|\. Actual): ?[\w.$]*<)(.*)>/i;
const MATCHER = /^(\s*Expected: (?:is |equal to )*[<"])(.*)[>"]\s*$/;
const MISMATCH = /^(\s*(?:but: was|But was:) +[<"])(.*)[>"]\s*$/;

export function junit(line: Line): Comparison | undefined {
  const match = /but was:|>\. Actual:/.test(line.text) ? JUNIT.exec(line.text) : null;
  if (!match) return undefined;
  const [a, b] = [match[2], match[4]];
  const spans = valuesOf(line, match);
  // JUnit 4 puts brackets where two strings differ, so those end the common start and begin the common end.
  const isText = line.text.includes('ComparisonFailure') || /^\.{3}|\.{3}$|^[A-Z]{5,18}[ ZM]*\(/.test(a);
  let [before, after] = [0, 0];
  while (before < a.length && a[before] === b[before]) before++;
  while (after < a.length && a.at(-1 - after) === b.at(-1 - after)) after++;
  if (!isText || a[before - 1] !== '[' || a[a.length - after] !== ']') return { sides: [[spans[0]], [spans[1]]] };
  const unbracketed = ({ start, end }: Span) => [
    { start, end: start + before - 1 },
    { start: start + before, end: end - after },
    { start: end - after + 1, end },
  ];
  return { sides: [unbracketed(spans[0]), unbracketed(spans[1])] };
}

export function hamcrest(lines: Line[], head: number): Comparison | undefined {
  const expected = MATCHER.exec(lines[head].text);
  const actual = expected && MISMATCH.exec(lines[head + 1]?.text ?? '');
  if (!actual) return undefined;
  const valueOf = ({ start, isError }: Line, [, label, value]: RegExpExecArray) => {
    // Under pytest the brackets may be those of a repr, which is rounded.
    const bracket = +isError;
    return [{ start: start + label.length - bracket, end: start + label.length + value.length + bracket }];
  };
  return { sides: [valueOf(lines[head], expected), valueOf(lines[head + 1], actual)] };
}
