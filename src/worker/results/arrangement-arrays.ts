import { AT_INFINITY, type Arrangement, type Progress } from '../../library/engines';
import { faceColours } from '../../library/export/colouring';
import type { ColouredScene } from '../../library/export/cover-colours';
import type { ArrangementArrays } from '../../protocol';
import { drawnSide } from './face-arrays';

const PROGRESS_STRIDE = 4096;

/** The arrangement as the panel draws it. */
export function arrangementArrays(
  arrangement: Arrangement,
  scene: ColouredScene,
  progress: Progress,
): Omit<ArrangementArrays, 'engine' | 'milliseconds'> {
  const { counts, faceCount } = arrangement;
  const vertices = nearestVertices(arrangement, (done) => progress(0.5 * done));
  const boundaries = traceFaces(arrangement, (done) => progress(0.5 + 0.25 * done));
  const bounded = new Uint8Array(faceCount).map((_, face) => +arrangement.isBounded(face));
  progress(0.9);
  return {
    counts,
    vertices,
    seams: arrangement.seams?.slice(),
    ...boundaries,
    bounded,
    colours: faceColours(arrangement, scene),
  };
}

function nearestVertices({ plane, vertexCount, vertexPoint }: Arrangement, progress: Progress): Float64Array {
  const vertices = new Float64Array(2 * vertexCount);
  for (let v = 0; v < vertexCount; v++) {
    if (v % PROGRESS_STRIDE === 0) progress(v / vertexCount);
    [vertices[2 * v], vertices[2 * v + 1]] = plane.nearest(vertexPoint[v]);
  }
  return vertices;
}

function traceFaces(arrangement: Arrangement, progress: Progress) {
  const { edgeCount, faceCount, origin, next, curveOf } = arrangement;
  const corners = new Int32Array(2 * edgeCount);
  const sides = new Uint32Array(2 * edgeCount);
  const faceStart = new Uint32Array(faceCount + 1);
  const runs: number[] = [];
  let side = 0;
  for (let face = 0; face < faceCount; face++) {
    if (face % PROGRESS_STRIDE === 0) progress(face / faceCount);
    // A cycle through infinity is given by a half-edge that comes from there.
    for (const first of arrangement.cycles(face)) {
      let half = first;
      do {
        if (half === first || origin[half] === AT_INFINITY) runs.push(side);
        corners[side] = origin[half];
        sides[side++] = drawnSide(arrangement.plane, 2 * curveOf[half >> 1] + (half & 1));
        half = next[half];
      } while (half !== first);
    }
    faceStart[face + 1] = runs.length;
  }
  runs.push(side);
  return { faceStart, boundaryStart: Uint32Array.from(runs), corners, sides };
}
