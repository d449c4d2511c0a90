// The checks that need only Node.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { root } from './paths.mjs';

/** The compiler keeps its results in dist/, so that the next run checks only what a change can affect. */
function tsc(project) {
  const results = join('dist', 'types', project, 'tsconfig.tsbuildinfo');
  return ['typescript/bin/tsc', '-p', project, '--incremental', '--tsBuildInfoFile', results];
}

/** Each is a script in node_modules with its arguments. */
const STATIC_CHECKS = {
  ESLint: ['eslint/bin/eslint.js', '.'],
  Prettier: ['prettier/bin/prettier.cjs', '--check', '--cache', '--log-level=warn', '.'],
  'types of src': tsc('.'),
  'types of the library without Node': tsc('src/library'),
  'types of the web extension': tsc('tsconfig.web.json'),
  'types of the webview': tsc('webview'),
};

/** Prints each check's output when it ends, and returns a message for each that failed. */
export async function runQuickChecks() {
  console.log(`Running: unit tests, ${Object.keys(STATIC_CHECKS).join(', ')}.`);
  const unitTests = runCheck('unit tests', ['vitest/vitest.mjs', 'run']);
  const problems = [];
  // The unit tests use every core, and would near their time limits if all the others ran beside them at once.
  for (const [name, command] of Object.entries(STATIC_CHECKS)) problems.push(...(await runCheck(name, command)));
  return [...(await unitTests), ...problems];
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
