// Every reader sends its circles and circular arcs here.
import { areOnOneLine } from '../../../model/arcs';
import type { ShapeBuilder } from '../../../model/builder';
import type { Span } from '../../../model/scene';
import type { Point } from './flattening';

/** Adds a circle of positive radius. No part may be open. */
export function addCircle(builder: ShapeBuilder, [cx, cy]: Point, r: number, { start, end }: Span): void {
  builder.add(cx, cy, start, end);
  builder.add(r, 0, start, end);
  builder.endPart('circles', true);
}

/**
 * Continues the open part, whose last vertex is `from`, along the arc through `through` to `to`. Three points on a line
 * are joined straight; equal ends make a circle with `through` opposite them.
 */
export function addArc(
  builder: ShapeBuilder,
  from: Point,
  through: Point,
  to: Point,
  span: Span,
  endSpan = span,
): void {
  const same = (a: Point, b: Point) => a[0] === b[0] && a[1] === b[1];
  const isFinite = [...from, ...through, ...to].every(Number.isFinite);
  const bends = isFinite && (same(from, to) ? !same(from, through) : !areOnOneLine(from, through, to));
  // An arc that lacks a point leaves a gap.
  builder.add(isFinite ? through[0] : NaN, through[1], span.start, span.end);
  if (bends) builder.markBend();
  builder.add(to[0], to[1], endSpan.start, endSpan.end);
}
