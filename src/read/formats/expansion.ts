import { InputError } from '../../model/errors';
import { MAX_COPIED_VERTICES, MAX_NESTING, tooDeep } from '../limits';

export interface Reuse<Node> {
  /** What a node contains or refers to. */
  childrenOf(node: Node): Iterable<Node>;
  /** About how many vertices the node itself makes. */
  sizeOf(node: Node): number;
  /** How many times it draws its children. */
  repeatsOf?(node: Node): number;
}

/**
 * Measures a drawing that reuses its parts without expanding it, and refuses one that would grow too large or deep.
 * Returns the nodes that lead back to themselves; without them, expanding it ends.
 */
export function checkExpansion<Node>(root: Node, { childrenOf, sizeOf, repeatsOf }: Reuse<Node>): Set<Node> {
  const circular = new Set<Node>();
  const measured = new Map<Node, { size: number; height: number } | 'open'>();
  let written = 0;

  function measure(node: Node, depth: number): { size: number; height: number } | 'open' {
    const known = measured.get(node);
    if (depth + (typeof known === 'object' ? known.height : 0) > MAX_NESTING) throw tooDeep();
    if (known) return known;
    measured.set(node, 'open');
    let [size, height] = [0, 0];
    for (const child of childrenOf(node)) {
      const inner = measure(child, depth + 1);
      if (inner === 'open') circular.add(node);
      else [size, height] = [size + inner.size, Math.max(height, inner.height + 1)];
    }
    const own = sizeOf(node);
    written += own;
    const result = { size: (own + size) * (repeatsOf?.(node) ?? 1), height };
    measured.set(node, result);
    return result;
  }

  const whole = measure(root, 0);
  if (whole !== 'open' && !(whole.size - written <= MAX_COPIED_VERTICES)) {
    throw new InputError(
      `Parts that repeat other parts make this drawing too large: the limit is about ${MAX_COPIED_VERTICES} copied vertices.`,
    );
  }
  return circular;
}
