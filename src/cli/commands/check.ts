import { check as checkScene, MAX_LISTED } from '../../check';
import { SEVERITY_OF, type Kind } from '../../check/findings';
import { append } from '../../engines/shared/arrays';
import { lineCounter } from '../../read/source';
import type { Command } from '../command';
import { counted, INPUT_OPTIONS, LIMIT_OPTION, nameOf, plannerOf, readShapes, TOLERANCE_OPTION } from '../input';

export const check: Command = {
  name: 'check',
  summary: 'List invalid rings, near misses, slivers and other causes of failure',
  options: [
    TOLERANCE_OPTION,
    { name: 'max-findings', value: 'N', help: `list at most so many of each kind in a scene (default ${MAX_LISTED})` },
    ...INPUT_OPTIONS,
    LIMIT_OPTION,
  ],
  async run(args) {
    const options = { tolerance: args.size('tolerance'), maxListed: args.wholeNumber('max-findings', 0) };
    const selection = await readShapes(args);
    const lineAt = lineCounter(selection.text);
    const byScene = new Map<number, typeof selection.shapes>();
    for (const item of selection.shapes) append(byScene, item.scene, item);
    const counts: Partial<Record<Kind, number>> = {};
    const reports = [...byScene].map(([scene, items]) => {
      const shapes = items.map(({ shape }) => shape);
      const report = checkScene(shapes, plannerOf(shapes, args), options);
      for (const [kind, count] of Object.entries(report.counts) as [Kind, number][])
        counts[kind] = (counts[kind] ?? 0) + count;
      const offsets = report.findings.map(({ shape, vertex }) => shapes[shape].spans[2 * vertex]);
      const lines = new Map(offsets.toSorted((a, b) => a - b).map((offset) => [offset, lineAt(offset)]));
      return {
        notes: report.notes,
        shapes: shapes.map(({ name, line }, i) => ({ name, scene, line, valid: report.valid[i] })),
        findings: report.findings.map(({ kind, at, distance, ulps, side, message }, i) => {
          return {
            kind,
            severity: SEVERITY_OF[kind],
            at,
            distance,
            ulps,
            side,
            scene,
            line: lines.get(offsets[i]),
            message,
          };
        }),
      };
    });
    const [shapes, findings, notes] = [
      reports.flatMap((r) => r.shapes),
      reports.flatMap((r) => r.findings),
      reports.flatMap((r) => r.notes),
    ];
    const total = Object.entries(counts).map(([kind, count]) => `${count} ${kind}`);
    const unlisted = Object.values(counts).reduce((sum, count) => sum + count, 0) - findings.length;
    return {
      json: { shapes, findings, counts, notes },
      status: shapes.some(({ valid }) => valid === false) ? 1 : shapes.every(({ valid }) => valid) ? 0 : 2,
      text: () =>
        [
          ...findings.map(
            (f) => `${nameOf(args.file)}:${f.line}: ${f.severity}: ${f.kind} at (${f.at.join(', ')}): ${f.message}`,
          ),
          ...notes,
          `${counted(shapes.length, 'shape')}: ${total.join(', ') || 'no findings'}${unlisted ? ` (${unlisted} not listed)` : ''}.`,
        ].join('\n'),
    };
  },
};
