import { partitionPoint, range } from '../engines/shared/arrays';
import type { Progress } from '../engines/types';
import type { ExactPoint } from '../kernel/big-exact';
import { isSmaller, lengthOf } from '../kernel/distance';
import { curvesOf, POINT, someCurves } from '../model/curves';
import { NO_RING } from './cover';
import type { Labels } from './labels';
import { NearestCurves, type Pieces } from './nearest';
import { largestCoordinate } from './operands';
import type { Operand, Position } from './types';
import { offsetText, pointText } from './words';

/** The distance between the two layers, which are neither empty nor meet. They come nearest at a vertex of one. */
export function distanceBetween(
  operands: readonly Operand[],
  labels: Labels,
  progress?: Progress,
): { distance: number; from: Position; reason: string } {
  const largest = largestCoordinate(operands);
  const pieces = [piecesOf(labels, 0), piecesOf(labels, 1)];
  const [first, second] = operands.map(({ name }, own) => {
    const [other, curves] = [operands[1 - own], pieces[1 - own]];
    const nearest = new NearestCurves(curves, largest).to(pieces[own], progress);
    const offset = offsetText(other, curves, nearest, ` of ${other.name}`);
    return { ...nearest, reason: `${pointText(nearest.from)} of ${name} is ${offset}` };
  });
  const { gap, from, reason } = isSmaller(second.gap, first.gap) ? second : first;
  return { distance: lengthOf(gap), from, reason };
}

const OUTSIDE = 1;
const INSIDE = 2;

/**
 * The curves of a layer, without the stretches of its rings that lie outside it, as a spike does or a ring that a fill
 * rule leaves empty. Shapes are numbered within the layer.
 */
function piecesOf({ layers, subdivision, cover, curves, edgeInterior, edgeBoundary }: Labels, layer: number): Pieces {
  const { edgeCount, sourceStart, sources, plane, origin, vertexPoint } = subdivision;
  const { ringOf } = cover;
  const own = curvesOf(layers[layer].shapes);
  const earlier = layers.slice(0, layer).reduce((count, { shapes }) => count + shapes.length, 0);
  const first = partitionPoint(curves.count, (curve) => curves.shape[curve] < earlier);
  const forEachSource = (visit: (curve: number, edge: number, isInside: boolean) => void) => {
    for (let edge = 0; edge < edgeCount; edge++) {
      const isInside = ((edgeInterior[edge] | edgeBoundary[edge]) & (1 << layer)) !== 0;
      for (let i = sourceStart[edge]; i < sourceStart[edge + 1]; i++) {
        if (first <= sources[i] && sources[i] < first + own.count) visit(sources[i] - first, edge, isInside);
      }
    }
  };
  const found = new Uint8Array(own.count);
  forEachSource((curve, _, isInside) => {
    found[curve] |= isInside ? INSIDE : OUTSIDE;
  });
  // A curve with no edge of its own is in a chain, and goes with the curve before it, or is a point.
  for (let curve = 0; curve < own.count; curve++) {
    if (ringOf[first + curve] === NO_RING) found[curve] = INSIDE;
    else if (!found[curve] && own.kinds[curve] !== POINT) found[curve] = found[curve - 1];
  }
  const stretches: [curve: number, edge: number][] = [];
  forEachSource((curve, edge, isInside) => {
    if (isInside && found[curve] !== INSIDE) stretches.push([curve, edge]);
  });
  const whole = range(own.count).filter((curve) => found[curve] === INSIDE);
  const pieces = someCurves(own, Int32Array.from([...whole, ...stretches.map(([curve]) => curve)]));
  const exact = new Map<number, ExactPoint>();
  stretches.forEach(([, edge], i) => {
    for (const end of [0, 1]) {
      const [index, point] = [2 * (whole.length + i) + end, vertexPoint[origin[2 * edge + end]]];
      exact.set(index, plane.exact.point(point));
      pieces.coords.set(plane.nearest(point), 2 * index);
    }
  });
  return { ...pieces, exact };
}
