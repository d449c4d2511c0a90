import type { Plane } from '../kernel/plane';
import { InputError } from '../model/errors';
import { compareFaces } from './shared/face';
import type { Face, LineQuery, ZoneAnswer } from './types';

/** The zones of a path's legs, one after another, with each face once. `legs` lists x1, y1, x2, y2 of each. */
export function pathZone(
  plane: Plane,
  legs: ArrayLike<number>,
  zoneOf: (leg: LineQuery, done: number) => ZoneAnswer,
): ZoneAnswer {
  const faces: Face[] = [];
  const byCorner = new Map<string, Face[]>();
  let engine: string | undefined;
  for (let at = 0; at < legs.length; at += 4) {
    if (legs[at] === legs[at + 2] && legs[at + 1] === legs[at + 3]) continue;
    const zone = zoneOf(
      { kind: 'segment', from: [legs[at], legs[at + 1]], to: [legs[at + 2], legs[at + 3]] },
      at / legs.length,
    );
    engine = zone.engine;
    for (const face of zone.faces) {
      const [first] = face.boundaries;
      const key = first && first.kind !== 'open' ? `${first.kind} ${plane.nearest(first.corners[0])}` : '';
      const alike = byCorner.get(key) ?? [];
      if (alike.some((other) => !first || compareFaces(plane, face, other) === 0)) continue;
      byCorner.set(key, [...alike, face]);
      faces.push(face);
    }
  }
  if (!engine) throw new InputError('The path needs two different points.');
  return { engine, faces };
}
