import { InputError } from '../../library/model';
import { judgeResult, OPERATIONS, trianglesAt } from '../../library/referee';
import { IndexLists } from '../../library/referee/index-lists';
import type { Command } from '../command';
import { answerScenes, chooseOperands, OPERAND_OPTIONS, REFEREE_OPTIONS, refereeOptions } from '../referee';

export const judge: Command = {
  name: 'judge',
  summary: "Say whether a library's result is exact, only rounded, or wrong",
  takesSeveral: true,
  options: [
    { name: 'op', value: 'OP', help: OPERATIONS.join(', ') },
    { name: 'result', value: 'NAME', repeatable: true, help: 'the shapes of the result, or its list of indices' },
    ...OPERAND_OPTIONS,
    {
      name: 'tolerance',
      value: 'D',
      help: 'how far rounding may move an edge (default 8 ulps of the largest coordinate)',
    },
    ...REFEREE_OPTIONS,
  ],
  run(args) {
    const operation = args.choice('op', OPERATIONS);
    const names = args.texts('result');
    if (!operation) throw new InputError(`judge needs --op=${OPERATIONS.join('|')}.`);
    if (names.length === 0) throw new InputError('judge needs --result=NAME. planar find lists the names.');
    const options = refereeOptions(args);
    const isTriangles = operation === 'triangulation' || operation === 'delaunay';
    const counts: [number, number] = isTriangles || operation === 'hull' ? [1, 1] : [operation === 'union' ? 1 : 2, 2];
    const lists = new IndexLists(names[0]);
    return answerScenes(args, {
      observe: names.length === 1 ? lists.observe : undefined,
      answer(shapes, scene) {
        const list = lists.within(scene.span);
        // An empty list is an empty result of any operation.
        const indices = isTriangles || list?.length === 0 ? list : undefined;
        const written = indices
          ? { name: names[0], shapes: shapes.shapes.filter(({ name }) => name === names[0]) }
          : shapes.named(names);
        const { operands, warnings } = chooseOperands(args, shapes, counts, written);
        const result = indices?.length
          ? { ...written, shapes: [trianglesAt(names[0], indices, operands[0])] }
          : written;
        const { report } = judgeResult(result, operation, operands, options);
        return { operands: operands.map(({ name }) => name), ...report, warnings: [...warnings, ...report.warnings] };
      },
      describe: ({ message }) => [message],
      isFailure: ({ verdict }) => verdict === 'wrong',
      concerns: (shapes, scene) => shapes.called(names[0]).length > 0 || !!lists.within(scene.span),
      annotate: ({ verdict, message, warnings }, shapes) =>
        verdict === 'exact'
          ? undefined
          : {
              rule: `${verdict}-result`,
              level: verdict === 'wrong' ? 'error' : 'note',
              line: shapes.called(names[0])[0]?.line,
              message: [message, ...warnings].join(' '),
            },
    });
  },
};
