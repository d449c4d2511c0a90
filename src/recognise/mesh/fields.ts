// What the fields of meshes, graphs and linked structures are called. Names are spelled as `plainField` gives them.
import { plainField } from '../names';

const NAMES = {
  vertices: 'vertices verts vertexes points pts nodes coords coordinates positions sites v',
  edges: 'edges segments lines links',
  faces: 'faces triangles tris simplices cells polygons quads elements indices f',
  halfEdges: 'halfedges hedges edges',
  /** The indices within one face. */
  corners: 'vertices verts vertexindices indices idx v corners',
  /** The point of a vertex. */
  position: 'position pos point p pt coord coords coordinate location xy co',
  vertex: 'origin org vertex vert v source from start tail target to dest end head',
  twin: 'twin opposite opp pair sym mate flip',
  next: 'next nxt succ successor nextnode nextvertex nextedge',
  prev: 'prev previous pred prevedge',
};
export type Role = keyof typeof NAMES;

const lists = Object.fromEntries(Object.entries(NAMES).map(([role, names]) => [role, names.split(' ')]));
const ROWS = ['a b c', 'i j k', 'v0 v1 v2', 'v1 v2 v3', 'p0 p1 p2', 'p1 p2 p3', 'i0 i1 i2'];
const PAIRS = ['from to', 'source target', 'src dst', 'start end', 'u v', 'first second'];
/** A record with more fields is a dictionary. */
const MAX_FIELDS = 64;

const plainKeys = new WeakMap<readonly string[], string[]>();

function plain(keys: readonly string[]): string[] {
  if (keys.length > MAX_FIELDS) return [];
  if (!plainKeys.has(keys)) plainKeys.set(keys, keys.map(plainField));
  return plainKeys.get(keys)!;
}

/** The indices of the fields that may have a role, the likeliest first. */
export function fieldsFor(role: Role, keys: readonly string[]): number[] {
  const own = plain(keys);
  return lists[role].map((name) => own.indexOf(name)).filter((index) => index >= 0);
}

/** The fields that name the two ends of an edge or the three corners of a triangle, in order. */
export function cornerFields(keys: readonly string[]): number[] | undefined {
  const own = plain(keys);
  return [...ROWS, ...PAIRS]
    .map((row) => row.split(' ').map((name) => own.indexOf(name)))
    .find(([first, second]) => first >= 0 && second >= 0)
    ?.filter((index) => index >= 0);
}

export type HalfEdgeFields = Record<'vertex' | 'twin' | 'next', number> & { prev?: number };

export function halfEdgeFields(keys: readonly string[]): HalfEdgeFields | undefined {
  const [twin] = fieldsFor('twin', keys);
  if (twin === undefined) return undefined;
  const [[vertex], [next], [prev]] = (['vertex', 'next', 'prev'] as const).map((role) => fieldsFor(role, keys));
  return vertex === undefined || next === undefined ? undefined : { vertex, twin, next, prev };
}
