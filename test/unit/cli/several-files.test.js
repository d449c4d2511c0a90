import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, relative, resolve } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { afterAll, expect, test } from 'vitest';
import { planar } from './run';

// Paths in SARIF are relative to the working folder, so the files lie within it.
mkdirSync('test-results', { recursive: true });
const folder = relative('.', mkdtempSync(resolve('test-results', 'files-'))).replaceAll('\\', '/');
afterAll(() => rmSync(folder, { recursive: true }));
const BOW_TIE = '\nPOLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))\n';
const square = (x) => `POLYGON ((0 0, ${x} 0, ${x} 4, 0 4, 0 0))`;
const FILES = {
  'bow tie.wkt': BOW_TIE,
  'deep/clip.py': `def test():\n  a = wkt.loads("${square(4)}")\n  b = wkt.loads("${square(2)}")\n  got = wkt.loads("${square(3)}")\n`,
  'deep/test_in.py': `from shapely.geometry import Point, box\ndef test():\n  assert box(0, 0, 2, 2).contains(Point(2, 1))\n`,
  'notes.md': 'Nothing here.',
  'picture.png': Buffer.from([0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 1, 2, 3, 4]),
  'node_modules/other.wkt': BOW_TIE,
  '.hidden/other.wkt': BOW_TIE,
};
for (const [name, content] of Object.entries(FILES)) {
  mkdirSync(join(folder, name, '..'), { recursive: true });
  writeFileSync(join(folder, name), content);
}

const schema = createRequire(import.meta.url)('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json');
const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);

function sarif(...args) {
  const { status, stdout } = planar('', ...args, '--sarif');
  const log = JSON.parse(stdout);
  expect(validate(log) || validate.errors).toBe(true);
  const errors = log.runs[0].results
    .filter(({ level }) => level === 'error')
    .map(({ ruleId, locations: [{ physicalLocation: place }] }) => [
      ruleId,
      place.artifactLocation.uri,
      place.region.startLine,
    ]);
  return { status, errors, run: log.runs[0] };
}

test('a folder gives an entry for each file of its own that has geometry', () => {
  const { status, json } = planar('', 'check', folder, '--json');
  expect(json.files.map(({ file }) => file)).toEqual(
    ['bow tie.wkt', 'deep/clip.py', 'deep/test_in.py'].map((name) => join(folder, name)),
  );
  expect([status, json.files[0].shapes[0].valid]).toEqual([1, false]);
});

test.each([
  [['check'], 1, ['self-intersection', 'bow%20tie.wkt', 2]],
  [['judge', '--op=intersection', '--result=got'], 1, ['wrong-result', 'deep/clip.py', 4]],
  [['explain'], 0, ['wrong-expectation', 'deep/test_in.py', 3]],
])('%j writes valid SARIF with the line at fault', (args, status, [rule, file, line]) => {
  expect(sarif(...args, folder)).toMatchObject({ status, errors: [[rule, `${folder}/${file}`, line]] });
});

test('the schema refuses a log that is wrong', () => {
  expect(validate({ version: '2.1.0', runs: [{ tool: { driver: {} } }] })).toBe(false);
});

test('a named file that cannot be answered fails the run, and the others are still answered', () => {
  const { status, errors, run } = sarif('check', join(folder, 'notes.md'), join(folder, 'bow tie.wkt'));
  expect([status, errors.length, run.invocations[0].executionSuccessful]).toEqual([2, 1, false]);
  expect(run.invocations[0].toolExecutionNotifications[0].message.text).toMatch(/no geometry found/);
});

test.each([
  [['arrange', 'a', 'b'], /needs one FILE/],
  [['check', folder, '--sarif', '--json'], /choose --sarif or --json/],
  [['explain', folder, '--line=3'], /--line needs one FILE/],
  [['judge', folder, '--op=union', '--result=absent'], /found nothing to answer/],
])('%j is refused', (args, message) => {
  expect(planar('', ...args)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
