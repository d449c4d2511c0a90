import { explainCalls, verdictOf } from '../../library/explain';
import { judgeFailure } from '../../library/explain/failure';
import { InputError } from '../../library/model';
import type { Annotation, Command } from '../command';
import { nameOf, readText } from '../input';
import { taughtNames } from '../names';
import { LIMIT_OPTION, NAME_OPTIONS } from '../options';

export const explain: Command = {
  name: 'explain',
  summary: "Answer a test's calls of geometry libraries exactly",
  takesSeveral: true,
  options: [
    { name: 'line', value: 'N', help: 'the line of the assertion that failed' },
    { name: 'output', value: 'FILE', help: "that failure's message, whose expected and actual values are judged" },
    ...NAME_OPTIONS,
    LIMIT_OPTION,
  ],
  async run(args) {
    const { file } = args;
    const [line, output] = [args.wholeNumber('line', 1), args.text('output')];
    if (output !== undefined && line === undefined)
      throw new InputError('--output needs --line, the line that failed.');
    const text = await readText(file);
    const options = {
      fileName: file === '-' ? undefined : file,
      names: taughtNames(args),
      maxVertices: args.wholeNumber('max-vertices', 1),
    };
    const explained = explainCalls(text, options);
    const message = output === undefined ? '' : await readText(output);
    const failure =
      line === undefined ? undefined : judgeFailure(text, explained.calls, { lines: [line, line], message }, options);
    const calls = explained.calls.map((call) => {
      const { line, library, name, operation, value, area, distance, message, expected, agrees, witness, row } = call;
      const operands = call.operands.map((operand) => operand.name);
      const verdict = verdictOf(call, call === failure?.call && !failure.sides);
      return {
        line,
        row: row?.line,
        library,
        name,
        operation,
        operands,
        value,
        area,
        distance,
        message,
        expected,
        agrees,
        verdict,
        witness: witness?.at,
      };
    });
    const unanswered = explained.unanswered.map(({ line, library, name, reason }) => ({ line, library, name, reason }));
    const refusals = unanswered.map(({ line, name, reason }) => ({
      line,
      text: `${name}: no verdict, since ${reason}.`,
    }));
    const lines = [
      ...calls.map(({ line, row, name, message, verdict }) => ({
        line,
        text: `${name}${row ? ` (row of line ${row})` : ''}: ${message}${verdict ? `\n  ${verdict}` : ''}`,
      })),
      ...refusals,
    ].sort((a, b) => a.line - b.line);
    const summary = line === undefined ? [] : [`failure at line ${line}: ${failure?.message ?? 'no verdict.'}`];
    return {
      json: {
        calls,
        unanswered,
        failure: line === undefined ? undefined : { line, message: failure?.message ?? null, ...failure?.sides },
      },
      isEmpty: lines.length === 0,
      annotations: () => [
        ...calls.flatMap(({ line, row, name, message, agrees, verdict }): Annotation[] =>
          agrees === false
            ? [
                {
                  rule: 'wrong-expectation',
                  level: 'error',
                  line: row ?? line,
                  message: `${name}: ${message} ${verdict}`,
                },
              ]
            : [],
        ),
        ...summary.map((message): Annotation => ({ rule: 'failure', level: 'error', line: line!, message })),
        ...refusals.map(({ line, text }): Annotation => ({ rule: 'no-verdict', level: 'note', line, message: text })),
      ],
      text: () => {
        const none =
          lines.length === 0
            ? [`${nameOf(file)} has no call of a known library on shapes that are written in it.`]
            : [];
        return [...lines.map(({ line, text }) => `line ${line}: ${text}`), ...none, ...summary].join('\n');
      },
    };
  },
};
