import type { Arrangement } from '../../engines/planner';
import { append, partitionPoint } from '../../engines/shared/arrays';
import type { ExactPoint } from '../../kernel/big-exact';

/** An edge that meets the sweep line, and the vertex at which the trapezoid above it opened. */
interface Open {
  edge: number;
  since: number;
}

/** The trapezoids of a bounded face among segments, from left to right, each by its four exact corners. */
export function* trapezoidsOf(arrangement: Arrangement, face: number): Generator<ExactPoint[]> {
  const { plane, origin, next, faceOf, curveOf, vertexPoint } = arrangement;
  const leaving = new Map<number, number[]>();
  const arriving = new Map<number, number>();
  for (const first of arrangement.cycles(face)) {
    let half = first;
    do {
      if (faceOf[half ^ 1] !== face) {
        append(leaving, origin[half & ~1], half >> 1);
        arriving.set(origin[half | 1], (arriving.get(origin[half | 1]) ?? 0) + 1);
      }
      half = next[half];
    } while (half !== first);
  }
  const cornerOf = (edge: number, vertex: number): ExactPoint => {
    const { a, b, c } = plane.exact.line(curveOf[edge]);
    const { x, w } = plane.exact.point(vertexPoint[vertex]);
    return { x: x * b, y: -(a * x + c * w), w: w * b };
  };
  const open: Open[] = [];
  for (const vertex of Int32Array.from(new Set([...leaving.keys(), ...arriving.keys()])).sort()) {
    const point = vertexPoint[vertex];
    const first = partitionPoint(open.length, (i) => plane.side(curveOf[open[i].edge], point) > 0);
    const ending = arriving.get(vertex) ?? 0;
    for (let i = Math.max(0, first - 1); i < first + ending; i++) {
      const { edge, since } = open[i];
      open[i].since = vertex;
      if (faceOf[2 * edge] !== face || plane.compareOn(0, vertexPoint[since], point) === 0) continue;
      const top = open[i + 1].edge;
      yield [cornerOf(edge, since), cornerOf(edge, vertex), cornerOf(top, vertex), cornerOf(top, since)];
    }
    // Edges that leave one vertex are numbered from the bottom.
    const starting = (leaving.get(vertex) ?? []).sort((a, b) => a - b);
    open.splice(first, ending, ...starting.map((edge) => ({ edge, since: vertex })));
  }
}
