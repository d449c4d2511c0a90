// The checks that need only Node, run side by side.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { root } from './paths.mjs';

/** The compiler keeps its results in dist/, so that the next run checks only what a change can affect. */
function tsc(project) {
  const results = join('dist', 'types', project, 'tsconfig.tsbuildinfo');
  return ['typescript/bin/tsc', '-p', project, '--incremental', '--tsBuildInfoFile', results];
}

/** Each is a script in node_modules with its arguments. */
const CHECKS = {
  'unit tests': ['vitest/vitest.mjs', 'run'],
  ESLint: ['eslint/bin/eslint.js', '.'],
  Prettier: ['prettier/bin/prettier.cjs', '--check', '--cache', '--log-level=warn', '.'],
  'types of src': tsc('.'),
  'types of the library without Node': tsc('src/library'),
  'types of the web extension': tsc('tsconfig.web.json'),
  'types of the webview': tsc('webview'),
};

/** Prints each check's output when it ends, and returns a message for each that failed. */
export async function runQuickChecks() {
  console.log(`Running: ${Object.keys(CHECKS).join(', ')}.`);
  const problems = await Promise.all(Object.entries(CHECKS).map(([name, command]) => runCheck(name, command)));
  return problems.flat();
}

/** These need real debuggers, which they install. */
export const runDebuggerTests = () =>
  runCheck('debugger tests', ['vitest/vitest.mjs', 'run', '--config', 'test/debuggers/vitest.config.mjs']);

function runCheck(name, [script, ...args]) {
  const words = [join(root, 'node_modules', script), ...args];
  return new Promise((resolve) => {
    execFile(process.execPath, words, { cwd: root, maxBuffer: Infinity }, (error, stdout, stderr) => {
      console.log(`${stdout}${stderr}${error ? 'FAILED' : 'Passed'}: ${name}`);
      resolve(error ? [`Failed: ${name}.`] : []);
    });
  });
}
