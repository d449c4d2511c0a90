// From chosen cells to the polygons, paths and points that the OGC would write for them.
import type { Subdivision } from '../engines/arrangement/subdivision';
import { range } from '../engines/shared/arrays';
import { find, union } from '../engines/shared/union-find';
import type { Point } from '../engines/types';
import { areaOf } from '../kernel/area';
import { gapBetween, lengthOf } from '../kernel/distance';
import { GIVEN } from '../kernel/tables';
import type { Choice } from './choice';
import { indicesWhere, type Labels } from './labels';

/** Exact corners, as points of the subdivision's plane. A ring does not repeat its first corner. */
export interface Outline {
  /** Each has a connected interior. Its shell comes first and runs counter-clockwise; its holes run clockwise. */
  polygons: Point[][][];
  paths: Point[][];
  points: Point[];
}

export function outlineOf(labels: Labels, { faces, lines, points }: Choice): Outline {
  const { subdivision } = labels;
  const { edgeCount, vertexCount, faceOf, origin, vertexPoint } = subdivision;
  const degree = new Int32Array(vertexCount);
  for (let half = 0; half < 2 * edgeCount; half++) {
    if (lines[half >> 1] || faces[faceOf[half]] !== faces[faceOf[half ^ 1]]) degree[origin[half]]++;
  }
  return {
    polygons: polygonsOf(labels, faces).map((rings) => rings.map((ring) => cornersOf(subdivision, ring, degree, true))),
    paths: pathsOf(subdivision, lines, degree).map((path) => cornersOf(subdivision, path, degree, false)),
    points: indicesWhere(vertexCount, (vertex) => points[vertex]).map((vertex) => vertexPoint[vertex]),
  };
}

/** The area of some faces, to within one ulp. */
export function areaOfFaces(subdivision: Subdivision, faces: Uint8Array): number {
  const rings: Point[][] = [];
  traceRings(subdivision, faces, (ring) => rings.push(cornersOf(subdivision, ring, undefined, true)));
  return rings.length > 0 ? areaOf(subdivision.plane, rings) : 0;
}

export function lengthOfPaths({ plane }: Subdivision, paths: readonly Point[][]): number {
  let length = 0;
  for (const path of paths) {
    for (let i = 1; i < path.length; i++) {
      const [p, q] = [path[i - 1], path[i]];
      if (plane.isStoredExactly(p) && plane.isStoredExactly(q)) {
        const [[px, py], [qx, qy]] = [plane.nearest(p), plane.nearest(q)];
        length += Math.hypot(qx - px, qy - py);
      } else {
        length += lengthOf(gapBetween(plane, p, q));
      }
    }
  }
  return length;
}

/** Groups the rings by the connected faces on their left. The walk from outside enters those across their shell. */
function polygonsOf({ subdivision, walk }: Labels, faces: Uint8Array): number[][][] {
  const { edgeCount, faceCount, faceOf } = subdivision;
  const parts = range(faceCount);
  for (let half = 0; half < 2 * edgeCount; half += 2) {
    if (faces[faceOf[half]] && faces[faceOf[half + 1]]) union(parts, faceOf[half], faceOf[half + 1]);
  }
  const wayIn = new Int32Array(faceCount).fill(-1);
  for (const face of walk.order) {
    if (faces[face] && wayIn[find(parts, face)] < 0) wayIn[find(parts, face)] = walk.entry[face];
  }
  const polygons: number[][][] = [];
  const polygonOf = new Int32Array(faceCount).fill(-1);
  traceRings(subdivision, faces, (ring) => {
    const part = find(parts, faceOf[ring[0]]);
    if (polygonOf[part] < 0) polygonOf[part] = polygons.push([ring]) - 1;
    else if (ring.includes(wayIn[part])) polygons[polygonOf[part]].unshift(ring);
    else polygons[polygonOf[part]].push(ring);
  });
  return polygons;
}

/** Follows the half-edges that have a chosen face on their left only. A cycle is cut where it meets itself. */
function traceRings(
  { edgeCount, vertexCount, faceOf, origin, next }: Subdivision,
  faces: Uint8Array,
  take: (ring: number[]) => void,
): void {
  const seen = new Uint8Array(2 * edgeCount);
  // By vertex: one more than the place in `open` of the half-edge that leaves it.
  const place = new Int32Array(vertexCount);
  const open: number[] = [];
  for (let first = 0; first < seen.length; first++) {
    if (!faces[faceOf[first]] || faces[faceOf[first ^ 1]]) continue;
    for (let half = first; !seen[half];) {
      seen[half] = 1;
      place[origin[half]] = open.push(half);
      const end = place[origin[half ^ 1]];
      if (end > 0) {
        const ring = open.splice(end - 1);
        for (const side of ring) place[origin[side]] = 0;
        take(ring);
      }
      half = next[half];
      while (faces[faceOf[half ^ 1]]) half = next[half ^ 1];
    }
  }
}

/** Joins lines at each vertex where just two meet. Paths start at the other vertices, and loops come last. */
function pathsOf({ edgeCount, origin, next }: Subdivision, lines: Uint8Array, degree: Int32Array): number[][] {
  const left = lines.slice();
  const paths: number[][] = [];
  for (const loops of [false, true]) {
    for (let first = 0; first < 2 * edgeCount; first++) {
      if (!left[first >> 1] || (!loops && degree[origin[first]] === 2)) continue;
      const path = [];
      for (let half = first; left[half >> 1];) {
        left[half >> 1] = 0;
        path.push(half);
        if (degree[origin[half ^ 1]] !== 2) break;
        half = next[half];
        while (!lines[half >> 1]) half = next[half ^ 1];
      }
      paths.push(path);
    }
  }
  return paths;
}

/** With `degree`, a crossing that the outline passes straight through is left out: rounding it would make a bend. */
function cornersOf(
  subdivision: Subdivision,
  halves: number[],
  degree: Int32Array | undefined,
  isRing: boolean,
): Point[] {
  const { plane, origin, vertexPoint, curveOf } = subdivision;
  const corners: Point[] = [];
  for (let i = 0; i < halves.length; i++) {
    const vertex = origin[halves[i]];
    const point = vertexPoint[vertex];
    const mayGo = degree?.[vertex] === 2 && (isRing || i > 0) && plane.parents[2 * point] !== GIVEN;
    if (!mayGo || plane.turn(curveOf[halves.at(i - 1)! >> 1], curveOf[halves[i] >> 1]) !== 0) corners.push(point);
    subdivision.appendBends(halves[i], corners);
  }
  if (!isRing) corners.push(vertexPoint[origin[halves.at(-1)! ^ 1]]);
  return corners;
}
