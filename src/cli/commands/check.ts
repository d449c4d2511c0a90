import { folded, MAX_LISTED } from '../../library/check/findings';
import { checkScenes } from '../../library/reports/check';
import { counted } from '../../library/reports/words';
import type { Annotation, Command } from '../command';
import { nameOf, plannerOptions, readShapes } from '../input';
import { INPUT_OPTIONS, LIMIT_OPTION, TOLERANCE_OPTION } from '../options';
import { readingAnnotations } from '../sarif';

export const check: Command = {
  name: 'check',
  summary: 'List invalid rings, near misses, slivers and other causes of failure',
  takesSeveral: true,
  options: [
    TOLERANCE_OPTION,
    { name: 'max-findings', value: 'N', help: `list at most so many of each kind in a scene (default ${MAX_LISTED})` },
    ...INPUT_OPTIONS,
    LIMIT_OPTION,
  ],
  async run(args) {
    const options = { tolerance: args.size('tolerance'), maxListed: args.wholeNumber('max-findings', 0) };
    const selection = await readShapes(args);
    const report = checkScenes(selection, { ...options, ...plannerOptions(args) });
    const { shapes } = report;
    return {
      json: report,
      status: shapes.some(({ valid }) => valid === false) ? 1 : shapes.every(({ valid }) => valid) ? 0 : 2,
      text: () => textOf(report, nameOf(args.file)),
      annotations: () => [...readingAnnotations(selection.warnings), ...annotationsOf(report)],
    };
  },
};

/** A line for each finding, with its consequences indented beneath it, and a line that counts them. */
function textOf({ shapes, findings, counts, causes, notes }: ReturnType<typeof checkScenes>, file: string): string {
  const lines = folded(findings).flatMap(({ finding, beneath }) => [
    `${file}:${finding.line || ` ${finding.shape}`}: ${finding.severity}: ${finding.kind} at (${finding.at.join(', ')}): ${finding.message}`,
    ...beneath.map(({ line, shape, kind, message }) => `    ${kind}, ${shape ?? `line ${line}`}: ${message}`),
  ]);
  const sum = (byKind: Record<string, number>) => Object.values(byKind).reduce((a, b) => a + b, 0);
  const kinds = Object.entries(causes).map(([kind, count]) => `${count} ${kind}`);
  const [related, unlisted] = [sum(counts) - sum(causes), sum(counts) - findings.length];
  const total = [
    `${counted(shapes.length, 'shape')}: ${kinds.join(', ') || 'no findings'}`,
    related ? `, with ${counted(related, 'related finding')}` : '',
    unlisted ? ` (${unlisted} not listed)` : '',
  ];
  return [...lines, ...notes, `${total.join('')}.`].join('\n');
}

/** Plain crossings and consequences would bury the causes in a review. */
function annotationsOf({ findings, notes }: ReturnType<typeof checkScenes>): Annotation[] {
  const found = findings.flatMap(({ kind, severity, line = 0, at, message, cause }): Annotation[] =>
    severity === 'error' || (severity === 'warning' && typeof cause !== 'number')
      ? [{ rule: kind, level: severity, line, message: `At (${at.join(', ')}): ${message}` }]
      : [],
  );
  return [...found, ...notes.map((message): Annotation => ({ rule: 'unchecked', level: 'warning', line: 0, message }))];
}
