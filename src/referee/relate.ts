import { distanceBetween } from './distance';
import { Labels } from './labels';
import { admit } from './operands';
import type { Cells, Operand, Position, RefereeOptions } from './types';

export const PREDICATES = [
  'intersects',
  'disjoint',
  'touches',
  'crosses',
  'within',
  'contains',
  'overlaps',
  'equals',
  'covers',
  'coveredBy',
] as const;

export type Predicate = (typeof PREDICATES)[number];

export interface RelateReport extends Record<Predicate, boolean> {
  /** The DE-9IM: rows for the interior, boundary and exterior of the first operand, columns for those of the second. */
  matrix: string;
  /** Null if an operand is empty. */
  distance: number | null;
  message: string;
}

export interface Relation {
  report: RelateReport;
  labels: Labels;
  /** Of disjoint operands: the vertex of one that is nearest to the other. */
  nearest?: Position;
  /** The cells that give an entry of the matrix, from 0 to 8, its dimension. */
  cells(entry: number): Cells;
}

const EMPTY = -1;
const [INTERIOR, BOUNDARY, EXTERIOR] = [0, 1, 2];

const placeIn = (layer: number, interior: number, boundary: number): number =>
  interior & layer ? INTERIOR : boundary & layer ? BOUNDARY : EXTERIOR;

const entryOf = (interior: number, boundary = 0): number =>
  3 * placeIn(0b01, interior, boundary) + placeIn(0b10, interior, boundary);

export function relate(first: Operand, second: Operand, options: RefereeOptions = {}): Relation {
  const [a, b] = [first, second].map((operand) => admit(operand, options.fill));
  const labels = new Labels(
    [a, b].map(({ shapes }) => ({ shapes, fill: options.fill })),
    options,
  );
  const ofFace = (face: number) => entryOf(labels.faceInterior[face]);
  const ofEdge = (edge: number) => entryOf(labels.edgeInterior[edge], labels.edgeBoundary[edge]);
  const ofVertex = (vertex: number) => entryOf(labels.vertexInterior[vertex], labels.vertexBoundary[vertex]);
  const { vertexCount, edgeCount, faceCount } = labels.subdivision;
  const dimensions = new Int8Array(9).fill(EMPTY);
  for (let vertex = 0; vertex < vertexCount; vertex++) dimensions[ofVertex(vertex)] = 0;
  for (let edge = 0; edge < edgeCount; edge++) dimensions[ofEdge(edge)] = 1;
  for (let face = 0; face < faceCount; face++) dimensions[ofFace(face)] = 2;

  const [dimensionA, dimensionB] = [
    Math.max(...dimensions.subarray(0, 6)),
    Math.max(...dimensions.filter((_, entry) => entry % 3 !== EXTERIOR)),
  ];
  const matrix = Array.from(dimensions, (dimension) => (dimension === EMPTY ? 'F' : dimension)).join('');
  const predicates = predicatesOf(matrix, dimensionA, dimensionB);
  const empty = dimensionA === EMPTY ? a : dimensionB === EMPTY ? b : undefined;
  const gap = empty || predicates.intersects ? undefined : distanceBetween([a, b], labels, options.progress);
  const message = empty
    ? `${empty.name} is empty, so they have no point in common.`
    : gap
      ? `${a.name} and ${b.name} are disjoint: ${gap.reason}.`
      : summaryOf(predicates, matrix, a.name, b.name);
  return {
    report: { matrix, ...predicates, distance: empty ? null : (gap?.distance ?? 0), message },
    labels,
    nearest: gap?.from,
    cells(entry) {
      const among = (dimension: number, entryAt: (cell: number) => number) => (cell: number) =>
        dimensions[entry] === dimension && entryAt(cell) === entry;
      return labels.cells(among(2, ofFace), among(1, ofEdge), among(0, ofVertex));
    },
  };
}

/** The patterns are those of the OGC's "Simple Feature Access", section 6.1.15. Two empty sets are equal. */
function predicatesOf(matrix: string, a: number, b: number): Record<Predicate, boolean> {
  const fits = (pattern: string) =>
    [...pattern].every((want, i) => want === '*' || (want === 'T' ? matrix[i] !== 'F' : matrix[i] === want));
  const intersects = !fits('FF*FF****');
  return {
    intersects,
    disjoint: !intersects,
    touches: intersects && fits('F********'),
    crosses: a < b ? fits('T*T******') : a > b ? fits('T*****T**') : a === 1 && fits('0********'),
    within: fits('T*F**F***'),
    contains: fits('T*****FF*'),
    overlaps: a === b && fits(a === 1 ? '1*T***T**' : 'T*T***T**'),
    equals: fits('**F**FFF*'),
    covers: intersects && fits('******FF*'),
    coveredBy: intersects && fits('**F**F***'),
  };
}

function summaryOf(holds: Record<Predicate, boolean>, matrix: string, a: string, b: string): string {
  const shared = ['a point', 'a line', 'an area'][Math.max(...[0, 1, 3, 4].map((entry) => Number(matrix[entry]) || 0))];
  if (holds.equals) return `${a} and ${b} are the same set of points.`;
  if (holds.contains) return `${a} contains ${b}.`;
  if (holds.within) return `${a} is within ${b}.`;
  if (holds.covers) return `${b} lies wholly on the boundary of ${a}, so ${a} covers it but does not contain it.`;
  if (holds.coveredBy) return `${a} lies wholly on the boundary of ${b}, so it is covered by ${b} but not within it.`;
  if (holds.touches) return `${a} and ${b} only touch: they share ${shared}, and their interiors do not meet.`;
  const verb = holds.crosses ? 'cross' : holds.overlaps ? 'overlap' : 'intersect';
  return `${a} and ${b} ${verb}: they share ${shared}, and each has points that the other lacks.`;
}
