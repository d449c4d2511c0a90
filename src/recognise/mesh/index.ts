// Vertices with the lists that join them: edges or faces as indices, and half-edges.
import type { Draft, Warn } from '../../model/draft';
import { lazyItems, listOf, resolve, toArray, unknown } from '../../model/value';
import type { Container, Items, ListValue, RecordValue, Value } from '../../model/value';
import { grouped } from '../arranged';
import { ANY_ROWS } from '../form';
import { plainField } from '../names';
import type { Shapes } from '../shapes';
import { guessStride } from '../strides';
import type { Structure } from '../structure';
import { fieldsFor, type Role } from './fields';
import { halfEdgesOf, integersOf, rowsOf } from './rows';
import { flippedTriangles, HalfEdgeMesh, type Fault, type HalfEdges, type Locate } from './topology';

/** A field that holds a list. */
interface Listed {
  index: number;
  list: ListValue;
  label: string;
}

/** The vertices of one mesh. */
interface Pool {
  points: Items;
  locate: Locate;
  /** The places that some edge or face has. */
  used: Set<string>;
  /** It has heights, so its shadow on the plane may fold and cross. */
  isSolid: boolean;
}

const EMPTY: Items = [];

export class Meshes {
  constructor(
    private readonly structure: Structure,
    private readonly shapes: Shapes,
    private readonly warn: Warn,
  ) {}

  /** Makes shapes of a record's vertices and what joins them. Gives the indices of the fields that this settles. */
  addRecord(record: RecordValue, label: string): number[] {
    const listed = (role: Role) =>
      fieldsFor(role, record.keys).flatMap((index): Listed[] => {
        const list = resolve(record.items.at(index)!);
        const path = label ? `${label}.${record.keys[index]}` : record.keys[index];
        return list.kind === 'list' && list.items.length > 0 ? [{ index, list, label: path }] : [];
      });
    const [vertices] = listed('vertices');
    const [halves, faces, edges] = vertices ? (['halfEdges', 'faces', 'edges'] as const).map(listed) : [[], [], []];
    const pool = halves.length + faces.length + edges.length > 0 && this.poolOf(vertices.list);
    if (!pool) return [];

    const twins = halves.find(({ list }) => list.items.length === faces[0]?.list.items.length);
    const joined = [
      ...halves.filter(({ list, label }) => this.addHalfEdges(list, label, pool)),
      ...faces.filter((field) => this.addRows(field, pool, 3, record.keys[field.index], twins)),
      ...edges.filter((field) => this.addRows(field, pool, 2, record.keys[field.index])),
    ];
    // Edges and faces may also hold their points, or point to them. The list of vertices is then no path either.
    const holders = [...faces, ...edges].filter(({ list }) => this.structure.depthOf(list) === 2);
    if (joined.length + holders.length === 0) return [];
    const all = toArray(pool.points);
    const loose = all.filter((_, vertex) => !pool.used.has(pool.locate(vertex).join()));
    const rest = { ...listOf(loose, vertices.list), incomplete: vertices.list.incomplete };
    if (loose.length > 0) this.shapes.add(rest, vertices.label, { meaning: 'points', evidence: true, typed: true });
    // Further lists of whole numbers are more indices, such as a hull or the neighbours.
    const indices = [...record.keys.keys()].filter((index) => {
      const value = resolve(record.items.at(index)!);
      return joined.length > 0 && value.kind === 'list' && !!integersOf(toArray(value.items));
    });
    return [vertices.index, ...joined.map(({ index }) => index), ...indices];
  }

  /** Whether the list holds half-edges. Without a pool, each must hold its vertex. */
  addHalfEdges(list: Container, label: string, given?: Pool): boolean {
    const table = halfEdgesOf(list);
    if (!table) return false;
    const indices = integersOf(table.origins);
    if (indices && !given) return false;
    const pool = indices ? given! : { ...this.poolOfPoints(table.origins), used: given?.used ?? new Set<string>() };
    const mesh = new HalfEdgeMesh({ ...table, vertex: indices ?? [...table.origins.keys()] }, pool.locate, label);
    const drawn = [...table.next.keys()].filter((edge) => mesh.drawnFor(edge) === edge);
    const rows = drawn.map((edge) => mesh.ends(edge));
    const draft = this.addJoined(rows, list, label, pool, (row) => list.items.at(drawn[row])!);
    const rowOf = new Map(drawn.map((edge, row) => [edge, row]));
    const flipped = flippedTriangles(mesh.triangles(), pool.locate, (edge) => `The triangle of ${label}[${edge}]`);
    const faults = [...mesh.brokenLinks(), ...(pool.isSolid ? [] : flipped)];
    mark(draft, pool, faults, (edge) => 2 * rowOf.get(mesh.drawnFor(edge))!);
    return true;
  }

