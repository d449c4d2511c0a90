import type { Planner } from '../engines/planner';
import { AT_INFINITY, type Face } from '../engines/types';
import type { FaceSet } from '../protocol';

/** Faces from any engine, as the panel draws and lists them. */
export function faceSet(faces: readonly Face[], { plane }: Planner): FaceSet {
  const sideCount = faces.reduce((sum, face) => sum + face.sides, 0);
  const vertices = new Float64Array(2 * sideCount);
  const corners = new Int32Array(sideCount);
  const sides = new Uint32Array(sideCount);
  const faceStart = new Uint32Array(faces.length + 1);
  const runs = [0];
  let side = 0;
  let vertexCount = 0;
  faces.forEach((face, index) => {
    for (const boundary of face.boundaries) {
      sides.set(boundary.sides, side);
      for (const corner of boundary.corners) {
        corners[side++] = corner === AT_INFINITY ? AT_INFINITY : vertexCount;
        if (corner !== AT_INFINITY) vertices.set(plane.nearest(corner), 2 * vertexCount++);
      }
      runs.push(side);
    }
    faceStart[index + 1] = runs.length - 1;
  });
  return {
    vertices: vertices.slice(0, 2 * vertexCount),
    boundaryStart: Uint32Array.from(runs),
    corners,
    sides,
    faceStart,
    bounded: Uint8Array.from(faces, (face) => +face.bounded),
    holes: Uint32Array.from(faces, (face) => face.holes),
    areas: Float64Array.from(faces, (face) => face.area ?? NaN),
  };
}
