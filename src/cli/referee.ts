// What the referee's commands share: their options, and one answer for each scene.
import { TooLargeError } from '../library/engines';
import type { ReadOptions } from '../library/input/select';
import { InputError, READINGS, type Scene } from '../library/model';
import { FILL_RULES, type Operand, type RefereeOptions } from '../library/referee';
import { SceneOperands } from '../library/referee/operands';
import { counted } from '../library/reports/words';
import type { Arguments, Option } from './arguments';
import type { Annotation, Report } from './command';
import { nameOf, NothingToAnswer, printWarnings, readFile } from './input';
import { taughtNames } from './names';
import { INPUT_OPTIONS, LIMIT_OPTION } from './options';
import { readingAnnotations } from './sarif';

export const OPERAND_OPTIONS: Option[] = [
  { name: 'a', value: 'NAME', repeatable: true, help: 'the shapes of the first operand (default: the first shape)' },
  { name: 'b', value: 'NAME', repeatable: true, help: 'the shapes of the second operand (default: the next shape)' },
];

export const REFEREE_OPTIONS: Option[] = [
  { name: 'fill', value: FILL_RULES.join('|'), help: "how all of an operand's rings fill together" },
  ...INPUT_OPTIONS,
  LIMIT_OPTION,
];

export const refereeOptions = (args: Arguments): RefereeOptions => ({
  fill: args.choice('fill', FILL_RULES),
  tolerance: args.size('tolerance'),
  maxVertices: args.wholeNumber('max-vertices', 1),
});

/** The operands of --a and --b. At least `least` are needed, and at most `most` are taken. */
export function chooseOperands(
  args: Arguments,
  shapes: SceneOperands,
  [least, most]: [number, number],
  result?: Operand,
): { operands: Operand[]; warnings: string[] } {
  // Where one operand is enough, naming only the first means that one alone.
  const count = args.has('b') ? 2 : args.has('a') ? least : most;
  const { operands, unused } = shapes.choose([args.texts('a'), args.texts('b')].slice(0, count), result?.shapes);
  if (operands.length < least) {
    const found = operands.length > 0 ? `only ${operands[0].name}` : 'none';
    const advice = 'Add a shape, or write an empty one as POLYGON EMPTY.';
    throw new InputError(
      `${least === 1 ? 'an operand is' : 'two operands are'} needed, and the scene has ${found}. ${advice}`,
    );
  }
  const taken = operands.map(({ name }) => name).join(' and ');
  const leftOut = `Only ${taken} took part, and ${counted(unused.length, 'more shape')} did not. Choose with --a and --b.`;
  return { operands, warnings: unused.length > 0 ? [leftOut] : [] };
}

interface Answering<Result> {
  answer(shapes: SceneOperands, scene: Scene): Result;
  describe(result: Result): string[];
  isFailure?(result: Result): boolean;
  /** Whether the scene has what was asked about. */
  concerns?(shapes: SceneOperands, scene: Scene): boolean;
  annotate?(result: Result, shapes: SceneOperands): (Omit<Annotation, 'line'> & { line?: number }) | undefined;
  observe?: ReadOptions['observe'];
}

/** A scene that cannot be answered gives its error. Only if none can be answered is that the command's error. */
export async function answerScenes<Result extends { warnings: string[] }>(
  args: Arguments,
  { answer, describe, isFailure, concerns = () => true, annotate, observe }: Answering<Result>,
): Promise<Report> {
  const { file } = args;
  const wanted = args.wholeNumber('scene', 1);
  const { scenes, warnings } = await readFile(file, args.choice('as', READINGS), {
    keepEmpty: true,
    observe,
    names: taughtNames(args),
  });
  printWarnings(file, warnings);
  if (scenes.length === 0) throw new NothingToAnswer(`no geometry found in ${nameOf(file)}.`);
  if (wanted !== undefined && wanted > scenes.length)
    throw new InputError(`--scene=${wanted}: ${nameOf(file)} has only ${counted(scenes.length, 'scene')}.`);
  const shapesOf = (scene: Scene) => new SceneOperands(scene, args.texts('shape'));
  const isConcerned = (scene: Scene) => concerns(shapesOf(scene), scene);
  const outcomes = scenes.flatMap((scene, index): { scene: number; result?: Result; error?: string }[] => {
    if (wanted !== undefined && wanted !== index + 1) return [];
    try {
      return [{ scene: index + 1, result: answer(shapesOf(scene), scene) }];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const advice = error instanceof TooLargeError ? ' Raise --max-vertices, or choose fewer shapes.' : '';
      return [{ scene: index + 1, error: error.message + advice }];
    }
  });
  if (outcomes.every(({ result }) => !result)) {
    const [{ scene, error }] = outcomes;
    const Fault = scenes.some(isConcerned) ? InputError : NothingToAnswer;
    throw new Fault(outcomes.length > 1 ? `no scene can be answered. In scene ${scene}: ${error}` : error);
  }
  return {
    json: {
      results: outcomes.map(({ scene, result, error }) => ({ scene, ...result, error })),
      warnings: warnings.map(({ line, message }) => ({ line, message })),
    },
    status: outcomes.some(({ result }) => result && isFailure?.(result)) ? 1 : 0,
    annotations: () => [
      ...readingAnnotations(warnings),
      ...outcomes.flatMap(({ scene: number, result, error }): Annotation[] => {
        const scene = scenes[number - 1];
        const line = scene.shapes[0]?.line ?? 0;
        if (!result) return isConcerned(scene) ? [{ rule: 'no-verdict', level: 'warning', line, message: error! }] : [];
        const annotation = annotate?.(result, shapesOf(scene));
        return annotation ? [{ ...annotation, line: annotation.line ?? line }] : [];
      }),
    ],
    text: () =>
      outcomes
        .flatMap(({ scene, result, error }) => {
          const lines = result
            ? [...describe(result), ...result.warnings.map((text) => `warning: ${text}`)]
            : [`error: ${error}`];
          return outcomes.length > 1
            ? [`scene ${scene}: ${scenes[scene - 1].name}`, ...lines.map((line) => `  ${line}`)]
            : lines;
        })
        .join('\n'),
  };
}
