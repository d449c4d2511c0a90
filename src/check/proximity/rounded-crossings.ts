// Crossings that cannot be rounded to doubles without changing how the curves meet.
import type { Arrangement } from '../../engines/planner';
import { gapBetween, lengthOf } from '../../kernel/distance';
import type { Plane } from '../../kernel/plane';
import { signOf } from '../../numbers/rational';
import { roughly } from '../../numbers/roughly';
import type { CheckContext } from '../context';
import type { Neighbours } from './neighbours';
import { scaledArea } from './triangle';

/** Where many curves nearly share a point, every crossing is next to every other. */
const MAX_TESTS = 200_000;

interface Sweep {
  /** The vertex that the edge reaches. */
  vertex: number;
  /** Whether the edge stops exactly on it. */
  lands: boolean;
}

/**
 * Moving a crossing p to its nearest doubles r drags each edge qp over the triangle qpr. This looks for another vertex
 * w in that triangle.
 *
 *                        _.- r
 *               _..--''w     |
 *     q --------------------- p
 *
 * Such a vertex is within an ulp of the edge, so only the curves in `crowded` need a look: those that `neighbours` has
 * a vertex next to. Arcs, their crossings and edges that run to infinity are left out.
 */
export function findRoundedCrossings(
  context: CheckContext,
  { edgeCount, curveOf, origin, vertexPoint }: Arrangement,
  neighbours: Neighbours,
  crowded: Uint8Array,
): void {
  const { plane, findings } = context;
  const reported = new Set<number>();
  let tests = 0;
  for (let half = 0; half < 2 * edgeCount; half++) {
    const curve = curveOf[half >> 1];
    if (half % 4096 === 0) context.progress?.(half / (2 * edgeCount));
    if (!crowded[curve] || plane.isArc(curve) || origin[half] < 0 || origin[half ^ 1] < 0) continue;
    const [p, q] = [vertexPoint[origin[half]], vertexPoint[origin[half ^ 1]]];
    if (context.isInput(p) || reported.has(p) || !isStraight(context, p) || !isStraight(context, q)) continue;
    const near: number[] = [];
    neighbours.nearPiece(curve, p, q, (w) => {
      if (w !== p && w !== q && isStraight(context, w)) near.push(w);
    });
    if (near.length === 0) continue;
    tests += near.length;
    if (tests > MAX_TESTS)
      return void findings.notes.push(
        'The search for rounded crossings stopped: too many vertices are close together.',
      );
    // An input vertex is the better one to name.
    const sweep = sweptVertex(
      plane,
      curve,
      p,
      q,
      near.sort((a, b) => a - b),
    );
    if (!sweep) continue;
    reported.add(p);
    report(context, curve, p, sweep);
  }
}

/** Whether no arc has a part in making the point, so that its fractions are exact. */
function isStraight(context: CheckContext, point: number): boolean {
  const { plane } = context;
  return !plane.isCurved || context.isInput(point) || context.curvesOf(point).every((curve) => !plane.isArc(curve));
}

function sweptVertex(plane: Plane, curve: number, p: number, q: number, candidates: number[]): Sweep | undefined {
  const nearest = plane.nearest(p);
  if (!nearest.every(Number.isFinite)) return undefined;
  const r = plane.point(...nearest);
  const side = plane.side(curve, r);
  const onThatSide = side === 0 ? [] : candidates.filter((w) => plane.side(curve, w) === side);
  const [crossing, end, rounded] = onThatSide.length > 0 ? [p, q, r].map((point) => plane.fractionOf(point)) : [];
  plane.release(r);
  for (const vertex of onThatSide) {
    const w = plane.fractionOf(vertex);
    const turn = signOf(scaledArea(end, crossing, rounded));
    const beforeEdge = turn * signOf(scaledArea(rounded, end, w));
    if (beforeEdge >= 0 && turn * signOf(scaledArea(crossing, rounded, w)) >= 0)
      return { vertex, lands: beforeEdge === 0 };
  }
  return undefined;
}

function report(context: CheckContext, curve: number, crossing: number, { vertex, lands }: Sweep): void {
  const { plane, causes } = context;
  const curves = [...new Set([curve, ...context.curvesOf(crossing), ...context.curvesOf(vertex)])];
  const describe = () => {
    const at = plane.nearest(crossing);
    const rounded = plane.point(...at);
    const distance = lengthOf(gapBetween(plane, crossing, rounded));
    plane.release(rounded);
    return {
      at,
      ...context.about(curves),
      distance,
      message: `No doubles hold ${context.point(crossing)}. Rounding moves it by ${roughly(distance)}, which takes ${context.edge(curve)} ${lands ? 'onto' : 'across'} ${context.point(vertex)}.`,
    };
  };
  context.findings.add(
    'rounded-crossing',
    describe,
    context.isInput(vertex) ? causes.ofVertex(vertex) : causes.nextTo(vertex),
  );
}
