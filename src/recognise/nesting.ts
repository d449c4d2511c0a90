import { startsWithLabel, type Rows } from './form';
import type { Structure } from './structure';
import type { Value } from '../model/value';

/** What a value holds, if it is points in evenly nested lists. */
export interface Nesting {
  /** 0 for a point, 1 for a list of points, 2 for a list of those, 3 for a list of polygons. */
  depth: number;
  /** Points whose x and y are both constants. */
  points: number;
  /** The most such points in one list of points. */
  longest: number;
  /** Every list of points has two items, not counting a label. */
  paired: boolean;
  /** Fields or constructors say that these are points or segments. */
  named: boolean;
}

export interface NestingRules extends Rows {
  /** Whether a minority of items may be something else. */
  lenient: boolean;
  structure: Structure;
}

const MAX_LIST_DEPTH = 3;

/** 'open' if nothing in the value tells, undefined if it is no geometry. Gives up at the first misfit it may. */
export function nestingOf(value: Value, rules: NestingRules, maxDepth = MAX_LIST_DEPTH): Nesting | 'open' | undefined {
  const { structure } = rules;
  structure.step();
  const form = structure.formOf(value, rules);
  if (form.is === 'open') return 'open';
  if (form.is === 'other') return undefined;
  if (form.is === 'point') {
    const points = form.x.kind === 'number' && form.y.kind === 'number' ? 1 : 0;
    return { depth: 0, points, longest: 0, paired: true, named: form.named };
  }
  const { items, named } = form;
  if (form.is === 'numbers') {
    let points = 0;
    for (let i = 0; i + 1 < items.length; i += 2) {
      structure.step();
      const [x, y] = [items.at(i)!, items.at(i + 1)!];
      if (!structure.isScalar(x) || !structure.isScalar(y)) return undefined;
      if (x.kind === 'number' && y.kind === 'number') points++;
    }
    return maxDepth > 0 ? { depth: 1, points, longest: points, paired: items.length === 4, named } : undefined;
  }

  let total: Nesting | undefined;
  let fitting = 0;
  let misfits = 0;
  for (let i = 0; i < items.length; i++) {
    // At the greatest depth, only a pair of variables such as [x, y] can still fit.
    const inner =
      maxDepth > 0
        ? nestingOf(items.at(i)!, rules, maxDepth - 1)
        : structure.isScalar(items.at(i)!)
          ? 'open'
          : undefined;
    if (inner === 'open') continue;
    if (!inner) {
      if (!rules.lenient || ++misfits > fitting + 2) return undefined;
      continue;
    }
    // Points beside lists of points are several shapes.
    if (total && inner.depth !== total.depth) return undefined;
    fitting++;
    if (!total) total = inner;
    else {
      total.points += inner.points;
      total.longest = Math.max(total.longest, inner.longest);
      total.paired &&= inner.paired;
      total.named ||= inner.named;
    }
  }
  if (misfits > 0 && misfits >= fitting) return undefined;
  if (!total) return 'open';
  if (total.depth === 0) {
    total.longest = total.points;
    total.paired = items.length === (misfits > 0 && startsWithLabel(items) ? 3 : 2);
  }
  total.depth++;
  total.named ||= named;
  return total;
}
