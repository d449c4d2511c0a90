import { InputError } from '../../library/model';
import { overlayOperands, OVERLAYS } from '../../library/referee';
import type { Command } from '../command';
import { answerScenes, chooseOperands, OPERAND_OPTIONS, REFEREE_OPTIONS, refereeOptions } from '../referee';

export const overlay: Command = {
  name: 'overlay',
  summary: 'Compute the exact intersection, union, difference or xor',
  options: [
    { name: 'op', value: OVERLAYS.join('|'), help: 'the operation' },
    ...OPERAND_OPTIONS,
    { name: 'tolerance', value: 'D', help: 'from 0.5 on, also say whether the result stays valid in whole numbers' },
    ...REFEREE_OPTIONS,
  ],
  run(args) {
    const operation = args.choice('op', OVERLAYS);
    if (!operation) throw new InputError(`overlay needs --op=${OVERLAYS.join('|')}.`);
    const options = refereeOptions(args);
    return answerScenes(args, {
      answer(shapes) {
        const { operands, warnings } = chooseOperands(args, shapes, [operation === 'union' ? 1 : 2, 2]);
        const { report } = overlayOperands(operands, operation, options);
        return { operands: operands.map(({ name }) => name), ...report, warnings: [...warnings, ...report.warnings] };
      },
      describe: ({ message, wkt }) => [message, wkt],
    });
  },
};
