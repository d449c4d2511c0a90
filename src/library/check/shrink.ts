import { check, defaultTolerance } from '../../check';
import { SEVERITY_OF, type Kind } from '../../check/findings';
import { isEditable } from '../../check/shrink/edits';
import { shapesIn, Shrinker, verticesIn, type Candidate, type ShrinkTest } from '../../check/shrink/shrinker';
import { headlineOf, symptomOf, withoutColourCodes } from '../../check/shrink/symptom';
import { Planner } from '../../engines/planner';
import type { Progress } from '../../engines/types';
import { curvesOf } from '../../model/curves';
import { InputError } from '../../model/errors';
import { readGeometry, type ReadOptions } from '../../read';
import { faithfulText } from '../../write';
import { bugReport, excerptOf, type Bug } from './bug-report';

export interface ShrinkRequest {
  text: string;
  reading: Pick<ReadOptions, 'fileName' | 'languageId' | 'names' | 'as'>;
  /** The finding to keep, where no command is given. The default is the worst one. */
  kind?: Kind;
  tolerance?: number;
  /** With 0, the failure is only confirmed. */
  seconds: number;
  /** The file that the text was made from, if it is not that file's own. The report is in its language. */
  origin?: Bug['origin'];
}

/** How a command ended. `status` is absent if a signal or a time limit ended it. */
export interface Outcome {
  status?: number;
  description: string;
  timedOut?: boolean;
  output: string;
}

export interface Runner {
  /** The command as the user wrote it. */
  line: string;
  /** Runs it on a text. It calls `onProgress` while it waits, which may throw to cancel. */
  run(text: string, onProgress: () => void): Promise<Outcome>;
  /** Called before any shrinking, with the failure on the whole input and an excerpt of its output. */
  onFailure?(outcome: Outcome): void;
}

/** What a shell answers for a program that it cannot run or cannot find. */
const NOT_RUN = [126, 127];
const MAX_HEADLINE = 200;

export interface Shrunk {
  text: string;
  /** What stayed: a kind of finding, or how the command ends. */
  kept: string;
  verticesBefore: number;
  vertices: number;
  tries: number;
  /** False if the time ran out first. */
  finished: boolean;
  /** An excerpt of what the command prints on the small input. */
  output?: string;
  /** A bug report in Markdown. */
  report: string;
}

/** Finds the smallest text that still fails `command` in the same way, or else still has a finding. */
export async function shrink(request: ShrinkRequest, progress: Progress = () => {}, command?: Runner): Promise<Shrunk> {
  const deadline = performance.now() + 1000 * request.seconds;
  let { reading } = request;
  let start: Candidate = { text: request.text, geometry: readGeometry(request.text, reading) };
  const verticesBefore = verticesIn(start);
  if (verticesBefore === 0) throw new InputError('no geometry was found to shrink.');
  const tolerance = request.tolerance ?? defaultTolerance(shapesIn(start));
  let done = 0;
  const onProgress = () => progress(done);
  const { kept, stillFails, latestOutput } = command
    ? await commandFailure(command, start, request, onProgress)
    : findingIn(start, { ...request, tolerance }, onProgress);
  if (!command && !isEditable(shapesIn(start), start.text)) {
    const scenes = start.geometry.scenes.map((scene) => faithfulText(scene.shapes));
    reading = {};
    const texts = scenes.map((text) => ({ text, geometry: readGeometry(text) }));
    start = texts.find((candidate) => stillFails(candidate)) ?? start;
  }
  const shouldContinue = (vertices: number) => {
    done = 1 - Math.log(vertices) / Math.log(verticesBefore + 1);
    progress(done);
    return performance.now() < deadline;
  };
  const shrinker = new Shrinker(start, { read: (text) => reread(text, reading), stillFails, shouldContinue });
  await shrinker.run();
  const { best, tries, finished } = shrinker;
  const printed = withoutColourCodes(latestOutput?.() ?? '');
  const report = bugReport({
    ...best,
    origin: request.origin ?? request.reading,
    kept,
    command: command && { line: command.line, output: printed, headline: headlineOf(printed) },
    tolerance,
  });
  const output = command && excerptOf(printed);
  return { text: best.text, kept, verticesBefore, vertices: verticesIn(best), tries, finished, output, report };
}

