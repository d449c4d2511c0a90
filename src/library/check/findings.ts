import { check, type CheckOptions } from '../../check';
import { SEVERITY_OF, type Finding, type Kind } from '../../check/findings';
import { Planner } from '../../engines/planner';
import { curvesOf } from '../../model/curves';
import type { Scene, Shape, Span } from '../../model/scene';

export { check, defaultTolerance, MAX_LISTED } from '../../check';
export { KINDS, type Finding, type Kind } from '../../check/findings';

/** A finding in the text of one of a job's inputs. */
export interface Problem {
  owner: number;
  span: Span;
  kind: string;
  severity: (typeof SEVERITY_OF)[Kind];
  message: string;
}

const MAX_IN_PANEL = 200;
const MAX_PROBLEMS = 1000;
/** The scenes that are not shown are checked too, while they hold no more coordinates than this in all. */
const MAX_UNSEEN = 50_000;

export const spanOfFinding = ({ shape, vertex }: Finding, shapes: readonly Shape[]): Span => ({
  start: shapes[shape].spans[2 * vertex],
  end: shapes[shape].spans[2 * vertex + 1],
});

/** Checks scenes for the panel and for the Problems view. */
export class Checker {
  private readonly unseen = new WeakMap<Scene, { tolerance?: number; problems: Problem[] }>();

  checkShown(shapes: readonly Shape[], owners: number[], planner: Planner, options: CheckOptions) {
    const { findings, counts, notes } = check(shapes, planner, { ...options, maxListed: MAX_IN_PANEL });
    const summaries = findings.map(({ kind, message, at, remainder, distance, curves }) => {
      return { kind, severity: SEVERITY_OF[kind], message, at, remainder, distance, curves };
    });
    const list = { findings: summaries, counts, notes };
    return { findings, list, problems: problemsOf(findings, shapes, owners) };
  }

  checkOthers(scenes: readonly Scene[], options: CheckOptions): Problem[] {
    let budget = MAX_UNSEEN;
    const problems = scenes.flatMap((scene) => {
      const { shapes } = scene;
      budget -= shapes.reduce((sum, { coords }) => sum + coords.length, 0);
      if (budget < 0) return [];
      const known = this.unseen.get(scene);
      if (known && known.tolerance === options.tolerance) return known.problems;
      const planner = new Planner(curvesOf(shapes), { progress: options.progress, maxVertices: MAX_UNSEEN });
      const found = problemsOf(check(shapes, planner, { ...options, maxListed: MAX_IN_PANEL }).findings, shapes, []);
      this.unseen.set(scene, { tolerance: options.tolerance, problems: found });
      return found;
    });
    return problems.slice(0, MAX_PROBLEMS);
  }
}

/** Findings of severity `info`, such as crossings, are normal in geometry and stay out of the Problems view. */
function problemsOf(findings: Finding[], shapes: readonly Shape[], owners: number[]): Problem[] {
  return findings.flatMap((finding) => {
    const { kind, message, shape } = finding;
    const severity = SEVERITY_OF[kind];
    return severity === 'info'
      ? []
      : [{ owner: owners[shape] ?? 0, span: spanOfFinding(finding, shapes), kind, severity, message }];
  });
}
