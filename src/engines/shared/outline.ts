import { makeFace } from './face';
import { AT_INFINITY, type Boundary, type Face, NO_CURVE } from '../types';
import { CEILING, FLOOR, type Trapezoids, LEFT, LOWER_LEFT, LOWER_RIGHT, NONE, RIGHT, UPPER_RIGHT } from './trapezoids';

/**
 * Reads a face off its trapezoids. Its boundary is made of pieces: 2t is the floor of trapezoid t, run to the right,
 * and 2t + 1 its ceiling, run to the left. A half turn of the plane makes one case the other.
 */
export function outlineOf(cells: Trapezoids, leaves: readonly number[]): Face {
  const { plane } = cells;
  const bounded = leaves.every((leaf) => [FLOOR, CEILING, LEFT, RIGHT].every((field) => cells.get(leaf, field) >= 0));
  const sideStarts = leaves.flatMap((leaf) => [2 * leaf, 2 * leaf + 1]).filter((piece) => startsSide(cells, piece));
  const traced = new Set<number>();
  const boundaries: Boundary[] = [];
  const trace = (first: number, kind: Boundary['kind']) => {
    const boundary: Boundary = { kind, sides: [], corners: [] };
    for (let piece = first; piece !== NONE && !traced.has(piece); piece = nextSide(cells, piece)) {
      traced.add(piece);
      boundary.sides.push(2 * curveOf(cells, piece) + (piece & 1));
      boundary.corners.push(startOf(cells, piece));
    }
    if (boundary.sides.length > 0) boundaries.push(boundary);
  };

  if (bounded) {
    const leftmost = leaves.reduce((a, b) => (plane.compare(cells.get(a, LEFT), cells.get(b, LEFT)) <= 0 ? a : b));
    trace(2 * leftmost, 'outer');
  }
  for (const piece of sideStarts) if (startOf(cells, piece) === AT_INFINITY) trace(piece, 'open');
  for (const piece of sideStarts) if (!traced.has(piece)) trace(piece, 'hole');

  const endsAtLonePoint = (leaf: number) =>
    cells.get(leaf, UPPER_RIGHT) !== NONE && cells.get(leaf, UPPER_RIGHT) === cells.get(leaf, LOWER_RIGHT);
  return makeFace(
    plane,
    boundaries,
    leaves.filter(endsAtLonePoint).map((leaf) => cells.get(leaf, RIGHT)),
  );
}

const curveOf = (cells: Trapezoids, piece: number) => cells.get(piece >> 1, FLOOR + (piece & 1));
const startOf = (cells: Trapezoids, piece: number) => cells.get(piece >> 1, LEFT + (piece & 1));

function startsSide(cells: Trapezoids, piece: number): boolean {
  return curveOf(cells, piece) !== NO_CURVE && cells.get(piece >> 1, LOWER_LEFT ^ (2 * (piece & 1))) === NONE;
}

/** The first piece of the next side, or NONE at infinity. The comments describe a floor; a ceiling is symmetric. */
function nextSide(cells: Trapezoids, piece: number): number {
  const turned = piece & 1;
  const across = (node: number, link: number) => cells.get(node, link ^ (2 * turned));
  let node = piece >> 1;
  while (across(node, LOWER_RIGHT) !== NONE) node = across(node, LOWER_RIGHT);
  if (cells.get(node, RIGHT - turned) === AT_INFINITY) return NONE;
  const beyond = across(node, UPPER_RIGHT);
  // The floor meets the ceiling.
  if (beyond === NONE) return 2 * node + (turned ^ 1);
  // Either a new floor starts at the vertex, or the boundary turns back underneath.
  const under = across(beyond, LOWER_LEFT);
  return under === NONE ? 2 * beyond + turned : 2 * under + (turned ^ 1);
}
