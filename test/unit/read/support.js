import { curvesOf, EQUATION, POINT } from '../../../src/model/curves';
import { readGeometry } from '../../../src/read';

/** What a text holds, in a form that is short to assert. */
export function read(text, fileName, options = {}) {
  const { scenes, warnings } = readGeometry(text, { fileName, ...options });
  const shapes = scenes.flatMap((scene) => scene.shapes.map((shape) => ({ ...shape, scene: scene.name })));
  const { count, kinds, coords } = curvesOf(shapes);
  const size = (kind) => (kind === POINT ? 2 : kind === EQUATION ? 3 : 4);
  return {
    shapes,
    names: shapes.map(({ name }) => name),
    scenes: scenes.map(({ name }) => name),
    /** Each curve's numbers, joined by spaces. */
    curves: Array.from({ length: count }, (_, c) => coords.subarray(4 * c, 4 * c + size(kinds[c])).join(' ')),
    warnings: warnings.map(({ line, message }) => `${line}: ${message}`),
  };
}

/** The curves of the ring (0, 0), (4, 0), (0, 3), which most examples spell. */
export const TRIANGLE = ['0 0 4 0', '4 0 0 3', '0 3 0 0'];
/** The same three points, left open. */
export const PATH = TRIANGLE.slice(0, 2);
