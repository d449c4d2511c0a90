import { clipToQuery, type Contact, cover, type Interval } from '../shared/contact';
import { build, type BuildOptions } from './build';
import type { Target } from './city';
import { curvedMeeting } from './curved-meeting';
import { type History } from './history';
import { lineMeeting } from '../shared/trapezoids';
import { outlineOf } from '../shared/outline';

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
