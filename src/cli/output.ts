import { statSync, writeFileSync } from 'node:fs';
import { InputError } from '../library/model';
import type { Arguments } from './arguments';

/** Writes to the file of --out, which is never the input. Returns what is left to print. */
export function saveOutput(args: Arguments, text: string): string {
  const out = args.text('out');
  if (out === undefined) return text.trimEnd();
  const [input, output] = [args.file, out].map((path) => statSync(path, { throwIfNoEntry: false, bigint: true }));
  if (input && output && input.ino === output.ino && input.dev === output.dev)
    throw new InputError('--out names the input, which is never changed.');
  try {
    writeFileSync(out, text);
  } catch (error) {
    throw new InputError(`cannot write ${out}: ${(error as Error).message}.`);
  }
  return '';
}
