import { isClosed, isRing } from '../model/rings';
import type { Shape } from '../model/scene';
import { NO_RING } from './cover';
import type { Labels } from './labels';

/**
 * The shapes that may break the OGC's rules for rings. All others are valid: their rings are closed, touch neither
 * themselves nor each other within a multipolygon, and nest rightly. This spares most shapes an arrangement of their own.
 */
export function suspectShapes({ layers, subdivision, cover }: Labels): Set<Shape> {
  const { vertexCount, vertexEdge, next, sourceStart, sources } = subdivision;
  const { ringOf, unitOf, shapeOf } = cover;
  const isSuspect = cover.misnested.slice();
  const hasEdge = new Uint8Array(shapeOf.length);
  const lastVertex = new Int32Array(shapeOf.length).fill(-1);
  const passes = new Int32Array(shapeOf.length);
  const lastHalf = new Int32Array(shapeOf.length).fill(-1);
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    const first = vertexEdge[vertex];
    if (first < 0) continue;
    let half = first;
    do {
      for (let i = sourceStart[half >> 1]; i < sourceStart[(half >> 1) + 1]; i++) {
        const ring = ringOf[sources[i]];
        if (ring === NO_RING) continue;
        const unit = unitOf[ring];
        passes[unit] = lastVertex[unit] === vertex ? passes[unit] + 1 : 1;
        if (passes[unit] > 2 || lastHalf[unit] === half) isSuspect[shapeOf[ring]] = 1;
        hasEdge[ring] = 1;
        lastVertex[unit] = vertex;
        lastHalf[unit] = half;
      }
      half = next[half ^ 1];
    } while (half !== first);
  }
  shapeOf.forEach((shape, ring) => {
    if (!hasEdge[ring]) isSuspect[shape] = 1;
  });
  const isOpen = ({ standard, coords, parts }: Shape) =>
    standard && parts.some((part) => isRing(part) && !isClosed(coords, part));
  return new Set(layers.flatMap(({ shapes }) => shapes).filter((shape, i) => isSuspect[i] || isOpen(shape)));
}