  /** `twins` may be a flat list of twins for a flat list of triangles, as Delaunator keeps them. */
  private addRows({ list, label }: Listed, pool: Pool, size: number, key: string, twins?: Listed): boolean {
    const first = resolve(list.items.at(0)!);
    const isPoints = first.kind !== 'number' && first.kind !== 'list' && this.structure.depthOf(first) !== undefined;
    const given = isPoints ? undefined : rowsOf(list, plainField(key) === 'quads' ? 4 : size);
    if (!given || (size === 2 && given.some((row) => row.length !== 2))) return false;
    const count = pool.points.length;
    const all = given.flat();
    const base = !all.includes(0) && all.includes(count) ? 1 : 0;
    const rows = given.map((row) => row.map((index) => index - base));
    const isValid = (row: number[]) => row.every((index) => index >= 0 && index < count);
    if (2 * rows.filter(isValid).length < rows.length) return false;
    if (base === 1) this.warn(`These indices reach ${count} and none is 0, so they are read as counting from 1.`, list);

    const isFlat = first.kind === 'number';
    const draft = this.addJoined(rows, list, label, pool, (row) => list.items.at(isFlat ? row * size : row)!);
    if (rows.every((row) => row.length === 2)) return true;
    const nameOf = (row: number) => (isFlat ? `Triangle ${row} of ${label}` : `${label}[${row}]`);
    const faces = pool.isSolid ? [] : rows.map((corners, element) => ({ element, corners }));
    const twin = isFlat && twins && integersOf(toArray(twins.list.items));
    const links = twin
      ? new HalfEdgeMesh(trianglesAsHalfEdges(rows, twin), pool.locate, twins.label).brokenLinks()
      : [];
    const faults = links.map((fault) => ({ ...fault, element: Math.floor(fault.element / 3) }));
    mark(draft, pool, [...faults, ...flippedTriangles(faces, pool.locate, nameOf)], (row) => draft!.parts[row]?.start);
    return true;
  }

  private addJoined(rows: number[][], list: Container, label: string, pool: Pool, elementOf: (row: number) => Value) {
    const joined = lazyItems(rows.length, (i) => {
      const points = rows[i].map((index) => (index >= 0 ? pool.points.at(index) : undefined));
      return points.includes(undefined) ? listOf(EMPTY, list) : listOf(points as Value[], points[0]!);
    });
    let isWhole = true;
    for (const [i, row] of rows.entries()) {
      const stray = row.find((index) => index < 0 || index >= pool.points.length);
      if (stray === undefined) for (const index of row) pool.used.add(pool.locate(index).join());
      else this.warn(`This leads to no vertex among the ${pool.points.length}. It is left out.`, elementOf(i));
      isWhole &&= stray === undefined;
    }
    const meaning = rows.every((row) => row.length === 2) ? 'segments' : 'polygons';
    const value = { ...listOf(joined, list), incomplete: list.incomplete };
    if (!this.shapes.add(value, label, { meaning, evidence: true, typed: true })) return undefined;
    const { draft } = this.shapes.candidates.last!;
    if (!isWhole) draft.unsure = true;
    return draft;
  }

  private poolOf(list: ListValue): Pool | undefined {
    const form = this.structure.formOf(list, ANY_ROWS);
    if (form.is === 'group' && this.structure.depthOfItems(form.items) === 0) return this.poolOfPoints(form.items);
    if (form.is !== 'numbers') return undefined;
    const { stride, doubt } = guessStride(form.items);
    if (doubt) this.warn(doubt.message, list);
    return { ...this.poolOfPoints(grouped(form.items, stride)), isSolid: stride > 2 };
  }

  private poolOfPoints(given: Items): Pool {
    const points = toArray(given);
    const places = points.map((point): [number, number] => {
      this.structure.step();
      const form = this.structure.formOf(point, ANY_ROWS);
      const [x, y] = form.is === 'point' ? [form.x, form.y] : [unknown(0, 0), unknown(0, 0)];
      return x.kind === 'number' && y.kind === 'number' ? [x.value, y.value] : [NaN, NaN];
    });
    const heights = new Set(points.map(heightOf));
    return { points, locate: (vertex) => places[vertex] ?? [NaN, NaN], used: new Set(), isSolid: heights.size > 1 };
  }
}

function heightOf(given: Value): number {
  const point = resolve(given);
  const index = point.kind === 'record' ? point.keys.findIndex((key) => plainField(key) === 'z') : 2;
  const z = 'items' in point && index >= 0 ? point.items.at(index) : undefined;
  return z?.kind === 'number' ? z.value : 0;
}

function trianglesAsHalfEdges(rows: number[][], twin: number[]): HalfEdges {
  return { vertex: rows.flat(), twin, next: twin.map((_, edge) => (edge % 3 === 2 ? edge - 2 : edge + 1)) };
}

/** Where vertices were left out, the faults cannot be placed, and all point at the first. */
function mark(draft: Draft | undefined, { isSolid }: Pool, faults: Fault[], vertexOf: (element: number) => number) {
  if (!draft) return;
  const isWhole = !draft.unsure && draft.coords.every(Number.isFinite);
  const defects = faults.map(({ kind, message, element }) => ({
    kind,
    message,
    vertex: isWhole ? vertexOf(element) : 0,
  }));
  draft.mesh = { defects, isPlane: !isSolid };
}
