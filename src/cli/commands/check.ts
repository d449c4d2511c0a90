import { MAX_LISTED } from '../../library/check/findings';
import { checkScenes } from '../../library/reports/check';
import { counted } from '../../library/reports/words';
import type { Command } from '../command';
import { nameOf, plannerOptions, readShapes } from '../input';
import { INPUT_OPTIONS, LIMIT_OPTION, TOLERANCE_OPTION } from '../options';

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
    const { shapes, findings, counts, notes } = checkScenes(await readShapes(args), {
      ...options,
      ...plannerOptions(args),
    });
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
