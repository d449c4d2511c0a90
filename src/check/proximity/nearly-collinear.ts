// Three vertices that all but lie on one line, so that rounding decides which way they turn.
import type { Arrangement } from '../../engines/planner';
import { gapBetween, gapOf, isSmaller, lengthOf, type Gap } from '../../kernel/distance';
import { X, Y } from '../../kernel/layout';
import { countCurves, POINT, SEGMENT } from '../../model/curves';
import { isClosed, isRing } from '../../model/rings';
import { collinearAsTyped } from '../../numbers/as-typed';
import { CROSS_ERROR, MARGIN, UNDERFLOW } from '../../numbers/float';
import type { CheckContext } from '../context';
import { hullOf, turnOf } from './hull';
import { Neighbours } from './neighbours';
import { scaledArea } from './triangle';
import { inUlps } from './ulps';

/** Each one costs exact arithmetic, and a finely sampled curve has one at every vertex. */
const MAX_TRIPLES = 20_000;

interface Triple {
  /** In order along the path or the hull. */
  points: number[];
  /** The one that lies between the others. It is not the middle one where a path turns back. */
  between: number;
  distance: number;
}

/** Three points miss one line by the least height of their triangle. */
export class NearlyCollinear {
  private readonly limit: Gap;
  /** By their coordinates, so that a border that two polygons share is reported once. */
  private readonly triples = new Map<string, Triple>();

  constructor(
    private readonly context: CheckContext,
    private readonly tolerance: number,
  ) {
    this.limit = gapOf(context.plane, tolerance);
  }

  find(arrangement: Arrangement | undefined): void {
    const { shapes, findings, causes, progress, curves } = this.context;
    // Points that are each a shape of their own, as rows of WKT are, make one set together.
    const strays: number[] = [];
    let first = 0;
    for (const shape of shapes) {
      progress?.(first / (curves.count || 1));
      const loose: number[] = [];
      for (const part of shape.parts) {
        const end = first + countCurves(shape, part);
        if (part.kind === 'points') for (let curve = first; curve < end; curve++) loose.push(2 * curve);
        else if (part.kind === 'path' || isRing(part))
          this.checkPath(first, end, isRing(part) || isClosed(shape.coords, part));
        first = end;
      }
      if (loose.length < 3) strays.push(...loose);
      else this.checkHull(loose, arrangement);
    }
    if (strays.length >= 3) this.checkHull(strays, arrangement);
    if (this.triples.size >= MAX_TRIPLES)
      findings.notes.push(`The search for nearly collinear vertices stopped after ${MAX_TRIPLES}.`);
    for (const triple of [...this.triples.values()].sort((a, b) => a.distance - b.distance))
      findings.add('nearly-collinear', () => this.describe(triple), causes.ofVertex(triple.between));
  }

  private checkPath(first: number, end: number, closed: boolean): void {
    const { context } = this;
    const { kinds } = context.curves;
    const edges = [];
    for (let curve = first; curve < end; curve++) if (kinds[curve] !== POINT) edges.push(curve);
    // The three corners of a triangle are the same three points.
    const mayTurnBack = !closed || edges.length > 3;
    for (let i = closed ? 0 : 1; i < edges.length; i++) {
      const [before, after] = [edges.at(i - 1)!, edges[i]];
      if (kinds[before] !== SEGMENT || kinds[after] !== SEGMENT) continue;
      const middle = 2 * after + +context.isReversed(after);
      this.checkTriple(2 * before + +context.isReversed(before), middle, middle ^ 1, mayTurnBack);
    }
  }

