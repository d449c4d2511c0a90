import { InputError } from '../../library/model';
import { probeFace } from '../../library/reports/probe';
import type { Command } from '../command';
import { readPlanner } from '../input';
import { INPUT_OPTIONS } from '../options';

export const probe: Command = {
  name: 'probe',
  summary: 'Ask about a face among lines without listing its sides',
  options: [
    { name: 'at', value: 'X,Y', help: 'a point of the face' },
    { name: 'toward', value: 'DX,DY', help: 'find the corner that lies furthest in this direction' },
    { name: 'line', value: 'X1,Y1,X2,Y2', help: 'find where this line enters and leaves the face' },
    ...INPUT_OPTIONS,
  ],
  async run(args) {
    const [[at], [toward], [line]] = [
      args.numbers('at', 'X,Y'),
      args.numbers('toward', 'DX,DY'),
      args.numbers('line', 'X1,Y1,X2,Y2'),
    ];
    if (!at) throw new InputError('probe needs --at=X,Y.');
    if (toward?.every((value) => value === 0)) throw new InputError('--toward needs a direction; got 0,0.');
    return probeFace(await readPlanner(args), { at, toward, line });
  },
};
