import { powerOf } from '../../kernel/curved/circle';
import { gapToArc } from '../../kernel/curved/curved-distance';
import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import { gapBetween, gapOf, gapToCurve, isSmaller, lengthOf, type Gap } from '../../kernel/distance';
import { DX, DY } from '../../kernel/layout';
import { EQUATION } from '../../model/curves';
import type { Cause } from '../causes';
import type { CheckContext } from '../context';
import { collinearAsTyped } from '../../numbers/as-typed';
import { placeOf, type Finding } from '../findings';
import type { Neighbours } from './neighbours';
import { inUlps } from './ulps';

/** Each near miss costs exact arithmetic, and n curves that nearly share a point make about n³ of them. */
const MAX_MISSES = 20_000;
const SIDES = ['right of', 'on', 'left of'];

interface Miss {
  point: number;
  curve: number;
  /** The curve's end that is nearest, or -1. */
  end: number;
  distance: number;
}

/** Finds the vertices that are within the tolerance of a curve: near misses, and where doubles give the wrong side. */
export class NearMisses {
  /** By curve: 1 if a vertex that is not on it may be within the tolerance or an ulp of it. */
  readonly crowded: Uint8Array;
  private readonly limit: Gap;
  private readonly wrongSigns: { point: number; describe: () => Omit<Finding, 'kind'> }[] = [];
  private readonly misses: Miss[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly context: CheckContext,
    private readonly tolerance: number,
  ) {
    this.limit = gapOf(context.plane, tolerance);
    this.crowded = new Uint8Array(context.planner.count);
  }

  find(neighbours: Neighbours): void {
    const { context } = this;
    const { planner, findings, causes, progress } = context;
    for (let curve = 0; curve < planner.count && this.misses.length < MAX_MISSES; curve++) {
      if (curve % 256 === 0) progress?.(curve / planner.count);
      neighbours.near(curve, (point) => this.checkPoint(point, curve));
      this.checkOwnEnds(curve);
    }
    if (this.misses.length >= MAX_MISSES)
      findings.notes.push(`The search for near misses and rounded crossings stopped after ${MAX_MISSES} near misses.`);
    this.misses.sort((a, b) => a.distance - b.distance);
    const ofVertices = this.misses.filter(({ point }) => context.isInput(point));
    for (const miss of ofVertices) this.joinToNearEnds(miss);
    for (const miss of ofVertices) this.add(miss, causes.ofVertex(miss.point));
    // A vertex just past an edge also makes crossings that nearly meet. Those next to another near miss are left out.
    for (const miss of this.misses) {
      if (context.isInput(miss.point) || causes.nextTo(miss.point) !== undefined) continue;
      this.add(miss, causes.among([...context.curvesOf(miss.point), miss.curve]) ?? causes.create());
    }
    for (const { point, describe } of this.wrongSigns)
      findings.add('float-orientation', describe, causes.ofVertex(point));
  }

  private keyOf(point: number): string {
    return this.context.isInput(point) ? String(this.context.plane.nearest(point)) : `#${point}`;
  }

  private isNew(key: string): boolean {
    return this.seen.size < this.seen.add(key).size;
  }

  private checkPoint(point: number, curve: number): void {
    const { plane } = this.context;
    const { parents } = plane;
    if (point >> 1 === curve || parents[2 * point] === curve || parents[2 * point + 1] === curve) return;
    if (plane.compare(point, 2 * curve) === 0 && plane.start(curve) >= 0) return;
    if (plane.compare(point, 2 * curve + 1) === 0 && plane.end(curve) >= 0) return;
    if (!plane.contains(curve, point)) {
      this.crowded[curve] = 1;
      const { gap, end } = gapToCurve(plane, curve, point);
      // At a cut the arc goes on, and its next piece is the nearer.
      if (isSmaller(this.limit, gap) || (end >= 0 && plane.isCut(end))) return;
      if (plane.isArc(curve) && end < 0 && this.isOnCircle(point, curve)) return;
      this.note({ point, curve, end, distance: lengthOf(gap) });
    }
    if (this.context.isInput(point)) this.checkOrientation(point, curve);
  }

  private isOnCircle(point: number, curve: number): boolean {
    const plane = this.context.plane as CurvedPlane;
    return powerOf(plane.circleOf(curve).exact, plane.surdOf(point)) === 0;
  }

