// Runs the editor tests that this machine can run, and says which it could not.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { temporaryFolder } from './background.mjs';
import { ensureDebuggers } from './debuggers.mjs';
import { buildUnpacked, packageExtension } from './extension.mjs';
import { root } from './paths.mjs';
import { runNode, ScriptError } from './run.mjs';
import { ensureTestHost, hostEnv } from './test-host.mjs';

/** Python and its libraries are installed with the debuggers. */
const needsDebuggers = (file) => /^(?:debuggers|python)/.test(basename(file));

/** Returns a message for each part that failed or was not run, so only an empty list is a pass. */
export async function runEditorTests({ files = everyTestFile(), dev, host: wanted, name } = {}) {
  if (!files.length) throw new ScriptError('There are no test/editor/*.test.mjs files.');
  const problems = [];
  async function prepare(tests, ensure) {
    try {
      return await ensure();
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      problems.push(`${error.message}\nNot run: ${tests}.`);
      return undefined;
    }
  }

  const host = await prepare('the editor tests', () => ensureTestHost(wanted));
  const debuggerFiles = files.filter(needsDebuggers);
  const debuggers = debuggerFiles.length > 0 && (await prepare(debuggerFiles.join(', '), ensureDebuggers));
  const runnable = files.filter((file) => debuggers || !needsDebuggers(file));
  if (!host || !runnable.length) return problems;
  try {
    runFiles(runnable, host, { dev, name });
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    problems.push(`${error.message}\nFailed: the editor tests.`);
  }
  return problems;
}

function runFiles(files, host, { dev, name }) {
  const prepare = dev || process.env.PLANAR_LENS_DEV ? buildUnpacked : packageExtension;
  const extension = process.env.PLANAR_LENS_EXTENSION || prepare(temporaryFolder().path);
  const form = extension.endsWith('.vsix') ? 'the packaged .vsix' : 'an unpacked build';
  console.log(`Editor tests of ${form}, host: ${host.name} (${host.executable})`);

  const filter = name ? [`--test-name-pattern=${name}`] : [];
  runNode(['--test', '--test-concurrency=1', '--test-reporter=spec', '--test-timeout=600000', ...filter, ...files], {
    env: { ...hostEnv(host), PLANAR_LENS_EXTENSION: extension },
  });
}

function everyTestFile() {
  const folder = join('test', 'editor');
  return readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.test.mjs'))
    .map((name) => join(folder, name));
}
