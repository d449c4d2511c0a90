import { defaultTolerance, spanOfFinding, type Finding } from '../library/check/findings';
import type { Planner, Progress } from '../library/engines';
import { exportText, faithfulText } from '../library/export/exports';
import { renderScene } from '../library/export/render';
import { webPageOf, type PageContent } from '../library/export/web-page';
import type { LoadedScene } from '../library/input/loader';
import { CurveNames } from '../library/scene/curve-names';
import type { Drawing } from '../library/scene/drawing';
import type { ShapeGroup } from '../library/scene/groups';
import { curvesUnder, spansOfCurve } from '../library/scene/text-links';
import type { TextTarget } from '../protocol';
import type { Job, Queries } from './messages';
import { Referee } from './referee';
import { resultOf } from './results';

/** What a job has computed so far. */
export interface Work {
  job: Job;
  loaded: LoadedScene;
  drawing: Drawing;
  groups: ShapeGroup[];
  planner: Planner;
  findings: Finding[];
}

export function queriesAbout(work: Work): Queries {
  const { job, loaded, drawing, planner } = work;
  const { owners, program, scenes, chosen } = loaded;
  const texts = [job.input, ...(job.added ?? [])].map((input) => ('text' in input ? input.text : ''));
  const names = new CurveNames(drawing, texts, owners, program?.paths);
  const referee = new Referee(drawing, work.groups, planner, hasWarnings(loaded));
  const scope = { planner, names, drawing, referee, engine: job.engine ?? 'auto' };
  const reporting =
    <Argument, Result>(compute: (argument: Argument) => Result) =>
    (argument: Argument, progress?: Progress) => {
      planner.progress = progress;
      return compute(argument);
    };
  return {
    answer: reporting((query) => resultOf(query, scope)),
    export: reporting(({ what, format, language }) =>
      what.kind === 'overlay'
        ? referee.write(what, format, language)
        : exportText({ what, format, language }, drawing.shapes, planner),
    ),
    render: reporting(() =>
      renderScene(job.title, drawing.shapes, planner, work.findings, scenes[chosen!.index].yDown),
    ),
    webPage: (template, progress) => webPageOf(template, pageContentOf(work, progress)),
    shrinkable: () => ({
      text: faithfulText(drawing.shapes),
      kinds: [...new Set(work.findings.map(({ kind }) => kind))],
      tolerance: job.tolerance ?? defaultTolerance(drawing.shapes),
    }),
    spansOf: (target) => spansOf(target, work),
    curvesUnder: (cursors) =>
      Uint32Array.from(
        cursors.flatMap((cursor, owner) =>
          cursor ? curvesUnder(drawing, cursor, (shape) => owners[shape] === owner) : [],
        ),
      ),
  };
}

function pageContentOf({ job, loaded, drawing }: Work, progress?: Progress): PageContent {
  const { input, title, maxVertices, tolerance, engine } = job;
  const shapes = loaded.shapes.filter((_, i) => drawing.summaries[i].visible);
  return {
    ...{ title, maxVertices, tolerance, engine },
    scenes: loaded.scenes,
    chosen: new Map([[loaded.chosen!.index, shapes]]),
    warnings: loaded.warnings.map((warning) => {
      if (warning.owner === 0) return warning;
      // An added file's warning has no place in the scene's text, and the system's reason for failing may name a path.
      return {
        message: 'unavailable' in job.added![warning.owner - 1] ? 'An added file could not be read.' : warning.message,
      };
    }),
    source: 'text' in input ? { ...input, progress } : undefined,
  };
}

/** Whether reading left something out of this scene, or may have. */
function hasWarnings({ scenes, chosen, warnings }: LoadedScene): boolean {
  const scene = chosen && scenes[chosen.index].span;
  return warnings.some(
    ({ owner, span }) =>
      owner > 0 || !span || !scene || scenes.length === 1 || (span.start >= scene.start && span.start < scene.end),
  );
}

function spansOf(
  target: TextTarget,
  { loaded: { owners, warnings }, drawing, findings }: Work,
): ReturnType<Queries['spansOf']> {
  switch (target.kind) {
    case 'curve':
      return { owner: owners[drawing.curves.shape[target.curve]], spans: spansOfCurve(drawing, target.curve) };
    case 'shape':
      return { owner: owners[target.shape], spans: [drawing.shapes[target.shape].span] };
    case 'finding':
      return {
        owner: owners[findings[target.finding].shape],
        spans: [spanOfFinding(findings[target.finding], drawing.shapes)],
      };
    case 'warning': {
      const { owner, span } = warnings[target.warning];
      return { owner, spans: span ? [span] : [] };
    }
  }
}
