import { PREDICATES, relateOperands } from '../../library/referee';
import type { Command } from '../command';
import { answerScenes, chooseOperands, OPERAND_OPTIONS, REFEREE_OPTIONS, refereeOptions } from '../referee';

export const relate: Command = {
  name: 'relate',
  summary: 'Say exactly how two shapes lie to each other',
  options: [...OPERAND_OPTIONS, ...REFEREE_OPTIONS],
  run(args) {
    const options = refereeOptions(args);
    return answerScenes(args, {
      answer(shapes) {
        const { operands, warnings } = chooseOperands(args, shapes, [2, 2]);
        const { report } = relateOperands(operands[0], operands[1], options);
        return { operands: operands.map(({ name }) => name), ...report, warnings: [...warnings, ...report.warnings] };
      },
      describe: (result) => [
        result.message,
        `matrix: ${result.matrix}`,
        `true: ${PREDICATES.filter((name) => result[name]).join(', ')}`,
        `false: ${PREDICATES.filter((name) => !result[name]).join(', ')}`,
        ...(result.distance ? [`distance: ${result.distance}`] : []),
      ],
    });
  },
};
