// The launcher hands V8 only code that this Node compiled from this bundle.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';

const REPORT_CACHE = `
  const vm = require('node:vm');
  vm.Script = class extends vm.Script {
    constructor(source, options) {
      super(source, options);
      process.stderr.write(!options.cachedData ? 'compiled' : this.cachedDataRejected ? 'rejected' : 'cached');
    }
  };`;

let folder;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'planar-lens-launcher-'));
  for (const name of ['cli.js', 'planar.js', 'planar.cache']) cpSync(join('dist', name), join(folder, name));
});
afterEach(() => rmSync(folder, { recursive: true }));

const edit = (name, change) => writeFileSync(join(folder, name), change(readFileSync(join(folder, name))));

/** Runs the copy after the script `preload`, checks its answer, and returns how V8 got the code. */
function launch(preload = '') {
  writeFileSync(join(folder, 'preload.js'), `${preload};${REPORT_CACHE}`);
  const words = ['--require', './preload.js', 'cli.js', 'arrange', '-', '--json'];
  const options = { cwd: folder, input: '0 0 4 4\n0 4 4 0\n', encoding: 'utf8' };
  const { status, stdout, stderr } = spawnSync(process.execPath, words, options);
  expect(status, stderr).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ vertices: 5, edges: 4, faces: 1 });
  return stderr;
}

test('the Node that built the cache uses it', () => expect(launch()).toBe('cached'));

test.each([
  ['release', `process, 'versions', { value: { ...process.versions, node: '20.0.0' } }`],
  ['patch of V8', `process, 'versions', { value: { ...process.versions, v8: process.versions.v8 + '1' } }`],
  ['platform', `process, 'platform', { value: 'aix' }`],
  ['architecture', `process, 'arch', { value: 's390' }`],
  ['executable', `process, 'execPath', { value: __filename }`],
])('a Node of another %s does not', (_, change) => {
  expect(launch(`Object.defineProperty(${change})`)).toBe('compiled');
});

test('nor does another bundle of the same length', () => {
  edit('planar.js', (bytes) => bytes.toString().replace('Usage', 'USAGE'));
  expect(launch()).toBe('compiled');
});

test.each([
  ['empty', () => ''],
  ['cut short', (bytes) => bytes.subarray(0, bytes.length >> 1)],
  ['wrong in one bit', (bytes) => bytes.map((byte, i) => (i === bytes.length >> 1 ? byte ^ 1 : byte))],
])('a cache that is %s is left alone', (_, damage) => {
  edit('planar.cache', damage);
  expect(launch()).toBe('compiled');
});

test('a cache that is missing or unreadable is not needed', () => {
  rmSync(join(folder, 'planar.cache'));
  expect(launch()).toBe('compiled');
  mkdirSync(join(folder, 'planar.cache'));
  expect(launch()).toBe('compiled');
});

test('the npm package holds no cache', () => {
  // The copy has no scripts, because npm would run `prepare` and so rebuild.
  cpSync('.npmignore', join(folder, '.npmignore'));
  for (const name of ['cli.js', 'planar.js', 'planar.cache']) cpSync(join(folder, name), join(folder, 'dist', name));
  const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ ...manifest, scripts: {} }));
  const { stdout } = spawnSync('npm pack --dry-run --json --offline', { cwd: folder, shell: true });
  const paths = JSON.parse(stdout)[0].files.map(({ path }) => path);
  expect(paths).toEqual(expect.arrayContaining(['dist/cli.js', 'dist/planar.js']));
  expect(paths).not.toContain('dist/planar.cache');
});
