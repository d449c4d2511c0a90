// The segments and the programs that the suites `whole`, `cgal` and `geos` share.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/background.mjs';
import { build } from '../../scripts/lib/extension.mjs';
import { root } from '../../scripts/lib/paths.mjs';
import { run } from '../../scripts/lib/run.mjs';
import { ensurePrograms, installSystemPackages } from '../../scripts/lib/system-packages.mjs';
import { times, unit } from './support.mjs';

const folder = temporaryFolder().path;
export const peers = join(root, 'test', 'bench', 'peers');

export const long = () => times(4, unit);

function short(count) {
  const [x, y, angle, length] = [unit(), unit(), 7 * unit(), 2.5 / Math.sqrt(count)];
  return [x, y, x + length * Math.cos(angle), y + length * Math.sin(angle)];
}

function onGrid() {
  const row = times(4, () => Math.floor(32 * unit()));
  return row[0] === row[2] && row[1] === row[3] ? onGrid() : row;
}

/** Each is a name, a count, and a function from the count to one segment. */
export const WORKLOADS = [
  ['long', 2000, long],
  ['short', 100_000, short],
  ['on a 32 × 32 grid', 1000, onGrid],
  ['parallel diagonals', 200_000, (_, x = unit()) => [x, 0, x + 1, 1]],
];

function nearOnePoint() {
  const [dx, dy] = times(2, () => unit() - 0.5);
  return [0.3 - dx, 0.7 - dy, 0.3 + dx, 0.7 + dy];
}

/** Input on which the filters in doubles often fail. */
export const DEGENERATE = [
  ['on a grid of tenths', 1000, () => onGrid().map((value) => value / 10)],
  ['almost through one point', 500, nearOnePoint],
  ['almost on one line', 700, () => times(2, unit).flatMap((x) => [x, 0.3 * x + 0.1])],
];

/** The count for this run: `--scale` makes every workload smaller or larger. */
export const scaled = (count) => Math.ceil(count * Number(process.env.PLANAR_LENS_BENCH_SCALE ?? 1));

/** Writes the rows to a temporary file, and returns its path. */
export function saveRows(name, rows) {
  const file = join(folder, name);
  writeFileSync(file, rows.map((row) => `${row.join(' ')}\n`).join(''));
  return file;
}

/** Returns the words that start the command line. */
export function buildPlanar() {
  build('cli');
  return [process.execPath, join(root, 'dist', 'cli.js')];
}

/** Compiles a source of test/bench/peers against a library, and returns the path of the program. */
export function compilePeer(library, source, header, debianPackage, linked) {
  const purpose = `to compare with ${library}`;
  ensurePrograms(['g++'], purpose);
  const hasHeaders =
    spawnSync('g++', ['-E', '-xc++', '-'], { input: `#include <${header}>`, stdio: ['pipe', 'ignore', 'ignore'] })
      .status === 0;
  if (!hasHeaders) installSystemPackages([debianPackage], purpose);
  const program = join(folder, library);
  run('g++', ['-O2', '-std=c++17', '-DNDEBUG', join(peers, source), '-o', program, ...linked], { quiet: true });
  return program;
}

export const compileCgal = () =>
  compilePeer('CGAL', 'cgal.cpp', 'CGAL/version_macros.h', 'libcgal-dev', ['-lmpfr', '-lgmp']);
