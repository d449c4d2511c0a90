import { check, defaultTolerance } from '../../check';
import { SEVERITY_OF, type Kind } from '../../check/findings';
import { isEditable } from '../../check/shrink/edits';
import { shapesIn, Shrinker, verticesIn, type Candidate, type ShrinkTest } from '../../check/shrink/shrinker';
import { Planner } from '../../engines/planner';
import type { Progress } from '../../engines/types';
import { curvesOf } from '../../model/curves';
import { InputError } from '../../model/errors';
import { readGeometry, type ReadOptions } from '../../read';
import { faithfulText } from '../../write';

export interface ShrinkRequest {
  text: string;
  reading: Pick<ReadOptions, 'fileName' | 'languageId' | 'names' | 'as'>;
  /** The finding to keep, where no command is given. The default is the worst one. */
  kind?: Kind;
  tolerance?: number;
  seconds: number;
}

/** How a command ended. `status` is absent if a signal or a time limit ended it. */
export interface Outcome {
  status?: number;
  description: string;
}

/** Runs the user's command on a text. It calls `onProgress` while it waits, which may throw to cancel. */
export type RunCommand = (text: string, onProgress: () => void) => Promise<Outcome>;

/** What a shell answers for a program that it cannot run or cannot find. */
const NOT_RUN = [126, 127];

export interface Shrunk {
  text: string;
  /** What stayed: a kind of finding, or how the command ends. */
  kept: string;
  verticesBefore: number;
  vertices: number;
  tries: number;
  /** False if the time ran out first. */
  finished: boolean;
}

/** Finds the smallest text that still fails `command` in the same way, or else still has a finding. */
export async function shrink(
  request: ShrinkRequest,
  progress: Progress = () => {},
  command?: RunCommand,
): Promise<Shrunk> {
  const deadline = performance.now() + 1000 * request.seconds;
  let { reading } = request;
  let start: Candidate = { text: request.text, geometry: readGeometry(request.text, reading) };
  const verticesBefore = verticesIn(start);
  if (verticesBefore === 0) throw new InputError('no geometry was found to shrink.');
  let done = 0;
  const onProgress = () => progress(done);
  const { kept, stillFails } = command
    ? await commandFailure((text) => command(text, onProgress), start)
    : findingIn(start, request, onProgress);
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
  return { text: best.text, kept, verticesBefore, vertices: verticesIn(best), tries, finished };
}

type Failure = { kept: string } & Pick<ShrinkTest, 'stillFails'>;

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

async function commandFailure(run: (text: string) => Promise<Outcome>, { text }: Candidate): Promise<Failure> {
  const { status, description: kept } = await run(text);
  if (status === 0) throw new InputError('the command succeeds on the input as it is, so there is no failure to keep.');
  if (NOT_RUN.includes(status!)) throw new InputError(`the command could not be run: it ends with ${kept}.`);
  return { kept, stillFails: async (candidate) => (await run(candidate.text)).description === kept };
}

function findingIn(start: Candidate, { kind, tolerance }: ShrinkRequest, progress: Progress): Failure {
  const options = { tolerance: tolerance ?? defaultTolerance(shapesIn(start)), maxListed: 0, progress };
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
