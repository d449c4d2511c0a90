// CGAL's arrangements and triangulations. The debugger tells where one element has its members, and the rest are read
// from memory, since the pointers among them have no types.
import type { CapturedValue } from '../captured-value';
import type { DapClient } from '../client';
import { readPointers, readView } from '../fast/bytes';
import { expect } from '../fast/layout';
import { targetOf } from '../general/identity';
import type { Variable } from '../port';
import { lazyAt, pointOf } from './cgal-exact';
import { fieldsOf, member, placeOfMember } from './members';

const MAX_ELEMENTS = 100_000;
const OF_DOUBLES = /^CGAL::PointC2<CGAL::(Epick|Simple_cartesian<double> ?)>/;

type PointReader = (holder: bigint) => Promise<CapturedValue>;

const offsetIn = (pointer: Variable, field: Variable) => placeOfMember(field) - targetOf(pointer)!;

/** Reads the point that lies in any object as `point` lies in the one that `pointer` leads to. */
async function pointReader(client: DapClient, pointer: Variable, point?: Variable): Promise<PointReader> {
  const offset = point ? offsetIn(pointer, point) : 0n;
  const [{ name }] = await fieldsOf(client, point ?? pointer);
  if (name.startsWith('CGAL::Lazy<CGAL::Point_2')) return (holder) => lazyAt(client, holder + offset, 'Point_2');
  expect(OF_DOUBLES.test(name));
  return async (holder) => {
    const view = await readView(client, holder + offset, 16);
    return pointOf([0, 8].map((at) => ({ number: String(view.getFloat64(at, true)) })));
  };
}

/** The members `names` of each element of an `In_place_list`, all pointers, and the first element as a variable. */
async function listed(client: DapClient, list: Variable, ...names: string[]) {
  const length = Number((await member(client, list, 'length')).value);
  const head = await member(client, list, 'node');
  const first = await member(client, head, 'next_link');
  expect(length >= 0 && length <= MAX_ELEMENTS);
  const offsets = await Promise.all(
    ['next_link', ...names].map(async (name) => Number(offsetIn(first, await member(client, first, name)))),
  );
  const rows: bigint[][] = [];
  let node = targetOf(first)!;
  while (rows.length < length) {
    const view = await readView(client, node, Math.max(...offsets) + 8);
    const [next, ...row] = offsets.map((offset) => view.getBigUint64(offset, true));
    rows.push(row);
    node = next;
  }
  expect(node === targetOf(head));
  return { first, rows };
}

/** The edges and the isolated vertices of an arrangement of segments. */
export async function readArrangement(client: DapClient, traits: Variable): Promise<CapturedValue> {
  const dcel = await fieldsOf(client, await member(client, traits, 'm_dcel'));
  const halfEdges = await listed(client, await member(client, dcel, 'halfedges'), 'p_cv');
  const vertices = await listed(client, await member(client, dcel, 'vertices'), 'p_pt', 'p_inc');
  // The lowest bit of `p_inc` marks a vertex without edges.
  const alone = vertices.rows.filter(([, incident]) => incident & 1n).map(([point]) => point);
  const pointAt = alone.length > 0 && (await pointReader(client, await member(client, vertices.first, 'p_pt')));
  const points = { type: 'Points', items: pointAt ? await Promise.all(alone.map(pointAt)) : [] };
  const edges: CapturedValue[] = [];
  if (halfEdges.rows.length > 0) {
    const curve = await member(client, halfEdges.first, 'p_cv');
    const ends = await Promise.all(
      ['m_ps', 'm_pt'].map(async (name) => pointReader(client, curve, await member(client, curve, name))),
    );
    const read = async (address: bigint) => ({
      type: 'Segment',
      keys: ['source', 'target'],
      items: await Promise.all(ends.map((end) => end(address))),
    });
    for (const edge of await Promise.all([...new Set(halfEdges.rows.flat())].map(read))) edges.push(edge);
  }
  return { keys: ['edges', 'isolated'], items: [{ type: 'Segments', items: edges }, points] };
}

/** The finite faces, found by going from neighbour to neighbour. On a line they have two vertices. */
export async function readTriangulation(client: DapClient, handle: Variable): Promise<CapturedValue> {
  const infinite = await member(client, handle, 'm_ptr');
  const pointAt = await pointReader(client, infinite, await member(client, infinite, '_p'));
  const first = await member(client, infinite, '_f', 'm_ptr');
  const [corners, neighbours] = await Promise.all(
    ['V', 'N'].map(async (name) => offsetIn(first, await member(client, first, name))),
  );
  expect(neighbours === corners + 24n);

  const seen = new Set([targetOf(first)!, 0n]);
  const indices = new Map<bigint, number>();
  const faces: { items: number[] }[] = [];
  for (let front = [targetOf(first)!]; front.length > 0;) {
    const read = await Promise.all(front.map((face) => readPointers(client, face + corners, 6)));
    front = [...new Set(read.flatMap((links) => links.slice(3)))].filter((face) => !seen.has(face));
    for (const face of front) seen.add(face);
    expect(seen.size <= 2 * MAX_ELEMENTS);
    for (const links of read) {
      const own = links.slice(0, 3).filter(Boolean);
      const finite = own.filter((vertex) => vertex !== targetOf(infinite));
      for (const vertex of finite) indices.set(vertex, indices.get(vertex) ?? indices.size);
      if (own.length > 1 && finite.length === own.length)
        faces.push({ items: own.map((vertex) => indices.get(vertex)!) });
    }
  }
  const vertices = { type: 'Points', items: await Promise.all([...indices.keys()].map(pointAt)) };
  return { keys: ['vertices', 'faces'], items: [vertices, { items: faces }] };
}
