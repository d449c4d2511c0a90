// Choosing a scene's shapes as operands, by name or by order.
import { append } from '../../engines/shared/arrays';
import { InputError } from '../../model/errors';
import type { Scene, Shape } from '../../model/scene';
import type { Operand, Position } from '../../referee/types';

const MAX_NAMES = 20;

/** The shapes of one scene, with the empty ones, in the order of the text. Shapes of one name are numbered from 1. */
export class SceneOperands {
  readonly shapes: Shape[];
  private readonly byName = new Map<string, Shape[]>();
  private readonly titles = new Map<Shape, string>();

  /** With `only`, other shapes are left out. */
  constructor({ shapes, empties = [] }: Pick<Scene, 'shapes' | 'empties'>, only: readonly string[] = []) {
    this.shapes = [...shapes, ...empties]
      .filter(({ name }) => only.length === 0 || only.includes(name))
      .sort((a, b) => a.span.start - b.span.start);
    for (const shape of this.shapes) append(this.byName, shape.name, shape);
    for (const [name, same] of this.byName)
      same.forEach((shape, i) => this.titles.set(shape, same.length > 1 ? `${name} ${i + 1}` : name));
  }

  of(shape: Shape): Operand {
    return { name: this.titles.get(shape)!, shapes: [shape] };
  }

  /** A name stands for all its shapes, and "polygon 2" for the second of that name. */
  called(name: string): Shape[] {
    return this.byName.get(name) ?? this.shapes.filter((shape) => this.titles.get(shape) === name);
  }

  named(names: readonly string[]): Operand {
    const shapes = names.flatMap((name) => {
      const found = this.called(name);
      if (found.length > 0) return found;
      const known = [...this.titles.values()].slice(0, MAX_NAMES).join(', ');
      throw new InputError(`no shape is named "${name}". ${known ? `There are: ${known}.` : 'The scene has none.'}`);
    });
    return { name: names.join(' + '), shapes: [...new Set(shapes)] };
  }

  /**
   * One operand for each list of names. Where a list is empty, the next shape that nothing else took stands in, if there
   * is one. `unused` names the shapes that were passed over by that choice.
   */
  choose(
    names: readonly (readonly string[])[],
    taken: readonly Shape[] = [],
  ): { operands: Operand[]; unused: string[] } {
    const named = names.map((list) => (list.length > 0 ? this.named(list) : undefined));
    const used = new Set([...taken, ...named.flatMap((operand) => operand?.shapes ?? [])]);
    const free = this.shapes.filter((shape) => !used.has(shape)).map((shape) => this.of(shape));
    const operands = named.flatMap((operand) => operand ?? free.shift() ?? []);
    return { operands, unused: named.every(Boolean) ? [] : free.map(({ name }) => name) };
  }
}

export const isLoosePoints = ({ parts }: Shape): boolean =>
  parts.length > 0 && parts.every(({ kind }) => kind === 'points');

export const positionsOf = ({ coords }: Shape): Position[] =>
  Array.from({ length: coords.length / 2 }, (_, i) => [coords[2 * i], coords[2 * i + 1]]);
