import { InputError } from '../../library/model';
import type { Operand } from '../../library/referee';
import type { Drawing } from '../../library/scene/drawing';
import type { ShapeGroup } from '../../library/scene/groups';
import { candidatesOf, OTHER_SHAPES, type OperandKeys } from '../../protocol';

/** How many names of shapes the name of an operand lists. */
const MAX_NAMES = 3;

/** Finds the shapes behind the keys of a query's operands. Each operand comes with its label in the panel. */
export function operandsOf(
  wanted: Record<string, OperandKeys | undefined>,
  { shapes, summaries }: Drawing,
  groups: ShapeGroup[],
): Operand[] {
  const candidates = candidatesOf({ shapes: summaries, groups });
  const find = (key: string, label: string) => {
    const run = candidates.find((candidate) => candidate.key === key);
    if (!run)
      throw new InputError(
        `The shape chosen as ${label} is no longer in the scene. Choose another, or "nothing (empty)".`,
      );
    const indices = Array.from({ length: run.end - run.start }, (_, i) => run.start + i);
    const hidden = indices.find((index) => !summaries[index].visible);
    if (hidden !== undefined)
      throw new InputError(`The shape ${summaries[hidden].name} is hidden. Show it, or choose another as ${label}.`);
    return { name: run.name, indices };
  };
  const found = Object.entries(wanted).map(([label, keys]) => {
    if (!keys)
      throw new InputError(
        `Choose a shape as ${label}, or "nothing (empty)". To get more shapes, add a file or a watch.`,
      );
    return keys.map((key) => (key === OTHER_SHAPES ? undefined : find(key, label)));
  });
  const named = new Set(found.flat().flatMap((run) => run?.indices ?? []));
  const others = {
    name: 'the other shapes',
    indices: [...summaries.keys()].filter((index) => summaries[index].visible && !named.has(index)),
  };
  return found.map((list, operand) => {
    const runs = list.map((run) => run ?? others);
    // A shape counts once, also if it is chosen beside its group.
    const indices = new Set(runs.flatMap((run) => run.indices));
    const name = nameOf(runs.map((run) => run.name)) || Object.keys(wanted)[operand];
    return { name, shapes: [...indices].map((index) => shapes[index]) };
  });
}

function nameOf(names: string[]): string {
  const rest = names.length > MAX_NAMES ? [`${names.length - MAX_NAMES} more`] : [];
  return [...names.slice(0, MAX_NAMES), ...rest].join(' + ');
}
