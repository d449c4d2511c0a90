/** Every reader sends its circles and circular arcs here. They are flattened. */
import type { ShapeBuilder } from '../../../model/builder';
import type { Span } from '../../../model/scene';
import { direction, STEPS_PER_TURN, stepsFor, TURN, type Flattening, type Point } from './flattening';

/** Adds a circle as a part of its own. No part may be open. */
export function addCircle(builder: ShapeBuilder, [cx, cy]: Point, r: number, span: Span, tally: Flattening): void {
  tally.note(span);
  for (let step = 0; step <= STEPS_PER_TURN; step++) {
    const [cos, sin] = direction(((step % STEPS_PER_TURN) / STEPS_PER_TURN) * TURN);
    builder.add(cx + r * cos, cy + r * sin, span.start, span.end);
  }
  builder.endPart('shell');
}

/**
 * Continues the open part, whose last vertex is `from`, along the arc through `through` to `to`. All three are kept
 * exactly. Three points on a line are joined straight; equal ends make a circle with `through` opposite them.
 */
export function addArc(
  builder: ShapeBuilder,
  from: Point,
  through: Point,
  to: Point,
  span: Span,
  tally: Flattening,
): void {
  const circle = circleThrough(from, through, to);
  if (circle) tally.note(span);
  for (const [start, end] of [
    [from, through],
    [through, to],
  ]) {
    if (circle) addBetween(builder, start, end, circle, span);
    builder.add(end[0], end[1], span.start, span.end);
  }
}

interface Circle {
  centre: Point;
  /** 1 if the arc runs counter-clockwise, else -1. */
  sense: number;
}

function circleThrough([x, y]: Point, through: Point, to: Point): Circle | undefined {
  // Scaled to the arc's size, the squares below neither overflow nor vanish.
  const size = Math.max(...[through[0] - x, through[1] - y, to[0] - x, to[1] - y].map(Math.abs));
  const [ax, ay, bx, by] = [through[0] - x, through[1] - y, to[0] - x, to[1] - y].map((value) => value / size);
  const cross = 2 * (ax * by - ay * bx);
  const [a2, b2] = [ax * ax + ay * ay, bx * bx + by * by];
  const whole = bx === 0 && by === 0;
  const [dx, dy] = whole ? [ax / 2, ay / 2] : [(by * a2 - ay * b2) / cross, (ax * b2 - bx * a2) / cross];
  const centre: Point = [x + dx * size, y + dy * size];
  return centre.every(Number.isFinite) ? { centre, sense: whole ? 1 : Math.sign(cross) } : undefined;
}

function addBetween(builder: ShapeBuilder, from: Point, to: Point, { centre, sense }: Circle, span: Span): void {
  const [cx, cy] = centre;
  const r = Math.hypot(from[0] - cx, from[1] - cy);
  const [ux, uy, vx, vy] = [(from[0] - cx) / r, (from[1] - cy) / r, (to[0] - cx) / r, (to[1] - cy) / r];
  const turned = Math.atan2(sense * (ux * vy - uy * vx), ux * vx + uy * vy);
  // On a nearly straight arc, rounding alone can make the angle negative.
  const angle = turned < -1e-12 ? turned + TURN : turned;
  const steps = stepsFor(angle);
  for (let step = 1; step < steps; step++) {
    const [cos, sin] = direction((sense * angle * step) / steps);
    builder.add(cx + r * (ux * cos - uy * sin), cy + r * (ux * sin + uy * cos), span.start, span.end);
  }
}
