import { Checker } from '../library/check/findings';
import { Planner, TooLargeError, type Progress } from '../library/engines';
import { SceneLoader, type LoadedScene } from '../library/input/loader';
import { changesSince, type ProgramScene } from '../library/input/program';
import { curvesOf, type Shape } from '../library/model';
import { circlesOf, controlsOf, drawingOf, type Drawing } from '../library/scene/drawing';
import { groupsOf } from '../library/scene/groups';
import type { CurveArrays, Status, WarningSummary } from '../protocol';
import { emptyStatus } from './empty';
import { queriesAbout, type Work } from './job-methods';
import type { Input, Job, ProgramInput, Queries, Update } from './messages';
import { throttled } from './progress';
import { arrangementArrays } from './results/arrangement-arrays';
import { timed } from './results/timed';

/** Takes a job from text to picture to arrangement, and keeps what is needed to answer queries about it. */
export class JobRunner {
  queries?: Queries;
  private readonly checker = new Checker();

  constructor(private readonly loader: Pick<SceneLoader, 'load'> = new SceneLoader()) {}

  /** `checkpoint` throws when the job is no longer wanted. */
  run(job: Job, send: (update: Update) => void, checkpoint: () => void): void {
    this.queries = undefined;
    this.compute(job, send, (phase) =>
      throttled(checkpoint, (progress) => send({ type: 'status', status: { kind: 'computing', phase, progress } })),
    );
  }

  private compute(job: Job, send: (update: Update) => void, progressOf: (phase: string) => Progress): void {
    const loaded = this.loader.load(job, progressOf('Reading'));
    const { scenes, chosen, owners, warnings, program } = loaded;
    const drawing = drawingOf(loaded.shapes, new Set(job.hidden));
    const groups = groupsOf(loaded);
    const prepare = (): Work => {
      const planner = new Planner(drawing.curves, { maxVertices: job.maxVertices });
      const work = { job, loaded, drawing, groups, planner, findings: [] };
      this.queries = queriesAbout(work);
      return work;
    };
    if (!chosen) {
      prepare();
      return send({ type: 'status', status: emptyStatus(whyEmpty(job.input as Input), summarise(warnings)) });
    }

    // Only circles need the planner to be drawn, so any other picture is sent before it is built.
    const early = drawing.curves.through && prepare();
    const hues = program && huesOf(program, owners.length);
    const picture = {
      // The key changes with the list of watches, but not with the stop, so that stepping keeps the view.
      viewKey: `${job.viewId}/${program?.watches.map(({ expression }) => expression) ?? chosen.key}`,
      title: job.title,
      scenes: scenes.map(({ name, shapes }) => ({ name, shapes: shapes.length })),
      scene: chosen.index,
      yDown: scenes[chosen.index].yDown,
      added: job.addedTitles,
      shapes: drawing.summaries,
      groups,
      warnings: summarise(warnings),
      curves: { ...drawing.curves, circles: early && circlesOf(early.planner), hues },
      controls: controlsOf(drawing),
      program: program && {
        ...(job.input as ProgramInput).summary,
        watches: program.watches,
        lastGood: (job.input as ProgramInput).summary.fault && program.before ? outlineOf(program.before) : undefined,
        changes: program.before && changesIn(drawing, program, job.hidden),
      },
    };
    send({ type: 'picture', picture, choice: chosen.choice });
    send({ type: 'status', status: { kind: 'computing', phase: 'Arranging' } });

    const work = early ?? prepare();
    const { planner } = work;
    const status = arrange(work, hues, send, progressOf);

    planner.progress = progressOf('Checking');
    const options = { tolerance: job.tolerance, progress: planner.progress };
    const { findings, list, problems } = this.checker.checkShown(drawing.shapes, owners, planner, options);
    work.findings = findings;
    const elsewhere = this.checker.checkOthers(
      scenes.filter((_, index) => index !== chosen.index),
      options,
    );
    send({ type: 'findings', findings: list, problems: [...problems, ...elsewhere] });
    send({ type: 'status', status });
  }
}

/** Sends the arrangement if it can be built, and gives the job's last status. */
function arrange(
  { planner, drawing }: Work,
  hues: number[] | undefined,
  send: (update: Update) => void,
  progressOf: (phase: string) => Progress,
): Status {
  try {
    planner.progress = progressOf('Arranging');
    const [arrangement, milliseconds] = timed(() => planner.arrangement());
    const arrays = arrangementArrays(arrangement, { ...drawing, hues }, progressOf('Colouring'));
    send({ type: 'arrangement', arrangement: { ...arrays, engine: 'arrangement', milliseconds } });
    return { kind: 'ready' };
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    return { kind: 'inputOnly', reason: `${error.message} Only the input is drawn; a click still finds its face.` };
  }
}

/** A colour for each watch, and then one for each shape of an added file. */
function huesOf({ hues, watches }: ProgramScene, shapes: number): number[] {
  return Array.from({ length: shapes }, (_, shape) => hues[shape] ?? watches.length + shape - hues.length);
}

function outlineOf(shapes: Shape[]): CurveArrays {
  const curves = curvesOf(shapes);
  return { ...curves, circles: curves.through && circlesOf(new Planner(curves)) };
}

function changesIn({ shapes, curves }: Drawing, { before = [], hues }: ProgramScene, hidden: string[]) {
  return changesSince([...before.filter(({ key }) => !hidden.includes(key)), ...shapes.slice(hues.length)], curves);
}

function whyEmpty({ text, bytes, fileName, selection }: Input): string {
  if (selection) return `No geometry was found in the selected part of ${fileName}.`;
  return bytes?.length || /\S/.test(text) ? `No geometry was found in ${fileName}.` : `${fileName} is empty.`;
}

function summarise(warnings: LoadedScene['warnings']): WarningSummary[] {
  return warnings.map(({ message, line }) => ({ message, line }));
}
