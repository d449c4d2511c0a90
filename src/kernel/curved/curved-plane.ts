import type { ExactPoint } from '../big-exact';
import { sumTail } from '../../numbers/float';
import { Plane } from '../plane';
import { bitLength, signOf } from '../../numbers/rational';
import { DX, ERROR_X, ERROR_Y, X, Y } from '../layout';
import { GIVEN, HAS_END, HAS_START, IS_ARC } from '../tables';
import { Ball } from './ball';
import { type Circle, pointOnBoth, powerOf, radialOf, radicalLine, discriminantOf, extremePointOf } from './circle';
import { LOWER, type Piece } from './pieces';
import {
  chordOfCircles,
  chordOfLine,
  cross,
  dot,
  endsOfChord,
  approximateDirection,
  approximateRadial,
  type Vector,
} from './filters';
import {
  combination,
  compareSurds,
  nearestDoubles,
  product,
  signOfSurd,
  type Surd,
  type SurdPoint,
  surdPointOf,
  truncated,
} from './surd';

/**
 * The same predicates where some curves are x-monotone pieces of circles. A point on a circle is two curves and a
 * branch: -1 for the first of their two common points, 1 for the last, 0 where they touch. A circle's leftmost and
 * rightmost points name its curve twice.
 *
 * A piece is only asked about points between its ends.
 */
export class CurvedPlane extends Plane {
  override readonly isCurved = true;
  private readonly pieces: (Piece | undefined)[];
  private readonly sources: Int32Array;
  private readonly branches: number[] = [];

  constructor(curveCount: number) {
    super(curveCount);
    this.pieces = new Array<Piece | undefined>(curveCount).fill(undefined);
    this.sources = Int32Array.from(this.pieces.keys());
  }

  /** The first piece of an arc or a circle takes the handle of its `source`. */
  definePiece(curve: number, source: number, piece: Piece): void {
    this.pieces[curve] = piece;
    this.sources[curve] = source;
    this.flags[curve] = IS_ARC | HAS_START | HAS_END;
    // A piece has no direction. This value only makes `isVertical` false.
    this.lines[4 * curve + DX] = 1;
    [piece.start, piece.end].forEach((end, i) => {
      const p = 2 * curve + i;
      this.branches[p] = typeof end === 'number' ? end : 0;
      if (typeof end !== 'number') return this.points.set(end, 4 * p);
      this.parents.fill(source, 2 * p, 2 * p + 2);
      const { x, y, radius } = piece.circle;
      if (radius === undefined) return this.place(p, this.approximate(this.surdOf(p)));
      const tip = x.value + end * radius;
      this.place(p, [sumTail(x.value, end * radius, tip) === 0 ? new Ball(tip) : Ball.rounded(tip), y]);
    });
  }

  override sourceOf(curve: number): number {
    return this.sources[curve];
  }

  override halfOf(curve: number): number {
    return this.pieces[curve]?.half ?? 0;
  }

  circleOf(curve: number): Circle {
    return this.pieces[curve]!.circle;
  }

  override isCut(p: number): boolean {
    return this.parents[2 * p] !== GIVEN && this.parents[2 * p] === this.parents[2 * p + 1];
  }

  override isTangency(p: number): boolean {
    return this.isOnCircle(p) && this.branches[p] === 0;
  }

  override side(curve: number, p: number): number {
    const piece = this.pieces[curve];
    if (!piece) return super.side(curve, p);
    const { circle, half } = piece;
    if (p >> 1 === curve || this.parents[2 * p] === curve || this.parents[2 * p + 1] === curve) return 0;
    const radial = approximateRadial(this, circle, p);
    const power = dot(radial, radial).minus(circle.squaredRadius).sign;
    if (power === -1 || this.halfAround(circle, p) === -half) return -half;
    return half * (power ?? powerOf(circle.exact, this.surdOf(p))) + 0;
  }

