import { ARC, arcPoints, CIRCLE, curvesOf, EQUATION, POINT } from '../../../src/model/curves';
import { readGeometry } from '../../../src/read';

/** What a text holds, in a form that is short to assert. */
export function read(text, fileName, options = {}) {
  const { scenes, warnings } = readGeometry(text, { fileName, ...options });
  const shapes = scenes.flatMap((scene) => scene.shapes.map((shape) => ({ ...shape, scene: scene.name })));
  const all = curvesOf(shapes);
  const { count, kinds, coords } = all;
  const size = (kind) => (kind === POINT ? 2 : kind === EQUATION || kind === CIRCLE ? 3 : 4);
  const numbers = (c) => (kinds[c] === ARC ? arcPoints(all, c) : coords.subarray(4 * c, 4 * c + size(kinds[c])));
  return {
    shapes,
    names: shapes.map(({ name }) => name),
    scenes: scenes.map(({ name }) => name),
    /** Each curve's numbers, joined by spaces. */
    curves: Array.from(
      { length: count },
      (_, c) => (({ [ARC]: 'arc ', [CIRCLE]: 'circle ' })[kinds[c]] ?? '') + numbers(c).join(' '),
    ),
    warnings: warnings.map(({ line, message }) => `${line}: ${message}`),
  };
}

/** The curves of the ring (0, 0), (4, 0), (0, 3), which most examples spell. */
export const TRIANGLE = ['0 0 4 0', '4 0 0 3', '0 3 0 0'];
/** The same three points, left open. */
export const PATH = TRIANGLE.slice(0, 2);
