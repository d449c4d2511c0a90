import { statSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { KINDS } from '../../library/check/findings';
import type { Outcome } from '../../library/check/shrink';
import { faithfulText } from '../../library/export/exports';
import { InputError, READINGS } from '../../library/model';
import { shrink as shrinkText } from '../../system/shrink';
import type { Arguments } from '../arguments';
import type { Command } from '../command';
import { readShapes } from '../input';
import { taughtNames } from '../names';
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
    { name: 'report', value: 'FILE', help: 'write the bug report there instead of to standard error' },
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
    if (line !== undefined && text === undefined)
      throw new InputError('--run needs a text file, since a smaller copy of a binary one cannot be written.');
    const ownText = isPart ? undefined : text;
    const reportFile = reportFileOf(args);
    const fileName = args.file === '-' ? undefined : args.file;
    const request = {
      text: ownText ?? faithfulText(shapes.map(({ shape }) => shape)),
      reading: ownText === undefined ? {} : { fileName, as: args.choice('as', READINGS), names: taughtNames(args) },
      origin: { fileName },
      command:
        line === undefined ? undefined : { line, folder: process.cwd(), seconds: args.size('run-seconds') ?? 10 },
      kind,
      tolerance: args.size('tolerance'),
      seconds: args.size('seconds') ?? 120,
    };
    const result = await shrinkText(request, undefined, printFailure);
    const { verticesBefore, vertices, kept, tries, finished } = result;
    const early = finished ? '' : ' The time ran out, so it may shrink further.';
    process.stderr.write(
      `From ${verticesBefore} vertices to ${vertices} in ${tries} tries, keeping: ${kept}.${early}\n`,
    );
    const unsaved = saveOutput(args, result.text);
    if (reportFile !== undefined) saveReport(reportFile, result.report);
    else if (!args.has('json')) process.stderr.write(`\n${result.report}\n`);
    return { json: result, text: () => unsaved };
  },
};

function printFailure({ description, output }: Outcome): void {
  const printed = output ? `:\n${output.replace(/^/gm, '  ')}\n` : ' and prints nothing.';
  process.stderr.write(`On the whole input the command fails (${description})${printed}\n`);
}

/** The file of --report. It is checked before shrinking, which may take minutes. */
function reportFileOf(args: Arguments): string | undefined {
  const [file, out] = [args.text('report'), args.text('out')];
  if (file === undefined) return undefined;
  const [input, report] = [args.file, file].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  if (input && report && input.ino === report.ino && input.dev === report.dev)
    throw new InputError('--report names the input, which is never changed.');
  if (out !== undefined && resolve(out) === resolve(file))
    throw new InputError('--report and --out name the same file.');
  return file;
}

function saveReport(file: string, report: string): void {
  try {
    writeFileSync(file, report);
  } catch (error) {
    throw new InputError(`cannot write ${file}: ${(error as Error).message}.`);
  }
}
