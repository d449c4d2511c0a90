// Formats that list rings in any order leave it to the reader which are shells, and which are the holes of each.
import { ShapeBuilder, type Vertices } from '../../../model/builder';
import type { Warn } from '../../../model/draft';
import type { Part, Span } from '../../../model/scene';
import { indexOf, Ring, type Box } from './ring';

export type FillRule = 'nonzero' | 'evenodd';

/** The shell of each hole. A ring with the area on both of its sides is `within`. */
type Roles = Map<Part, Part | 'within'>;

/**
 * Esri's rule: a clockwise ring is a shell, and any other is a hole of the smallest shell around it. If there is no such
 * shell, the writer did not keep the rule, and every other ring from the outside is a hole.
 */
export function clockwiseShells(vertices: Vertices): Vertices {
  if (vertices.parts.length < 2) return vertices;
  const { rings, holes, roles } = byDirection(vertices);
  return arranged(vertices, roles.size === holes.length ? roles : rolesBy('evenodd', rings), true);
}

/**
 * The same rule for a shapefile, where a ring with no shell around it is a shell too. But a hole of the only shell stays
 * its hole wherever it lies, so that the check can say what is wrong.
 */
export function shapefilePolygons(vertices: Vertices): Vertices {
  if (vertices.parts.length < 2) return vertices;
  const { shells, roles } = byDirection(vertices);
  if (shells.length === 1)
    for (const part of vertices.parts) if (part !== shells[0].part) roles.set(part, shells[0].part);
  return arranged(vertices, roles, true);
}

function byDirection(vertices: Vertices) {
  const rings = Ring.allOf(vertices);
  const shells = rings.filter(({ direction }) => direction < 0);
  const holes = rings.filter(({ direction }) => direction >= 0);
  const roles: Roles = new Map([...smallestAround(shells, holes)].map(([hole, shell]) => [hole.part, shell.part]));
  return { rings, shells, holes, roles };
}

/** SVG's rules. Where rings overlap in part and the rule leaves that part empty, no shells and holes can say so. */
export function filledBy(rule: FillRule, vertices: Vertices, warn: Warn, where: Span): Vertices {
  const rings = vertices.parts.length < 2 ? [] : Ring.allOf(vertices);
  if (rings.length < 2) return vertices;
  const index = indexOf(rings.length, (i) => rings[i].box);
  const cancel = (a: Ring, b: Ring) => rule === 'evenodd' || a.direction !== b.direction;
  const crossing = new Set<Ring>();
  rings.forEach((ring, i) => {
    const larger = index.search(
      ...ring.box,
      (j) => rings[j].area > ring.area || (rings[j].area === ring.area && j < i),
    );
    const other = larger.map((j) => rings[j]).find((other) => cancel(ring, other) && other.crosses(ring));
    if (other) crossing.add(ring);
  });
  if (crossing.size > 0)
    warn('Rings of this path cross. Their overlap counts as filled, whatever the fill rule says.', where);
  const nested = rings.filter((ring) => !crossing.has(ring));
  return arranged(vertices, rolesBy(rule, nested), false);
}

function rolesBy(rule: FillRule, rings: Ring[]): Roles {
  const sorted = rings.toSorted((a, b) => b.area - a.area);
  const rank = new Map(sorted.map((ring, i) => [ring, i]));
  const around = smallestAround(sorted, sorted, (outer, inner) => rank.get(outer)! < rank.get(inner)!);
  const isFilled = (winding: number) => (rule === 'evenodd' ? winding % 2 !== 0 : winding !== 0);
  const insides = new Map<Ring | undefined, { winding: number; shell: Part }>();
  const roles: Roles = new Map();
  for (const ring of sorted) {
    const outside = insides.get(around.get(ring));
    const winding = (outside?.winding ?? 0) + (rule === 'evenodd' ? 1 : ring.direction || 1);
    const shell = outside && isFilled(outside.winding) ? outside.shell : ring.part;
    if (shell !== ring.part) roles.set(ring.part, isFilled(winding) ? 'within' : shell);
    insides.set(ring, { winding, shell });
  }
  return roles;
}

const holds = (a: Box, b: Box) => a[0] <= b[0] && a[1] <= b[1] && b[2] <= a[2] && b[3] <= a[3];

/** For each inner ring, the smallest outer ring that contains it, if any. */
function smallestAround(outers: Ring[], inners: Ring[], allows = (_outer: Ring, _inner: Ring) => true) {
  const around = new Map<Ring, Ring>();
  if (outers.length === 0 || inners.length === 0) return around;
  const index = indexOf(outers.length, (i) => outers[i].box);
  for (const inner of inners) {
    const [x, y] = inner.box;
    const outer = index
      .search(x, y, x, y, (i) => holds(outers[i].box, inner.box) && allows(outers[i], inner))
      .sort((i, j) => outers[i].area - outers[j].area || j - i)
      .find((i) => outers[i].contains(inner));
    if (outer !== undefined) around.set(inner, outers[outer]);
  }
  return around;
}

/** Puts each hole after its shell. With `joined`, the shells make one multipolygon. */
function arranged(vertices: Vertices, roles: Roles, joined: boolean): Vertices {
  const holes = new Map<Part, Part[]>();
  for (const part of vertices.parts) {
    const shell = roles.get(part);
    if (typeof shell === 'object') (holes.get(shell) ?? holes.set(shell, []).get(shell)!).push(part);
  }
  const builder = new ShapeBuilder();
  const add = (part: Part, changes: Partial<Part>) => {
    for (let vertex = part.start; vertex < part.end; vertex++) builder.copy(vertices, vertex);
    builder.endPart(part.kind, false);
    Object.assign(builder.parts.at(-1)!, changes);
  };
  for (const part of vertices.parts) {
    const role = roles.get(part);
    if (typeof role === 'object') continue;
    add(part, role ? { hollow: true } : joined && builder.count > 0 && part.kind === 'shell' ? { joined } : {});
    for (const hole of holes.get(part) ?? []) add(hole, { kind: 'hole' });
  }
  return { ...vertices, ...builder.build() };
}
