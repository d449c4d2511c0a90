import Flatbush from 'flatbush';
import { pointsWithin, roughArc, type Pair } from '../../../model/arcs';
import type { Vertices } from '../../../model/builder';
import { directionOf, turnOf } from '../../../model/orientation';
import type { Part } from '../../../model/scene';

export type Box = [minX: number, minY: number, maxX: number, maxY: number];

/** A ring with more edges than this gets an index of them. */
const MAX_SCANNED_EDGES = 32;
const STEPS_PER_TURN = 256;

/** A closed part of a shape, with what it takes to find the rings around it. */
export class Ring {
  /** 1 for counter-clockwise, with y up. */
  readonly direction: number;
  readonly box: Box = [Infinity, Infinity, -Infinity, -Infinity];
  /** In doubles. It only orders rings. */
  readonly area: number;
  private readonly size: number;
  private index: Flatbush | undefined;

  /** `xy` is finite, and has arcs flattened. */
  private constructor(
    readonly part: Part,
    private readonly xy: Float64Array,
  ) {
    const { box } = this;
    let sum = 0;
    for (let i = 0; i < xy.length; i += 2) {
      for (let axis = 0; axis < 2; axis++) {
        box[axis] = Math.min(box[axis], xy[i + axis]);
        box[axis + 2] = Math.max(box[axis + 2], xy[i + axis]);
      }
      if (i > 0) sum += (xy[i - 2] - xy[0]) * (xy[i + 1] - xy[1]) - (xy[i - 1] - xy[1]) * (xy[i] - xy[0]);
    }
    this.size = xy.length / 2;
    this.area = Math.abs(sum / 2);
    this.direction = directionOf(xy);
  }

  /** The shells of a shape, but for those with a coordinate that is not finite. */
  static allOf(vertices: Vertices): Ring[] {
    return vertices.parts.flatMap((part) => {
      const xy = part.kind === 'shell' ? outlineOf(vertices, part) : undefined;
      return xy?.every(Number.isFinite) ? [new Ring(part, xy)] : [];
    });
  }

  /** Decided by the first vertex of the other ring, or else middle of an edge, that is not on this one. */
  contains({ xy }: Ring): boolean {
    for (const middle of [false, true]) {
      for (let i = 0; i < xy.length; i += 2) {
        const j = middle ? (i + 2) % xy.length : i;
        const place = this.locate(xy[i] / 2 + xy[j] / 2, xy[i + 1] / 2 + xy[j + 1] / 2);
        if (place !== 0) return place > 0;
      }
    }
    return true;
  }

  /** Whether the rings overlap in part: edges cross, or the other has vertices on both sides of this one. */
  crosses(other: Ring): boolean {
    const sides = new Set<number>();
    for (let edge = 0; edge < other.size; edge++) {
      const [ax, ay, bx, by] = other.edgeAt(edge);
      sides.add(this.locate(ax, ay)).add(this.locate(ax / 2 + bx / 2, ay / 2 + by / 2) > 0 ? 1 : 0);
      if (sides.has(1) && sides.has(-1)) return true;
      for (const near of this.edgesIn(boxOf(ax, ay, bx, by))) {
        const [cx, cy, dx, dy] = this.edgeAt(near);
        const parts = () => turnOf(cx, cy, dx, dy, ax, ay) * turnOf(cx, cy, dx, dy, bx, by) < 0;
        if (turnOf(ax, ay, bx, by, cx, cy) * turnOf(ax, ay, bx, by, dx, dy) < 0 && parts()) return true;
      }
    }
    return false;
  }

  /** 1 inside, 0 on the ring and -1 outside. */
  private locate(x: number, y: number): number {
    let place = -1;
    for (const edge of this.edgesIn([x, y, Infinity, y])) {
      const [ax, ay, bx, by] = this.edgeAt(edge);
      const turn = turnOf(ax, ay, bx, by, x, y);
      if (turn === 0 && Math.min(ax, bx) <= x) return 0;
      if (ay > y !== by > y && turn > 0 === by > ay) place = -place;
    }
    return place;
  }

  private edgeAt(edge: number): Box {
    const { xy } = this;
    const next = (2 * edge + 2) % xy.length;
    return [xy[2 * edge], xy[2 * edge + 1], xy[next], xy[next + 1]];
  }

  /** The edges whose boxes meet this box. */
  private edgesIn(box: Box): number[] {
    const boxAt = (edge: number) => boxOf(...this.edgeAt(edge));
    if (this.size <= MAX_SCANNED_EDGES) {
      const edges: number[] = [];
      for (let edge = 0; edge < this.size; edge++) if (meet(boxAt(edge), box)) edges.push(edge);
      return edges;
    }
    this.index ??= indexOf(this.size, boxAt);
    return this.index.search(...box);
  }
}

export function indexOf(count: number, boxAt: (item: number) => Box): Flatbush {
  const index = new Flatbush(count);
  for (let item = 0; item < count; item++) index.add(...boxAt(item));
  index.finish();
  return index;
}

const boxOf = (ax: number, ay: number, bx: number, by: number): Box => [
  Math.min(ax, bx),
  Math.min(ay, by),
  Math.max(ax, bx),
  Math.max(ay, by),
];

const meet = (a: Box, b: Box) => a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];

function outlineOf({ coords, bends }: Vertices, { start, end }: Part): Float64Array {
  if (!bends) return coords.subarray(2 * start, 2 * end);
  const at = (i: number): Pair => [coords[2 * i], coords[2 * i + 1]];
  const points: Pair[] = [];
  for (let i = start; i < end; i++)
    points.push(...(bends[i] ? pointsWithin(roughArc(at(i - 1), at(i), at(i + 1)), STEPS_PER_TURN) : [at(i)]));
  return Float64Array.from(points.flat());
}
