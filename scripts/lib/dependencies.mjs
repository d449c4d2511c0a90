import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';
import { readJson, runNpm } from './run.mjs';

/** Runs `npm ci` unless node_modules already holds what the lock file names. */
export function ensureDependencies() {
  if (upToDate()) return;
  console.log('Installing dependencies.');
  // None of them needs its install script: esbuild's binary comes as a package.
  runNpm(['ci', '--include=dev', '--ignore-scripts']);
}

function upToDate() {
  // npm writes this record last, so an interrupted install has none.
  const record = join(root, 'node_modules', '.package-lock.json');
  if (!existsSync(record)) return false;
  const installed = readJson(record).packages;
  return Object.entries(readJson(root, 'package-lock.json').packages).every(
    ([path, { version, optional }]) => !path || optional || installed[path]?.version === version,
  );
}
