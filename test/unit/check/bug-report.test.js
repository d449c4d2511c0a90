import { expect, test } from 'vitest';
import { bugReport } from '../../../src/library/check/bug-report';
import { shrink } from '../../../src/library/check/shrink';
import { readGeometry } from '../../../src/read';

const SQUARE = 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))';
const BOW = 'POLYGON ((0 0, 3 3, 3 0, 0 3, 0 0))';

const reportOn = (text, fileName, output = '') =>
  bugReport({
    text,
    geometry: readGeometry(text, { fileName }),
    origin: { fileName },
    kept: 'exit status 1',
    command: { line: 'check {}', output },
  });

test('shrinking to a finding gives the input in its language, the finding and a picture', async () => {
  const text = 'yard = Polygon([(0, 0), (3, 3), (3, 0), (0, 3)])\n';
  const { report } = await shrink({ text, reading: { fileName: 'yard.py' }, seconds: 600 });
  expect(report).toContain(
    '```python\n# yard\nring = [(0.0, 0.0), (3.0, 3.0), (3.0, 0.0), (0.0, 3.0), (0.0, 0.0)]\n```',
  );
  expect(report).toMatch(/`yard` is not valid.*\n- `self-intersection`: /);
  expect(report).toMatch(/```svg\n<svg [^]*<\/svg>\n```/);
  expect(report).not.toContain('## Failure');
});

test('two valid polygons get their relation and the areas of their overlays', () => {
  const report = reportOn(`${SQUARE}\nPOLYGON ((3 2, 6 2, 6 6, 3 6, 3 2))`, 'pair.wkt');
  expect(report).toContain('is `212101212`: intersects, overlaps.');
  expect(report).toContain(
    'intersection 2, union 26, `polygon 1` less `polygon 2` 14, `polygon 2` less `polygon 1` 10.',
  );
});

test('nothing is said of the relation to an invalid polygon, or of a rounded one at all', () => {
  const invalid = reportOn(`${SQUARE}\n${BOW}`, 'pair.wkt');
  expect(invalid).toContain('`polygon 2` is not valid');
  expect(invalid).not.toContain('DE-9IM');
  expect(reportOn(`got <${BOW}>`, 'run.log')).toMatch(/## Exact answer\n\n- None is given.*\n\n## Failure/);
});

test('unbounded lines and arcs get a report too', () => {
  expect(reportOn('x = 5\ny = 2\nCIRCULARSTRING (0 0, 1 1, 2 0)\n', 'mixed.txt')).toContain('```\nx = 5\ny = 2\nCIRC');
});

test('backticks in the output stay inside its block, and a long output loses its middle', () => {
  const output = ['```', ...Array.from({ length: 500 }, (_, i) => `row ${i}`)].join('\n');
  const report = reportOn(SQUARE, 'one.wkt', output);
  expect(report).toMatch(/````text\n```\nrow 0\n[^]*left out[^]*row 499\n````/);
  expect(report).not.toContain('row 250');
});
