import type { Draft } from '../model/draft';
import type { Rows } from './form';
import type { Hint } from './names';
import type { Nesting } from './nesting';
import { resolve, type Value } from '../model/value';

/** Bare rows of other than two numbers need evidence. Under a plural name, triples are indices: `triangles`. */
export function rowsFor(given: Value, { meaning, evidence, typed }: Hint): Rows {
  if (!evidence) return { triples: false, fours: undefined, flat: false };
  if (typed) return { triples: true, fours: 'segment', flat: true };
  const value = resolve(given);
  const first = value.kind === 'list' ? value.items.at(0) : undefined;
  const inner = first && resolve(first);
  const flat = inner?.kind === 'number' || inner?.kind === 'unknown';
  const deep = inner?.kind === 'list' && inner.items.at(0)?.kind !== 'number';
  const plural = meaning === 'polygons' || meaning === 'paths' || meaning === 'segments';
  if (!flat) return { triples: deep || !plural, fours: 'segment', flat: meaning !== 'segments' };
  const single = meaning === 'point' || meaning === undefined;
  const size = value.kind === 'list' ? value.items.length : 0;
  const fits = meaning === 'segments' ? size % 4 === 0 : !plural && meaning !== 'point';
  return {
    triples: single || inner.kind === 'unknown',
    fours: fits && meaning !== 'polygon' ? 'segment' : undefined,
    flat: fits && inner.kind === 'number',
  };
}

/** Whether what was found, with what its surroundings say, is enough to call it geometry. */
export function hasEnoughEvidence(
  { depth, points, longest, paired, named }: Nesting,
  { meaning, evidence }: Hint,
): boolean {
  if (points === 0) return false;
  if (depth === 0)
    return named || (!!evidence && (meaning === undefined || meaning === 'point' || meaning === 'geometry'));
  if (longest < 2 && paired && meaning !== 'points') return false;
  return named || !!evidence || longest >= 3 || (depth > 1 && paired && (points > 2 || depth === 2));
}

/**
 * Whether bare integers follow a pattern that tables have and drawings do not: rising numbers (ranges, line numbers,
 * a sample matrix), a counter in the first column, or the vertex indices of a graph's edges.
 */
export function isTable({ coords }: Draft, { depth }: Nesting, { meaning, evidence }: Hint, flat: boolean): boolean {
  if (!coords.every((n) => Number.isInteger(n) || Number.isNaN(n))) return false;
  const pairs = (test: (x: number, y: number, i: number) => boolean) =>
    coords.every((x, i) => i % 2 === 1 || test(x, coords[i + 1], i / 2));
  const count = coords.length / 2;
  const isCycle = count > 2 && pairs((x, y, i) => x === i && y === (i + 1) % count);
  if (isCycle && (meaning === 'segment' || meaning === 'segments')) return true;
  if (meaning === 'segments' && depth === 1 && !flat)
    return pairs((x, y) => x !== y && Math.min(x, y) >= 0 && Math.max(x, y) <= coords.length);
  const diagonal = pairs((x, y) => x === y);
  const rising =
    !diagonal && coords.every((n, i) => i === 0 || n > coords[i - 1] || (i % 2 === 1 && n === coords[i - 1]));
  // `path`, `lines` and `segments` also name routes through a graph and places in a text.
  if (evidence) return flat && rising && (meaning === 'path' || meaning === 'segments');
  return rising || (depth === 1 && coords.length > 12 && !diagonal && pairs((x, _, i) => x === coords[0] + i));
}
