import { subdivisionOf, type Subdivision } from '../../engines/arrangement/subdivision';
import type { Arrangement } from '../../engines/planner';
import { range } from '../../engines/shared/arrays';
import { find, union } from '../../engines/shared/union-find';
import { CIRCLE } from '../../model/curves';
import { roleOf, type Role } from '../../model/roles';
import { NO_RING, walkCover } from '../../referee/cover';
import type { CheckContext } from '../context';
import type { ThinFace } from '../proximity/slivers';
import { PolygonCover } from './polygon-cover';

const NO_POLYGON = -1;
/** The two sides of a curve, as bits. */
const [ONE_SIDE, OTHER_SIDE] = [1, 2];

/**
 * Which polygons share borders. Those that do, directly or through others, form a coverage: they are taken to tile a
 * region, as the counties of a map or the triangles of a mesh do. A polygon is known by the number of its shell.
 */
export class Borders {
  readonly subdivision: Subdivision;
  /** By curve. It is NO_POLYGON also for a polygon that is only a second use of another's list. */
  private readonly polygonOf: Int32Array;
  /** By curve: the sides on which its polygon lies. A ring that is not simple may give none, or both. */
  private readonly inside: Uint8Array;
  /** Disjoint sets of polygons. */
  private readonly coverages: Int32Array;
  private readonly hasNeighbour: Uint8Array;
  private readonly roles: (Role | undefined)[];

  constructor(
    private readonly context: CheckContext,
    readonly arrangement: Arrangement,
    originals: Int32Array,
    thinFaces: readonly ThinFace[],
  ) {
    const { shapes, curves } = context;
    const cover = new PolygonCover(shapes, curves);
    const roles = shapes.map(({ name }) => roleOf(name));
    this.subdivision = subdivisionOf(arrangement);
    this.roles = cover.shapeOf.map((shape) => roles[shape]);
    this.coverages = range(cover.shapeOf.length);
    this.hasNeighbour = new Uint8Array(cover.shapeOf.length);
    this.polygonOf = cover.ringOf.map((ring, curve) =>
      ring === NO_RING || curves.kinds[curve] === CIRCLE ? NO_POLYGON : cover.shellOf[ring],
    );
    this.inside = new Uint8Array(curves.count);
    this.findInsides(cover);
    this.dropCopies(originals);

    const { edgeCount, sourceStart } = this.subdivision;
    for (let edge = 0; edge < edgeCount; edge++) {
      if (sourceStart[edge + 1] - sourceStart[edge] > 1) this.link(this.facing(2 * edge), this.facing(2 * edge + 1));
    }
    for (const { face } of thinFaces) this.linkAcross(face);
  }

  /** Whether two curves that run along each other have their polygons on opposite sides. */
  areOpposite(a: number, b: number): boolean {
    const [first, second] = [this.inside[a], this.inside[b]];
    return (first === ONE_SIDE && second === OTHER_SIDE) || (first === OTHER_SIDE && second === ONE_SIDE);
  }

  get hasCoverage(): boolean {
    return this.hasNeighbour.includes(1);
  }

  /** The first polygon of a polygon's coverage, if it is in one. */
  coverageOf(polygon: number): number | undefined {
    return this.hasNeighbour[polygon] ? find(this.coverages, polygon) : undefined;
  }

  /** Whether an edge lies on a ring of some coverage. */
  isBorder(edge: number): boolean {
    const { sourceStart, sources } = this.subdivision;
    for (let i = sourceStart[edge]; i < sourceStart[edge + 1]; i++) {
      const polygon = this.polygonOf[sources[i]];
      if (polygon !== NO_POLYGON && this.hasNeighbour[polygon]) return true;
    }
    return false;
  }

  /** The polygons that have a ring along a half-edge, and lie on its left. */
  facing(half: number): number[] {
    const { sourceStart, sources } = this.subdivision;
    const side = this.sideOf(half);
    const polygons = [];
    for (let i = sourceStart[half >> 1]; i < sourceStart[(half >> 1) + 1]; i++) {
      const curve = sources[i];
      if (this.inside[curve] === side && this.polygonOf[curve] !== NO_POLYGON) polygons.push(this.polygonOf[curve]);
    }
    return polygons;
  }

  /** The half-edges around a face. */
  halvesOf(face: number): number[] {
    const { next } = this.arrangement;
    const halves = [];
    for (const first of this.arrangement.cycles(face)) {
      halves.push(first);
      for (let half = next[first]; half !== first; half = next[half]) halves.push(half);
    }
    return halves;
  }

  /** The side of its curves that is on a half-edge's left. An arc's pieces run both ways, so its centre decides. */
  private sideOf(half: number): number {
    const sense = this.context.plane.senseOf(2 * this.arrangement.curveOf[half >> 1] + (half & 1));
    return (sense === 0 ? half & 1 : sense < 0) ? OTHER_SIDE : ONE_SIDE;
  }

  private findInsides(cover: PolygonCover): void {
    const { sourceStart, sources, faceCount } = this.subdivision;
    let visited = 0;
    walkCover(this.subdivision, cover, (face) => {
      if (++visited % 1024 === 0) this.context.progress?.(visited / faceCount);
      if (cover.around.size === 0) return;
      for (const half of this.halvesOf(face)) {
        for (let i = sourceStart[half >> 1]; i < sourceStart[(half >> 1) + 1]; i++)
          if (cover.around.has(this.polygonOf[sources[i]])) this.inside[sources[i]] |= this.sideOf(half);
      }
    });
  }

  /** A polygon is a copy if all its edges were first read into one other polygon. */
  private dropCopies(originals: Int32Array): void {
    const { polygonOf } = this;
    const copied = range(this.coverages.length);
    const isSeen = new Uint8Array(copied.length);
    polygonOf.forEach((polygon, curve) => {
      if (polygon === NO_POLYGON) return;
      const original = polygonOf[originals[curve]];
      const agrees = original !== NO_POLYGON && (!isSeen[polygon] || copied[polygon] === original);
      copied[polygon] = agrees ? original : polygon;
      isSeen[polygon] = 1;
    });
    polygonOf.forEach((polygon, curve) => {
      if (polygon !== NO_POLYGON && copied[polygon] !== polygon) polygonOf[curve] = NO_POLYGON;
    });
  }

  /** Two polygons also share a border where they leave one input vertex on the two sides of a thin face. */
  private linkAcross(face: number): void {
    const { next, origin, vertexPoint } = this.arrangement;
    for (const half of this.halvesOf(face)) {
      if (!this.context.isInput(vertexPoint[origin[next[half]]])) continue;
      this.link(this.facing(half), this.facing(next[half]));
      this.link(this.facing(half ^ 1), this.facing(next[half] ^ 1));
    }
  }

  /** A test's expected and actual results lie over its operands by design, so they are no part of their coverage. */
  private link(some: number[], others: number[]): void {
    for (const polygon of some) this.linkToFirst(polygon, others);
    for (const polygon of others) this.linkToFirst(polygon, some);
  }

  private linkToFirst(polygon: number, others: number[]): void {
    const other = others.find((other) => other !== polygon && this.roles[other] === this.roles[polygon]);
    if (other === undefined) return;
    union(this.coverages, polygon, other);
    this.hasNeighbour[polygon] = 1;
    this.hasNeighbour[other] = 1;
  }
}
