import { check, type CheckOptions } from '../../check';
import { KINDS, SEVERITY_OF, type Finding, type Kind } from '../../check/findings';
import { Planner } from '../../engines/planner';
import { append } from '../../engines/shared/arrays';
import { curvesOf } from '../../model/curves';
import type { Scene, Shape, Span } from '../../model/scene';

export { check, defaultTolerance, MAX_LISTED } from '../../check';
export { KINDS, type Finding, type Kind } from '../../check/findings';

/** A finding in the text of one of a job's inputs. */
export interface PlacedFinding {
  owner: number;
  span: Span;
  kind: string;
  message: string;
}

export interface Problem extends PlacedFinding {
  severity: (typeof SEVERITY_OF)[Kind];
  consequences: PlacedFinding[];
}

/** How many findings of each kind are listed. */
const MAX_IN_PANEL = 2000;
const MAX_IN_PROBLEMS = 200;
const MAX_PROBLEMS = 1000;
/** The scenes that are not shown are checked too, while they hold no more coordinates than this in all. */
const MAX_UNSEEN = 50_000;

export const spanOfFinding = ({ shape, vertex }: Finding, shapes: readonly Shape[]): Span => ({
  start: shapes[shape].spans[2 * vertex],
  end: shapes[shape].spans[2 * vertex + 1],
});

/** The findings that are no consequence of a listed one, each with those that are folded beneath it. */
export function folded<T extends Pick<Finding, 'cause'>>(findings: readonly T[]): { finding: T; beneath: T[] }[] {
  const beneath = new Map<number, T[]>();
  for (const finding of findings) if (typeof finding.cause === 'number') append(beneath, finding.cause, finding);
  return findings.flatMap((finding, index) =>
    typeof finding.cause === 'number' ? [] : [{ finding, beneath: beneath.get(index) ?? [] }],
  );
}

/** Checks scenes for the panel and for the Problems view. */
export class Checker {
  private readonly unseen = new WeakMap<Scene, { tolerance?: number; problems: Problem[] }>();

  checkShown(shapes: readonly Shape[], owners: number[], planner: Planner, options: CheckOptions) {
    const { findings, causes, notes } = check(shapes, planner, { ...options, maxListed: MAX_IN_PANEL });
    const summaries = findings.map(({ kind, message, at, remainder, distance, curves, cause, consequences }) => {
      return { kind, severity: SEVERITY_OF[kind], message, at, remainder, distance, curves, cause, consequences };
    });
    const total = KINDS.reduce((sum, kind) => sum + (SEVERITY_OF[kind] === 'info' ? 0 : (causes[kind] ?? 0)), 0);
    const list = { findings: summaries, counts: causes, total, notes };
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
      const found = problemsOf(check(shapes, planner, { ...options, maxListed: MAX_IN_PROBLEMS }).findings, shapes, []);
      this.unseen.set(scene, { tolerance: options.tolerance, problems: found });
      return found;
    });
    return problems.slice(0, MAX_PROBLEMS);
  }
}

/** Findings of severity `info`, such as crossings, are normal in geometry and stay out of the Problems view. */
function problemsOf(findings: Finding[], shapes: readonly Shape[], owners: number[]): Problem[] {
  const placed = (finding: Finding): PlacedFinding => {
    const { kind, message, shape } = finding;
    return { owner: owners[shape] ?? 0, span: spanOfFinding(finding, shapes), kind, message };
  };
  const counts = new Map<Kind, number>();
  return folded(findings).flatMap(({ finding, beneath }) => {
    const severity = SEVERITY_OF[finding.kind];
    const count = counts.get(finding.kind) ?? 0;
    if (severity === 'info' || finding.cause !== undefined || count === MAX_IN_PROBLEMS) return [];
    counts.set(finding.kind, count + 1);
    return [{ ...placed(finding), severity, consequences: beneath.slice(0, MAX_IN_PROBLEMS).map(placed) }];
  });
}
