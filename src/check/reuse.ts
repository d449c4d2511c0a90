import type { Arrangement } from '../engines/planner';
import { range } from '../engines/shared/arrays';
import type { CheckContext } from './context';

/**
 * For each curve, the first one that was read from the same text into another shape, or else itself. A list that two
 * calls use is drawn twice, but was written once, so it is no duplicate.
 */
export function findOriginals({ plane, curves, shapes }: CheckContext, arrangement: Arrangement): Int32Array {
  const originals = range(curves.count);
  // A shape that takes its vertices from text outside its own refers to them by name. Equal offsets alone prove nothing,
  // since shapes may come from several files, or from a debugger.
  const borrows = shapes.map(({ span, spans }) => spans.some((offset) => offset < span.start || offset > span.end));
  if (shapes.length < 2 || !borrows.includes(true)) return originals;

  const repeated = new Uint8Array(curves.count);
  for (const group of arrangement.overlapGroups().values())
    for (const curve of group) repeated[plane.sourceOf(curve)] = 1;
  const firstByText = new Map<string, number>();
  for (let curve = 0; curve < curves.count; curve++) {
    if (!repeated[curve] && !plane.isPoint(curve)) continue;
    const shape = curves.shape[curve];
    const { spans, coords } = shapes[shape];
    const ends = [curves.from[curve], curves.to[curve]].map(
      (v) => `${spans[2 * v]} ${coords[2 * v]} ${coords[2 * v + 1]}`,
    );
    const key = `${curves.kinds[curve]} ${ends.sort()}`;
    const first = firstByText.get(key);
    if (first === undefined) firstByText.set(key, curve);
    else if (curves.shape[first] !== shape && (borrows[shape] || borrows[curves.shape[first]]))
      originals[curve] = first;
  }
  return originals;
}
