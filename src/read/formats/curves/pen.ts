import { flattenBezier } from '../../../model/beziers';
import { ShapeBuilder, type Vertices } from '../../../model/builder';
import type { Warn } from '../../../model/draft';
import { notFinite } from '../../../recognise/messages';
import type { Span } from '../../../model/scene';
import { apply, IDENTITY, keepsCircles, type Affine } from './affine';
import { addArc, addCircle } from './circular';
import { direction, stepsFor, TURN, type Flattening, type Point } from './flattening';
import type { RoundedEnd } from './joining';

/** As a share of the radius. Files write angles with as few as ten digits. */
const JOINING_REACH = 1e-9;

/** The points centre + u cos t + v sin t, for t from `start` over the signed angle `sweep`. */
export interface EllipticArc {
  centre: Point;
  u: Point;
  v: Point;
  start: number;
  sweep: number;
}

export function pointOn({ centre, u, v, start, sweep }: EllipticArc, share: number): Point {
  const [cos, sin] = direction(start + share * sweep);
  return [centre[0] + u[0] * cos + v[0] * sin, centre[1] + u[1] * cos + v[1] * sin];
}

export const circularArc = (centre: Point, r: number, start: number, sweep: number): EllipticArc => ({
  centre,
  u: [r, 0],
  v: [0, r],
  start,
  sweep,
});

export const samePoint = (a: Point, b: Point) => a[0] === b[0] && a[1] === b[1];

/** Draws one shape of a drawing, through a transform. A move alone leaves no mark. */
export class Pen {
  transform: Affine = IDENTITY;
  /** Where the pen is, before the transform. */
  at: Point = [0, 0];
  readonly roundedEnds: RoundedEnd[] = [];
  private readonly builder = new ShapeBuilder();
  private readonly beziers: number[][] = [];
  private origin: Point = [0, 0];
  private originSpan: Span = { start: 0, end: 0 };
  private down = false;

  constructor(
    private readonly warn: Warn,
    private readonly tally: Flattening,
  ) {}

  moveTo(point: Point, span: Span): void {
    this.lift();
    this.at = point;
    this.origin = point;
    this.originSpan = span;
  }

  lineTo(point: Point, span: Span): void {
    this.lower();
    this.at = point;
    this.add(point, span);
  }

  /** Flattens the curve from the pen to `to`. `pointAt` takes shares between 0 and 1. */
  curveTo(to: Point, steps: number, pointAt: (share: number) => Point, span: Span): void {
    this.tally.note(span);
    for (let step = 1; step < steps; step++) this.lineTo(pointAt(step / steps), span);
    this.lineTo(to, span);
  }

  /** A Bézier curve from the pen, by its further control points. It is flattened, and they are kept. */
  bezierTo(further: Point[], span: Span): void {
    const [from, to] = [this.at, further.at(-1)!];
    // Drawing programs write straight edges as curves whose handles lie on the ends.
    if (further.every((point) => samePoint(point, from) || samePoint(point, to))) return this.lineTo(to, span);
    const controls = [from, ...further];
    const placed = controls.flatMap((point) => apply(this.transform, point));
    if (placed.every(Number.isFinite)) this.beziers.push(placed);
    this.tally.note(span);
    for (const point of flattenBezier(controls.flat())) this.lineTo(point, span);
  }

  /** Follows an arc that starts at the pen and ends at `to`, which is given so that it stays exact. */
  arcTo(to: Point, arc: EllipticArc, span: Span): void {
    if (!this.staysCircular(arc)) return this.curveTo(to, stepsFor(arc.sweep), (share) => pointOn(arc, share), span);
    this.lower();
    const [from, through, end] = [this.at, pointOn(arc, 0.5), to].map((point) => this.place(point, span));
    addArc(this.builder, from, through, end, span);
    this.at = to;
  }

  /** An arc on its own, whose ends are given only as angles. */
  arcByAngles(from: Point, to: Point, arc: EllipticArc, span: Span): void {
    this.moveTo(from, span);
    const vertex = this.builder.count;
    this.arcTo(to, arc, span);
    if (!this.staysCircular(arc)) return;
    const radius = Math.hypot(...arc.u) * Math.hypot(this.transform[0], this.transform[1]);
    const reach = JOINING_REACH * (radius + Math.hypot(...apply(this.transform, arc.centre)) / 1e4);
    this.roundedEnds.push({ vertex, toward: 1, reach }, { vertex: vertex + 2, toward: -1, reach });
  }

  /** A whole ellipse or circle, with these half axes. */
  ellipse(centre: Point, u: Point, v: Point, span: Span): void {
    const arc = { centre, u, v, start: 0, sweep: TURN };
    this.moveTo(pointOn(arc, 0), span);
    if (this.staysCircular(arc)) {
      const radius = Math.hypot(...u) * Math.hypot(this.transform[0], this.transform[1]);
      if (!Number.isFinite(radius)) return this.warn(notFinite(radius), span);
      if (radius === 0) return this.dot(centre, span);
      return addCircle(this.builder, this.place(centre, span), radius, span);
    }
    this.arcTo(this.at, arc, span);
    this.close(span);
  }

  close(span: Span): void {
    if (!this.down) return;
    if (!samePoint(this.at, this.origin)) this.lineTo(this.origin, span);
    this.builder.endPart('shell');
    this.down = false;
  }

  dot(point: Point, span: Span): void {
    this.lift();
    this.add(point, span);
    this.builder.endPart('points', true);
  }

  /** A segment on its own. Those that follow each other share a part. */
  segment(from: Point, fromSpan: Span, to: Point, toSpan: Span): void {
    this.lift();
    this.add(from, fromSpan);
    this.add(to, toSpan);
    this.builder.endPart('segments');
  }

  /** Undefined if nothing was drawn. */
  finish(): Vertices | undefined {
    this.lift();
    if (this.builder.count === 0) return undefined;
    return { ...this.builder.build(), ...(this.beziers.length > 0 && { beziers: this.beziers }) };
  }

  private staysCircular({ u, v }: EllipticArc): boolean {
    return keepsCircles(this.transform) && keepsCircles([...u, ...v, 0, 0]);
  }

  private lower(): void {
    if (!this.down) this.add(this.at, this.originSpan);
    this.down = true;
  }

  /** Ends an open path. Call it before changing the transform. */
  lift(): void {
    if (this.down) this.builder.endPart('path');
    this.down = false;
  }

  private add(point: Point, span: Span): void {
    const placed = this.place(point, span);
    this.builder.add(placed[0], placed[1], span.start, span.end);
  }

  private place(point: Point, span: Span): Point {
    const placed = apply(this.transform, point);
    if (!Number.isFinite(placed[0])) this.warn(notFinite(placed[0]), span);
    else if (!Number.isFinite(placed[1])) this.warn(notFinite(placed[1]), span);
    return placed;
  }
}
