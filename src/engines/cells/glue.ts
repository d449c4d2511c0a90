import type { Plane } from '../../kernel/plane';
import { GIVEN } from '../../kernel/tables';
import type { BuildOptions } from '../incremental/build';
import { incrementalFaces } from '../incremental/faces';
import { History } from '../incremental/history';
import { append } from '../shared/arrays';
import type { Face, Located, Location, Point } from '../types';
import type { Cutting } from './cutting';

/** Locates points of one cell among the curves that meet it. A face may be wrong outside the cell. */
export type CellSolver = (points: Point[]) => Located;

export interface CellMethod {
  prepare(cell: number, curves: Int32Array): CellSolver;
  /** The solver that an earlier query prepared for the cell, if it is still cached. */
  cached?(cell: number): CellSolver | undefined;
  /** Offers a history that holds faces which cross walls. True if it is kept, and its points with it. */
  store?(history: History, curveCount: number): boolean;
  /** Finds the faces that cross walls, in place of the incremental engine. */
  solveGlued?(curves: Int32Array, points: Point[]): Located;
}

/**
 * Finds faces cell by cell, each once. No face crosses a curve of the sample, so those that cross a wall are found
 * again with all the cells of their face of the sample glued together.
 */
export function facesByCells(cutting: Cutting, points: Point[], method: CellMethod, options: BuildOptions): Located {
  const { plane, history } = cutting;
  const answer: Located = { locations: new Array<Location>(points.length), faces: [] };
  const pointsAt = (queries: number[]) => queries.map((query) => points[query]);
  const cellOf = points.map((point) => history.leafAt(point));
  const byCell = new Map<number, number[]>();
  cellOf.forEach((cell, query) => append(byCell, cell, query));

  const escaped: number[] = [];
  let done = 0;
  const solve = (cell: number, solver: CellSolver) => {
    const queries = byCell.get(cell)!;
    const free = plane.checkpoint();
    const found = solver(pointsAt(queries));
    const kept = accept(answer, queries, found, (face) => cutting.holds(cell, face), escaped);
    keepCorners(plane, kept, free);
    done += queries.length;
    options.progress?.(done / points.length);
  };
  const unprepared = [];
  for (const cell of byCell.keys()) {
    const solver = method.cached?.(cell);
    if (solver) solve(cell, solver);
    else unprepared.push([cell]);
  }
  const cells = unprepared.flat();
  cutting.distribute(unprepared, (i, curves) => solve(cells[i], method.prepare(cells[i], curves)));

  const regions: number[][] = [];
  const regionOf = new Map<number, number>();
  const byRegion = new Map<number, number[]>();
  for (const query of escaped) {
    if (!regionOf.has(cellOf[query])) {
      const members = history.faceOf(cellOf[query]);
      for (const cell of members) regionOf.set(cell, regions.length);
      regions.push(members);
    }
    append(byRegion, regionOf.get(cellOf[query])!, query);
  }
  cutting.distribute(regions, (region, curves) => {
    const [queries, glued, free] = [byRegion.get(region)!, new History(plane), plane.checkpoint()];
    const found =
      method.solveGlued?.(curves, pointsAt(queries)) ?? incrementalFaces(glued, curves, pointsAt(queries), options);
    const kept = accept(answer, queries, found, () => true, []);
    if (!method.store?.(glued, curves.length)) keepCorners(plane, kept, free);
  });
  return inOrderOfPoints(answer);
}

/** Copies into the answer what was found for some queries, and returns its new faces. */
function accept(answer: Located, queries: number[], found: Located, isWhole: (face: Face) => boolean, rest: number[]) {
  const first = answer.faces.length;
  const indices = found.faces.map((face) => (isWhole(face) ? answer.faces.push(face) - 1 : -1));
  found.locations.forEach((location, i) => {
    if (location.on !== 'face') answer.locations[queries[i]] = location;
    else if (indices[location.face] < 0) rest.push(queries[i]);
    else answer.locations[queries[i]] = { on: 'face', face: indices[location.face] };
  });
  return answer.faces.slice(first);
}

/** Frees the points of a search, which are many times those of its result, and makes the corners anew. */
function keepCorners(plane: Plane, faces: Face[], free: () => void): void {
  const cycles = faces.flatMap((face) => face.boundaries.map((boundary) => boundary.corners));
  const isMade = (corner: Point) => corner >= 0 && plane.parents[2 * corner] !== GIVEN;
  const made: [Point[], number, number, number][] = [];
  for (const corners of cycles) {
    corners.forEach((corner, i) => {
      if (isMade(corner)) made.push([corners, i, plane.parents[2 * corner], plane.parents[2 * corner + 1]]);
    });
  }
  free();
  for (const [corners, i, a, b] of made) corners[i] = plane.crossing(a, b);
}

/** Numbers the faces as every engine does: by their first point. */
export function inOrderOfPoints({ locations, faces }: Located): Located {
  const ordered: Face[] = [];
  const indices = new Int32Array(faces.length).fill(-1);
  const renumbered = locations.map((location): Location => {
    if (location.on !== 'face') return location;
    if (indices[location.face] < 0) indices[location.face] = ordered.push(faces[location.face]) - 1;
    return { on: 'face', face: indices[location.face] };
  });
  return { locations: renumbered, faces: ordered };
}
