import { FLATTENED, flattenBezier } from '../model/beziers';
import { ShapeBuilder } from '../model/builder';
import type { Draft, Warn } from '../model/draft';
import { isClosed, isRing } from '../model/rings';

/** Flattening costs the square of this. */
const MAX_CONTROLS = 32;

/**
 * Bends each edge whose first vertex has a bulge, and flattens each part whose first vertex is in `curves`. Such a
 * shape has no other reading.
 */
export function withCurves(
  draft: Draft,
  bulges: ReadonlyMap<number, number>,
  curves: ReadonlySet<number>,
  warn: Warn,
): Draft {
  const { coords, spans } = draft;
  const builder = new ShapeBuilder();
  const beziers: number[][] = [];
  let { unsure } = draft;
  let isRounded = false;
  const bend = (from: number, to: number) => {
    const bulge = bulges.get(from);
    const [x1, y1, x2, y2] = [coords[2 * from], coords[2 * from + 1], coords[2 * to], coords[2 * to + 1]];
    if (!bulge || (x1 === x2 && y1 === y2)) return false;
    // A bulge is the arc's height over half its chord. A positive one turns left, so it lies to the right.
    const [x, y] = [(x1 + x2 + bulge * (y2 - y1)) / 2, (y1 + y2 - bulge * (x2 - x1)) / 2];
    isRounded ||= ![bulge, x1, y1, x2, y2, x, y].every((n) => Math.fround(n) === n);
    builder.add(x, y, spans[2 * from], spans[2 * from + 1]);
    if (Number.isFinite(x + y)) builder.markBend();
    return true;
  };
  for (const part of draft.parts) {
    const { start, end } = part;
    const kind = part.kind === 'points' || part.kind === 'segments' ? 'path' : part.kind;
    const controls = curves.has(start) ? Array.from(coords.subarray(2 * start, 2 * end)) : undefined;
    if (controls && (end - start > MAX_CONTROLS || controls.some(Number.isNaN))) {
      warn('This curve cannot be followed. Its control points are shown.', draft.span);
      unsure = true;
      for (let i = start; i < end; i++) builder.copy(draft, i);
      builder.endPart('points');
      continue;
    }
    builder.copy(draft, start);
    if (controls) {
      beziers.push(controls);
      for (const [x, y] of flattenBezier(controls)) builder.add(x, y, spans[2 * end - 2], spans[2 * end - 1]);
    }
    for (let i = start + 1; i < end && !controls; i++) {
      if (part.kind !== 'segments' || (i - start) % 2 === 1) bend(i - 1, i);
      else builder.endPart('path');
      builder.copy(draft, i);
    }
    if (isRing(part) && !isClosed(coords, part) && bend(end - 1, start)) builder.copy(draft, start);
    builder.endPart(kind);
  }
  if (beziers.length > 0) warn(FLATTENED, draft.span);
  if (isRounded) warn('The middle of an arc that a bulge gives is rounded to doubles.', draft.span);
  const type = beziers.length > 0 ? 'bezier' : draft.type === 'polygon' ? 'polygon' : 'path';
  const curved: Draft = { ...draft, ...builder.build(), type, unsure, reading: undefined, reason: undefined };
  return beziers.length > 0 ? { ...curved, beziers } : curved;
}
