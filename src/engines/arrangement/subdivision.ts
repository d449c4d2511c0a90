import type { Plane } from '../../kernel/plane';
import { InputError } from '../../model/errors';
import { grown } from '../shared/arrays';
import { find } from '../shared/union-find';
import type { Point } from '../types';
import type { Arrangement } from './arrangement';

/** Curves that overlap are each listed under every edge that they share, which can be quadratic in their number. */
const MAX_SOURCES = 100_000_000;

/**
 * The cells of an arrangement, and the input curves under its edges. The arrays are those of `Mesh`, but the order of
 * cells is not promised, and an edge may stand for a whole chain of curves that meet nothing else. Face 0 lies under
 * everything.
 */
export interface Subdivision {
  readonly plane: Plane;
  readonly vertexCount: number;
  readonly edgeCount: number;
  readonly faceCount: number;
  readonly vertexPoint: Int32Array;
  readonly vertexEdge: Int32Array;
  readonly origin: Int32Array;
  readonly next: Int32Array;
  readonly faceOf: Int32Array;
  /** By edge: a curve of `plane`. It means nothing for a chain. */
  readonly curveOf: Int32Array;
  /** By face: its isolated vertices. */
  readonly isolated: ReadonlyMap<number, number[]>;
  /**
   * Edge e lies on the input curves from `sources[sourceStart[e]]` up to `sources[sourceStart[e + 1]]`. Its even half
   * runs from their lesser end to their greater. A chain lists only its first curve.
   */
  readonly sourceStart: Int32Array;
  readonly sources: Int32Array;
  /** The vertex at the lesser or greater end of a curve that is a point, or the first or last of its part. */
  vertexAt(curve: number, greater: boolean): number;
  /** Appends the corners that a half-edge passes between its two ends. */
  appendBends(half: number, corners: Point[]): void;
}

export function subdivisionOf(arrangement: Arrangement): Subdivision {
  const { plane, vertexCount, edgeCount, faceCount, vertexPoint, vertexEdge, origin, next, faceOf } = arrangement;
  const { curveOf, isolated, firstVertex, lastVertex } = arrangement;
  return {
    ...{ plane, vertexCount, edgeCount, faceCount, vertexPoint, vertexEdge, origin, next, faceOf, curveOf, isolated },
    ...listSources(arrangement),
    vertexAt: (curve, greater) => (greater ? lastVertex : firstVertex)[curve],
    appendBends() {},
  };
}

/**
 * The edges on one chain of overlaps come in order along it. So each chain keeps a linked list of its curves by their
 * first vertex; an edge takes those that have started, and unlinks those that have ended.
 */
function listSources(arrangement: Arrangement): Pick<Subdivision, 'sourceStart' | 'sources'> {
  const { plane, edgeCount, curveCount, curveOf, origin, overlapping, firstVertex, lastVertex } = arrangement;
  const END = -1;
  // The entries from `curveCount` on are the heads of the lists, by the root of the chain.
  const after = new Int32Array(2 * curveCount).fill(END);
  for (const [root, group] of arrangement.overlapGroups()) {
    let previous = curveCount + root;
    for (const curve of group.toSorted((a, b) => firstVertex[a] - firstVertex[b])) {
      after[previous] = curve;
      previous = curve;
    }
  }
  const sourceStart = new Int32Array(edgeCount + 1);
  let sources: Int32Array = new Int32Array(edgeCount + curveCount);
  let count = 0;
  for (let edge = 0; edge < edgeCount; edge++) {
    if (count > MAX_SOURCES) throw new InputError('Too many curves run along each other to list them under each edge.');
    if (count + curveCount > sources.length) sources = grown(sources, 2 * sources.length);
    const from = origin[2 * edge];
    let previous = curveCount + find(overlapping, curveOf[edge]);
    if (after[previous] === END) sources[count++] = plane.sourceOf(curveOf[edge]);
    for (let curve = after[previous]; curve !== END && firstVertex[curve] <= from; curve = after[curve]) {
      if (lastVertex[curve] <= from) {
        after[previous] = after[curve];
      } else {
        sources[count++] = plane.sourceOf(curve);
        previous = curve;
      }
    }
    sourceStart[edge + 1] = count;
  }
  return { sourceStart, sources };
}
