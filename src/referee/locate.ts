import { append } from '../engines/shared/arrays';
import { lengthOf } from '../kernel/distance';
import { curvesOf } from '../model/curves';
import type { Cover } from './cover';
import { Labels } from './labels';
import { NearestCurves } from './nearest';
import { largestCoordinate, madeShape, admit } from './operands';
import type { Operand, Position, RefereeOptions } from './types';
import { offsetText } from './words';

export interface PointLocation {
  at: Position;
  shape: string;
  where: 'inside' | 'boundary' | 'outside';
  inHole: boolean;
  /** To the shape's edges; null if it has none. */
  distance: number | null;
  message: string;
}

const OPERAND = 0b01;
/** A point that misses by less than this share of the largest coordinate has a likelier cause than swapped axes. */
const NEAR = 1e-6;

/** Where each point lies in one operand. On a path, only an end is on the boundary. */
export function locate(
  points: readonly Position[],
  given: Operand,
  options: RefereeOptions = {},
): { locations: PointLocation[]; labels: Labels } {
  const operand = admit(given, options.fill);
  // Each point is followed by its twin with x and y swapped.
  const coords = points.flatMap(([x, y]) => [x, y, y, x]);
  const probes = madeShape('points', 'points', coords, [{ kind: 'points', start: 0, end: 2 * points.length }]);
  const holesAround = new Map<number, number[]>();
  const layers = [{ shapes: operand.shapes, fill: options.fill }, { shapes: [probes] }];
  const labels = new Labels(layers, options, (face, cover, { isolated }) => {
    if (isolated.has(face)) for (const ring of holesOf(cover, !!options.fill)) append(holesAround, face, ring);
  });
  const { subdivision, vertexInterior, vertexBoundary } = labels;
  const holeOf = new Map<number, number>();
  for (const [face, rings] of holesAround)
    for (const vertex of subdivision.isolated.get(face)!) holeOf.set(vertex, rings.at(-1)!);

  const curves = curvesOf(operand.shapes);
  const largest = largestCoordinate([operand, { name: '', shapes: [probes] }]);
  const search = curves.count > 0 ? new NearestCurves(curves, largest) : undefined;
  const locations = points.map((at, i): PointLocation => {
    if (i % 256 === 0) options.progress?.(i / points.length);
    const [vertex, twin] = [0, 1].map((k) => subdivision.vertexAt(curves.count + 2 * i + k, false));
    const where =
      vertexInterior[vertex] & OPERAND ? 'inside' : vertexBoundary[vertex] & OPERAND ? 'boundary' : 'outside';
    const hole = where === 'outside' ? holeOf.get(vertex) : undefined;
    const nearest = search?.to({ coords: at });
    const place =
      hole === undefined
        ? { inside: 'Inside', boundary: 'On the boundary', outside: 'Outside' }[where]
        : holeText(labels.cover, hole);
    const reason = nearest ? offsetText(operand, curves, nearest) : `${operand.name} is empty`;
    const distance = nearest ? lengthOf(nearest.gap) : null;
    const isSwapped = where === 'outside' && vertexInterior[twin] & OPERAND && distance! > NEAR * largest;
    const swapped = isSwapped ? ', but inside if x and y are swapped' : '';
    return {
      at,
      shape: operand.name,
      where,
      inHole: hole !== undefined,
      distance,
      message: `${place}${swapped}: ${reason}.`,
    };
  });
  return { locations, labels };
}

/** The holes around a place. Under a fill rule, any ring around an unfilled place makes a hole. */
function holesOf({ isAround, shellOf }: Cover, anyRing: boolean): number[] {
  const rings = [];
  for (let ring = isAround.indexOf(1); ring >= 0; ring = isAround.indexOf(1, ring + 1)) {
    if (anyRing || (shellOf[ring] !== ring && isAround[shellOf[ring]])) rings.push(ring);
  }
  return rings;
}

/** Holes count from 1 in their polygon, since ring 0 is its shell. Polygons count from 0. */
function holeText({ shellOf }: Cover, ring: number): string {
  const shell = shellOf[ring];
  if (shell === ring) return 'In a hole that the fill rule leaves';
  const shells = shellOf.filter((own, index) => own === index);
  return `In hole ${ring - shell}${shells.length > 1 ? ` of polygon ${shells.indexOf(shell)}` : ''}`;
}
