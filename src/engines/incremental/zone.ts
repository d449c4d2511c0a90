import { clipToQuery, compareEnds, compareStarts, type Contact, cover, type Interval } from '../shared/contact';
import { AT_INFINITY, NO_CURVE } from '../types';
import { build, type BuildOptions } from './build';
import type { Target } from './city';
import { curvedMeeting } from './curved-meeting';
import { CEILING, FLOOR, type History, LEFT, RIGHT } from './history';
import { outlineOf } from './outline';

/** The zone of a query curve, as the city of all faces that have a trapezoid whose closure meets it. */
export function incrementalZone(history: History, count: number, query: number, options: BuildOptions): Contact[] {
  const target: Target = {
    total: 1,
    weigh(_parents, firstChild, weights) {
      const free = history.plane.checkpoint();
      for (let child = firstChild; child < history.count; child++)
        weights[child] = meeting(history, child, query) ? 1 : 0;
      free();
    },
  };
  build(history, count, target, options);

  const contacts: Contact[] = [];
  const seen = new Uint8Array(history.count);
  for (const first of history.city()) {
    if (seen[first]) continue;
    const leaves = history.faceOf(first);
    let touched: Interval | undefined;
    for (const leaf of leaves) {
      seen[leaf] = 1;
      const interval = meeting(history, leaf, query);
      if (interval) touched = cover(history.plane, touched, interval);
    }
    contacts.push({ ...touched!, face: outlineOf(history, leaves) });
  }
  return contacts;
}

/** The part of the query in a trapezoid's closure. */
export function meeting(history: History, node: number, query: number): Interval | undefined {
  if (history.plane.isCurved) return curvedMeeting(history, node, query);
  const interval = lineMeeting(history, node, query);
  return interval && clipToQuery(history.plane, query, interval.from, interval.to);
}

/** The part of the query's whole line in a trapezoid's closure. If the line misses the trapezoid, the interval may run backward instead. */
export function lineMeeting(history: History, node: number, query: number): Interval | undefined {
  const { plane } = history;
  let from = history.get(node, LEFT);
  let to = history.get(node, RIGHT);
  for (const field of [FLOOR, CEILING]) {
    const curve = history.get(node, field);
    if (curve === NO_CURVE) continue;
    const inward = field === FLOOR ? 1 : -1;
    const turn = inward * plane.turn(curve, query);
    if (turn === 0 && inward * plane.offset(curve, query) < 0) return undefined;
    const crossing = turn === 0 ? AT_INFINITY : plane.crossing(curve, query);
    if (turn > 0 && compareStarts(plane, crossing, from) > 0) from = crossing;
    if (turn < 0 && compareEnds(plane, crossing, to) < 0) to = crossing;
  }
  return { from, to };
}