  /** Compares the tangents at p, and the curvatures where the tangents agree. */
  override orderAfter(base: number, curve: number, p: number): number {
    const [first, second] = [this.pieces[base], this.pieces[curve]];
    if (!first && !second) return this.turn(base, curve);
    const rough = cross(this.approximateTangent(base, p), this.approximateTangent(curve, p)).sign;
    if (rough) return rough;
    const point = this.surdOf(p);
    const [[ux, uy], [vx, vy]] = [this.tangent(base, point), this.tangent(curve, point)];
    const { c } = point;
    const turn = signOfSurd(combination(1n, product(ux, vy, c), -1n, product(uy, vx, c)), c);
    if (turn !== 0) return turn;
    // One may leave straight up and the other straight down.
    if (signOfSurd(uy, c) * signOfSurd(vy, c) < 0) return signOfSurd(vy, c);
    if (!first || !second || first.half !== second.half) return Math.sign(this.halfOf(base) - this.halfOf(curve));
    const [a, b] = [first.circle.exact, second.circle.exact];
    return first.half * signOf(discriminantOf(b) * a.a * a.a - discriminantOf(a) * b.a * b.a) + 0;
  }

  override meetingBefore(lower: number, upper: number, limit: number, after: number): number {
    if (!this.isArc(lower) && !this.isArc(upper)) return super.meetingBefore(lower, upper, limit, after);
    const isAhead = (p: number) =>
      (after < 0 || this.compare(after, p) < 0) && (limit < 0 || this.compare(p, limit) < 0);
    const [first = -1, second] = this.commonPoints(
      lower,
      upper,
      (p) => isAhead(p) && this.holds(lower, p) && this.holds(upper, p),
    );
    if (second !== undefined) this.release(second);
    return first;
  }

  override meetings(a: number, b: number): number[] {
    if (!this.isArc(a) && !this.isArc(b)) return super.meetings(a, b);
    if (this.isPoint(a) || this.isPoint(b)) return [];
    return this.commonPoints(a, b, (p) => this.holds(a, p) && this.holds(b, p));
  }

  /** The same as `meetings`, for the whole line of the first, which is straight. */
  meetingsOfLine(line: number, curve: number): number[] {
    if (this.isArc(curve)) return this.commonPoints(line, curve, (p) => this.holds(curve, p));
    return this.turn(line, curve) === 0 ? [] : [this.crossing(line, curve)].filter((p) => this.spans(curve, p));
  }

  override sharesSupport(a: number, b: number): boolean {
    if (!this.isArc(a) || !this.isArc(b)) return this.isArc(a) === this.isArc(b) && super.sharesSupport(a, b);
    const [first, second] = [this.circleOf(a), this.circleOf(b)];
    if (first === second) return true;
    if (first.x.minus(second.x).sign || first.y.minus(second.y).sign) return false;
    return Object.values(radicalLine(first.exact, second.exact)).every((value) => value === 0n);
  }

  override nearest(p: number): [number, number] {
    return this.isOnCircle(p) ? nearestDoubles(this.surdOf(p)) : super.nearest(p);
  }

  /** A square root is cut off after so many places that the error is far below any gap between points of this size. */
  override fractionOf(p: number): ExactPoint {
    if (!this.isOnCircle(p)) return super.fractionOf(p);
    const point = this.surdOf(p);
    return truncated(point, BigInt(256 + 2 * bitLength(point.w)));
  }

  surdOf(p: number): SurdPoint {
    if (!this.isOnCircle(p)) return surdPointOf(this.exact.point(p));
    const [a, b] = [this.parents[2 * p], this.parents[2 * p + 1]];
    return a === b
      ? extremePointOf(this.circleOf(a).exact, this.branches[p])
      : this.exactCommonPoint(a, b, this.branches[p]);
  }

  protected override compareExactly(axis: number, p: number, q: number): number {
    if (!this.isOnCircle(p) && !this.isOnCircle(q)) return super.compareExactly(axis, p, q);
    const { parents, branches } = this;
    const isSame =
      parents[2 * p] === parents[2 * q] && parents[2 * p + 1] === parents[2 * q + 1] && branches[p] === branches[q];
    return isSame ? 0 : compareSurds(axis === 0 ? 'x' : 'y', this.surdOf(p), this.surdOf(q));
  }

