import { Planner } from '../../engines/planner';
import { curvesOf } from '../../model/curves';
import { isRing } from '../../model/rings';
import { lastPlaceOf, ulpOf } from '../../numbers/float';
import { choose, chooseOverlay, type Choice } from '../choice';
import { Labels } from '../labels';
import { largestCoordinate, admit } from '../operands';
import { areaOfFaces, outlineOf } from '../outline';
import { roundOutline, type Rounded } from '../overlay';
import type { Cells, Operand, Operation, Position, RefereeOptions } from '../types';
import { pointText, sizeText } from '../words';
import { RESULT, taskOf } from './task';
import type { Fault } from './triangles';
import { WitnessSearch, type Witness } from './witness';

export interface JudgeReport {
  verdict: 'exact' | 'rounded' | 'wrong';
  /** Exact areas. */
  missing: number;
  extra: number;
  /** Only of a wrong result. */
  witness?: Position;
  tolerance: number;
  message: string;
}

export interface Judgement {
  report: JudgeReport;
  labels: Labels;
  missing: Cells;
  extra: Cells;
  /** The exact result, rounded. */
  expected(): Rounded;
}

const TOLERANCE_IN_ULPS = 8;

export function judge(
  result: Operand,
  operation: Operation,
  operands: readonly Operand[],
  options: RefereeOptions = {},
): Judgement {
  const [admitted, ...inputs] = [result, ...operands].map((operand) => admit(operand, options.fill));
  const task = taskOf(admitted, operation, inputs, options);
  const { maxVertices, progress, plannerOf = (curves) => new Planner(curves, { maxVertices, progress }) } = options;
  const twice = new Set<number>();
  const labels = new Labels(task.layers, { plannerOf }, (face, cover) => {
    if (face % 4096 === 0) progress?.(1);
    if (task.isTriangles && cover.ofGroup[RESULT] > 1) twice.add(face);
  });
  const { subdivision, planner } = labels;
  const wanted = chooseOverlay(labels, task.overlay);
  const given = choose(labels, (label) => (label >> RESULT) & 1);
  const [missing, extra] = [difference(labels, wanted, given), difference(labels, given, wanted)];
  extra.faces = [...new Set([...extra.faces, ...twice])];
  // Most libraries return only areas when they are given only areas.
  const isRegularised =
    task.isTriangles || task.layers.every(({ shapes }) => shapes.every(({ parts }) => parts.every(isRing)));
  const dropsLines = isRegularised && missing.edges.length + missing.vertices.length > 0;
  if (isRegularised) Object.assign(missing, { edges: [], vertices: [] });

  const largest = largestCoordinate([...operands, result]);
  const tolerance = options.tolerance ?? defaultTolerance(operands, result);
  const search = new WitnessSearch(planner!.arrangement(), tolerance, largest, progress);
  const expected = () => roundOutline(subdivision.plane, outlineOf(labels, wanted), operation);
  const [missingArea, extraArea] = [missing, extra].map(({ faces }) => {
    const chosen = new Uint8Array(subdivision.faceCount);
    for (const face of faces) chosen[face] = 1;
    return areaOfFaces(subdivision, chosen);
  });

  const noun = { hull: 'convex hull', delaunay: 'Delaunay triangulation' }[operation as string] ?? operation;
  const faultAt = (witness: Witness | undefined, reason: (cell: number) => string): Fault | undefined =>
    witness && {
      at: witness.at,
      reason: `${witness.holds ? '' : 'a point next to '}${pointText(witness.at)} ${reason(witness.cell)}`,
    };
  const [lacked, added] = [
    `is in the ${noun} but not in ${result.name}`,
    `is in ${result.name} but not in the ${noun}`,
  ];
  const operandEdges = curvesOf(task.layers.slice(0, RESULT).flatMap(({ shapes }) => shapes));
  const hasLines = ({ edges, vertices }: Cells) => edges.length + vertices.length > 0;
  let slight: Fault | undefined;
  const firstGrave = (faults: Iterable<Fault>) => {
    for (const fault of faults) {
      if (!fault.slight) return fault;
      slight ??= fault;
    }
    return undefined;
  };
  const fault =
    faultAt(search.inFaces([...missing.faces, ...extra.faces], operandEdges), (face) =>
      !given.faces[face] ? lacked : wanted.faces[face] ? 'is in more than one triangle' : added,
    ) ??
    (hasLines(missing)
      ? faultAt(search.onLines(missing, curvesOf(task.layers[RESULT].shapes)), () => lacked)
      : undefined) ??
    (hasLines(extra) ? faultAt(search.onLines(extra, curvesOf([expected().shape])), () => added) : undefined) ??
    firstGrave(task.faults?.(labels, tolerance) ?? []);

  const differs = !!slight || [missing, extra].some((cells) => cells.faces.length > 0 || hasLines(cells));
  const verdict = fault ? 'wrong' : differs ? 'rounded' : 'exact';
  const areas = [
    ...(missing.faces.length > 0 ? [`lacks an area of ${sizeText(missingArea)}`] : []),
    ...(extra.faces.length > 0 ? [`has an extra area of ${sizeText(extraArea)}`] : []),
  ].join(' and ');
  const sentences = {
    wrong: () => `${result.name} is wrong: ${areas && `it ${areas}; `}${fault!.reason}.`,
    rounded: () =>
      `${result.name} is the ${noun} up to rounding: ` +
      (slight && !areas
        ? `by less than ${sizeText(tolerance)}, ${slight.reason}.`
        : `it differs only within ${sizeText(tolerance)} of the edges.`),
    exact: () => `${result.name} is exactly ${task.isTriangles ? 'a' : 'the'} ${noun}.`,
  };
  const note =
    dropsLines && !fault && !task.isTriangles
      ? ' It leaves out the lines or points where the operands only touch, as most clipping libraries do.'
      : '';
  const report: JudgeReport = {
    verdict,
    missing: missingArea,
    extra: extraArea,
    witness: fault?.at,
    tolerance,
    message: sentences[verdict]() + note,
  };
  return { report, labels, missing, extra, expected };
}

/** A stray corner of a wrong result must not widen the tolerance, so only the operands count, unless they are empty. */
function defaultTolerance(operands: readonly Operand[], result: Operand): number {
  const largest = largestCoordinate(operands) || largestCoordinate([result]);
  const isFloat = [...operands, result].some(({ shapes }) => shapes.some(({ float }) => float));
  return TOLERANCE_IN_ULPS * (isFloat ? 2 ** Math.max(-149, lastPlaceOf(largest) + 29) : ulpOf(largest));
}

/** The faces of one set that another lacks, and likewise its lines and points. */
function difference(labels: Labels, own: Choice, other: Choice): Cells {
  return labels.cells(
    (face) => own.faces[face] && !other.faces[face],
    (edge) => own.lines[edge] && !other.edges[edge],
    (vertex) => own.points[vertex] && !other.vertices[vertex],
  );
}
