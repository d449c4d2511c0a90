import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

// On a Mac the script finds Chrome without the PATH, and would go on to install code-server.
test.runIf(process.platform === 'linux')('editor tests that cannot run name their packages, and fail', () => {
  const words = ['scripts/test-editor.mjs', '--host=code-server'];
  const { status, stderr } = spawnSync(process.execPath, words, { env: { PATH: '' }, encoding: 'utf8' });
  expect(status).toBe(1);
  expect(stderr).toMatch(/apt-get install chromium\n.*\nNot run: the editor tests\./);
  expect(stderr).toMatch(/apt-get install .*gdb.*\nNot run: test.editor.debuggers\.test\.mjs, /);
});
