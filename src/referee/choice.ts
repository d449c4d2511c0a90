import type { Labels } from './labels';
import type { OverlayOperation } from './types';

/** By operation: whether it keeps a cell whose label is neither, the first, the second or both of two layers. */
const KEEPS: Record<OverlayOperation, number[]> = {
  intersection: [0, 0, 0, 1],
  union: [0, 1, 1, 1],
  difference: [0, 1, 0, 0],
  xor: [0, 1, 1, 0],
};

/** A closed set of points, as 1 or 0 for each cell. */
export interface Choice {
  faces: Uint8Array;
  /** With the edges around the faces, and the ends of the edges. */
  edges: Uint8Array;
  vertices: Uint8Array;
  /** The edges that lie at no chosen face. */
  lines: Uint8Array;
  /** The vertices that lie in no chosen face and at no chosen edge. */
  points: Uint8Array;
}

/** The overlay of the first two layers. */
export function chooseOverlay(labels: Labels, operation: OverlayOperation): Choice {
  const keeps = KEEPS[operation];
  return choose(labels, (label) => keeps[label & 0b11]);
}

/** The closure of the cells whose label passes a test. A layer's label includes its boundary. */
export function choose(labels: Labels, keeps: (label: number) => number): Choice {
  const { vertexCount, edgeCount, origin, faceOf, isolated } = labels.subdivision;
  const faces = labels.faceInterior.map(keeps);
  const [edges, lines] = [new Uint8Array(edgeCount), new Uint8Array(edgeCount)];
  const [vertices, points] = [new Uint8Array(vertexCount), new Uint8Array(vertexCount)];
  for (let edge = 0; edge < edgeCount; edge++) {
    const atFace = faces[faceOf[2 * edge]] | faces[faceOf[2 * edge + 1]];
    lines[edge] = atFace ? 0 : keeps(labels.edgeInterior[edge] | labels.edgeBoundary[edge]);
    edges[edge] = atFace | lines[edge];
    vertices[origin[2 * edge]] |= edges[edge];
    vertices[origin[2 * edge + 1]] |= edges[edge];
  }
  for (const [face, alone] of isolated) for (const vertex of alone) vertices[vertex] = faces[face];
  for (let vertex = 0; vertex < vertexCount; vertex++) {
    points[vertex] = vertices[vertex] ? 0 : keeps(labels.vertexInterior[vertex] | labels.vertexBoundary[vertex]);
    vertices[vertex] |= points[vertex];
  }
  return { faces, edges, vertices, lines, points };
}
