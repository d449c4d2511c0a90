import { CURVE_LISTS, listShape } from '../../library/reports/shapes';
import { counted } from '../../library/reports/words';
import type { Command } from '../command';
import { readSelection } from '../input';
import { INPUT_OPTIONS } from '../options';

export const find: Command = {
  name: 'find',
  summary: 'List the shapes in the file',
  options: INPUT_OPTIONS,
  async run(args) {
    const selection = await readSelection(args);
    const shapes = selection.shapes.map(({ shape, scene }) => listShape(shape, scene));
    const warnings = selection.warnings.map(({ line, message }) => ({ line, message }));
    const contents = (shape: (typeof shapes)[number]) =>
      CURVE_LISTS.filter((key) => shape[key].length > 0)
        .map((key) => counted(shape[key].length, key.slice(0, -1)))
        .join(', ');
    return {
      json: { shapes, warnings },
      text: () =>
        [
          ...shapes.map(
            (s) =>
              `scene ${s.scene}, ${s.line ? `line ${s.line}` : `feature ${s.feature?.index}`}: ${s.name} (${s.type}): ${contents(s)}`,
          ),
          ...warnings.map(({ line, message }) => `${line ? `line ${line}: ` : ''}warning: ${message}`),
        ].join('\n'),
    };
  },
};
