import type { Arrangement } from '../../engines/planner';
import { powerOf } from '../../kernel/curved/circle';
import { gapToArc } from '../../kernel/curved/curved-distance';
import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import { gapBetween, gapOf, gapToCurve, isSmaller, lengthOf, type Gap } from '../../kernel/distance';
import { DX, DY } from '../../kernel/layout';
import { EQUATION } from '../../model/curves';
import { ulpOf } from '../../numbers/float';
import { roughly } from '../../numbers/roughly';
import type { CheckContext } from '../context';
import { collinearAsTyped } from '../../numbers/as-typed';
import { placeOf, type Finding } from '../findings';
import { Neighbours } from './neighbours';

/** Each near miss costs exact arithmetic, and n curves that nearly share a point make about n³ of them. */
const MAX_MISSES = 20_000;
const FLOAT_ULPS = 2 ** 29;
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
  private readonly limit: Gap;
  private readonly misses: Miss[] = [];
  private readonly seen = new Set<string>();

  constructor(
    private readonly context: CheckContext,
    private readonly tolerance: number,
  ) {
    this.limit = gapOf(context.plane, tolerance);
  }

  /** Without an arrangement, only the ends of curves are looked at. */
  find(arrangement: Arrangement | undefined): void {
    const { plane, planner, findings, progress } = this.context;
    const seams = arrangement?.seams;
    const vertices = seams ? arrangement.vertexPoint.filter((_, vertex) => !seams[vertex]) : arrangement?.vertexPoint;
    const neighbours = new Neighbours(plane, vertices ?? this.ends(), this.tolerance);
    for (let curve = 0; curve < planner.count && this.misses.length < MAX_MISSES; curve++) {
      if (curve % 256 === 0) progress?.(curve / planner.count);
      neighbours.near(curve, (point) => this.checkPoint(point, curve));
      this.checkOwnEnds(curve);
    }
    if (this.misses.length >= MAX_MISSES)
      findings.notes.push(`The search for near misses stopped after ${MAX_MISSES}.`);
    for (const miss of this.onePerCause().sort((a, b) => a.distance - b.distance))
      findings.add('near-miss', () => this.describe(miss));
  }

  private ends(): Int32Array {
    const { plane, planner } = this.context;
    const all = Int32Array.from({ length: 2 * planner.count }, (_, i) =>
      i & 1 ? plane.end(i >> 1) : plane.start(i >> 1),
    );
    return all.filter((point) => point >= 0 && !plane.isCut(point));
  }

  private isInput(point: number): boolean {
    return point < 2 * this.context.planner.count && !this.context.plane.isCut(point);
  }

  private keyOf(point: number): string {
    return this.isInput(point) ? String(this.context.plane.nearest(point)) : `#${point}`;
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
      const { gap, end } = gapToCurve(plane, curve, point);
      // At a cut the arc goes on, and its next piece is the nearer.
      if (isSmaller(this.limit, gap) || (end >= 0 && plane.isCut(end))) return;
      if (plane.isArc(curve) && end < 0 && this.isOnCircle(point, curve)) return;
      this.note({ point, curve, end, distance: lengthOf(gap) });
    }
    if (this.isInput(point)) this.checkOrientation(point, curve);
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

  /** A vertex just past an edge also makes crossings that nearly meet. Those are left out where it explains them. */
  private onePerCause(): Miss[] {
    const { plane } = this.context;
    const cellOf = ({ point }: Miss) => plane.nearest(point).map((value) => Math.floor(value / (4 * this.tolerance)));
    const kept = this.misses.filter(({ point }) => this.isInput(point));
    const taken = new Set(kept.map((miss) => String(cellOf(miss))));
    for (const miss of this.misses
      .filter(({ point }) => !this.isInput(point))
      .sort((a, b) => a.distance - b.distance)) {
      const [x, y] = cellOf(miss);
      if ([-1, 0, 1].some((i) => [-1, 0, 1].some((j) => taken.has(String([x + i, y + j]))))) continue;
      taken.add(String([x, y]));
      kept.push(miss);
    }
    return kept;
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
    context.findings.add('float-orientation', () => ({
      at: [cx, cy],
      ...context.about([point >> 1, curve], context.vertexOf(point)),
      ...(exact !== 0 && { distance: lengthOf(gapToCurve(plane, curve, point).gap) }),
      message: `${context.vertex(point)} is ${SIDES[exact + 1]} ${context.edge(curve)}, but the usual orientation test in doubles ${verdict}. Use an exact predicate.`,
    }));
  }

  private describe({ point, curve, end, distance }: Miss): Omit<Finding, 'kind'> {
    const { context } = this;
    const { plane, curves, shapes } = context;
    const place = placeOf(plane, point);
    const isInput = this.isInput(point);
    const own = isInput ? [point >> 1] : [...plane.parents.subarray(2 * point, 2 * point + 2)];
    const float = shapes[curves.shape[plane.sourceOf(own[0])]].float;
    const ulps = distance / ulpOf(Math.max(...place.at.map(Math.abs))) / (float ? FLOAT_ULPS : 1);
    const round = end < 0 && plane.isArc(curve) && gapToArc(plane as CurvedPlane, curve, point);
    const side = end < 0 && !round ? (this.sideOf(point, curve) > 0 ? 'left' : 'right') : undefined;
    const edges = [...new Set(own.map((c) => context.edge(c)))];
    const who = isInput
      ? context.vertex(point)
      : `${edges.length > 1 ? 'the crossing' : 'a vertex'} of ${edges.join(' and ')}`;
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
    const message = `${who} is ${roughly(distance)} (${roughly(ulps)} ${float ? 'float ' : ''}ulp) ${where}${advice}.`;
    return {
      ...place,
      ...context.about([...own, curve], isInput ? context.vertexOf(point) : undefined),
      distance,
      ulps,
      side,
      message,
    };
  }
}
