import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { planar } from './run';

const TEST = `from shapely.geometry import Point, box
yard, shed = box(0, 0, 4, 3), box(2, 1, 6, 2)
assert yard.covers(Point(4, 1))
assert yard.covers(Point(x, 1))
assert yard.intersection(shed).wkt == want
`;

test('explain answers each call, and says why one has no verdict', () => {
  const { status, json } = planar(TEST, 'explain', '-', '--json');
  expect(status).toBe(0);
  expect(json).toMatchObject({
    calls: [
      { line: 3, operation: 'covers', operands: ['yard', 'the point'], value: true, agrees: true, witness: [4, 1] },
      { line: 5, operation: 'intersection', operands: ['yard', 'shed'], area: 2 },
    ],
    unanswered: [{ line: 4, reason: 'an operand is not a constant' }],
  });
});

test('with the line that failed, it names the library', () => {
  expect(planar(TEST, 'explain', '-', '--line=3').stdout).toMatch(
    /failure at line 3: true.*so Shapely's answer is the wrong one\.\n$/,
  );
});

test("with a failure's output, it judges both values", () => {
  const folder = mkdtempSync(join(tmpdir(), 'planar-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const output = join(folder, 'test.log');
  writeFileSync(output, 'Expected: POLYGON ((2 1, 4 1, 4 2, 2 1))\nActual: POLYGON ((2 1, 4 1, 4 2, 2 2, 2 1))\n');
  expect(planar(TEST, 'explain', '-', '--json', '--line=5', `--output=${output}`).json.failure).toMatchObject({
    message: 'actual is exactly right; expected lacks an area of 1.',
    expected: { verdict: 'wrong', missing: 1, extra: 0 },
  });
  expect(planar(TEST, 'explain', '-', `--output=${output}`)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/needs --line/),
  });
});
