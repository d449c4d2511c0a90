// Long-running programs and temporary folders that never outlive the script that made them.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import { join } from 'node:path';
import { ScriptError } from './run.mjs';

const cleanups = new Set();
process.on('exit', () => [...cleanups].reverse().forEach((cleanup) => cleanup()));
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
  process.on(signal, () => process.exit(128 + constants.signals[signal]));

/** Returns a function that runs `action` once; if nobody calls it, it runs at exit. */
function atExitOrSooner(action) {
  const cleanup = () => void (cleanups.delete(cleanup) && action());
  cleanups.add(cleanup);
  return cleanup;
}

export function temporaryFolder() {
  const path = realpathSync(mkdtempSync(join(tmpdir(), 'planar-')));
  return { path, remove: atExitOrSooner(() => rmSync(path, { recursive: true, force: true, maxRetries: 10 })) };
}

/** Starts a program and resolves once its output matches `ready`. `stop` also ends its children. */
export async function startInBackground(program, args, { env, ready, timeout = 60_000, stopSignal = 'SIGKILL' }) {
  const detached = process.platform !== 'win32';
  const child = spawn(program, args, { env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'], detached });
  const stop = atExitOrSooner(() => child.pid && killTree(child.pid, stopSignal));
  const ended = new Promise((resolve) => child.on('exit', resolve));
  let output = '';
  let timer;
  try {
    const match = await new Promise((resolve, reject) => {
      const fail = (reason) => reject(new ScriptError(`${output}${program} did not start: ${reason}`));
      const read = (text) => {
        output = (output + text).slice(-20_000);
        const found = ready.exec(output);
        if (found) resolve(found);
      };
      child.stdout.on('data', read);
      child.stderr.on('data', read);
      child.on('error', (error) => fail(error.message));
      child.on('close', (code, signal) => fail(signal ?? `exit code ${code}`));
      timer = setTimeout(fail, timeout, `not ready after ${timeout} ms`);
    });
    return { match, stop, ended, output: () => output };
  } catch (error) {
    stop();
    throw error;
  } finally {
    clearTimeout(timer);
  }
}

function killTree(pid, signal) {
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, signal);
  } catch (error) {
    if (error.code !== 'ESRCH') throw error;
  }
}
