import type { Arrangement } from '../engines/planner';
import { countCurves } from '../model/curves';
import type { Shape } from '../model/scene';
import type { DualGraph } from './dual-graph';

interface Polygon {
  inShell: boolean;
  /** How many of its hole rings are around the place. */
  inHoles: number;
}

interface Ring {
  polygon: Polygon;
  isHole: boolean;
  inside: boolean;
}

/**
 * Marks the faces that lie inside a hole ring and in no polygon, by the even-odd rule. It walks from face to face,
 * starting at an unbounded one, and counts the rings it crosses; no coordinate is looked at.
 */
export function polygonHoles(
  arrangement: Arrangement,
  graph: DualGraph,
  shapes: readonly Shape[],
  outside: number,
): Uint8Array {
  const holes = new Uint8Array(arrangement.faceCount);
  if (!shapes.some(({ parts }) => parts.some(({ kind }) => kind === 'hole'))) return holes;
  const place = new Place(shapes);
  const cross = (edge: number) => arrangement.sources(edge).forEach((curve) => place.cross(curve));

  const { start, neighbour, edge } = graph;
  const nextEntry = start.slice();
  const seen = new Uint8Array(arrangement.faceCount);
  const way: number[] = [];
  seen[outside] = 1;
  for (let face = outside; ;) {
    if (nextEntry[face] < start[face + 1]) {
      const entry = nextEntry[face]++;
      if (seen[neighbour[entry]]) continue;
      cross(edge[entry]);
      way.push(entry);
      face = neighbour[entry];
      seen[face] = 1;
      holes[face] = +place.isHole;
    } else {
      const entry = way.pop();
      if (entry === undefined) return holes;
      cross(edge[entry]);
      face = way.length > 0 ? neighbour[way[way.length - 1]] : outside;
    }
  }
}

/** Which rings are around a place that moves across curves. */
class Place {
  private readonly ringOfCurve: (Ring | undefined)[] = [];
  private holeRings = 0;
  private polygons = 0;

  constructor(shapes: readonly Shape[]) {
    for (const shape of shapes) {
      let polygon: Polygon = { inShell: false, inHoles: 0 };
      for (const part of shape.parts) {
        if (part.kind === 'shell') polygon = { inShell: false, inHoles: 0 };
        const isHole = part.kind === 'hole';
        const ring = isHole || part.kind === 'shell' ? { polygon, isHole, inside: false } : undefined;
        for (let n = countCurves(shape, part); n > 0; n--) this.ringOfCurve.push(ring);
      }
    }
  }

  get isHole(): boolean {
    return this.holeRings > 0 && this.polygons === 0;
  }

  cross(curve: number): void {
    const ring = this.ringOfCurve[curve];
    if (!ring) return;
    const { polygon } = ring;
    this.polygons -= +covers(polygon);
    ring.inside = !ring.inside;
    if (ring.isHole) {
      polygon.inHoles += ring.inside ? 1 : -1;
      this.holeRings += ring.inside ? 1 : -1;
    } else {
      polygon.inShell = ring.inside;
    }
    this.polygons += +covers(polygon);
  }
}

function covers({ inShell, inHoles }: Polygon): boolean {
  return inShell && inHoles === 0;
}
