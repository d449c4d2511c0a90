// Whether a watched shape has gone wrong between two stops.
import { check } from '../../check';
import { SEVERITY_OF, type Kind } from '../../check/findings';
import { shapesOf } from '../../debug/shapes';
import { Planner } from '../../engines/planner';
import type { Progress } from '../../engines/types';
import { curvesOf } from '../../model/curves';
import type { Shape } from '../../model/scene';
import type { SceneSource, Watch } from '../input/types';

export type Condition = 'invalid' | 'changes' | Kind;

export interface ConditionQuery extends Pick<SceneSource, 'readings'> {
  until: Condition;
  now: Watch;
  /** Absent at the first stop where the watch has a value. */
  before?: Watch;
  names?: Record<string, string>;
  tolerance?: number;
}

/** What has happened, as the end of a sentence about the watch, or undefined if the condition is not met. */
export function testCondition(query: ConditionQuery, progress: Progress): string | undefined {
  const { until, now, before, readings, names, tolerance } = query;
  const read = ({ expression, capture }: Watch) =>
    shapesOf(expression, capture!, { chosen: true, readings, names, onProgress: () => progress(0) }).shapes;
  if (until === 'changes') return before && !areSame(read(before), read(now)) ? 'changed.' : undefined;
  const report = (watch: Watch) => {
    const shapes = read(watch);
    return check(shapes, new Planner(curvesOf(shapes), { progress }), { tolerance, progress });
  };
  const { findings, counts } = report(now);
  const isWanted = (kind: Kind) => (until === 'invalid' ? SEVERITY_OF[kind] === 'error' : kind === until);
  const found = findings.filter(({ kind }) => isWanted(kind));
  if (until === 'invalid') return found.length > 0 ? `is invalid: ${found[0].message}` : undefined;
  const earlier = before && found.length > 0 ? report(before) : undefined;
  if (!earlier || counts[until]! <= (earlier.counts[until] ?? 0)) return undefined;
  const places = new Set(earlier.findings.filter(({ kind }) => isWanted(kind)).map(({ at }) => at.join()));
  return `gained a finding: ${(found.find(({ at }) => !places.has(at.join())) ?? found[0]).message}`;
}

function areSame(before: Shape[], now: Shape[]): boolean {
  const isSame = ({ coords, parts }: Shape, other: Shape) =>
    coords.length === other.coords.length &&
    coords.every((value, i) => value === other.coords[i]) &&
    JSON.stringify(parts) === JSON.stringify(other.parts);
  return before.length === now.length && before.every((shape, i) => isSame(shape, now[i]));
}
