import { InputError } from '../../library/model';
import { locatePoints, type Position } from '../../library/referee';
import { isLoosePoints, positionsOf } from '../../library/referee/operands';
import type { Command } from '../command';
import { answerScenes, REFEREE_OPTIONS, refereeOptions } from '../referee';

export const locate: Command = {
  name: 'locate',
  summary: 'Say whether points are inside each shape, on its boundary or outside',
  options: [
    { name: 'at', value: 'X,Y', repeatable: true, help: "a point to locate (default: the scene's loose points)" },
    { name: 'a', value: 'NAME', repeatable: true, help: 'locate in these shapes together, not in each shape' },
    ...REFEREE_OPTIONS,
  ],
  run(args) {
    const options = refereeOptions(args);
    const given = args.numbers('at', 'X,Y') as Position[];
    return answerScenes(args, {
      answer(scene) {
        const points = given.length > 0 ? given : scene.shapes.filter(isLoosePoints).flatMap(positionsOf);
        const operands = args.has('a')
          ? [scene.named(args.texts('a'))]
          : scene.shapes.filter((shape) => !isLoosePoints(shape)).map((shape) => scene.of(shape));
        if (points.length === 0) throw new InputError('the scene has no loose point. Give one with --at=X,Y.');
        if (operands.length === 0)
          throw new InputError('the scene has only loose points. If they are a ring, add --as=polygon.');
        return locatePoints(points, operands, options);
      },
      describe: ({ locations }) =>
        locations.map(({ at, shape, message }) => `(${at.join(', ')}) and ${shape}. ${message}`),
    });
  },
};