interface Failure extends Pick<ShrinkTest, 'stillFails'> {
  kept: string;
  /** The output of the last run that failed in the same way. */
  latestOutput?: () => string;
}

/** Reads a candidate, and applies a warning's fix, so that a count in the first row stays true. */
function reread(text: string, reading: ReadOptions): Candidate | undefined {
  try {
    const geometry = readGeometry(text, reading);
    const fixable = geometry.warnings.find(({ fix }) => fix !== undefined);
    if (!fixable) return { text, geometry };
    const fixed = text.slice(0, fixable.span.start) + fixable.fix + text.slice(fixable.span.end);
    return { text: fixed, geometry: readGeometry(fixed, reading) };
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function commandFailure(
  command: Runner,
  start: Candidate,
  request: ShrinkRequest,
  onProgress: () => void,
): Promise<Failure> {
  const first = await command.run(start.text, onProgress);
  const { status, description: kept } = first;
  let { output } = first;
  if (status === 0) throw new InputError('the command succeeds on the input as it is, so there is no failure to keep.');
  command.onFailure?.({ ...first, output: excerptOf(withoutColourCodes(output)) });
  const headline = headlineOf(output);
  const ending = headline ? `${kept} (${headline.slice(0, MAX_HEADLINE)})` : kept;
  if (NOT_RUN.includes(status!)) throw new InputError(`the command could not be run: it ends with ${ending}.`);
  const symptom = symptomOf(output);
  const sameFailure = async (text: string) => {
    const outcome = await command.run(text, onProgress);
    // How much is printed before a time limit is a matter of chance.
    const isSame = outcome.description === kept && (outcome.timedOut || symptomOf(outcome.output) === symptom);
    return isSame ? outcome : undefined;
  };
  // An empty file alone proves nothing, as a script may give the same status for every input that it dislikes.
  if (request.seconds > 0 && (await sameFailure('')) && (await sameFailure(await barest(start, request, onProgress))))
    throw new InputError(
      `the command fails in the same way on any input, even an empty file, so check the command: ${ending}.`,
    );
  const stillFails = async ({ text }: Candidate) => {
    const outcome = await sameFailure(text);
    output = outcome?.output ?? output;
    return outcome !== undefined;
  };
  return { kept, stillFails, latestOutput: () => output };
}

/** What is left of a text when everything that can go has gone. */
async function barest(start: Candidate, { reading, seconds }: ShrinkRequest, onProgress: () => void): Promise<string> {
  const deadline = performance.now() + 1000 * seconds;
  const shouldContinue = () => {
    onProgress();
    return performance.now() < deadline;
  };
  const shrinker = new Shrinker(start, {
    read: (text) => reread(text, reading),
    stillFails: () => true,
    shouldContinue,
  });
  await shrinker.run();
  return shrinker.best.text;
}

function findingIn(start: Candidate, { kind, tolerance }: ShrinkRequest, progress: Progress): Failure {
  const options = { tolerance, maxListed: 0, progress };
  const kindsIn = ({ geometry }: Candidate) =>
    geometry.scenes.flatMap(({ shapes }) =>
      Object.keys(check(shapes, new Planner(curvesOf(shapes), { progress }), options).counts),
    );
  const present = kindsIn(start);
  const kept =
    kind ?? Object.entries(SEVERITY_OF).find(([name, severity]) => severity !== 'info' && present.includes(name))?.[0];
  if (!kept || !present.includes(kept)) throw new InputError(`the input has no ${kind ?? 'error or warning'} to keep.`);
  return { kept, stillFails: (candidate) => kindsIn(candidate).includes(kept) };
}