  private checkOwnEnds(curve: number): void {
    const { plane } = this.context;
    const [start, end] = [plane.start(curve), plane.end(curve)];
    if (start < 0 || end < 0 || plane.isPoint(curve) || plane.isArc(curve)) return;
    if (Math.max(plane.lines[4 * curve + DX], Math.abs(plane.lines[4 * curve + DY])) > 2 * this.tolerance) return;
    const gap = gapBetween(plane, start, end);
    if (!isSmaller(this.limit, gap)) this.note({ point: end, curve, end: start, distance: lengthOf(gap) });
  }

  private note(miss: Miss): void {
    const { point, curve, end } = miss;
    const key =
      end < 0
        ? `${this.keyOf(point)} ${this.context.plane.sourceOf(curve)}`
        : [this.keyOf(point), this.keyOf(end)].sort().join(' ');
    if (this.isNew(key)) this.misses.push(miss);
  }

  /** Two ends that nearly coincide are one fault, though each may be nearest to the inside of the other's curve. */
  private joinToNearEnds({ point, curve }: Miss): void {
    const { plane, causes } = this.context;
    for (const end of [plane.start(curve), plane.end(curve)]) {
      if (end >= 0 && this.context.isInput(end) && !isSmaller(this.limit, gapBetween(plane, point, end)))
        causes.joinVertices(point, end);
    }
  }

  private add(miss: Miss, cause: Cause): void {
    const { context } = this;
    const { point, curve, end } = miss;
    const [points, curves] = context.isInput(point) ? [[point], []] : [[], context.curvesOf(point)];
    if (end < 0) context.causes.addMiss(cause, point, points, [...curves, curve]);
    else context.causes.addMiss(cause, point, [...points, end], curves);
    context.findings.add('near-miss', () => this.describe(miss), cause);
  }

  /** 1 if the point is left of the curve as it was written. */
  private sideOf(point: number, curve: number): number {
    return this.context.plane.side(curve, point) * (this.context.isReversed(curve) ? -1 : 1);
  }

  private checkOrientation(point: number, curve: number): void {
    const { context } = this;
    const { plane, curves } = context;
    if (curves.kinds[curve] === EQUATION || plane.isPoint(curve) || plane.isArc(curve)) return;
    const [ax, ay, bx, by] = curves.coords.subarray(4 * curve, 4 * curve + 4);
    const [cx, cy] = plane.nearest(point);
    const [naive, exact] = [Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax)), this.sideOf(point, curve)];
    if (naive === exact || !this.isNew(`sign ${this.keyOf(point)} ${curve}`)) return;
    const verdict = Number.isNaN(naive) ? 'overflows' : `puts it ${SIDES[naive + 1]} it`;
    const describe = () => ({
      at: plane.nearest(point),
      ...context.about([point >> 1, curve], context.vertexOf(point)),
      ...(exact !== 0 && { distance: lengthOf(gapToCurve(plane, curve, point).gap) }),
      message: `${context.vertex(point)} is ${SIDES[exact + 1]} ${context.edge(curve)}, but the usual orientation test in doubles ${verdict}. Use an exact predicate.`,
    });
    this.wrongSigns.push({ point, describe });
  }

  private describe({ point, curve, end, distance }: Miss): Omit<Finding, 'kind'> {
    const { context } = this;
    const { plane, curves } = context;
    const place = placeOf(plane, point);
    const isInput = this.context.isInput(point);
    const { ulps, words } = inUlps(context, distance, place.at, [...context.curvesOf(point), curve]);
    const round = end < 0 && plane.isArc(curve) && gapToArc(plane as CurvedPlane, curve, point);
    const side = end < 0 && !round ? (this.sideOf(point, curve) > 0 ? 'left' : 'right') : undefined;
    const beside = round ? (round.inside ? 'inside' : 'outside') : side && `${side} of`;
    const where = beside ? `${beside} ${context.edge(curve)}` : `from ${context.vertex(end)}`;
    const typed =
      isInput &&
      side &&
      curves.kinds[curve] !== EQUATION &&
      collinearAsTyped([...curves.coords.subarray(4 * curve, 4 * curve + 4), ...place.at]);
    const advice = typed
      ? '; as typed in decimals it would lie on it'
      : beside
        ? '. If they should meet, give the edge a vertex there'
        : '. If they should be one point, give both the same numbers';
    const message = `${context.point(point)} is ${words} ${where}${advice}.`;
    return {
      ...place,
      ...context.aboutPoint(point, [curve]),
      distance,
      ulps,
      side,
      message,
    };
  }
}
