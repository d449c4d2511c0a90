import type { Planner } from '../../engines/planner';
import { curvesOf } from '../../model/curves';
import { InputError } from '../../model/errors';
import type { Drawing } from './drawing';
import { countLeading } from './search';

/** One shape's vertices as query points, and a planner for the other shapes. With no key it is the last shape. */
export function pointsAmongRest(key: string | undefined, { shapes, summaries, curves }: Drawing, scene: Planner) {
  const index = key === undefined ? summaries.length - 1 : summaries.findIndex((shape) => shape.key === key);
  if (!summaries[index]?.visible) throw new InputError('Choose a visible shape to take the points from.');
  if (summaries.length === 1)
    throw new InputError('The points need other shapes to lie among. Add a file, or a watch.');
  const { coords, parts, name } = shapes[index];
  if (parts.some(({ kind }) => kind === 'equations' || kind === 'circles'))
    throw new InputError(`${name} is no list of points.`);
  const first = countLeading(curves.shape, (shape) => shape < index);
  return {
    key: summaries[index].key,
    queries: coords,
    planner: scene.sibling(curvesOf(shapes.toSpliced(index, 1))),
    /** The index in the picture of one of the planner's curves. */
    inScene: (curve: number) => (curve < first ? curve : curve + summaries[index].count),
  };
}
