// Whether two shapes are the same one, written in another way.
import { append } from '../../engines/shared/arrays';
import { isRing } from '../../model/rings';
import type { Shape } from '../../model/scene';

export type Respelling = 'start vertex' | 'direction' | 'order' | 'closing vertex';

/** One ring, path, segment or point. */
interface Item {
  /** The same however it is written. */
  key: string;
  first: string;
  forward: boolean;
  repeatsFirst: boolean;
}

/** The ways in which the spelling differs; none if it is the same. Undefined if the shapes themselves differ. */
export function respellings(expected: Shape, actual: Shape): Respelling[] | undefined {
  const [wanted, given] = [itemsOf(expected), itemsOf(actual)];
  if (wanted.length !== given.length) return undefined;
  const places = new Map<string, number[]>();
  for (let i = wanted.length - 1; i >= 0; i--) append(places, wanted[i].key, i);
  const ways = new Set<Respelling>();
  for (const [i, item] of given.entries()) {
    const place = places.get(item.key)?.pop();
    if (place === undefined) return undefined;
    const { forward, first, repeatsFirst } = wanted[place];
    if (first !== item.first) ways.add('start vertex');
    if (forward !== item.forward) ways.add('direction');
    if (place !== i) ways.add('order');
    if (repeatsFirst !== item.repeatsFirst) ways.add('closing vertex');
  }
  return [...ways];
}

function itemsOf({ coords, parts, bends }: Shape): Item[] {
  return parts.flatMap(({ kind, start, end }): Item[] => {
    const points = Array.from(
      { length: end - start },
      (_, i) => `${coords[2 * (start + i)]} ${coords[2 * (start + i) + 1]}${bends?.[start + i] ? ' bend' : ''}`,
    );
    if (isRing({ kind })) {
      const repeatsFirst = points.length > 1 && points[0] === points.at(-1);
      const ring = repeatsFirst ? points.slice(0, -1) : points;
      return [{ ...either(kind, leastRotation(ring), leastRotation(ring.toReversed())), first: ring[0], repeatsFirst }];
    }
    const size = kind === 'path' ? points.length : kind === 'points' ? 1 : 2;
    return Array.from({ length: points.length / size }, (_, i) => {
      const run = points.slice(i * size, (i + 1) * size);
      const back = kind === 'rays' || kind === 'equations' || kind === 'circles' ? run : run.toReversed();
      return { ...either(kind === 'segments' ? 'path' : kind, run, back), first: '', repeatsFirst: false };
    });
  });
}

function either(kind: string, forward: string[], backward: string[]): Pick<Item, 'key' | 'forward'> {
  const [a, b] = [forward.join(), backward.join()];
  return { key: `${kind} ${a <= b ? a : b}`, forward: a <= b };
}

/** In linear time: a start that loses a comparison rules out all the starts that it matched through. */
function leastRotation(ring: string[]): string[] {
  const size = ring.length;
  let [best, other, matched] = [0, 1, 0];
  while (other < size && best < size && matched < size) {
    const [a, b] = [ring[(best + matched) % size], ring[(other + matched) % size]];
    if (a === b) matched++;
    else {
      if (a > b) best += matched + 1;
      else other += matched + 1;
      if (best === other) other++;
      matched = 0;
    }
  }
  const first = Math.min(best, other);
  return [...ring.slice(first), ...ring.slice(0, first)];
}
