// Which polygons cover each face. No coordinate is looked at, except for the direction of a curve.
import type { Subdivision } from '../engines/arrangement/subdivision';
import { range } from '../engines/shared/arrays';
import { union } from '../engines/shared/union-find';
import { countCurves, runsForward, type Curves } from '../model/curves';
import { isRing } from '../model/rings';
import type { Shape } from '../model/scene';

export const NO_RING = -1;
const NONE = -1;

/** The order in which a walk from face 0 reached the faces, and by face the half-edge on its side of the way in. */
export interface Walk {
  order: Int32Array;
  entry: Int32Array;
}

/** Walks from face 0 to every other face, and keeps `cover` true to the face that is visited. */
export function walkCover(subdivision: Subdivision, cover: Cover, visit: (face: number) => void): Walk {
  const { faceCount, faceOf, sourceStart, sources } = subdivision;
  // The walk follows a spanning tree. Each face has a linked list of its ways out: way 2t + k is half k of tree edge t.
  const firstWay = new Int32Array(faceCount).fill(NONE);
  const nextWay = new Int32Array(2 * faceCount);
  const treeEdges = new Int32Array(faceCount);
  const joined = range(faceCount);
  for (let edge = 0, way = 0; edge < subdivision.edgeCount; edge++) {
    if (!union(joined, faceOf[2 * edge], faceOf[2 * edge + 1])) continue;
    treeEdges[way >> 1] = edge;
    for (let half = 2 * edge; half < 2 * edge + 2; half++) {
      nextWay[way] = firstWay[faceOf[half]];
      firstWay[faceOf[half]] = way++;
    }
  }
  const crossTo = (half: number) => {
    for (let i = sourceStart[half >> 1]; i < sourceStart[(half >> 1) + 1]; i++) cover.cross(sources[i], !(half & 1));
  };
  const order = new Int32Array(faceCount);
  const entry = new Int32Array(faceCount).fill(NONE);
  for (let face = 0, reached = 1; reached < faceCount;) {
    const way = firstWay[face];
    if (way === NONE) {
      crossTo(entry[face] ^ 1);
      face = faceOf[entry[face] ^ 1];
      continue;
    }
    firstWay[face] = nextWay[way];
    const half = 2 * treeEdges[way >> 1] + (way & 1);
    const beyond = faceOf[half ^ 1];
    if (beyond === 0 || entry[beyond] !== NONE) continue;
    face = beyond;
    entry[face] = half ^ 1;
    order[reached++] = face;
    crossTo(half ^ 1);
    for (let i = sourceStart[half >> 1]; i < sourceStart[(half >> 1) + 1]; i++) cover.checkNesting(sources[i]);
    visit(face);
  }
  return { order, entry };
}

/**
 * What lies around a place that moves across curves. A ring encloses by the even-odd rule, and a polygon is its shell
 * less its holes. Shapes come in groups, and `curves` holds all of them in turn.
 */
export class Cover {
  /** How many polygons cover the place, by shape and by group. */
  readonly ofShape: Int32Array;
  readonly ofGroup: Int32Array;
  /** By group: the winding number of all its rings together. */
  readonly winding: Int32Array;
  /** By shape: 1 if some place was in a hole but not its shell, in two holes, or twice in one multipolygon. */
  readonly misnested: Uint8Array;
  /** By curve. Rings are numbered in the order of the parts, and a circle is a ring. */
  readonly ringOf: Int32Array;
  /** By ring: its shape, and the first ring of its polygon and of its multipolygon. */
  readonly shapeOf: number[] = [];
  readonly shellOf: number[] = [];
  readonly unitOf: number[] = [];
  /** By ring: 1 while it is around the place. */
  readonly isAround: Uint8Array;

  private readonly groupOf: number[];
  /** By shell: how many of its holes are around the place. */
  private readonly inHoles: Int32Array;
  private readonly ofUnit: Int32Array;

  constructor(
    groups: readonly (readonly Shape[])[],
    private readonly curves: Curves,
  ) {
    const shapes = groups.flat();
    this.groupOf = groups.flatMap((group, index) => group.map(() => index));
    this.ringOf = new Int32Array(curves.count).fill(NO_RING);
    shapes.reduce((firstCurve, shape, index) => this.addRings(shape, index, firstCurve), 0);
    this.ofShape = new Int32Array(shapes.length);
    this.misnested = new Uint8Array(shapes.length);
    this.ofGroup = new Int32Array(groups.length);
    this.winding = new Int32Array(groups.length);
    this.isAround = new Uint8Array(this.shapeOf.length);
    this.inHoles = new Int32Array(this.shapeOf.length);
    this.ofUnit = new Int32Array(this.shapeOf.length);
  }

  /** `upward` says that the place moves to the left of the curve, seen from its lesser end. */
  cross(curve: number, upward: boolean): void {
    const ring = this.ringOf[curve];
    if (ring === NO_RING) return;
    const shell = this.shellOf[ring];
    const shape = this.shapeOf[ring];
    const before = this.covers(shell);
    this.isAround[ring] ^= 1;
    if (ring !== shell) this.inHoles[shell] += this.isAround[ring] ? 1 : -1;
    const change = this.covers(shell) - before;
    this.ofUnit[this.unitOf[ring]] += change;
    this.ofShape[shape] += change;
    this.ofGroup[this.groupOf[shape]] += change;
    this.winding[this.groupOf[shape]] += runsForward(this.curves, curve) === upward ? 1 : -1;
  }

  /** Notes a fault in the nesting of a curve's polygon. Call it once all the curves under an edge are crossed. */
  checkNesting(curve: number): void {
    if (this.ringOf[curve] === NO_RING) return;
    const shell = this.shellOf[this.ringOf[curve]];
    if (this.inHoles[shell] > this.isAround[shell] || this.ofUnit[this.unitOf[shell]] > 1)
      this.misnested[this.shapeOf[shell]] = 1;
  }

  private covers(shell: number): number {
    return this.inHoles[shell] === 0 ? this.isAround[shell] : 0;
  }

  /** Returns the first curve of the next shape. */
  private addRings(shape: Shape, index: number, firstCurve: number): number {
    let curve = firstCurve;
    let shell = NO_RING;
    let unit = NO_RING;
    for (const part of shape.parts) {
      const end = curve + countCurves(shape, part);
      while (curve < end && (isRing(part) || part.kind === 'circles')) {
        const ring = this.shapeOf.length;
        if (part.kind !== 'hole' || shell === NO_RING) shell = ring;
        if (unit === NO_RING || !(part.kind === 'hole' || part.joined || shape.type === 'multipolygon')) unit = ring;
        this.shapeOf.push(index);
        this.shellOf.push(shell);
        this.unitOf.push(unit);
        const last = isRing(part) ? end : curve + 1;
        this.ringOf.fill(ring, curve, last);
        curve = last;
      }
      curve = end;
    }
    return curve;
  }
}
