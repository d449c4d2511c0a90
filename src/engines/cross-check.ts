import type { Plane } from '../kernel/plane';
import { InputError } from '../model/errors';
import { type Engine, ENGINES, type Planner } from './planner';
import { compareStarts } from './shared/contact';
import type { Boundary, Face, Located } from './types';

export type Verdict =
  /** `differing` counts the points for which it disagrees with the first engine that ran. */
  { engine: Engine; milliseconds: number; differing: number } | { engine: Engine; refusal: string };

/** Runs every engine on the same points, and compares their faces exactly. The planner should be new, for fair times. */
export function crossCheck(planner: Planner, queries: ArrayLike<number>): Verdict[] {
  let first: Located | undefined;
  return ENGINES.filter((engine) => engine !== 'auto').map((engine) => {
    const started = performance.now();
    try {
      const answer = planner.faces(queries, engine);
      const milliseconds = performance.now() - started;
      first ??= answer;
      return { engine, milliseconds, differing: countDifferences(planner.plane, first, answer) };
    } catch (error) {
      if (error instanceof InputError) return { engine, refusal: error.message };
      throw error;
    }
  });
}

export function countDifferences(plane: Plane, first: Located, second: Located): number {
  const agrees = first.faces.map((face, i) => i < second.faces.length && isSameFace(plane, face, second.faces[i]));
  return first.locations.filter((a, i) => {
    const b = second.locations[i];
    return a.on === 'face' && b.on === 'face' ? a.face !== b.face || !agrees[a.face] : a.on !== b.on;
  }).length;
}

function isSameFace(plane: Plane, first: Face, second: Face): boolean {
  const pairwise = <Item>(a: Item[], b: Item[], same: (a: Item, b: Item) => boolean) =>
    a.length === b.length && a.every((item, i) => same(item, b[i]));
  const samePoint = (p: number, q: number) => compareStarts(plane, p, q) === 0;
  const sameSide = (a: number, b: number) => (a & 1) === (b & 1) && plane.sharesSupport(a >> 1, b >> 1);
  const sameBoundary = (a: Boundary, b: Boundary) =>
    a.kind === b.kind && pairwise(a.corners, b.corners, samePoint) && pairwise(a.sides, b.sides, sameSide);
  return (
    pairwise(first.boundaries, second.boundaries, sameBoundary) && pairwise(first.points, second.points, samePoint)
  );
}
