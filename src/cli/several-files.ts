// Running one command on several files and folders.
import { closeSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { HEAD_SIZE, isOtherBinary } from '../library/input/files';
import { InputError } from '../library/model';
import type { Arguments } from './arguments';
import type { Command, Report } from './command';
import { NO_ANSWER } from './crash';
import { NothingToAnswer, nameOf } from './input';
import { sarifOf, type Outcome } from './sarif';

const isFolder = (path: string) => path !== '-' && !!statSync(path, { throwIfNoEntry: false })?.isDirectory();

/** One file gives its own report. More give one entry each, and the worst status. */
export async function runOnFiles(command: Command, args: Arguments): Promise<Report> {
  if (args.has('sarif') && args.has('json')) throw new InputError('choose --sarif or --json.');
  const isSingle = args.files.length === 1 && !isFolder(args.file);
  if (!command.takesSeveral || (isSingle && !args.has('sarif'))) return command.run(args);
  if (!isSingle && args.has('line')) throw new InputError('--line needs one FILE.');

  const outcomes: Outcome[] = [];
  const named = new Set(args.files);
  for (const file of new Set(args.files.flatMap((path) => (isFolder(path) ? filesIn(path) : path)))) {
    try {
      const report = await command.run(args.on(file));
      if (named.has(file) || !report.isEmpty) outcomes.push({ file, report });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (named.has(file) || !(error instanceof NothingToAnswer)) outcomes.push({ file, error: error.message });
    }
  }
  if (outcomes.length === 0)
    throw new InputError(`${command.name} found nothing to answer in ${args.files.join(', ')}.`);
  for (const { file, error } of outcomes) if (error) process.stderr.write(`planar: ${nameOf(file)}: ${error}\n`);
  return {
    json: { files: outcomes.map(({ file, report, error }) => ({ file, ...(report?.json as object), error })) },
    status: outcomes.reduce((worst, { report }) => Math.max(worst, report ? (report.status ?? 0) : NO_ANSWER), 0),
    text: () =>
      args.has('sarif')
        ? JSON.stringify(sarifOf(outcomes), null, 2)
        : outcomes.flatMap(({ file, report }) => (report ? `${nameOf(file)}\n${report.text()}` : [])).join('\n\n'),
  };
}

/** Hidden entries and installed packages are not the user's own, and a link may lead in a circle. */
function filesIn(folder: string): string[] {
  try {
    return readdirSync(folder, { withFileTypes: true })
      .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
      .sort((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((entry) => {
        const path = join(folder, entry.name);
        return entry.isDirectory() ? filesIn(path) : entry.isFile() && mayHoldGeometry(path) ? path : [];
      });
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`cannot list ${folder}: ${(error as Error).message}.`);
  }
}

function mayHoldGeometry(path: string): boolean {
  const [head, handle] = [new Uint8Array(HEAD_SIZE), openSync(path, 'r')];
  try {
    return !isOtherBinary(head.subarray(0, readSync(handle, head)), path);
  } finally {
    closeSync(handle);
  }
}
