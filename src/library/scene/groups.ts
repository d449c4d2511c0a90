import { roleOf, type Role } from '../../model/roles';
import type { LoadedScene } from '../input/loader';
import { countLeading } from './search';

/** A run of a scene's shapes, from `start` up to `end`, that can be one operand. */
export interface ShapeGroup {
  key: string;
  name: string;
  role?: Role;
  start: number;
  end: number;
}

/**
 * A group for each watch that has shapes, so that an operand stays whole when the watch gains shapes at the next stop.
 * A text has a group without shapes for each of its empty geometries.
 */
export function groupsOf({ scenes, chosen, program }: LoadedScene): ShapeGroup[] {
  const group = (key: string, name: string, start: number, end: number) => ({
    key,
    name,
    role: roleOf(name),
    start,
    end,
  });
  if (program) {
    const startOf = (watch: number) => countLeading(program.hues, (hue) => hue < watch);
    return program.watches
      .map(({ expression }, watch) => group(`watch ${expression}`, expression, startOf(watch), startOf(watch + 1)))
      .filter(({ start, end }) => start < end);
  }
  const scene = chosen && scenes[chosen.index];
  return (scene?.empties ?? []).map(({ key, name, span }) => {
    const place = countLeading(scene!.shapes, (shape) => shape.span.start < span.start);
    return group(key, name, place, place);
  });
}
