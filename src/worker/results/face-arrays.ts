import { AT_INFINITY, type Planner, type Face, type Side, type Plane } from '../../library/engines';
import type { FaceSet } from '../../protocol';

/** Faces from any engine, as the panel draws and lists them. */
export function faceSet(faces: readonly Face[], { plane }: Planner): FaceSet {
  const sideCount = faces.reduce((sum, face) => face.boundaries.reduce((so, { sides }) => so + sides.length, sum), 0);
  const seams = plane.isCurved ? new Uint8Array(sideCount) : undefined;
  const vertices = new Float64Array(2 * sideCount);
  const corners = new Int32Array(sideCount);
  const sides = new Uint32Array(sideCount);
  const faceStart = new Uint32Array(faces.length + 1);
  const runs = [0];
  let side = 0;
  let vertexCount = 0;
  faces.forEach((face, index) => {
    for (const boundary of face.boundaries) {
      boundary.corners.forEach((corner, i) => {
        sides[side] = drawnSide(plane, boundary.sides[i]);
        if (boundary.seams?.[i]) seams![vertexCount] = 1;
        corners[side++] = corner === AT_INFINITY ? AT_INFINITY : vertexCount;
        if (corner !== AT_INFINITY) vertices.set(plane.nearest(corner), 2 * vertexCount++);
      });
      runs.push(side);
    }
    faceStart[index + 1] = runs.length - 1;
  });
  return {
    vertices: vertices.slice(0, 2 * vertexCount),
    boundaryStart: Uint32Array.from(runs),
    corners,
    seams,
    sideCounts: Uint32Array.from(faces, (face) => face.sides),
    sides,
    faceStart,
    bounded: Uint8Array.from(faces, (face) => +face.bounded),
    holes: Uint32Array.from(faces, (face) => face.holes),
    areas: Float64Array.from(faces, (face) => face.area ?? NaN),
  };
}

/** Converts a side of the engines to the numbering of `BoundaryArrays.sides`. */
export const drawnSide = (plane: Plane, side: Side): number =>
  plane.isArc(side >> 1) ? 2 * plane.sourceOf(side >> 1) + +(plane.senseOf(side) < 0) : side;
