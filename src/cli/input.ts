import { existsSync, readFileSync, statSync } from 'node:fs';
import { plannerOf, type Planner, type PlannerOptions } from '../library/engines';
import { companionsOf } from '../library/input/files';
import {
  decodeText,
  readBytes,
  refuseBytes,
  selectShapes,
  type ReadOptions,
  type Selection,
} from '../library/input/select';
import { InputError, READINGS, type Geometry, type Reading, type Warning } from '../library/model';
import type { Arguments } from './arguments';
import { taughtNames } from './names';

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ERR_FS_FILE_TOO_LARGE: 'it is too large',
};

/** The file holds nothing that the command asks about. That is no fault of a file that was only found in a folder. */
export class NothingToAnswer extends InputError {}

/** The shapes that the input options pick from the command's file. */
export async function readSelection(args: Arguments, file = args.file): Promise<Selection> {
  const filter = { scene: args.wholeNumber('scene', 1), names: args.texts('shape') };
  return selectShapes(
    await readFile(file, args.choice('as', READINGS), { names: taughtNames(args) }),
    filter,
    nameOf(file),
  );
}

/** For commands that need geometry. Warnings go to standard error, so that no answer hides what was left out. */
export async function readShapes(args: Arguments, file = args.file): Promise<Selection> {
  const selection = await readSelection(args, file);
  printWarnings(file, selection.warnings);
  if (selection.shapes.length === 0) throw new NothingToAnswer(`no geometry found in ${nameOf(file)}.`);
  return selection;
}

export function plannerOptions(args: Arguments): PlannerOptions {
  return { maxVertices: args.wholeNumber('max-vertices', 1), space: args.wholeNumber('space', 0) };
}

export async function readPlanner(args: Arguments): Promise<Planner> {
  const { shapes } = await readShapes(args);
  return plannerOf(
    shapes.map(({ shape }) => shape),
    plannerOptions(args),
  );
}

export async function readFile(
  file: string,
  as?: Reading,
  options?: ReadOptions,
): Promise<Geometry & { text?: string }> {
  const bytes = await bytesOf(file);
  const companions: Record<string, Uint8Array> = {};
  for (const [role, names] of companionsOf(file)) {
    const found = names.find((name) => existsSync(name));
    if (found) companions[role] = await bytesOf(found);
  }
  return readBytes(bytes, { ...options, fileName: file === '-' ? undefined : file, as, companions });
}

export const readText = async (file: string): Promise<string> => decodeText(await bytesOf(file));

export function printWarnings(file: string, warnings: Warning[]): void {
  for (const { line, message } of warnings) process.stderr.write(`${placeOf(file, line)}: warning: ${message}\n`);
}

/** A binary file has no lines, and gives 0. */
export const placeOf = (file: string, line?: number) => (line ? `${nameOf(file)}:${line}` : nameOf(file));

export function nameOf(file: string): string {
  return file === '-' ? 'standard input' : file;
}

async function bytesOf(file: string): Promise<Uint8Array> {
  try {
    if (file !== '-') {
      refuseBytes(statSync(file).size);
      return readFileSync(file);
    }
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
      size += chunk.length;
      refuseBytes(size);
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new InputError(`cannot read ${nameOf(file)}: ${FILE_FAULTS[code] ?? message}.`);
  }
}
