import { areaOf } from '../../kernel/area';
import { curvedAreaOf } from '../../kernel/curved/curved-area';
import { CurvedPlane } from '../../kernel/curved/curved-plane';
import type { Plane } from '../../kernel/plane';
import { AT_INFINITY, type Boundary, type Face, type Point } from '../types';
import { seamsOf } from './seams';

/**
 * Completes a face from its boundaries. Each cycle is turned to start at its least corner, and holes and points are
 * sorted, so that the result does not depend on the engine that found it.
 */
export function makeFace(plane: Plane, boundaries: Boundary[], points: Point[]): Face {
  let sides = 0;
  let holes = 0;
  for (const boundary of boundaries) {
    if (boundary.kind === 'hole') holes++;
    if (boundary.kind !== 'open') rotate(boundary, leastCorner(plane, boundary));
    if (plane.isCurved) boundary.seams = seamsOf(plane, boundary);
    sides += boundary.seams?.reduce((count, seam) => count - seam, boundary.sides.length) ?? boundary.sides.length;
    // A whole circle with no vertex is one side.
    if (boundary.seams?.every(Boolean)) sides++;
  }
  if (boundaries.length > 1) boundaries.sort((a, b) => compareBoundaries(plane, a, b));
  if (points.length > 1) points.sort((p, q) => plane.compare(p, q));
  const bounded = boundaries.length > 0 && boundaries[0].kind === 'outer';
  return { bounded, sides, holes, area: bounded ? areaWithin(plane, boundaries) : null, boundaries, points };
}

function areaWithin(plane: Plane, boundaries: Boundary[]): number {
  if (plane instanceof CurvedPlane) return curvedAreaOf(plane, boundaries);
  return areaOf(
    plane,
    boundaries.map((boundary) => boundary.corners),
  );
}

/** Cuts a cycle that passes through infinity into its open boundaries. */
export function splitAtInfinity(cycle: Boundary): Boundary[] {
  rotate(cycle, cycle.corners.indexOf(AT_INFINITY));
  const open: Boundary[] = [];
  cycle.corners.forEach((corner, i) => {
    if (corner === AT_INFINITY) open.push({ kind: 'open', sides: [], corners: [] });
    open[open.length - 1].sides.push(cycle.sides[i]);
    open[open.length - 1].corners.push(corner);
  });
  return open;
}

/** The index of a cycle's least corner. Where the cycle passes it more than once, the visit that leaves steepest. */
function leastCorner(plane: Plane, { corners, sides }: Boundary): number {
  let least = 0;
  // `orderAfter` needs sides that run to the right. Those at the least corner do, but those at others may not.
  const comesBefore = (i: number) =>
    (plane.compare(corners[i], corners[least]) ||
      ((sides[i] | sides[least]) & 1 ? 0 : plane.orderAfter(sides[i] >> 1, sides[least] >> 1, corners[i]))) < 0;
  for (let i = 1; i < corners.length; i++) {
    if (comesBefore(i)) least = i;
  }
  return least;
}

/** An order of distinct faces that does not depend on the engine: by their first sides. */
export function compareFaces(plane: Plane, { boundaries: [a] }: Face, { boundaries: [b] }: Face): number {
  if ((a.kind === 'open') !== (b.kind === 'open')) return a.kind === 'open' ? -1 : 1;
  if (a.kind === 'open') return compareBoundaries(plane, a, b);
  return plane.compare(a.corners[0], b.corners[0]) || plane.orderAfter(b.sides[0] >> 1, a.sides[0] >> 1, a.corners[0]);
}

function rotate(boundary: Boundary, first: number): void {
  if (first === 0) return;
  const { sides, corners } = boundary;
  boundary.sides = sides.map((_, i) => sides[(first + i) % sides.length]);
  boundary.corners = corners.map((_, i) => corners[(first + i) % corners.length]);
}

function compareBoundaries(plane: Plane, a: Boundary, b: Boundary): number {
  if (a.kind !== b.kind) return a.kind === 'hole' ? 1 : -1;
  if (a.kind === 'hole') return plane.compare(a.corners[0], b.corners[0]);
  // Open boundaries go counter-clockwise around infinity: down the far left, then up the far right.
  const [first, second] = [a.sides[0], b.sides[0]];
  if ((first ^ second) & 1) return (first & 1) - (second & 1);
  return first & 1 ? plane.orderFarRight(second >> 1, first >> 1) : plane.orderFarLeft(first >> 1, second >> 1);
}