  protected override exactSide(curve: number, p: number): number {
    if (!this.isOnCircle(p) || this.parents[2 * p + 1] === curve) return super.exactSide(curve, p);
    const [{ a, b, c }, point] = [this.exact.line(curve), this.surdOf(p)];
    return signOfSurd(combination(a, point.x, b, point.y, c * point.w), point.c);
  }

  /** Whether the point was constructed on a circle. The first parent of such a point is an arc. */
  private isOnCircle(p: number): boolean {
    return this.parents[2 * p] !== GIVEN && this.isArc(this.parents[2 * p]);
  }

  /** Whether a point of the curve's line or circle is on the curve. */
  private holds(curve: number, p: number): boolean {
    const piece = this.pieces[curve];
    return (!piece || this.halfAround(piece.circle, p) !== -piece.half) && this.spans(curve, p);
  }

  /** 1 if the point is higher than the centre, -1 if lower, 0 if as high. */
  private halfAround(circle: Circle, p: number): number {
    const rough = new Ball(this.points[4 * p + Y], this.points[4 * p + ERROR_Y]).minus(circle.y).sign;
    if (rough !== undefined) return rough;
    const point = this.surdOf(p);
    return signOfSurd(radialOf(circle.exact, point)[1], point.c);
  }

  /** Those of the points that two circles, or a circle and a line, have in common which pass a test, in order. */
  private commonPoints(a: number, b: number, passes: (p: number) => boolean): number[] {
    const [arc, other] = !this.isArc(a) || (this.isArc(b) && b < a) ? [b, a] : [a, b];
    const circle = this.circleOf(arc);
    if (circle === this.pieces[other]?.circle) return [];
    const chord = this.isArc(other) ? chordOfCircles(circle, this.circleOf(other)) : chordOfLine(this, circle, other);
    const ends = (chord && endsOfChord(circle, chord)) ?? this.exactEnds(arc, other);
    const found = [];
    for (let i = 0; i < ends.length; i++) {
      const p = this.allocate(arc, other);
      this.branches[p] = ends.length === 1 ? 0 : 2 * i - 1;
      this.place(p, ends[i]);
      if (passes(p)) found.push(p);
      else this.release(p);
    }
    return found;
  }

  private exactEnds(arc: number, other: number): Vector[] {
    const first = this.exactCommonPoint(arc, other, -1);
    if (first.c <= 0n) return first.c < 0n ? [] : [this.approximate(first)];
    return [this.approximate(first), this.approximate(this.exactCommonPoint(arc, other, 1))];
  }

  private exactCommonPoint(arc: number, other: number, branch: number): SurdPoint {
    const { exact } = this.circleOf(arc);
    return pointOnBoth(
      exact,
      this.isArc(other) ? radicalLine(exact, this.circleOf(other).exact) : this.exact.line(other),
      branch,
    );
  }

  private approximate(point: SurdPoint): Vector {
    const [x, y] = nearestDoubles(point);
    return [Ball.rounded(x), Ball.rounded(y)];
  }

  private place(p: number, [x, y]: Vector): void {
    const { points } = this;
    points[4 * p + X] = x.value;
    points[4 * p + Y] = y.value;
    points[4 * p + ERROR_X] = x.error;
    points[4 * p + ERROR_Y] = y.error;
  }

  private approximateTangent(curve: number, p: number): Vector {
    const piece = this.pieces[curve];
    if (!piece) return approximateDirection(this, curve);
    const [x, y] = approximateRadial(this, piece.circle, p);
    return [y.signed(piece.half), x.signed(-piece.half)];
  }

  private tangent(curve: number, point: SurdPoint): [Surd, Surd] {
    const piece = this.pieces[curve];
    if (!piece)
      return [
        [this.exact.line(curve).b, 0n],
        [-this.exact.line(curve).a, 0n],
      ];
    const [x, y] = radialOf(piece.circle.exact, point);
    const negated = ([a, b]: Surd): Surd => [-a, -b];
    return piece.half === LOWER ? [negated(y), x] : [y, negated(x)];
  }
}
