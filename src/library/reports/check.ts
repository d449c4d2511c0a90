import { check, type CheckOptions } from '../../check';
import { SEVERITY_OF, sumOfCounts } from '../../check/findings';
import { append } from '../../engines/shared/arrays';
import type { Shape } from '../../model/scene';
import { lineCounter } from '../../read/source';
import { plannerOf, type PlannerOptions } from '../engines';
import type { Selection } from '../input/select';

/** Checks each scene of a selection on its own, and gives the findings with their lines. */
export function checkScenes(selection: Selection, options: CheckOptions & PlannerOptions) {
  const lineAt = selection.text === undefined ? () => 0 : lineCounter(selection.text);
  const byScene = new Map<number, Shape[]>();
  for (const { scene, shape } of selection.shapes) append(byScene, scene, shape);
  let listed = 0;
  const reports = [...byScene].map(([scene, shapes]) => {
    const report = check(shapes, plannerOf(shapes, options), options);
    // The scenes share one list, so the index of a cause moves by what comes before.
    const first = listed;
    listed += report.findings.length;
    const offsets = report.findings.map(({ shape, vertex }) => shapes[shape].spans[2 * vertex]);
    const lines = new Map(offsets.toSorted((a, b) => a - b).map((offset) => [offset, lineAt(offset)]));
    return {
      notes: report.notes,
      counts: report.counts,
      causes: report.causes,
      shapes: shapes.map(({ name, line, feature }, i) => ({
        name,
        scene,
        line,
        feature: feature?.index,
        valid: report.valid[i],
      })),
      findings: report.findings.map(({ kind, at, distance, ulps, side, message, cause, consequences }, i) => {
        return {
          kind,
          severity: SEVERITY_OF[kind],
          at,
          distance,
          ulps,
          side,
          scene,
          line: lines.get(offsets[i]),
          shape: selection.text === undefined ? shapes[report.findings[i].shape].name : undefined,
          message,
          cause: typeof cause === 'number' ? first + cause : cause,
          consequences,
        };
      }),
    };
  });
  return {
    shapes: reports.flatMap((report) => report.shapes),
    findings: reports.flatMap((report) => report.findings),
    counts: sumOfCounts(reports.map((report) => report.counts)),
    causes: sumOfCounts(reports.map((report) => report.causes)),
    notes: reports.flatMap((report) => report.notes),
  };
}
