// Matchers for Jest and Vitest, built to dist/matchers.js.
import { InputError } from '../model/errors';
import { sizeText } from '../referee/words';
import { write } from '../write';
import { check, judge, overlay } from './api/functions';
import { geometryOf, operandOf, type Given } from './api/geometry';
import type { Geometry, Overlay, RefereeOptions } from './api/types';
import { overlayOperands, relateOperands } from './referee';
import { compare, describeMove, mergeShapes } from './reports/compare';

export interface MatcherResult {
  pass: boolean;
  message(): string;
}

export interface GeometryMatchers<Result = unknown> {
  /** The same set of points, however it is spelled. */
  toEqualGeometry(expected: Geometry): Result;
  /** Valid by the OGC's rules. */
  toBeValidGeometry(): Result;
  /** The exact overlay, or that but for rounding. */
  toBeOverlayOf(operation: Overlay, a: Geometry, b: Geometry, options?: RefereeOptions): Result;
}

const MAX_LINES = 10;

function toEqualGeometry(actual: Geometry, expected: Geometry): MatcherResult {
  const sides = [whole(expected, 'expected'), whole(actual, 'received')];
  const { report } = relateOperands(sides[0], sides[1]);
  const pass = report.equals || sides.every(isEmpty);
  const summary = () => (pass ? ['They are the same set of points.'] : differences(sides));
  return { pass, message: () => failure([...summary(), ...report.warnings], sides.map(wktOf)) };
}

function differences([expected, received]: Given[]): string[] {
  const only = (own: Given, other: Given) => {
    const { area, length, points } = overlayOperands([own, other], 'difference').report;
    const parts = [
      area > 0 && `an area of ${sizeText(area)}`,
      length > 0 && `a length of ${sizeText(length)}`,
      points > 0 && `${points} of its points`,
    ].filter(Boolean);
    return parts.length > 0 ? [`Only ${own.name} has ${parts.join(' and ')}.`] : [];
  };
  const lines = ['They are different sets of points.', ...only(expected, received), ...only(received, expected)];
  if (isEmpty(expected) || isEmpty(received)) return lines;
  const { moved, missing, extra } = compare(merged(expected), merged(received));
  return [
    ...lines,
    ...moved.map((move) => `At (${move.expected.at.join(', ')}), ${describeMove(move)}.`),
    ...missing.map(({ index, at }) => `Vertex ${index} at (${at.join(', ')}) is missing.`),
    ...extra.map(({ index, at }) => `Vertex ${index} at (${at.join(', ')}) is extra.`),
  ];
}

function toBeValidGeometry(actual: Geometry): MatcherResult {
  const { shapes, findings, warnings, notes } = check(actual);
  const pass = !shapes.some(({ valid }) => valid === false);
  if (pass) refuseDoubts(shapes.every(({ valid }) => valid) ? warnings : ['It is too large to check.', ...notes]);
  const errors = findings
    .filter(({ severity }) => severity === 'error')
    .map(({ kind, at, message }) => `${kind} at (${at.join(', ')}): ${message}`);
  const received = () => `Received: ${wktOf(geometryOf(actual, 'received'))}`;
  return {
    pass,
    message: () => `${failure(pass ? ['It is valid.'] : ['It is not valid.', ...errors])}\n\n${received()}`,
  };
}

function toBeOverlayOf(
  actual: Geometry,
  operation: Overlay,
  a: Geometry,
  b: Geometry,
  options?: RefereeOptions,
): MatcherResult {
  const [received, ...operands] = [whole(actual, 'received'), whole(a, 'a'), whole(b, 'b')];
  const { verdict, message, warnings } = judge(actual, operation, [a, b], options);
  const text = () => {
    const exact = overlay(a, b, operation, options).wkt;
    const inputs = operands.map((operand) => `${operand.name} = ${wktOf(operand)}`);
    return `${failure([message, ...warnings], [exact, wktOf(received)])}\n\n${inputs.join('\n')}`;
  };
  return { pass: verdict !== 'wrong', message: text };
}

/** A verdict on part of a geometry could be wrong either way, so that is an error even under `.not`. */
function whole(value: Geometry, name: string): Given {
  const given = operandOf(value, name);
  refuseDoubts(given.warnings);
  return given;
}

function refuseDoubts(doubts: string[]): void {
  if (doubts.length > 0) throw new InputError(`no verdict. ${doubts.join(' ')}`);
}

const isEmpty = ({ shapes }: Given) => shapes.every(({ parts }) => parts.length === 0);
const merged = ({ shapes, name }: Given) => (shapes.length === 1 ? shapes[0] : mergeShapes(shapes, name));
const wktOf = (given: Given) => (isEmpty(given) ? 'POLYGON EMPTY' : write([merged(given)], 'wkt').text.trimEnd());

/** Show Geometry reads the lines `Expected:` and `Received:` as a comparison. */
function failure(lines: string[], sides?: string[]): string {
  const listed =
    lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), `And ${lines.length - MAX_LINES} more.`] : lines;
  return [...listed, ...(sides ? ['', `Expected: ${sides[0]}`, `Received: ${sides[1]}`] : [])].join('\n');
}

/** For `expect.extend`. */
export const matchers: {
  [Name in keyof GeometryMatchers]: (actual: Geometry, ...rest: Parameters<GeometryMatchers[Name]>) => MatcherResult;
} = { toEqualGeometry, toBeValidGeometry, toBeOverlayOf };
