import { Planner, TooLargeError } from '../engines/planner';
import type { Progress } from '../engines/types';
import type { TextTarget, WarningSummary } from '../protocol';
import { plainText } from '../write/plain';
import { Answers } from './answers';
import { arrangementArrays } from './arrangement-arrays';
import { CurveNames } from './curve-names';
import { drawingOf, type Drawing } from './drawing';
import { emptyStatus } from './empty';
import { Gatherer, type Gathered } from './gather';
import type { Input, Job, Queries, Update } from './messages';
import { changesSince, type ProgramScene } from './program';
import { throttled } from './progress';
import { curvesUnder, spansOfCurve } from './text-links';
import { timed } from './timed';

/** Takes a job from text to picture to arrangement, and keeps what is needed to answer questions about it. */
export class JobRunner {
  queries?: Queries;
  private readonly gatherer = new Gatherer();

  /** `checkpoint` throws when the job is no longer wanted. */
  run(job: Job, send: (update: Update) => void, checkpoint: () => void): void {
    this.queries = undefined;
    this.compute(job, send, (phase) =>
      throttled(checkpoint, (progress) => send({ type: 'status', status: { kind: 'computing', phase, progress } })),
    );
  }

  private compute(job: Job, send: (update: Update) => void, progressOf: (phase: string) => Progress): void {
    const gathered = this.gatherer.gather(job, progressOf('Reading'));
    const { scenes, chosen, owners, warnings, program } = gathered;
    const drawing = drawingOf(gathered.shapes, new Set(job.hidden));
    const texts = [job.input, ...(job.added ?? [])].map((input) => ('text' in input ? input.text : ''));
    const planner = new Planner(drawing.curves, { maxVertices: job.maxVertices });
    const answers = new Answers(planner, new CurveNames(drawing, texts, owners, program?.paths));
    this.queries = {
      answer: (question, progress) => {
        planner.progress = progress;
        return answers.to(question);
      },
      asText: () =>
        plainText(
          drawing.curves,
          drawing.shapes.map(({ name }) => name),
        ),
      spansOf: (target) => spansOf(target, drawing, gathered),
      curvesUnder: (cursors) =>
        Uint32Array.from(
          cursors.flatMap((cursor, owner) =>
            cursor ? curvesUnder(drawing, cursor, (shape) => owners[shape] === owner) : [],
          ),
        ),
    };
    if (!chosen)
      return send({ type: 'status', status: emptyStatus(whyEmpty(job.input as Input), summarise(warnings)) });

    const picture = {
      // A new watch is brought into view; a new stop is not.
      viewKey: `${job.viewId}/${program?.summary.watches.map(({ expression }) => expression) ?? chosen.key}`,
      title: job.title,
      scenes: scenes.map(({ name, shapes }) => ({ name, shapes: shapes.length })),
      scene: chosen.index,
      yDown: scenes[chosen.index].yDown,
      added: job.addedTitles,
      shapes: drawing.summaries,
      warnings: summarise(warnings),
      curves: { ...drawing.curves, hues: program && huesOf(program, owners.length) },
      program: program && { ...program.summary, changes: program.before && changesIn(drawing, program, job.hidden) },
    };
    send({ type: 'picture', picture, choice: chosen.choice });
    send({ type: 'status', status: { kind: 'computing', phase: 'Arranging' } });

    try {
      planner.progress = progressOf('Arranging');
      const [arrangement, milliseconds] = timed(() => planner.arrangement());
      const arrays = arrangementArrays(arrangement, drawing.shapes, progressOf('Colouring'));
      send({ type: 'arrangement', arrangement: { ...arrays, engine: 'arrangement', milliseconds } });
      send({ type: 'status', status: { kind: 'ready' } });
    } catch (error) {
      if (!(error instanceof TooLargeError)) throw error;
      const advice = 'Only the input is drawn; a click still finds its face.';
      send({ type: 'status', status: { kind: 'inputOnly', reason: `${error.message} ${advice}` } });
    }
  }
}

/** A colour for each watch, and then one for each shape of an added file. */
function huesOf({ hues, summary }: ProgramScene, shapes: number): number[] {
  return Array.from({ length: shapes }, (_, shape) => hues[shape] ?? summary.watches.length + shape - hues.length);
}

function changesIn({ shapes, curves }: Drawing, { before = [], hues }: ProgramScene, hidden: string[]) {
  return changesSince([...before.filter(({ key }) => !hidden.includes(key)), ...shapes.slice(hues.length)], curves);
}

function whyEmpty({ text, fileName, selection }: Input): string {
  if (selection) return `No geometry was found in the selected part of ${fileName}.`;
  return /\S/.test(text) ? `No geometry was found in ${fileName}.` : `${fileName} is empty.`;
}

function summarise(warnings: Gathered['warnings']): WarningSummary[] {
  return warnings.map(({ message, line }) => ({ message, line }));
}

function spansOf(target: TextTarget, drawing: Drawing, { owners, warnings }: Gathered): ReturnType<Queries['spansOf']> {
  if (target.kind === 'curve')
    return { owner: owners[drawing.curves.shape[target.curve]], spans: spansOfCurve(drawing, target.curve) };
  if (target.kind === 'shape') return { owner: owners[target.shape], spans: [drawing.shapes[target.shape].span] };
  const { owner, span } = warnings[target.warning];
  return { owner, spans: span ? [span] : [] };
}
