// The search for a point at which a result differs from the exact one by more than the tolerance.
import type { Arrangement } from '../../engines/planner';
import type { ExactPoint } from '../../kernel/big-exact';
import { gapOf, isSmaller } from '../../kernel/distance';
import { curvesOf, type Curves } from '../../model/curves';
import { nearestDouble } from '../../numbers/rational';
import { NearestCurves } from '../nearest';
import type { Cells, Position, RefereeOptions } from '../types';
import { Margin } from './margin';
import { trapezoidsOf } from './trapezoids';

/** How many points beyond the tolerance are tried for one that is still a witness once it is rounded. */
const MAX_TRIES = 64;

export interface Witness {
  at: Position;
  /** The cell that differs. */
  cell: number;
  /** False where the cell is so thin that `at` is only the nearest doubles to a point of it. */
  holds: boolean;
}

export class WitnessSearch {
  constructor(
    private readonly arrangement: Arrangement,
    private readonly tolerance: number,
    private readonly largest: number,
    private readonly progress: RefereeOptions['progress'],
  ) {}

  /** A point of the faces that is further than the tolerance from the curves. Large faces and trapezoids go first. */
  inFaces(faces: number[], curves: Curves): Witness | undefined {
    const { arrangement } = this;
    const areas = new Map(
      faces.map((face, done) => {
        if (done % 256 === 0) this.progress?.(0);
        return [face, arrangement.face(face).area!];
      }),
    );
    const ordered = faces.toSorted((a, b) => areas.get(b)! - areas.get(a)!);
    return this.search('face', ordered, curves, (face) =>
      Array.from(trapezoidsOf(arrangement, face), (corners) => ({ corners, size: roughArea(corners) }))
        .sort((a, b) => b.size - a.size)
        .map(({ corners }) => corners),
    );
  }

  /** A point of the edges or vertices that is further than the tolerance from the curves. */
  onLines({ edges, vertices }: Cells, curves: Curves): Witness | undefined {
    const { plane, origin, vertexPoint } = this.arrangement;
    const exact = (vertex: number) => plane.exact.point(vertexPoint[vertex]);
    return (
      this.search('edge', edges, curves, (edge) => [[exact(origin[2 * edge]), exact(origin[2 * edge + 1])]]) ??
      this.search('vertex', vertices, curves, (vertex) => [[exact(vertex)]])
    );
  }

  private search(
    kind: string,
    cells: number[],
    curves: Curves,
    piecesOf: (cell: number) => ExactPoint[][],
  ): Witness | undefined {
    if (cells.length === 0) return undefined;
    const { arrangement, tolerance } = this;
    // With no tolerance, every difference counts.
    const edges = tolerance > 0 ? curves : curvesOf([]);
    const margin = new Margin(edges.coords, tolerance);
    let nearest: NearestCurves | undefined;
    let rounded: Witness | undefined;
    let tries = 0;
    let pieces = 0;
    for (const [done, cell] of cells.entries()) {
      for (const piece of piecesOf(cell)) {
        if (pieces++ % 256 === 0) this.progress?.(done / cells.length);
        for (const at of margin.pointsBeyond(piece)) {
          if (edges.count > 0) nearest ??= new NearestCurves(edges, this.largest);
          const { on, index } = arrangement.locate(...at);
          const isFar = !nearest || isSmaller(gapOf(arrangement.plane, tolerance), nearest.to({ coords: at }).gap);
          if (on === kind && index === cell && isFar) return { at, cell, holds: true };
          rounded ??= { at, cell, holds: false };
          if (++tries === MAX_TRIES) return rounded;
        }
      }
    }
    return rounded;
  }
}

function roughArea(corners: ExactPoint[]): number {
  const [a, b, c, d] = corners.map(({ x, y, w }) => [nearestDouble(x, w), nearestDouble(y, w)]);
  return (b[0] - a[0]) * (d[1] - a[1] + (c[1] - b[1])) || 0;
}
