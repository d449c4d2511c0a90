import type { CurvedPlane } from '../../kernel/curved/curved-plane';
import { clipToQuery, compareEnds, compareStarts, cover, type Interval } from '../shared/contact';
import { AT_INFINITY, NO_CURVE } from '../types';
import { type History } from './history';
import { CEILING, FLOOR, LEFT, RIGHT } from '../shared/trapezoids';

/** From the first to the last point of a straight query in the closure of a trapezoid whose sides may be arcs. */
export function curvedMeeting(history: History, node: number, query: number): Interval | undefined {
  const plane = history.plane as CurvedPlane;
  const between = clipToQuery(plane, query, history.get(node, LEFT), history.get(node, RIGHT));
  let intervals = between ? [between] : [];
  for (const field of [FLOOR, CEILING]) {
    const border = history.get(node, field);
    if (border === NO_CURVE || intervals.length === 0) continue;
    const allowed = onOneSide(plane, query, border, field === FLOOR ? 1 : -1);
    intervals = intervals.flatMap((interval) => allowed.flatMap((other) => common(plane, interval, other)));
  }
  return intervals.reduce<Interval | undefined>((all, interval) => cover(plane, all, interval), undefined);
}

/** Where the query's line is on a curve, or above (`side` 1) or below it. */
function onOneSide(plane: CurvedPlane, query: number, curve: number, side: number): Interval[] {
  const meetings = plane.meetingsOfLine(query, curve);
  const end = plane.end(curve);
  const runs = [plane.start(curve), ...meetings].flatMap((from, i) => {
    const goesOn = from === AT_INFINITY || compareEnds(plane, from, end) < 0;
    return goesOn && side * plane.sideAfter(query, curve, from) <= 0 ? [{ from, to: meetings[i] ?? end }] : [];
  });
  return [...runs, ...meetings.map((point) => ({ from: point, to: point }))];
}

function common(plane: CurvedPlane, a: Interval, b: Interval): Interval[] {
  const from = compareStarts(plane, a.from, b.from) >= 0 ? a.from : b.from;
  const to = compareEnds(plane, a.to, b.to) <= 0 ? a.to : b.to;
  return from === AT_INFINITY || to === AT_INFINITY || plane.compare(from, to) <= 0 ? [{ from, to }] : [];
}
