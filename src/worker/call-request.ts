import type { Explanation } from '../library/explain';
import { isOverlay } from '../library/explain/answer';
import type { RefereeRequest } from '../protocol';

/** The request that shows a call's answer in the panel. With no keys for its operands, the panel chooses them. */
export function requestOf(
  { operation, fill, entry }: Pick<Explanation, 'operation' | 'fill' | 'entry'>,
  keys: string[][] | undefined,
): RefereeRequest | undefined {
  if (operation === 'valid') return undefined;
  const operands = keys && { a: keys[0], b: keys[1] ?? [] };
  return operation === 'area' || isOverlay(operation)
    ? { kind: 'overlay', op: operation === 'area' ? 'union' : operation, fill, ...operands }
    : { kind: 'relate', entry, ...operands };
}
