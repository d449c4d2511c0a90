import type { Plane } from '../../../kernel/plane';
import type { BuildOptions } from '../../incremental/build';
import { compareStarts } from '../../shared/contact';
import { distribute } from '../../shared/distribute';
import { outlineOf } from '../../shared/outline';
import { Random } from '../../shared/random';
import { TooLargeError } from '../../shared/too-large';
import { boxOf, cellAt, FLOOR, LEFT, Trapezoids } from '../../shared/trapezoids';
import { AT_INFINITY, type Located, type Location, NO_CURVE, type Point } from '../../types';
import { type MarkedFace, Refiner } from './refiner';

/** The paper's t, and its q, the square root: each level has a quarter of the curves and half of the points. */
const [SHRINK, GROUPS] = [4, 2];
/** A face has at most three trapezoids for each vertex. */
const TRAPEZOIDS_PER_VERTEX = 3;

/**
 * The method for few faces of Agarwal, Matoušek and Schwarzkopf: section 3, steps 1 to 6, for lines, and section 4 for
 * segments. Takes any straight input. The conflicts of steps 4 and 5 come from a tree of boxes.
 */
export function fewFaces(plane: Plane, curves: Int32Array, points: Point[], options: BuildOptions): Located {
  // Step 1: each prefix of a random order is a random sample of the longer ones.
  const order = new Random(options.seed).shuffle(curves.slice());
  const byX = [...points.keys()].sort((a, b) => plane.compare(points[a], points[b]));
  let done = 0;

  function solve(count: number, queries: number[]): MarkedFace[] {
    if (count === 0) return [wholePlane(plane, queries)];
    const sample = Math.floor(count / SHRINK);
    // Steps 2 and 3.
    const faces = inGroups(sample, queries, sample > 0 ? GROUPS : 1);
    // Steps 4 and 5.
    const boxes = faces.flatMap(({ cells, members }) => members.map((cell) => boxOf(cells, cell)));
    const conflicts: Int32Array[] = [];
    distribute(plane, boxes, order.subarray(sample, count), (index, near) => {
      conflicts[index] = near;
    });
    // Step 6.
    let next = 0;
    const refined = faces.flatMap((face) => {
      next += face.members.length;
      return new Refiner(face, points).refine(conflicts.slice(next - face.members.length, next));
    });
    const { maxVertices = Infinity, progress } = options;
    if (refined.some(({ members }) => members.length > TRAPEZOIDS_PER_VERTEX * maxVertices))
      throw new TooLargeError(maxVertices);
    if (count === order.length) done += queries.length;
    progress?.(done / points.length);
    return refined;
  }

  function inGroups(count: number, queries: number[], groups: number): MarkedFace[] {
    const size = Math.ceil(queries.length / groups);
    const found = Array.from({ length: Math.ceil(queries.length / size) }, (_, i) =>
      solve(count, queries.slice(i * size, (i + 1) * size)),
    );
    return found.length > 1 ? withoutCopies(plane, found.flat()) : found.flat();
  }

  // Lemma 3.1 takes √n points at a time.
  const faces =
    points.length > 0 ? inGroups(order.length, byX, Math.ceil(points.length / Math.sqrt(order.length + 1))) : [];
  const answer: Located = { locations: new Array<Location>(points.length), faces: [] };
  for (const { cells, members, held } of faces) {
    const face = answer.faces.length;
    for (const { query, member } of held) {
      const on = cellAt(cells, members[member], points[query]);
      answer.locations[query] = on === 'face' ? { on, face } : { on };
      if (on === 'face') answer.faces[face] ??= outlineOf(cells, members);
    }
  }
  return answer;
}

function wholePlane(plane: Plane, queries: number[]): MarkedFace {
  const cells = new Trapezoids(plane, 1);
  const members = [cells.add(NO_CURVE, NO_CURVE, AT_INFINITY, AT_INFINITY)];
  return { cells, members, held: queries.map((query) => ({ query, member: 0 })) };
}

/** Two groups may have found one face. Its trapezoids then come in the same order, and the first tells it from others. */
function withoutCopies(plane: Plane, faces: MarkedFace[]): MarkedFace[] {
  const compare = (a: MarkedFace, b: MarkedFace) => {
    const [[left, floor], [otherLeft, otherFloor]] = [a, b].map(({ cells, members }) =>
      [LEFT, FLOOR].map((field) => cells.get(members[0], field)),
    );
    const byLeft = compareStarts(plane, left, otherLeft);
    if (byLeft !== 0) return byLeft;
    if (floor === NO_CURVE || otherFloor === NO_CURVE) return +(floor !== NO_CURVE) - +(otherFloor !== NO_CURVE);
    return left === AT_INFINITY ? plane.orderFarLeft(otherFloor, floor) : plane.turn(otherFloor, floor);
  };
  const kept: MarkedFace[] = [];
  for (const face of faces.sort(compare)) {
    const last = kept.at(-1);
    if (last && compare(last, face) === 0) for (const held of face.held) last.held.push(held);
    else kept.push(face);
  }
  return kept;
}
