// The referee's answers, with what only the whole product can add: validity in words, and text to copy.
import { judge, type JudgeReport } from '../../referee/judge';
import { locate, type PointLocation } from '../../referee/locate';
import { overlay, type Overlay } from '../../referee/overlay';
import { relate, type RelateReport } from '../../referee/relate';
import type { Cells, Operand, Operation, OverlayOperation, Position, RefereeOptions } from '../../referee/types';
import { sizeText } from '../../referee/words';
import { write } from '../../write';
import type { Figure } from '../../write/figure';
import { counted } from '../reports/words';
import { invalidOperands, roundingOf } from './validity';

export { trianglesAt } from '../../referee/judge/triangles';
export { PREDICATES, type Predicate } from '../../referee/relate';
export * from '../../referee/types';
export type { PointLocation };

interface Warned {
  warnings: string[];
}

export type RelateResult = RelateReport & Warned;
export type JudgeResult = JudgeReport & Warned;
export type OverlayResult = Overlay['measures'] &
  Warned & {
    wkt: string;
    validWhenRounded: boolean;
    /** Only where the tolerance implies the integer grid. */
    validOnGrid?: boolean;
    message: string;
  };

export function relateOperands(
  a: Operand,
  b: Operand,
  options: RefereeOptions = {},
): { report: RelateResult; nearest?: Position; cells(entry: number): Cells } {
  const { report, labels, nearest, cells } = relate(a, b, options);
  return { report: { ...report, warnings: invalidOperands(labels, options) }, nearest, cells };
}

export function overlayOperands(
  operands: readonly Operand[],
  operation: OverlayOperation,
  options: RefereeOptions = {},
): { report: OverlayResult; figure: Figure; cells(): Cells } {
  const { measures, labels, choice, rounded } = overlay(operands, operation, options);
  const warnings = invalidOperands(labels, options);
  const { sentences, ...validity } = roundingOf(rounded, options);
  const wkt = rounded.shape.parts.length > 0 ? write([rounded.shape], 'wkt').text.trimEnd() : 'POLYGON EMPTY';
  const message = [`The ${operation} is ${contentsOf(measures)}.`, ...sentences].join(' ');
  return {
    report: { ...measures, wkt, ...validity, message, warnings },
    figure: rounded.shape,
    cells: () =>
      labels.cells(
        (face) => choice.faces[face],
        (edge) => choice.lines[edge],
        (vertex) => choice.points[vertex],
      ),
  };
}

function contentsOf({ area, polygons, holes, length, points }: Overlay['measures']): string {
  const withHoles = holes > 0 ? `${counted(holes, 'hole')} and ` : '';
  const parts = [
    ...(polygons > 0 ? [`${counted(polygons, 'polygon')} with ${withHoles}an area of ${sizeText(area)}`] : []),
    ...(length > 0 ? [`lines with a length of ${sizeText(length)}`] : []),
    ...(points > 0 ? [counted(points, 'point')] : []),
  ];
  return parts.join(', and ') || 'empty';
}

/** One location for each point and operand, point by point. */
export function locatePoints(
  points: readonly Position[],
  operands: readonly Operand[],
  options: RefereeOptions = {},
): { locations: PointLocation[] } & Warned {
  const answers = operands.map((operand, done) => {
    options.progress?.(done / operands.length);
    const { locations, labels } = locate(points, operand, options);
    return { locations, warnings: invalidOperands(labels, options) };
  });
  return {
    locations: points.flatMap((_, point) => answers.map(({ locations }) => locations[point])),
    warnings: answers.flatMap(({ warnings }) => warnings),
  };
}

export function judgeResult(
  result: Operand,
  operation: Operation,
  operands: readonly Operand[],
  options: RefereeOptions = {},
): { report: JudgeResult; missing(): Cells; extra(): Cells } {
  const { report, labels, missing, extra, expected } = judge(result, operation, operands, options);
  const sentences = report.verdict === 'rounded' ? roundingOf(expected(), options).sentences : [];
  return {
    report: {
      ...report,
      message: [report.message, ...sentences].join(' '),
      warnings: invalidOperands(labels, options),
    },
    missing: () => missing,
    extra: () => extra,
  };
}
