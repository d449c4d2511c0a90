import { KINDS } from '../../library/check/findings';
import { faithfulText } from '../../library/export/exports';
import { InputError, READINGS } from '../../library/model';
import { shrink as shrinkText } from '../../system/shrink';
import type { Command } from '../command';
import { readShapes } from '../input';
import { INPUT_OPTIONS, OUT_OPTION, TOLERANCE_OPTION } from '../options';
import { saveOutput } from '../output';

export const shrink: Command = {
  name: 'shrink',
  summary: 'Print the smallest input that still has a finding, or still fails a command',
  options: [
    { name: 'finding', value: 'KIND', help: 'the finding to keep (default: the worst)' },
    { name: 'run', value: 'COMMAND', help: 'keep the way that this fails instead; {} stands for the file' },
    { name: 'seconds', value: 'N', help: 'stop after so long, with the best so far (default 120)' },
    { name: 'run-seconds', value: 'N', help: 'stop one run of the command after so long (default 10)' },
    TOLERANCE_OPTION,
    OUT_OPTION,
    ...INPUT_OPTIONS,
  ],
  async run(args) {
    const [kind, line] = [args.choice('finding', KINDS), args.text('run')];
    const isPart = args.has('scene') || args.has('shape');
    if (line !== undefined && (kind || isPart))
      throw new InputError('--run takes the whole file, without --finding, --scene or --shape.');
    const { text, shapes } = await readShapes(args);
    const result = await shrinkText({
      text: isPart ? faithfulText(shapes.map(({ shape }) => shape)) : text,
      reading: isPart ? {} : { fileName: args.file === '-' ? undefined : args.file, as: args.choice('as', READINGS) },
      command:
        line === undefined ? undefined : { line, folder: process.cwd(), seconds: args.size('run-seconds') ?? 10 },
      kind,
      tolerance: args.size('tolerance'),
      seconds: args.size('seconds') ?? 120,
    });
    const { verticesBefore, vertices, kept, tries, finished } = result;
    const early = finished ? '' : ' The time ran out, so it may shrink further.';
    process.stderr.write(
      `From ${verticesBefore} vertices to ${vertices} in ${tries} tries, keeping: ${kept}.${early}\n`,
    );
    const unsaved = saveOutput(args, result.text);
    return { json: result, text: () => unsaved };
  },
};
