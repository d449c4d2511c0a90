// The table of meanings beside the real Shapely and Matplotlib. It needs Python, so it runs with the editor's tests.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { ensureDebuggers } from '../../scripts/lib/debuggers.mjs';
import { differences, pairsOf, POINTS, POLYGONS, SHAPES, wktOf } from '../unit/explain/scenes.mjs';

const { python } = ensureDebuggers();
const cli = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Runs the expressions in Python and through `planar explain`. */
function compare(head, expressions) {
  const show = 'def show(value): print(json.dumps(getattr(value, "area", value)))';
  const lines = ['import json', show, ...head, ...expressions.map((expression) => `show(${expression})`)];
  const options = { input: lines.join('\n'), encoding: 'utf8' };
  const answers = execFileSync(python, ['-W', 'ignore', '-'], options).trim().split('\n').map(JSON.parse);
  const { calls, unanswered } = JSON.parse(
    execFileSync(process.execPath, [cli, 'explain', '-', '--json'], { ...options, maxBuffer: Infinity }),
  );
  return { wrong: differences(calls, lines, answers), unanswered };
}

const METHODS =
  'intersects disjoint touches crosses within contains overlaps covers equals covered_by intersection union difference symmetric_difference distance';

test("Shapely's methods, properties and unions mean what the table says", () => {
  const head = [
    'from shapely import wkt',
    'from shapely.ops import unary_union',
    ...Object.entries(SHAPES).map(([key, shape]) => `${key} = wkt.loads("${wktOf(shape)}")`),
  ];
  for (const method of METHODS.split(' '))
    assert.deepEqual(
      compare(
        head,
        pairsOf(SHAPES).map(([a, b]) => `${a}.${method}(${b})`),
      ).wrong,
      [],
    );
  const others = Object.keys(SHAPES).flatMap((key) => [
    `${key}.area`,
    `${key}.is_valid`,
    `unary_union([${key}, beside, across])`,
  ]);
  assert.deepEqual(compare(head, others).wrong, []);
});

test("Matplotlib's contains_point closes the path, and gets no verdict on the boundary", () => {
  const shells = Object.entries(POLYGONS).map(
    ([key, { coordinates }]) => `${key} = Path(${JSON.stringify(coordinates[0].slice(0, -1))})`,
  );
  const expressions = pairsOf(POLYGONS, POINTS).map(
    ([a, b]) => `${a}.contains_point(${JSON.stringify(POINTS[b].coordinates)})`,
  );
  const { wrong, unanswered } = compare(['from matplotlib.path import Path', ...shells], expressions);
  assert.deepEqual(
    wrong.filter((line) => !line.includes(': undefined,')),
    [],
  );
  assert.deepEqual(
    [wrong.length, unanswered.filter(({ reason }) => reason.includes('on the boundary')).length],
    [6, 6],
  );
});
