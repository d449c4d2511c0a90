import type { Span } from '../../model/scene';
import type { Drawing } from './drawing';
import { countLeading } from './search';

export interface Cursor {
  /** Empty spans are carets. */
  selections: Span[];
  /** The line of the main caret. */
  line: Span;
}

/** Two vertices with more text than this between them, such as named points, are selected separately. */
const LONGEST_GAP = 40;
/** A longer line is a minified file, where highlighting the line would blur the whole map. */
const LONGEST_LINE = 100_000;

/** The text of a curve: one span, or one for each end. */
export function spansOfCurve({ shapes, curves }: Drawing, curve: number): Span[] {
  const { spans } = shapes[curves.shape[curve]];
  const [from, to] = [curves.from[curve], curves.to[curve]];
  const [a, b] = [from, to].map((v) => ({ start: spans[2 * v], end: spans[2 * v + 1] }));
  if (a.start === b.start) return [{ start: a.start, end: Math.max(a.end, b.end) }];
  return areAdjacent(spans, from, to) ? [{ start: a.start, end: b.end }] : [a, b];
}

/** The curves at the cursor. The first rule that finds any wins: selected, at a caret, on its line, in its shape. */
export function curvesUnder(
  drawing: Drawing,
  { selections, line }: Cursor,
  isInText: (shape: number) => boolean,
): number[] {
  const sorted = selections.toSorted((a, b) => a.start - b.start);
  const selected = (spans: Uint32Array, v: number) => meets(sorted, spans[2 * v] + 1, spans[2 * v + 1] - 1);
  const touched = (spans: Uint32Array, v: number) => meets(sorted, spans[2 * v], spans[2 * v + 1]);
  const onLine = (spans: Uint32Array, v: number) => spans[2 * v] <= line.end && spans[2 * v + 1] > line.start;
  const rules: Rule[] = [
    (spans, a, b) => selected(spans, a) && selected(spans, b),
    (spans, a, b) =>
      touched(spans, a) ||
      touched(spans, b) ||
      (areAdjacent(spans, a, b) && meets(sorted, spans[2 * a + 1], spans[2 * b])),
  ];
  const lineRules: Rule[] = [
    (spans, a, b) => onLine(spans, a) || onLine(spans, b),
    (_spans, _a, _b, shape) => shape.start >= line.start && shape.start <= line.end,
  ];
  if (line.end - line.start <= LONGEST_LINE) rules.push(...lineRules);
  const onlyCarets = selections.every(({ start, end }) => start === end);
  for (const rule of rules.slice(onlyCarets ? 1 : 0)) {
    const found = curvesWhere(drawing, rule).filter((curve) => isInText(drawing.curves.shape[curve]));
    if (found.length > 0) return found;
  }
  return [];
}

type Rule = (spans: Uint32Array, from: number, to: number, shape: Span) => boolean;

function curvesWhere({ shapes, curves }: Drawing, rule: Rule): number[] {
  const found: number[] = [];
  for (let c = 0; c < curves.count; c++) {
    const { spans, span } = shapes[curves.shape[c]];
    if (rule(spans, curves.from[c], curves.to[c], span)) found.push(c);
  }
  return found;
}

function areAdjacent(spans: Uint32Array, from: number, to: number): boolean {
  const gap = spans[2 * to] - spans[2 * from + 1];
  // An arc has its middle between its ends.
  if (to === from + 2)
    return (
      areAdjacent(spans, from, from + 1) && (spans[2 * to] === spans[2 * to - 2] || areAdjacent(spans, from + 1, to))
    );
  return to === from + 1 && gap >= 0 && gap <= LONGEST_GAP;
}

/** Whether any of the sorted, disjoint spans meets the closed interval. */
function meets(sorted: readonly Span[], start: number, end: number): boolean {
  const first = countLeading(sorted, (span) => span.end < start);
  return first < sorted.length && sorted[first].start <= end;
}
