// Which polygons cover each face, by the even-odd rule. No coordinate is looked at.
import type { DualGraph } from '../engines/arrangement/dual-graph';
import type { Arrangement } from '../engines/planner';
import { countCurves } from '../model/curves';
import type { Shape } from '../model/scene';

interface Polygon {
  shape: number;
  inShell: boolean;
  /** How many of its hole rings are around the place. */
  inHoles: number;
}

interface Ring {
  polygon: Polygon;
  isHole: boolean;
  inside: boolean;
}

/** Walks from face to face, starting at an unbounded one, and counts the rings that it crosses. */
export function walkRegions(
  arrangement: Arrangement,
  { start, neighbour, edge }: DualGraph,
  shapes: readonly Shape[],
  visit: (face: number, place: Place) => void,
): void {
  const place = new Place(shapes);
  const cross = (entry: number) =>
    arrangement.sources(edge[entry]).forEach((curve) => place.cross(arrangement.plane.sourceOf(curve)));
  const nextEntry = start.slice();
  const seen = new Uint8Array(arrangement.faceCount);
  const way: number[] = [];
  // The first face is the one under everything.
  seen[0] = 1;
  for (let face = 0; ;) {
    if (nextEntry[face] < start[face + 1]) {
      const entry = nextEntry[face]++;
      if (seen[neighbour[entry]]) continue;
      cross(entry);
      way.push(entry);
      face = neighbour[entry];
      seen[face] = 1;
      visit(face, place);
    } else {
      const entry = way.pop();
      if (entry === undefined) return;
      cross(entry);
      face = way.length > 0 ? neighbour[way[way.length - 1]] : 0;
    }
  }
}

/** Which rings are around a place that moves across curves. */
export class Place {
  /** For each shape, how many of its polygons cover the place. */
  readonly covering: Int32Array;
  private readonly ringOfCurve: (Ring | undefined)[] = [];
  private holeRings = 0;
  private polygons = 0;

  constructor(shapes: readonly Shape[]) {
    this.covering = new Int32Array(shapes.length);
    shapes.forEach((shape, index) => {
      let polygon: Polygon = { shape: index, inShell: false, inHoles: 0 };
      for (const part of shape.parts) {
        if (part.kind === 'shell') polygon = { shape: index, inShell: false, inHoles: 0 };
        const isHole = part.kind === 'hole';
        const ring = isHole || part.kind === 'shell' ? { polygon, isHole, inside: false } : undefined;
        const disc = () => ({ polygon: { shape: index, inShell: false, inHoles: 0 }, isHole: false, inside: false });
        for (let n = countCurves(shape, part); n > 0; n--)
          this.ringOfCurve.push(part.kind === 'circles' ? disc() : ring);
      }
    });
  }

  /** Inside a hole ring, and in no polygon. */
  get isHole(): boolean {
    return this.holeRings > 0 && this.polygons === 0;
  }

  cross(curve: number): void {
    const ring = this.ringOfCurve[curve];
    if (!ring) return;
    const { polygon } = ring;
    const before = +covers(polygon);
    ring.inside = !ring.inside;
    if (ring.isHole) {
      polygon.inHoles += ring.inside ? 1 : -1;
      this.holeRings += ring.inside ? 1 : -1;
    } else {
      polygon.inShell = ring.inside;
    }
    this.polygons += +covers(polygon) - before;
    this.covering[polygon.shape] += +covers(polygon) - before;
  }
}

function covers({ inShell, inHoles }: Polygon): boolean {
  return inShell && inHoles === 0;
}
