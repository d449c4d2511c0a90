import { check } from '../../library/check/findings';
import { plannerOf } from '../../library/engines';
import { renderScene } from '../../library/export/render';
import type { Command } from '../command';
import { nameOf, plannerOptions, readShapes } from '../input';
import { INPUT_OPTIONS, LIMIT_OPTION, OUT_OPTION, TOLERANCE_OPTION } from '../options';
import { saveOutput } from '../output';

export const render: Command = {
  name: 'render',
  summary: 'Draw the shapes, their faces and their findings as SVG',
  options: [OUT_OPTION, TOLERANCE_OPTION, ...INPUT_OPTIONS, LIMIT_OPTION],
  async run(args) {
    const selection = await readShapes(args);
    const shapes = selection.shapes.map(({ shape }) => shape);
    const planner = plannerOf(shapes, plannerOptions(args));
    const { findings } = check(shapes, planner, { tolerance: args.size('tolerance') });
    const { text, notes } = renderScene(nameOf(args.file), shapes, planner, findings, selection.yDown);
    for (const note of notes) process.stderr.write(`${note}\n`);
    const unsaved = saveOutput(args, text);
    return { json: { svg: text, notes }, text: () => unsaved };
  },
};
