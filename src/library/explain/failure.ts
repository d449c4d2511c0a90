// Judges both values in a failed test's message against the exact answer to the call that it tests.
import { InputError } from '../../model/errors';
import { roleOf, type Role } from '../../model/roles';
import type { Shape } from '../../model/scene';
import { readGeometry } from '../../read';
import { pointText, sizeText } from '../../referee/words';
import { judgeResult, type JudgeResult, type RefereeOptions } from '../referee';
import { isOverlay, pairedOperands } from './answer';
import { verdictOf, type Explanation } from '.';

export interface Failure {
  /** The first and the last line where it may have happened, from 1: one assertion, or the whole test. */
  lines: [number, number];
  /** What the test runner printed. */
  message: string;
}

type Side = Pick<JudgeResult, 'verdict' | 'missing' | 'extra' | 'witness'>;

export interface FailureVerdict {
  call: Explanation;
  message: string;
  /** Only where the values are shapes. */
  sides?: Partial<Record<Role, Side>>;
  shapes?: Partial<Record<Role, Shape[]>>;
}

const ROLES: Role[] = ['actual', 'expected'];
/** Ways to write a result out or to take its coordinates, which keep its points. */
const SAME = String.raw`(?:\??\.(?:wkt|geometry|coordinates|(?:to(?:Text|String|_wkt)|AsText|norm|normalize)\(\)))*`;
const ASSERTION = /\b(?:assert\w*|expect|EXPECT_\w+|ASSERT_\w+|\w*[eE]qual\w*)\b/i;
/** Other failures than that of a comparison say nothing about a call's answer. */
const NO_COMPARISON = /\b(?!Assertion)\w+(?<!AssertionFailed)(?:Error|Exception)\b|timed? ?out/;

/** Undefined unless just one call can be what failed. */
export function judgeFailure(
  text: string,
  calls: Explanation[],
  { lines, message }: Failure,
  options: RefereeOptions = {},
): FailureVerdict | undefined {
  const rows = text.split(/\r\n?|\n/);
  const asserting = rows.flatMap((row, i) =>
    i + 1 >= lines[0] && i + 1 <= lines[1] && ASSERTION.test(row) ? i + 1 : [],
  );
  if (asserting.length !== 1 || NO_COMPARISON.test(message.split('\n', 1)[0])) return undefined;
  const [line] = asserting;
  const direct = calls.filter((call) => call.line === line && call.expected !== undefined);
  if (direct.length > 0)
    return direct.length === 1
      ? { call: direct[0], message: `${direct[0].message} ${verdictOf(direct[0], true)}` }
      : undefined;
  const tested = calls.filter((call) => isOverlay(call.operation) && isTestedAt(call, line, rows, text));
  return tested.length === 1 ? judgedSides(tested[0], message, options) : undefined;
}

/** Whether the line compares the call's own result, and nothing between them names that result. */
function isTestedAt({ line: own, result, span }: Explanation, line: number, rows: string[], text: string): boolean {
  const compares = (value: string) =>
    new RegExp(
      String.raw`(?:\bassert |\b(?:expect|\w*(?:[eE]qual|EQ|eq!)\w*)\((?:[^()]*, ?)?|== )${value}${SAME}\s*(?:[,)]|==|$)`,
    );
  if (own === line) return compares('§').test(rows[line - 1].replace(text.slice(span.start, span.end), '§'));
  if (
    !result ||
    own > line ||
    line - own > MAX_DISTANCE ||
    !/^;?[ \t]*(?:[\r\n]|$)/.test(text.slice(span.end, span.end + 80))
  )
    return false;
  const isNamed = new RegExp(String.raw`\b${result}\b`);
  return (
    compares(result).test(rows[line - 1]) &&
    rows.slice(own, line - 1).every((row) => !isNamed.test(row) || /^\s*(?:assert|expect\()/.test(row))
  );
}

const MAX_DISTANCE = 60;

function judgedSides(call: Explanation, message: string, given: RefereeOptions): FailureVerdict | undefined {
  const { scenes, warnings } = readGeometry(message, { keepEmpty: true });
  const all = scenes.flatMap((scene) => [...scene.shapes, ...(scene.empties ?? [])]);
  if (scenes.length !== 1 || warnings.length > 0) return undefined;
  const verdict: Required<FailureVerdict> = { call, message: '', sides: {}, shapes: {} };
  const options = { ...given, fill: call.fill, tolerance: call.snaps ? 1 : undefined };
  const sentences = ROLES.map((role) => {
    const shapes = all.filter(({ name }) => roleOf(name) === role);
    const isEmpty = new RegExp(
      String.raw`^\s*${role === 'actual' ? '(?:Actual|Received)' : role}: *(?:\[\s*\]|null)\s*$`,
      'im',
    ).test(message);
    // A list that is not closed may be a ring or a path.
    if (
      (shapes.length === 0 && !isEmpty) ||
      shapes.some(({ unsure, reading }) => unsure || (reading && reading !== 'polygon'))
    )
      return `${role} cannot be read for certain`;
    try {
      const judge = (tolerance: number | undefined) =>
        judgeResult({ name: role, shapes }, call.operation as 'union', pairedOperands(call.operands), {
          ...options,
          tolerance,
        }).report;
      const report = judge(options.tolerance);
      const printed = report.verdict === 'wrong' && role === 'actual' ? lastDigitOf(shapes) : undefined;
      verdict.shapes[role] = shapes;
      if (printed && judge(printed).verdict !== 'wrong') return `${role} is right as far as its printed digits show`;
      const { missing, extra, witness } = report;
      verdict.sides[role] = { verdict: report.verdict, missing, extra, witness };
      return sentenceOf(role, report);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return `${role} cannot be judged`;
    }
  });
  const bothRight = ROLES.every((role) => verdict.sides[role] && verdict.sides[role].verdict !== 'wrong');
  const advice = bothRight ? ' They differ only in rounding or in how they are written.' : '';
  return Object.keys(verdict.shapes).length > 0
    ? { ...verdict, message: `${sentences.join('; ')}.${advice}` }
    : undefined;
}

/** The size of the last digit, if the coordinates have so few that a printer may have rounded them. */
function lastDigitOf(shapes: Shape[]): number | undefined {
  let [digits, step] = [0, 0];
  for (const { coords } of shapes) {
    for (const number of coords) {
      const [mantissa, exponent] = Math.abs(number).toExponential().split('e');
      const count = mantissa.replace('.', '').length;
      if (count > digits || (count === digits && 10 ** (+exponent - count + 1) > step))
        [digits, step] = [count, 10 ** (+exponent - count + 1)];
    }
  }
  return digits >= 4 && digits < 16 && step < 1 ? 10 * step : undefined;
}

function sentenceOf(role: Role, { verdict, missing, extra, witness }: JudgeResult): string {
  if (verdict !== 'wrong') return `${role} is ${verdict === 'exact' ? 'exactly right' : 'right up to rounding'}`;
  const areas = [
    ...(missing > 0 ? [`lacks an area of ${sizeText(missing)}`] : []),
    ...(extra > 0 ? [`has an extra area of ${sizeText(extra)}`] : []),
  ];
  return `${role} ${areas.join(' and ') || `is wrong at ${pointText(witness!)}`}`;
}
