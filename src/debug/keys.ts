// A capture has many records and few types, so what a list of keys means is worked out once for each list.
import { layoutOf, type Layout } from '../recognise/layout';

const layouts = new WeakMap<readonly string[], Layout | undefined>();
/** A record with more fields is a dictionary. */
const MAX_FIELDS = 64;

export function layoutOfKeys(keys: readonly string[]): Layout | undefined {
  if (!layouts.has(keys)) layouts.set(keys, keys.length > MAX_FIELDS ? undefined : layoutOf(keys));
  return layouts.get(keys);
}

/** The first list of these keys that `known` has met. */
export function share(keys: string[], known: Map<string, string[]>): string[] {
  const signature = JSON.stringify(keys);
  if (!known.has(signature)) known.set(signature, keys);
  return known.get(signature)!;
}
