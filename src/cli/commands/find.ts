import { ARC, arcPoints, CIRCLE, curvesOf, EQUATION, LINE, POINT, RAY } from '../../model/curves';
import type { Shape } from '../../model/scene';
import type { Command } from '../command';
import { counted, INPUT_OPTIONS, readSelection } from '../input';

export const find: Command = {
  name: 'find',
  summary: 'List the shapes in the file',
  options: INPUT_OPTIONS,
  async run(args) {
    const selection = await readSelection(args);
    const shapes = selection.shapes.map(({ shape, scene }) => {
      const { name, line, type } = shape;
      return { name, scene, line, type, ...listCurves(shape) };
    });
    const warnings = selection.warnings.map(({ line, message }) => ({ line, message }));
    const contents = (shape: (typeof shapes)[number]) =>
      (['points', 'segments', 'rays', 'lines', 'arcs'] as const)
        .filter((key) => shape[key].length > 0)
        .map((key) => counted(shape[key].length, key.slice(0, -1)))
        .join(', ');
    return {
      json: { shapes, warnings },
      text: () =>
        [
          ...shapes.map((s) => `scene ${s.scene}, line ${s.line}: ${s.name} (${s.type}): ${contents(s)}`),
          ...warnings.map(({ line, message }) => `line ${line}: warning: ${message}`),
        ].join('\n'),
    };
  },
};

function listCurves(shape: Shape): Record<'points' | 'segments' | 'rays' | 'lines' | 'arcs', number[][]> {
  const lists: ReturnType<typeof listCurves> = { points: [], segments: [], rays: [], lines: [], arcs: [] };
  const curves = curvesOf([shape]);
  const { count, kinds, coords, from, to } = curves;
  for (let curve = 0; curve < count; curve++) {
    const numbers = (size: number) => [...coords.subarray(4 * curve, 4 * curve + size)];
    if (kinds[curve] === POINT && from[curve] === to[curve]) lists.points.push(numbers(2));
    else if (kinds[curve] >= ARC) lists.arcs.push(kinds[curve] === CIRCLE ? numbers(3) : arcPoints(curves, curve));
    else if (kinds[curve] === EQUATION) lists.lines.push(numbers(3));
    else lists[kinds[curve] === LINE ? 'lines' : kinds[curve] === RAY ? 'rays' : 'segments'].push(numbers(4));
  }
  return lists;
}
