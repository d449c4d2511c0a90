// Runs other programs to their end, and reports failure in words that say what to do.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from './paths.mjs';

/** A failure whose message is all that the reader needs, so it is shown without a stack. */
export class ScriptError extends Error {}

export async function main(script) {
  try {
    await script();
  } catch (error) {
    console.error(error instanceof ScriptError ? `\n${error.message}` : error);
    process.exit(1);
  }
}

export function readArguments(options, { allowPositionals = false } = {}) {
  try {
    return parseArgs({ options, allowPositionals });
  } catch (error) {
    const names = Object.keys(options).map((name) => `--${name}`);
    throw new ScriptError(`${error.message}\nOptions: ${names.join(', ')}`);
  }
}

/** Throws unless the program succeeds. With `quiet`, its output is shown only when it fails. */
export function run(program, args, { cwd = root, env, quiet = false } = {}) {
  const options = { cwd, env: { ...process.env, ...env }, stdio: quiet ? 'pipe' : 'inherit', maxBuffer: Infinity };
  // Windows can start a .cmd file only through its command interpreter.
  const result = program.endsWith('.cmd')
    ? spawnSync([program, ...args].map((word) => `"${word}"`).join(' '), { ...options, shell: true })
    : spawnSync(program, args, options);
  if (result.status === 0) return;
  const output = `${result.stdout ?? ''}${result.stderr ?? ''}`;
  const reason = result.error?.message ?? result.signal ?? `exit code ${result.status}`;
  throw new ScriptError(`${output}Failed (${reason}): ${basename(program)} ${args.join(' ')}`);
}

export function runNode(args, options) {
  run(process.execPath, args, options);
}

export function runNpm(args, options) {
  const cli = process.env.npm_execpath;
  if (cli?.endsWith('npm-cli.js')) runNode([cli, ...args], options);
  else run(process.platform === 'win32' ? 'npm.cmd' : 'npm', args, options);
}

export function readJson(...path) {
  return JSON.parse(readFileSync(join(...path), 'utf8'));
}

export const manifest = () => readJson(root, 'package.json');
