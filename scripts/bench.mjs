// npm run bench -- [--scale=FACTOR] [SUITE...]: runs benchmarks from test/bench, each in a process of its own.
import { join } from 'node:path';
import { ensureDependencies } from './lib/dependencies.mjs';
import { root } from './lib/paths.mjs';
import { main, readArguments, runNode, ScriptError } from './lib/run.mjs';

const USUAL = ['whole', 'engines', 'queries', 'circles'];
const SUITES = [
  ...USUAL,
  'large',
  'clipping',
  'growth',
  'hover',
  'reading',
  'binary',
  'cgal',
  'geos',
  'editor',
  'debugger',
];

await main(() => {
  const { values, positionals } = readArguments({ scale: { type: 'string' } }, { allowPositionals: true });
  const { scale = '1' } = values;
  if (!(scale > 0)) throw new ScriptError(`--scale takes a positive number, not "${scale}".`);
  const chosen = positionals.length ? positionals : USUAL;
  const unknown = chosen.find((suite) => !SUITES.includes(suite));
  if (unknown) throw new ScriptError(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}.`);
  ensureDependencies();
  for (const suite of chosen) {
    console.log(`\n${suite}`);
    runNode([join(root, 'test', 'bench', `${suite}.mjs`)], { env: { PLANAR_LENS_BENCH_SCALE: scale } });
  }
});
