import type { Planner } from '../../library/engines';
import { InputError } from '../../library/model';
import { compare, describeMove, totalArea, type Vertex } from '../../library/reports/compare';
import type { Drawing } from '../../library/scene/drawing';
import { countLeading } from '../../library/scene/search';
import type { ComparisonDetails } from '../../protocol';
import { faceSet } from './face-arrays';
import { timed } from './timed';

const MAX_CHANGES = 2000;

export function compareShapes(
  keys: [string, string],
  { shapes, summaries, curves }: Drawing,
  scene: Planner,
): ComparisonDetails {
  const indices = keys.map((key) => summaries.findIndex((shape) => shape.key === key && shape.visible));
  if (indices.includes(-1)) throw new InputError('Choose two visible shapes.');
  const [expected, actual] = indices.map((index) => shapes[index]);
  const [result, milliseconds] = timed(() => compare(expected, actual, (both) => scene.sibling(both)));
  const { onlyExpected, onlyActual, moved, missing, extra, message } = result;

  // The comparison numbers the curves of the two shapes from 0; the panel knows them by their place in the scene.
  const faces = faceSet([...onlyExpected, ...onlyActual], result.planner);
  const [first, second] = indices.map((index) => countLeading(curves.shape, (shape) => shape < index));
  const { count } = summaries[indices[0]];
  faces.sides = faces.sides.map((side) => side + 2 * (side >> 1 < count ? first : second - count));
  const alone =
    (name: string) =>
    ({ index, at }: Vertex) => ({ text: `vertex ${index} is only in ${name}`, from: at, to: at });
  const changes = [
    ...moved.map((move) => ({ text: describeMove(move), from: move.expected.at, to: move.actual.at })),
    ...missing.map(alone(expected.name)),
    ...extra.map(alone(actual.name)),
  ];
  return {
    kind: 'comparison',
    message,
    faces,
    onlyExpected: onlyExpected.length,
    areas: [String(totalArea(onlyExpected)), String(totalArea(onlyActual))],
    changes: changes.slice(0, MAX_CHANGES),
    changeCount: changes.length,
    engine: 'arrangement',
    milliseconds,
  };
}
