import { Planner, type PlannerOptions } from '../engines/planner';
import { curvesOf } from '../model/curves';
import { InputError } from '../model/errors';
import type { Shape } from '../model/scene';
import { CheckContext } from './context';
import { Findings, type Finding } from './findings';
import { checkValidity } from './validity';

/** One way in which a shape breaks the OGC's rules, if it does. */
export function faultOf(shape: Shape, { maxVertices, progress }: PlannerOptions = {}): Finding | undefined {
  const findings = new Findings(1);
  const planner = new Planner(curvesOf([shape]), { maxVertices, progress });
  const [valid] = checkValidity(new CheckContext([shape], planner, findings, progress));
  if (valid === null) throw new InputError(findings.notes[0]);
  return findings.list().findings[0];
}
