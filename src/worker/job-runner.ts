import { isDeepStrictEqual } from 'node:util';
import { Planner, TooLargeError } from '../engines/planner';
import type { Progress } from '../engines/types';
import type { Geometry, Span, Warning } from '../model/scene';
import type { TextTarget, WarningSummary } from '../protocol';
import { readGeometry } from '../read';
import { Answers } from './answers';
import { arrangementArrays } from './arrangement-arrays';
import { CurveNames } from './curve-names';
import { drawingOf, type Drawing } from './drawing';
import { emptyStatus } from './empty';
import type { Job, Queries, Update } from './messages';
import { throttled } from './progress';
import { chooseScene } from './scenes';
import { curvesUnder, spansOfCurve } from './text-links';
import { timed } from './timed';

/** Takes a job from text to picture to arrangement, and keeps what is needed to answer questions about it. */
export class JobRunner {
  queries?: Queries;
  /** Choosing another scene or hiding a shape needs no new reading. */
  private lastReading?: { of: unknown; geometry: Geometry };

  /** `checkpoint` throws when the job is no longer wanted. */
  run(job: Job, send: (update: Update) => void, checkpoint: () => void): void {
    this.queries = undefined;
    this.compute(job, send, (phase) =>
      throttled(checkpoint, (progress) => send({ type: 'status', status: { kind: 'computing', phase, progress } })),
    );
  }

  private compute(job: Job, send: (update: Update) => void, progressOf: (phase: string) => Progress): void {
    const { scenes, warnings } = this.read(job, progressOf('Reading'));
    const chosen = scenes.length > 0 ? chooseScene(scenes, job.scene) : undefined;
    const drawing = drawingOf(chosen ? scenes[chosen.index].shapes : [], new Set(job.hidden));
    const planner = new Planner(drawing.curves, { maxVertices: job.maxVertices });
    const answers = new Answers(planner, new CurveNames(drawing, job.input.text));
    this.queries = {
      answer: (question, progress) => {
        planner.progress = progress;
        return answers.to(question);
      },
      spansOf: (target) => spansOf(target, drawing, warnings),
      curvesUnder: (cursor) => curvesUnder(drawing, cursor),
    };
    if (!chosen) return send({ type: 'status', status: emptyStatus(whyEmpty(job), summarise(warnings)) });

    const picture = {
      viewKey: `${job.viewId}/${chosen.key}`,
      title: job.title,
      scenes: scenes.map(({ name, shapes }) => ({ name, shapes: shapes.length })),
      scene: chosen.index,
      shapes: drawing.summaries,
      warnings: summarise(warnings),
      curves: drawing.curves,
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

  private read({ input, readings }: Job, progress: Progress): Geometry {
    if (this.lastReading && isDeepStrictEqual(this.lastReading.of, { input, readings }))
      return this.lastReading.geometry;
    this.lastReading = undefined;
    const { text, ...options } = input;
    const geometry = readGeometry(text, { ...options, readings, progress });
    this.lastReading = { of: { input, readings }, geometry };
    return geometry;
  }
}

function whyEmpty({ input: { text, fileName, selection } }: Job): string {
  if (selection) return `No geometry was found in the selected part of ${fileName}.`;
  return /\S/.test(text) ? `No geometry was found in ${fileName}.` : `${fileName} is empty.`;
}

function summarise(warnings: readonly Warning[]): WarningSummary[] {
  return warnings.map(({ message, line }) => ({ message, line }));
}

function spansOf(target: TextTarget, drawing: Drawing, warnings: readonly Warning[]): Span[] {
  if (target.kind === 'curve') return spansOfCurve(drawing, target.curve);
  return [target.kind === 'shape' ? drawing.shapes[target.shape].span : warnings[target.warning].span];
}
