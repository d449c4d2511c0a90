// The packed package, installed in an empty folder.
import { spawnSync } from 'node:child_process';
import { copyFileSync, cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';

const [source, folder] = ['source', 'user'].map((name) => mkdtempSync(join(tmpdir(), `planar-${name}-`)));
const run = (program, args, options) => spawnSync(program, args, { cwd: folder, encoding: 'utf8', ...options });
const npm = (args, options) => run('npm', args, { shell: process.platform === 'win32', ...options });
const node = (...args) => run(process.execPath, args);

beforeAll(() => {
  // Packing runs `prepare`, which would rebuild dist/ under the other tests. So a copy without scripts is packed.
  for (const path of ['dist', '.npmignore']) cpSync(path, join(source, path), { recursive: true });
  writeFileSync(
    join(source, 'package.json'),
    JSON.stringify({ ...JSON.parse(readFileSync('package.json')), scripts: {} }),
  );
  const archive = npm(['pack', '--silent'], { cwd: source }).stdout.trim();
  writeFileSync(join(folder, 'package.json'), '{}');
  expect(npm(['install', '--offline', join(source, archive)]).status).toBe(0);
  symlinkSync(resolve('node_modules/vitest'), join(folder, 'node_modules/vitest'), 'junction');
});
afterAll(() => [source, folder].forEach((path) => rmSync(path, { recursive: true })));

test.each([`require('planar-lens')`, `import('planar-lens')`])('%s gives the library and no more', (load) => {
  const use = `(lens) => console.log(Object.keys(lens).sort().join(' '), lens.relate([1, 2], 'POINT (1 2)').matrix)`;
  expect(node('-e', `Promise.resolve(${load}).then(${use})`).stdout).toBe(
    'InputError arrange captureVariable check face judge locate overlay read relate zone 0FFFFFFF2\n',
  );
});

test.each([
  [
    'jest/bin/jest.js',
    'in.jest.test.cjs',
    `const { matchers } = require('planar-lens/matchers');`,
    ['--testMatch=**/*.cjs'],
  ],
  [
    'vitest/vitest.mjs',
    'in.vitest.test.mjs',
    `import { matchers } from 'planar-lens/matchers';`,
    ['run', '--globals', 'vitest'],
  ],
])('the matchers work in %s, and the command line reads the failure', (runner, file, imports, args) => {
  writeFileSync(join(folder, file), `${imports}\n${readFileSync('test/fixtures/package/matchers.body.js')}`);
  const { stdout, stderr } = run(process.execPath, [resolve('node_modules', runner), ...args], {
    env: { ...process.env, NO_COLOR: '1', FORCE_COLOR: '0' },
  });
  expect(stdout + stderr).toMatch(/1 failed(,| \|) 1 passed/);
  const sides = ['--scene=1', '--shape=expected', '--shape=actual', '--json'];
  const compared = npm(['exec', '--offline', '--', 'planar', 'compare', '-', ...sides], { input: stdout + stderr });
  expect(compared.stderr).toBe('');
  expect(JSON.parse(compared.stdout)).toMatchObject({ onlyExpected: { area: 0 }, onlyActual: { area: 4 } });
});

test('the command line writes a web page', () => {
  const { stdout } = npm(['exec', '--offline', '--', 'planar', 'render', '-', '--html'], {
    input: '0 0 4 4',
    maxBuffer: Infinity,
  });
  expect(stdout).toMatch(/^<!doctype html>/i);
});

test('its types check in both kinds of module', () => {
  copyFileSync('test/fixtures/package/typed.ts', join(folder, 'typed.mts'));
  writeFileSync(
    join(folder, 'typed.cts'),
    `import { check } from 'planar-lens'; export const n: number = check([1, 2]).findings.length;`,
  );
  const tsc = (...args) =>
    node(resolve('node_modules/typescript/bin/tsc'), '--noEmit', '--strict', '--module', 'nodenext', ...args);
  // Only Vitest's own declarations need to be skipped.
  expect(tsc('--skipLibCheck', 'typed.mts')).toMatchObject({ status: 0, stdout: '' });
  expect(tsc('typed.cts')).toMatchObject({ status: 0, stdout: '' });
});
