import { remainderOf, type Arrangement, type Face } from '../../library/engines';
import type { Cells } from '../../library/referee';
import type { CellArrays, PieceArrays, Spot } from '../../protocol';
import { faceSet } from '../results/face-arrays';

const PROGRESS_STRIDE = 4096;

/** Sorts the cells by how they are drawn. A face stands for the edges and vertices on it, and an edge for its ends. */
function partsOf({ planner, faces, edges, vertices }: Cells) {
  const arrangement = planner.arrangement();
  const { edgeCount, faceCount, vertexCount, faceOf, origin, isolated } = arrangement;
  const isChosen = new Uint8Array(faceCount);
  const isCovered = new Uint8Array(vertexCount);
  for (const face of faces) {
    isChosen[face] = 1;
    for (const vertex of isolated.get(face) ?? []) isCovered[vertex] = 1;
  }
  const chosenSides = (edge: number) => isChosen[faceOf[2 * edge]] + isChosen[faceOf[2 * edge + 1]];
  const cover = (edge: number) => {
    isCovered[origin[2 * edge]] = 1;
    isCovered[origin[2 * edge + 1]] = 1;
  };
  const outline: number[] = [];
  for (let edge = 0; edge < edgeCount; edge++) {
    if (chosenSides(edge) > 0) cover(edge);
    if (chosenSides(edge) === 1) outline.push(edge);
  }
  const lines = edges.filter((edge) => chosenSides(edge) === 0);
  lines.forEach(cover);
  return { arrangement, outline, lines, points: vertices.filter((vertex) => !isCovered[vertex]) };
}

/** Cells as the panel draws them. */
export function cellArrays(cells: Cells): CellArrays {
  const { arrangement, outline, lines, points } = partsOf(cells);
  const faces = cells.faces.map((face, done) => {
    if (done % PROGRESS_STRIDE === 0) cells.planner.progress?.(done / cells.faces.length);
    return arrangement.face(face);
  });
  const spots = points.map((vertex) => spotAt(arrangement, arrangement.vertexPoint[vertex]));
  return {
    curves: cells.planner.curves,
    faces: faceSet(faces, cells.planner),
    outline: piecesOf(arrangement, outline),
    edges: piecesOf(arrangement, lines),
    points: spots,
    spot: spotOfFaces(arrangement, faces) ?? spotOfEdges(arrangement, lines) ?? spots.at(0),
  };
}

/** Whether writing the cells out rounds a corner. */
export function hasRoundedCorner(cells: Cells): boolean {
  const { arrangement, outline, lines, points } = partsOf(cells);
  const { plane, origin, vertexPoint } = arrangement;
  const isRounded = (vertex: number) => !plane.isDouble(vertexPoint[vertex]);
  const hasRoundedEnd = (edge: number) => isRounded(origin[2 * edge]) || isRounded(origin[2 * edge + 1]);
  return outline.some(hasRoundedEnd) || lines.some(hasRoundedEnd) || points.some(isRounded);
}

function piecesOf({ plane, curveOf, origin, vertexPoint }: Arrangement, edges: number[]): PieceArrays {
  const axes = new Uint8Array(edges.length);
  const bounds = new Float64Array(2 * edges.length);
  edges.forEach((edge, i) => {
    const [dx, dy] = plane.direction(curveOf[edge]);
    axes[i] = +(Math.abs(dy) > Math.abs(dx));
    const ends = [2 * edge, 2 * edge + 1].map((half) => plane.nearest(vertexPoint[origin[half]])[axes[i]]);
    bounds.set([Math.min(...ends), Math.max(...ends)], 2 * i);
  });
  return { curves: Uint32Array.from(edges, (edge) => curveOf[edge]), axes, bounds };
}

function spotAt({ plane }: Arrangement, point: number, distance?: number): Spot {
  const remainder = plane.isDouble(point) ? undefined : remainderOf(plane, point);
  return {
    at: plane.nearest(point),
    remainder,
    distance: distance && Number.isFinite(distance) ? distance : undefined,
  };
}

/** A rough distance, which only sets the zoom. */
function between({ plane }: Arrangement, p: number, q: number): number {
  const [[x1, y1], [x2, y2]] = [plane.nearest(p), plane.nearest(q)];
  return Math.hypot(x2 - x1, y2 - y1);
}

/** A corner of the largest bounded face. A sliver is widest near the corner whose two sides are shortest. */
function spotOfFaces(arrangement: Arrangement, faces: Face[]): Spot | undefined {
  const bounded = faces.filter((face) => face.bounded);
  if (bounded.length === 0) return undefined;
  const { area, boundaries } = bounded.reduce((a, b) => (b.area! > a.area! ? b : a));
  const { corners } = boundaries[0];
  const lengths = corners.map((corner, i) => between(arrangement, corner, corners[(i + 1) % corners.length]));
  const beside = (i: number) => lengths[i] + lengths.at(i - 1)!;
  const widest = corners.reduce((best, _, i) => (beside(i) < beside(best) ? i : best), 0);
  const perimeter = lengths.reduce((sum, length) => sum + length);
  return spotAt(arrangement, corners[widest], perimeter > 0 ? (2 * area!) / perimeter : Math.sqrt(area!));
}

/** An end of the longest edge. */
function spotOfEdges(arrangement: Arrangement, edges: number[]): Spot | undefined {
  if (edges.length === 0) return undefined;
  const pointAt = (half: number) => arrangement.vertexPoint[arrangement.origin[half]];
  const lengthOf = (edge: number) => between(arrangement, pointAt(2 * edge), pointAt(2 * edge + 1));
  const longest = edges.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  return spotAt(arrangement, pointAt(2 * longest), lengthOf(longest) / 2);
}
