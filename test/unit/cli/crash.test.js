// A fault is planted in the real command line by a script that Node loads first.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

function planarWith(fault, env = {}) {
  const preload = `data:text/javascript,${encodeURIComponent(`process.stdout.write = () => { ${fault} };`)}`;
  return spawnSync(process.execPath, ['--import', preload, 'dist/cli.js', 'arrange', '-'], {
    input: '0 0 4 4\n',
    encoding: 'utf8',
    env: { ...process.env, PLANAR_LENS_STACK: '', ...env },
  });
}

test.each([
  ['an error in a command', `throw new TypeError('planted')`, 'planted'],
  ['an uncaught exception', `setTimeout(() => { throw new Error('planted'); })`, 'planted'],
  ['an unhandled rejection', `Promise.reject(new Error('planted'))`, 'planted'],
  ['a stack overflow', `const recurse = () => 1 + recurse(); recurse()`, 'Maximum call stack size exceeded'],
  ['a failure to write', `process.stdout.emit('error', new Error('ENOSPC'))`, 'ENOSPC'],
  ['a thrown value that is no error', `throw Object.create(null)`, 'no message'],
  ['a message of many long lines', `throw new Error(('x'.repeat(999) + '\\n').repeat(99))`, 'x'.repeat(200)],
])('%s ends in one line and status 2', (_, fault, message) => {
  expect(planarWith(fault)).toMatchObject({
    status: 2,
    stdout: '',
    stderr: `planar: unexpected error (${message}). Set PLANAR_LENS_STACK=1 to see where.\n`,
  });
});

test('PLANAR_LENS_STACK=1 adds the stack, and none of the source', () => {
  const { status, stderr } = planarWith(`throw new TypeError('planted')`, { PLANAR_LENS_STACK: '1' });
  expect(status).toBe(2);
  expect(stderr).toMatch(/^planar: unexpected error \(planted\)\.\nTypeError: planted\n( +at .*\n)+$/);
  expect(stderr).toContain('planar.js:');
});
