// npm run bench -- [SUITE...]: runs benchmarks from test/bench, each in a process of its own.
import { join } from 'node:path';
import { ensureDependencies } from './lib/dependencies.mjs';
import { root } from './lib/paths.mjs';
import { main, runNode, ScriptError } from './lib/run.mjs';

const USUAL = ['whole', 'engines', 'queries', 'circles'];
const SUITES = [...USUAL, 'editor', 'debugger'];

await main(() => {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : USUAL;
  const unknown = chosen.find((suite) => !SUITES.includes(suite));
  if (unknown) throw new ScriptError(`There is no suite "${unknown}". Choose from: ${SUITES.join(', ')}.`);
  ensureDependencies();
  for (const suite of chosen) {
    console.log(`\n${suite}`);
    runNode([join(root, 'test', 'bench', `${suite}.mjs`)]);
  }
});
