import type { Part, PartKind, Shape } from './scene';

export type Vertices = Pick<Shape, 'coords' | 'spans' | 'parts' | 'bends' | 'beziers'>;

/** Collects a shape's vertices in growing typed arrays. */
export class ShapeBuilder {
  count = 0;
  private coords = new Float64Array(8);
  private spans = new Uint32Array(8);
  readonly parts: Part[] = [];
  private partStart = 0;
  private readonly bent: number[] = [];

  add(x: number, y: number, start: number, end: number): void {
    const i = 2 * this.count;
    if (i === this.coords.length) this.reserve(i);
    this.coords[i] = x;
    this.coords[i + 1] = y;
    this.spans[i] = start;
    this.spans[i + 1] = end;
    this.count++;
  }

  /** Makes the last vertex the middle of an arc. */
  markBend(): void {
    this.bent.push(this.count - 1);
  }

  copy({ coords, spans, bends }: Vertices, vertex: number): void {
    this.add(coords[2 * vertex], coords[2 * vertex + 1], spans[2 * vertex], spans[2 * vertex + 1]);
    if (bends?.[vertex]) this.markBend();
  }

  /** Reserves capacity for this many vertices in all. */
  reserve(vertices: number): void {
    if (2 * vertices <= this.coords.length) return;
    const coords = new Float64Array(2 * vertices);
    const spans = new Uint32Array(2 * vertices);
    coords.set(this.coords);
    spans.set(this.spans);
    this.coords = coords;
    this.spans = spans;
  }

  /** The last vertex, unless it is already in a part. */
  lastOfOpenPart(): [number, number] | undefined {
    return this.count > this.partStart ? [this.coords[2 * this.count - 2], this.coords[2 * this.count - 1]] : undefined;
  }

  /** Whether the last vertex equals this earlier one. */
  returnsTo(vertex: number): boolean {
    const last = 2 * this.count - 2;
    return this.coords[2 * vertex] === this.coords[last] && this.coords[2 * vertex + 1] === this.coords[last + 1];
  }

  /** Makes a part of the vertices added since the last one, if any. With `join`, it extends one of the same kind. */
  endPart(kind: PartKind, join = kind === 'segments'): void {
    if (this.count === this.partStart) return;
    const last = this.parts.at(-1);
    if (join && last?.kind === kind) last.end = this.count;
    else this.parts.push({ kind, start: this.partStart, end: this.count });
    this.partStart = this.count;
  }

  build(): Vertices {
    if (this.bent.length === 0) return this.buildStraight();
    const bends = new Uint8Array(this.count);
    for (const vertex of this.bent) bends[vertex] = 1;
    return { ...this.buildStraight(), bends };
  }

  private buildStraight(): Vertices {
    const size = 2 * this.count;
    const parts = this.parts.slice();
    if (size === this.coords.length) return { coords: this.coords, spans: this.spans, parts };
    // Copying a large array to save a little capacity would raise the peak of memory.
    const cut = size > 4096 && size > 0.75 * this.coords.length ? 'subarray' : 'slice';
    return { coords: this.coords[cut](0, size), spans: this.spans[cut](0, size), parts };
  }
}
