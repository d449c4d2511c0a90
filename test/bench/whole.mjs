// Whole arrangements beside CGAL, geos-wasm and JSTS, process against process, at two sizes.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '../../scripts/lib/background.mjs';
import { build } from '../../scripts/lib/extension.mjs';
import { root } from '../../scripts/lib/paths.mjs';
import { median, printRow, timed, times, unit } from './support.mjs';

const LIMIT_SECONDS = 40;
const folder = temporaryFolder().path;
const peers = join(root, 'test', 'bench', 'peers');

function short(count) {
  const [x, y, angle, length] = [unit(), unit(), 7 * unit(), 2.5 / Math.sqrt(count)];
  return [x, y, x + length * Math.cos(angle), y + length * Math.sin(angle)];
}

function onGrid() {
  const row = times(4, () => Math.floor(32 * unit()));
  return row[0] === row[2] && row[1] === row[3] ? onGrid() : row;
}

const WORKLOADS = [
  ['long', 2000, () => times(4, unit)],
  ['short', 100_000, short],
  ['on a 32 × 32 grid', 1000, onGrid],
  ['parallel diagonals', 200_000, (_, x = unit()) => [x, 0, x + 1, 1]],
];

function compileCgal() {
  const program = join(folder, 'cgal');
  const words = ['-O2', '-std=c++17', '-DNDEBUG', join(peers, 'cgal.cpp'), '-o', program, '-lgmp', '-lmpfr'];
  if (spawnSync('g++', words).status === 0) return [program];
  console.log('CGAL is left out: it needs g++ and its headers.');
}

/** The median of three runs, or one run if that is slow. */
function measure([program, ...words], file) {
  const options = { encoding: 'utf8', timeout: 1000 * LIMIT_SECONDS };
  const run = () => timed(() => spawnSync(program, [...words, file], options));
  const { result, milliseconds } = run();
  if (result.status !== 0) return { failure: result.error ? `over ${LIMIT_SECONDS} s` : 'fails' };
  const more = milliseconds < 5000 ? times(2, () => run().milliseconds) : [];
  return { seconds: median([milliseconds, ...more]) / 1000, ...JSON.parse(result.stdout) };
}

build('cli');
const programs = Object.entries({
  'Planar Lens': [process.execPath, join(root, 'dist', 'cli.js'), 'arrange', '--json'],
  CGAL: compileCgal(),
  'geos-wasm': [process.execPath, join(peers, 'overlay.mjs'), 'geos'],
  JSTS: [process.execPath, join(peers, 'overlay.mjs'), 'jsts'],
}).filter(([, command]) => command);

console.log('In brackets: growth from a tenth of the size.');
printRow('Segments', ...programs.map(([name]) => name));
for (const [name, count, row] of WORKLOADS) {
  const [tenth, full] = [count / 10, count].map((size) => {
    const file = join(folder, 'segments.txt');
    writeFileSync(file, times(size, () => `${row(size).join(' ')}\n`).join(''));
    return programs.map(([, command]) => measure(command, file));
  });
  const agrees = (results, i) => ['edges', 'faces'].every((key) => results[i][key] === results[0][key]);
  const cells = full.map(({ failure, seconds }, i) => {
    const isRight = agrees(tenth, i) && agrees(full, i);
    assert.ok(i > 0 || !failure, `Planar Lens ${failure}`);
    assert.ok(programs[i][0] !== 'CGAL' || failure || isRight, `CGAL disagrees on ${name}`);
    return (
      failure ??
      `${seconds.toFixed(2)} s (${(seconds / tenth[i].seconds).toFixed(1)})${isRight ? '' : ', wrong counts'}`
    );
  });
  printRow(`${count} ${name}`, ...cells);
}
