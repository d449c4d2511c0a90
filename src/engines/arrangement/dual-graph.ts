import type { Arrangement } from './arrangement';

/** Which faces share an edge. Face f has the entries from start[f] up to start[f + 1], one for each neighbour. */
export interface DualGraph {
  start: Uint32Array;
  neighbour: Uint32Array;
  /** One of the edges between the two. */
  edge: Uint32Array;
}

export function dualGraph({ edgeCount, faceCount, faceOf }: Arrangement): DualGraph {
  const ends = new Uint32Array(faceCount + 1);
  for (let half = 0; half < 2 * edgeCount; half++) ends[faceOf[half] + 1]++;
  for (let face = 0; face < faceCount; face++) ends[face + 1] += ends[face];
  const halves = new Uint32Array(2 * edgeCount);
  for (let half = 0; half < 2 * edgeCount; half++) halves[ends[faceOf[half]]++] = half;

  const start = new Uint32Array(faceCount + 1);
  const neighbour = new Uint32Array(2 * edgeCount);
  // Entries are written no faster than half-edges are read, so they can share the array.
  const edge = halves;
  const lastSeenFrom = new Int32Array(faceCount).fill(-1);
  for (let face = 0, i = 0, entry = 0; face < faceCount; face++) {
    for (lastSeenFrom[face] = face; i < ends[face]; i++) {
      const other = faceOf[halves[i] ^ 1];
      if (lastSeenFrom[other] === face) continue;
      lastSeenFrom[other] = face;
      neighbour[entry] = other;
      edge[entry++] = halves[i] >> 1;
    }
    start[face + 1] = entry;
  }
  return { start, neighbour, edge };
}
