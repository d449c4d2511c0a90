import Flatbush from 'flatbush';
import { areOnOneLine, type Pair } from '../../../model/arcs';
import type { Vertices } from '../../../model/builder';
import type { Warn } from '../../../model/draft';

/** An end of an arc that was worked out from an angle. `toward` is 1 for its first vertex, and -1 for its last. */
export interface RoundedEnd {
  vertex: number;
  toward: number;
  /** How far rounding, in the file or here, may have put it from where it is meant to be. */
  reach: number;
}

/** Moves each rounded end onto a vertex within its reach: one that the file states, or else an earlier rounded end. */
export function joinRoundedEnds(drawings: { vertices: Vertices; ends: RoundedEnd[] }[], warn: Warn): void {
  if (drawings.every(({ ends }) => ends.length === 0)) return;
  const pairOf = ({ coords }: Vertices, vertex: number): Pair => [coords[2 * vertex], coords[2 * vertex + 1]];
  const stated = drawings.flatMap(({ vertices, ends }) => {
    const rounded = new Set(ends.map(({ vertex }) => vertex));
    return vertices.parts.flatMap(({ kind, start, end }) =>
      Array.from({ length: kind === 'circles' ? 0 : end - start }, (_, i) => start + i)
        .filter((vertex) => !rounded.has(vertex) && !vertices.bends?.[vertex])
        .map((vertex) => ({ vertices, vertex })),
    );
  });
  const rounded = drawings.flatMap(({ vertices, ends }) => ends.map((end) => ({ vertices, ...end })));
  const all = [...stated, ...rounded];
  const index = new Flatbush(all.length);
  for (const { vertices, vertex } of all) index.add(...pairOf(vertices, vertex), ...pairOf(vertices, vertex));
  index.finish();

  const moves: { distance: number; start: number; end: number }[] = [];
  rounded.forEach(({ vertices, vertex, toward, reach }, i) => {
    const [x, y] = pairOf(vertices, vertex);
    const near = index.search(x - reach, y - reach, x + reach, y + reach, (other) => other < stated.length + i);
    if (near.length === 0 || !vertices.bends?.[vertex + toward]) return;
    const target = all[near.reduce((a, b) => Math.min(a, b))];
    const place = pairOf(target.vertices, target.vertex);
    const staysArc =
      place.every(Number.isFinite) &&
      !areOnOneLine(place, pairOf(vertices, vertex + toward), pairOf(vertices, vertex + 2 * toward));
    const distance = Math.hypot(place[0] - x, place[1] - y);
    if (!staysArc || distance === 0) return;
    vertices.coords.set(place, 2 * vertex);
    moves.push({ distance, start: vertices.spans[2 * vertex], end: vertices.spans[2 * vertex + 1] });
  });
  if (moves.length === 0) return;
  const longest = moves.reduce((a, b) => (b.distance > a.distance ? b : a));
  const others = moves.length > 1 ? ` Other ends of arcs, ${moves.length - 1} in all, move no further.` : '';
  const length = Number(longest.distance.toPrecision(2));
  warn(`An end of this arc, which is given by an angle, is moved by ${length} to join a vertex.${others}`, longest);
}
