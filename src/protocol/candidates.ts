// What can be chosen as an operand. The panel lists these, and the worker finds a query's shapes among them.
import type { Picture, ShapeGroup } from './picture';

/** A shape or a group of shapes. */
export interface Candidate extends ShapeGroup {
  /** It belongs to the group that is listed before it. */
  isMember: boolean;
}

/** The groups and shapes in the scene's order. A group of one shape stands in for that shape. */
export function candidatesOf({ shapes, groups = [] }: Pick<Picture, 'shapes' | 'groups'>): Candidate[] {
  const candidates: Candidate[] = [];
  let next = 0;
  const addShapes = (end: number, isMember: boolean) => {
    for (; next < end; next++) {
      const { key, name, role } = shapes[next];
      candidates.push({ key, name, role, start: next, end: next + 1, isMember });
    }
  };
  for (const group of groups) {
    addShapes(group.start, false);
    candidates.push({ ...group, isMember: false });
    if (group.end === group.start + 1) next = group.end;
    else addShapes(group.end, true);
  }
  addShapes(shapes.length, false);
  return numbered(candidates);
}

/** Those of one name are numbered from 1, as on the command line. */
function numbered(candidates: Candidate[]): Candidate[] {
  const [totals, seen] = [new Map<string, number>(), new Map<string, number>()];
  for (const { name } of candidates) totals.set(name, (totals.get(name) ?? 0) + 1);
  return candidates.map((candidate) => {
    const { name } = candidate;
    seen.set(name, (seen.get(name) ?? 0) + 1);
    return totals.get(name)! > 1 ? { ...candidate, name: `${name} ${seen.get(name)}` } : candidate;
  });
}

/** The name that tells each shape from the others. */
export function titlesOf(picture: Pick<Picture, 'shapes' | 'groups'>): string[] {
  return candidatesOf(picture).flatMap(({ name, start, end }) => (end === start + 1 ? [name] : []));
}
