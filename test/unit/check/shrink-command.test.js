import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { symptomOf } from '../../../src/check/shrink/symptom';
import { withFile } from '../../../src/system/placeholder';
import { shrink } from '../../../src/system/shrink';
import { planar } from '../cli/run';

const folder = mkdtempSync(join(tmpdir(), 'planar-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

const ROWS = '0 0 1 1\n2 2 3 3\n5 5 77 6\n8 8 9 9\n';
const NODE = `"${process.execPath}"`;
const posix = test.skipIf(process.platform === 'win32');
const shrunk = (line, progress, onFailure) =>
  shrink({ text: ROWS, reading: {}, seconds: 600, command: { line, folder, seconds: 600 } }, progress, onFailure);

writeFileSync(
  join(folder, 'two-faults.cjs'),
  `const rows = require('fs').readFileSync(process.argv[2], 'utf8').trim().split('\\n');
  rows[1].length;
  if (rows.some((row) => row.includes('77'))) throw new RangeError(rows.length + ' rows at ' + Date.now());`,
);

test('one error does not shrink to another of the same status, and its output comes first', async () => {
  const seen = [];
  const result = await shrunk(`${NODE} two-faults.cjs {}`, undefined, ({ output }) => seen.push(output));
  expect(seen).toEqual([expect.stringContaining('RangeError: 4 rows')]);
  expect(result).toMatchObject({
    kept: 'exit status 1',
    vertices: 4,
    output: expect.stringContaining('RangeError: 2'),
  });
  expect(result.report).toMatch(/^# `RangeError: 2 rows[^]*## Failure[^]*two-faults.cjs \{\}[^]*RangeError: 2 rows/);
});

test.each([
  ['AssertionError: area 3.5 of /tmp/a/in.wkt at 10:15:02', 'AssertionError: area -1e-9 of C:\\b\\in.wkt at 11:00:00'],
  ['E   assert [(0, 1), (2, ...] == []\n1 failed in 0.2s', '\x1b[31mE   assert [(0, 1)] == []\x1b[0m\n1 failed in 3s'],
  ['Error: 2 gaps in MULTIPOLYGON (((0 0)))', 'Error: 1 gap in POLYGON ((5 5))'],
  ['loaded a\nloaded b\nareas differ', 'loaded b\nareas differ'],
])('%j is the same failure as %j', (a, b) => expect(symptomOf(a)).toBe(symptomOf(b)));

test.each([
  ['AssertionError', 'IndexError: list index out of range'],
  ['    assert ring.is_valid\nAssertionError', '    assert len(rings) > 1\nAssertionError'],
  ["KeyError: 'holes'", "KeyError: 'shell'"],
  ["thread 'main' panicked at a.rs:1:2:\nnot convex", "thread 'main' panicked at a.rs:7:2:\nindex out of bounds"],
  ['areas differ', 'too few rings'],
])('%j is another failure than %j', (a, b) => expect(symptomOf(a)).not.toBe(symptomOf(b)));

posix.each([
  '! grep -q 77 {}',
  "! grep -q 77 '{}'",
  '! grep -q 77 "{}"',
  `sh -c '! grep -q 77 {}'`,
  `! echo "$(cat {})" | grep -q 77`,
  `${NODE} -e "process.exit(+fs.readFileSync('{}').includes('77'))"`,
  `${NODE} -e 'process.exit(+fs.readFileSync("{}").includes("77"))'`,
])('the file reaches the command %s, whatever the temporary folder is called', async (line) => {
  vi.stubEnv('TMPDIR', mkdtempSync(join(folder, `it's "odd" `)));
  const { text } = await shrunk(line).finally(() => vi.unstubAllEnvs());
  expect(text.trim()).toBe('5 5 77 6');
});

test('on Windows the path is quoted where it is bare, and has no backslashes inside a program', () => {
  expect(withFile(`check {} "{}" -c "open('{}')"`, 'C:\\A B\\in.wkt', true)).toBe(
    `check "C:\\A B\\in.wkt" "C:\\A B\\in.wkt" -c "open('C:/A B/in.wkt')"`,
  );
});

test('a command that fails on any input is refused, with its reason', async () => {
  await expect(shrunk(`${NODE} mistyped.cjs {}`)).rejects.toThrow(/on any input.*Cannot find module/);
});

posix('a command that fails on an empty file, but not on every input, is taken', async () => {
  expect((await shrunk('test -s {} && ! grep -q 77 {}')).text.trim()).toBe('5 5 77 6');
});

/** A command that waits in the background, and a check that nothing is left of it. */
function waiting(name) {
  const note = join(folder, name);
  const noted = () => (existsSync(note) ? /^(\d+) (.+)\n/.exec(readFileSync(note, 'utf8')) : null);
  const isAlive = (pid) => /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid], { encoding: 'utf8' }).stdout);
  const left = () => ({ child: isAlive(noted()[1]), folder: existsSync(dirname(noted()[2])) });
  return {
    line: `sleep 600 & echo $! {} > '${note}'; wait`,
    noted,
    expectGone: () => expect.poll(left, { timeout: 20_000 }).toEqual({ child: false, folder: false }),
  };
}

posix('cancelling leaves no process and no folder', async () => {
  const { line, noted, expectGone } = waiting('cancel');
  await expect(shrunk(line, () => noted() && expect.fail('cancelled'))).rejects.toThrow('cancelled');
  await expectGone();
});

posix.each(['SIGINT', 'SIGTERM', 'SIGKILL'])('%s leaves no process and no folder', async (signal) => {
  const { line, noted, expectGone } = waiting(signal);
  const cli = spawn(process.execPath, ['dist/cli.js', 'shrink', '-', '--run', line, '--run-seconds=600']);
  cli.stdin.end(ROWS);
  await expect.poll(noted, { timeout: 20_000 }).not.toBeNull();
  cli.kill(signal);
  expect(await once(cli, 'exit')).toEqual([null, signal]);
  await expectGone();
});

posix('the command line prints the failure first, and keeps the report off standard output', () => {
  const run = ['shrink', '-', '--run', 'if grep -q 77 {}; then echo "too far in {}"; exit 3; fi'];
  const { stdout, stderr } = planar(ROWS, ...run);
  expect(stdout).toBe('5 5 77 6\n');
  expect(stderr).toMatch(/^On the whole input .*\n {2}too far in input.txt\n\nFrom 8 vertices to 2[^]*## Exact answer/);
  const file = join(folder, 'bug.md');
  const { json } = planar(ROWS, ...run, '--json', `--report=${file}`);
  expect(json).toMatchObject({
    kept: 'exit status 3',
    output: 'too far in input.txt',
    report: readFileSync(file, 'utf8'),
  });
});

test('the report is never written over the input', () => {
  const file = join(folder, 'rows.txt');
  writeFileSync(file, '1 1 1 1\n');
  expect(planar('', 'shrink', file, `--report=${file}`).stderr).toMatch(/never changed/);
  expect(readFileSync(file, 'utf8')).toBe('1 1 1 1\n');
});
