import { expect } from 'vitest';
import { AT_INFINITY } from '../../../src/engines/types';

/** Checks the half-edge structure against itself: links, cycles, order, and Euler's formula. */
export function validate(arrangement) {
  const { origin, next, faceOf, vertexCount, edgeCount, faceCount, plane, vertexPoint } = arrangement;
  const faults = [];
  const seen = new Set();
  for (let face = 0; face < faceCount; face++) {
    for (const first of arrangement.cycles(face)) {
      let half = first;
      do {
        if (seen.has(half)) throw new Error(`half-edge ${half} is on two cycles`);
        seen.add(half);
        if (faceOf[half] !== face) faults.push(`half-edge ${half} names another face`);
        if (origin[next[half]] !== origin[half ^ 1]) faults.push(`half-edge ${half} does not meet its successor`);
        half = next[half];
      } while (half !== first);
    }
  }
  for (let vertex = 1; vertex < vertexCount; vertex++) {
    if (plane.compare(vertexPoint[vertex - 1], vertexPoint[vertex]) >= 0) faults.push(`vertex ${vertex} out of order`);
  }
  expect(faults).toEqual([]);
  expect(seen.size).toBe(2 * edgeCount);

  // With one more vertex at infinity, every component but its own is a hole or an isolated point.
  const components = [...arrangement.holes.values(), ...arrangement.isolated.values()].flat().length;
  expect(vertexCount - edgeCount + faceCount).toBe(1 + components);
  const unbounded = Array.from({ length: faceCount }, (_, face) => face).filter((f) => !arrangement.isBounded(f));
  const open = origin.reduce(
    (list, from, half) => (from === AT_INFINITY ? list.add(faceOf[half]) : list),
    new Set([0]),
  );
  expect(new Set(unbounded)).toEqual(open);
  return arrangement;
}
