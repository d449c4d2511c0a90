import Flatbush from 'flatbush';
import { areOnOneLine, type Pair } from '../../../model/arcs';
import type { Vertices } from '../../../model/builder';

/** An end of an arc that was worked out from an angle. `toward` is 1 for its first vertex, and -1 for its last. */
export interface RoundedEnd {
  vertex: number;
  toward: number;
  /** How far rounding, in the file or here, may have put it from where it is meant to be. */
  reach: number;
}

/** Moves each rounded end onto a vertex within its reach: one that the file states, or else an earlier rounded end. */
export function joinRoundedEnds(drawings: { vertices: Vertices; ends: RoundedEnd[] }[]): void {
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

  rounded.forEach(({ vertices, vertex, toward, reach }, i) => {
    const [x, y] = pairOf(vertices, vertex);
    const near = index.search(x - reach, y - reach, x + reach, y + reach, (other) => other < stated.length + i);
    if (near.length === 0 || !vertices.bends?.[vertex + toward]) return;
    const target = all[near.reduce((a, b) => Math.min(a, b))];
    const place = pairOf(target.vertices, target.vertex);
    const staysArc =
      place.every(Number.isFinite) &&
      !areOnOneLine(place, pairOf(vertices, vertex + toward), pairOf(vertices, vertex + 2 * toward));
    if (staysArc) vertices.coords.set(place, 2 * vertex);
  });
}
