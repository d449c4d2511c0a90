import { ShapeBuilder } from '../../../model/builder';
import type { Draft, Warn } from '../../../model/draft';
import type { Span } from '../../../model/scene';

/** Collects numbered vertices and what joins them. Its shapes are the edges, each once, and the vertices on no edge. */
export class Mesh {
  private readonly vertices = new ShapeBuilder();
  /** The lesser and the greater vertex of each edge, with repeats. */
  private readonly ends: number[] = [];
  /** Where the edges of each named object start in `ends`. */
  private readonly objects: { name: string; first: number }[] = [{ name: 'edges', first: 0 }];
  private height: number | undefined;
  private isFlat = true;

  constructor(private readonly warn: Warn) {}

  get count(): number {
    return this.vertices.count;
  }

  /** The caller warns of a coordinate that is not finite. */
  addVertex(x: number, y: number, z: number, where: Span): void {
    this.vertices.add(x, y, where.start, where.end);
    if (!this.isFlat || Number.isNaN(z)) return;
    this.height ??= z;
    this.isFlat = z === this.height;
    if (!this.isFlat) this.warn('The mesh is not level. Its z is dropped, so it is seen from above.', where);
  }

  /** Joins vertices, which count from 0, in a ring or a path. `size` is how many the mesh will have in the end. */
  join(corners: readonly number[], closed: boolean, where: Span, size = this.count): void {
    if (!corners.every((corner) => Number.isInteger(corner) && corner >= 0 && corner < size))
      return this.warn(`This ${closed ? 'face' : 'line'} is left out: it names a vertex that is not there.`, where);
    for (let i = closed ? 0 : 1; i < corners.length; i++) {
      const [a, b] = [corners.at(i - 1)!, corners[i]];
      if (a !== b) this.ends.push(Math.min(a, b), Math.max(a, b));
    }
  }

  /** The edges that follow make a shape of this name. */
  startObject(name: string): void {
    this.objects.push({ name, first: this.ends.length });
  }

  /** `float` says that the coordinates have single precision. */
  shapes(span: Span, float = false): Draft[] {
    const { count, ends, objects } = this;
    const vertices = this.vertices.build();
    const isJoined = new Uint8Array(count);
    const shapes: Draft[] = [];
    const add = (name: string, kind: 'segments' | 'points', builder: ShapeBuilder) => {
      builder.endPart(kind);
      if (builder.count > 0) shapes.push({ name, type: kind, span, float, ...builder.build() });
    };
    objects.forEach(({ name, first }, object) => {
      const builder = new ShapeBuilder();
      const edges = sortedEdges(ends, first, objects[object + 1]?.first ?? ends.length);
      const halves = new Uint32Array(edges.buffer);
      for (let i = 0; i < halves.length; i += 2) {
        const [b, a] = [halves[i], halves[i + 1]];
        if (b >= count || (b === halves[i - 2] && a === halves[i - 1])) continue;
        for (const vertex of [a, b]) {
          builder.copy(vertices, vertex);
          isJoined[vertex] = 1;
        }
      }
      add(name, 'segments', builder);
    });
    const loose = new ShapeBuilder();
    for (let vertex = 0; vertex < count; vertex++) if (!isJoined[vertex]) loose.copy(vertices, vertex);
    add('points', 'points', loose);
    return shapes;
  }
}

/** Each edge as one little-endian integer, with the lesser vertex in its high half, so that repeats sort together. */
function sortedEdges(ends: number[], from: number, to: number): BigUint64Array {
  const halves = new Uint32Array(to - from);
  for (let i = 0; i < halves.length; i++) halves[i] = ends[from + (i ^ 1)];
  return new BigUint64Array(halves.buffer).sort();
}
