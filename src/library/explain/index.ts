// From the calls in a test to their exact answers, and to a verdict on what the test expects.
import { InputError } from '../../model/errors';
import type { Shape, Span } from '../../model/scene';
import type { ReadOptions } from '../../read';
import { findCalls, type LibraryCall } from '../../read/calls';
import { holds } from '../../read/code/findings';
import { lineCounter } from '../../read/source';
import type { Operation } from '../../recognise/operations';
import type { FillRule, Operand, RefereeOptions } from '../referee';
import { answerOf, isOverlay, type Answer } from './answer';

export interface Explanation extends Answer {
  line: number;
  span: Span;
  library: string;
  /** The function or method, as the library calls it. */
  name: string;
  operation: Operation;
  operands: Operand[];
  fill?: FillRule;
  /** Its library rounds results to the integer grid. */
  snaps?: boolean;
  /** The row of a table of cases that gave its operands. */
  row?: Span & { line: number };
  /** The variable that takes its result. */
  result?: string;
  expected?: boolean | number;
  /** Whether the test expects the exact answer. Absent where that cannot be told. */
  agrees?: boolean;
}

export interface Unanswered {
  line: number;
  span: Span;
  library: string;
  name: string;
  reason: string;
}

export interface Explanations {
  calls: Explanation[];
  unanswered: Unanswered[];
}

/** An expected number that is this close, relatively, may be the exact one as a library rounds it. */
const ROUNDING = 1e-9;

/** Answers each call of a known library whose operands are certain. */
export function explainCalls(
  text: string,
  options: ReadOptions & Pick<RefereeOptions, 'maxVertices'> = {},
): Explanations {
  const { maxVertices, progress } = options;
  const lineAt = lineCounter(text);
  const found = distinct(findCalls(text, options));
  const result: Explanations = { calls: [], unanswered: [] };
  found.forEach((call, done) => {
    const report = () => progress?.(done / found.length);
    report();
    const { span, name, meaning, fill, library } = call;
    const place = { line: lineAt(span.start), span, library: library.name, name };
    const operands = call.operands.map(({ name, shapes }) => ({
      name,
      shapes: shapes.map((draft): Shape => ({ ...draft, name, key: name, line: place.line })),
    }));
    try {
      if (call.refusal) throw new InputError(call.refusal);
      const answer = answerOf(call, operands, { maxVertices, progress: report });
      const row = call.row && { start: call.row.start, end: call.row.end, line: lineAt(call.row.start) };
      const traits = { operation: meaning.operation, operands, fill, snaps: library.snaps, row, result: call.result };
      result.calls.push({ ...place, ...traits, ...answer, ...judged(call, answer) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      // The area of an overlay is part of that overlay's answer.
      const isInner = (other: LibraryCall) =>
        other !== call && holds(span, other.span) && isOverlay(other.meaning.operation);
      if (meaning.operation === 'area' && found.some(isInner)) return;
      result.unanswered.push({ ...place, reason: error.message.replace(/\.$/, '') });
    }
  });
  return result;
}

/** A call in a table's test is read once as it stands and once for each row. Rows count only where they differ. */
function distinct(calls: LibraryCall[]): LibraryCall[] {
  const byPlace = new Map<string, LibraryCall[]>();
  for (const call of calls) {
    const place = `${call.span.start}:${call.span.end}`;
    byPlace.set(place, [...(byPlace.get(place) ?? []), call]);
  }
  const fingerprint = ({ operands, refusal, expected }: LibraryCall) =>
    JSON.stringify([refusal, expected, operands.map(({ shapes }) => shapes.map(({ coords }) => coords.join()))]);
  return [...byPlace.values()]
    .flatMap((same) => {
      const rows = same.filter(({ row }) => row);
      if (rows.length === 0) return same.slice(0, 1);
      return rows.length > 1 && new Set(rows.map(fingerprint)).size === 1 ? { ...rows[0], row: undefined } : rows;
    })
    .sort((a, b) => a.span.start - b.span.start);
}

function judged({ expected, meaning, library }: LibraryCall, answer: Answer): Pick<Explanation, 'expected' | 'agrees'> {
  const exact = answer.value ?? answer.distance ?? answer.area!;
  if (!expected || meaning.gives || library.snaps || expected.ofArea !== isOverlay(meaning.operation)) return {};
  const { value, tolerance } = expected;
  if (typeof value !== typeof exact) return {};
  if (typeof value === 'boolean' || typeof exact === 'boolean') return { expected: value, agrees: value === exact };
  const [difference, slack] = [Math.abs(value - exact), ROUNDING * Math.abs(exact)];
  const isWithin = difference === 0 || difference < tolerance - slack;
  return { expected: value, agrees: isWithin ? true : difference > tolerance + slack ? false : undefined };
}

/** Whose fault a failure is, if that can be told. `hasFailed` says that this assertion is known to have failed. */
export function verdictOf({ expected, agrees, library, value }: Explanation, hasFailed = false): string | undefined {
  if (expected === undefined) return undefined;
  if (agrees === undefined) return `The test expects ${expected}, which differs only by as much as rounding may.`;
  if (!agrees) return `The test expects ${expected}, which is not so.`;
  const fault = `${library}'s answer is the wrong one${value === undefined ? ', if only by rounding' : ''}.`;
  return hasFailed ? `The test is right, so ${fault}` : `The test is right. If it fails, ${fault}`;
}
