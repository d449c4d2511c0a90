// The explained calls of a document, packed for its editor.
import { explainCalls, verdictOf, type Explanation } from '../library/explain';
import { isOverlay, pairedOperands } from '../library/explain/answer';
import { judgeFailure, type Failure } from '../library/explain/failure';
import { sceneOfCall, sketchOf, textOf } from '../library/explain/scenes';
import { readCached } from '../library/input/preview';
import type { Input } from '../library/input/types';
import type { Span } from '../library/model';
import type { RefereeRequest, Spot } from '../protocol';
import { requestOf } from './call-request';

/** How the panel shows an answer: in a scene of the document, or else in a new text. It is JSON. */
export interface Ruling {
  scene?: { index: number };
  text?: string;
  request?: RefereeRequest;
  witness?: Spot;
}

export interface Hint {
  span: Span;
  /** The line of its row in a table of cases. */
  row?: number;
  brief: string;
  message: string;
  agrees?: boolean;
  /** Whose fault a failure would be, and whose it is once the assertion has failed. */
  verdict?: string;
  failedVerdict?: string;
  svg?: string;
  ruling: Ruling;
}

type Progress = (done: number) => void;

/** Hints are computed while the user types, so they stop well before the panel's limit. */
const MAX_VERTICES = 100_000;

export function hints({ input, colours }: { input: Input; colours: string[] }, progress: Progress): Hint[] {
  return explainCalls(input.text, { ...input, progress, maxVertices: MAX_VERTICES }).calls.map((call) => {
    const { span, row, brief, message, agrees } = call;
    const verdicts = { verdict: verdictOf(call), failedVerdict: verdictOf(call, true) };
    return {
      span,
      row: row?.line,
      brief,
      message,
      agrees,
      ...verdicts,
      svg: sketchOf(call, colours),
      ruling: rulingOf(call, input),
    };
  });
}

/** Undefined unless the failure can be traced to one call. */
export function failureVerdict(
  { input, failure, maxVertices }: { input: Input; failure: Failure; maxVertices: number },
  progress: Progress,
): { span: Span; message: string; ruling: Ruling } | undefined {
  const options = { ...input, progress, maxVertices };
  const verdict = judgeFailure(input.text, explainCalls(input.text, options).calls, failure, options);
  if (!verdict) return undefined;
  const { call, message, shapes, sides } = verdict;
  const { operation: op, operands, span, fill, snaps } = call;
  if (!shapes || !isOverlay(op)) return { span, message, ruling: rulingOf(call, input) };
  const values = Object.entries(shapes).map(([name, list]) => ({ name, shapes: list }));
  const inputs = pairedOperands(operands).map((operand, i) =>
    /expect|want|actual|result|got/i.test(operand.name) ? { ...operand, name: 'ab'[i] } : operand,
  );
  const isExpected = sides?.expected?.verdict === 'wrong' && sides.actual?.verdict !== 'wrong';
  const request = {
    kind: 'judge',
    op,
    fill,
    tolerance: snaps ? '1' : undefined,
    role: isExpected ? 'expected' : undefined,
  } as const;
  return { span, message, ruling: { text: textOf([...inputs, ...values]), request } };
}

function rulingOf(call: Explanation, input: Input): Ruling {
  const { operands, witness } = call;
  const found = sceneOfCall(call, readCached(input).scenes);
  const place = found ? { scene: { index: found.index } } : { text: textOf(pairedOperands(operands)) };
  return { ...place, request: requestOf(call, found?.keys), witness };
}