  /** Looks at each point of the hull between its neighbours, and at the points just inside each edge. */
  private checkHull(points: number[], arrangement: Arrangement | undefined): void {
    const { plane, progress } = this.context;
    // The arrangement has numbered its vertices in order, which is quicker than comparing them again.
    const compare = arrangement
      ? (p: number, q: number) => arrangement.firstVertex[p >> 1] - arrangement.firstVertex[q >> 1]
      : (p: number, q: number) => plane.compare(p, q);
    points.sort(compare);
    const sorted = Int32Array.from(points.filter((point, i) => i === 0 || compare(points[i - 1], point) !== 0));
    if (sorted.length < 3) return;
    const hull = hullOf(plane, sorted);
    const onHull = new Set(hull);
    const inner = new Neighbours(
      plane,
      sorted.filter((point) => !onHull.has(point)),
      this.tolerance,
    );
    hull.forEach((point, i) => {
      if (i % 256 === 0) progress?.(i / hull.length);
      const next = hull[(i + 1) % hull.length];
      this.checkTriple(hull.at(i - 1)!, point, next, false);
      if (this.triples.size < MAX_TRIPLES)
        inner.nearChord(point, next, (other) => this.checkTriple(point, other, next, false));
    });
  }

  private checkTriple(a: number, b: number, c: number, mayTurnBack: boolean): void {
    const { plane } = this.context;
    if (this.triples.size >= MAX_TRIPLES || this.isClearlyBent(a, b, c) || turnOf(plane, a, b, c) === 0) return;
    // The least height is that over the longest side.
    const { between, side } = [
      { between: b, side: gapBetween(plane, a, c) },
      { between: a, side: gapBetween(plane, b, c) },
      { between: c, side: gapBetween(plane, a, b) },
    ].reduce((longest, other) => (isSmaller(longest.side, other.side) ? other : longest));
    if (between !== b && !mayTurnBack) return;
    const [p, q, r] = [a, b, c].map((point) => plane.fractionOf(point));
    const height = { top: scaledArea(p, q, r) ** 2n * side.bottom, bottom: (p.w * q.w * r.w) ** 2n * side.top };
    if (isSmaller(this.limit, height)) return;
    const key = `${plane.nearest(b)} ${[a, c].map((end) => String(plane.nearest(end))).sort()}`;
    if (!this.triples.has(key)) this.triples.set(key, { points: [a, b, c], between, distance: lengthOf(height) });
  }

  /**
   * True only if every height exceeds the tolerance. A height is the cross product over a side, and no side is longer
   * than the sum of the four differences. CROSS_ERROR bounds the rounding of the product, and MARGIN that of the rest.
   */
  private isClearlyBent(a: number, b: number, c: number): boolean {
    const { points } = this.context.plane;
    const ux = points[4 * a + X] - points[4 * b + X];
    const uy = points[4 * a + Y] - points[4 * b + Y];
    const vx = points[4 * c + X] - points[4 * b + X];
    const vy = points[4 * c + Y] - points[4 * b + Y];
    const error = CROSS_ERROR * (Math.abs(ux * vy) + Math.abs(uy * vx)) + UNDERFLOW;
    const length = Math.abs(ux) + Math.abs(uy) + Math.abs(vx) + Math.abs(vy);
    return Math.abs(ux * vy - uy * vx) > (this.tolerance * length + error) * MARGIN;
  }

  private describe({ points, between, distance }: Triple) {
    const { context } = this;
    const { plane } = context;
    const [a, b, c] = points;
    const at = plane.nearest(b);
    const handles = [...new Set([b >> 1, a >> 1, c >> 1])];
    const { ulps, words } = inUlps(context, distance, plane.nearest(between), handles);
    const [from, to] = points.filter((point) => point !== between).map((point) => context.vertex(point));
    const fact = `${context.vertex(between)} is ${words} off the line through ${from} and ${to}`;
    const advice = collinearAsTyped(points.flatMap((point) => plane.nearest(point)))
      ? '; as typed in decimals it would lie on it'
      : '. Rounding can change which way they turn';
    const turn = between === b ? '' : `The path turns back at ${context.vertex(b)}: `;
    return { at, ...context.about(handles, context.vertexOf(b)), distance, ulps, message: `${turn}${fact}${advice}.` };
  }
}
