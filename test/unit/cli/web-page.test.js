import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { restoreShape } from '../../../src/library/export/saved-scenes';
import { readGeometry } from '../../../src/read';
import { planar } from './run.js';

const ROUTE = 'media/examples/test_route.py';
const folder = mkdtempSync(join(tmpdir(), 'planar-page-'));
const out = join(folder, 'page.html');
afterAll(() => rmSync(folder, { recursive: true }));

function saved(input, ...args) {
  const { status, stderr } = planar(input, 'render', ...args, '--html', `--out=${out}`);
  expect(status, stderr).toBe(0);
  const [, json] = /id="scenes">([^<]*)<\/script>/.exec(readFileSync(out, 'utf8'));
  return { ...JSON.parse(json), stderr };
}

test.each([
  'LINESTRING (-0.0 5e-324, 1.7976931348623157e308 0.30000000000000004, -2.2250738585072014e-308 0)',
  'CURVEPOLYGON (CIRCULARSTRING (0 0, 0.1 1, 2 0, 1 -1, 0 0))',
  '<svg xmlns="http://www.w3.org/2000/svg"><path d="M 0 0 C 0.1 1 2 1 3 0"/></svg>',
])('the page keeps every bit of %s', (text) => {
  const geometryOf = ({ coords, parts, bends, beziers }) => ({ coords: [...coords], parts, bends, beziers });
  const [scene] = saved(text, '-').scenes;
  const [original] = readGeometry(text).scenes;
  expect(scene.shapes.map(restoreShape).map(geometryOf)).toEqual(original.shapes.map(geometryOf));
  expect(scene.yDown).toBe(original.yDown);
});

test('--scene and --shape leave out the other shapes, with their verdicts', () => {
  const outline = ({ scenes }) => scenes.map(({ shapes, calls }) => [shapes.map(({ name }) => name), calls.length]);
  expect(outline(saved('', ROUTE, '--scene=2'))).toEqual([[['yard', 'gate'], 2]]);
  const page = saved('', ROUTE, '--scene=2', '--shape=yard');
  expect(outline(page)).toEqual([[['yard'], 0]]);
  expect(page).toMatchObject({ title: 'test_route.py', stderr: expect.stringContaining('omits 2 verdicts') });
});

test('the page keeps the warnings and the settings that its findings depend on', () => {
  const page = saved('0 0 1 1\n0 nan 1 0\n2 2 3 3\n', '-', '--tolerance=0.5', '--max-vertices=7');
  expect(page).toMatchObject({ tolerance: 0.5, maxVertices: 7 });
  expect(page.scenes[0].warnings).toEqual([expect.stringMatching(/^Line 2: /)]);
});

test('a page that would be too large is refused', () => {
  const rows = Array.from({ length: 300_000 }, (_, i) => `${i / 7} ${i / 11} ${i / 13} ${i / 17}\n`);
  const { status, stdout, stderr } = planar(rows.join(''), 'render', '-', '--html');
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(stderr).toContain('a web page may take 20 MB');
});
