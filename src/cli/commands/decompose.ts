import { counted } from '../../library/reports/words';
import type { Command } from '../command';
import { readPlanner } from '../input';
import { INPUT_OPTIONS, LIMIT_OPTION } from '../options';

export const decompose: Command = {
  name: 'decompose',
  summary: 'Build the vertical decomposition and count its trapezoids',
  options: [{ name: 'at', value: 'X,Y', help: 'only the face that holds this point' }, ...INPUT_OPTIONS, LIMIT_OPTION],
  async run(args) {
    const [at] = args.numbers('at', 'X,Y');
    const planner = await readPlanner(args);
    const { engine, count } = at ? planner.faceDecomposition(at[0], at[1]) : planner.decomposition();
    return { json: { engine, trapezoids: count }, text: () => counted(count, 'trapezoid') };
  },
};
