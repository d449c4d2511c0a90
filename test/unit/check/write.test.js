import { expect, test } from 'vitest';
import { write } from '../../../src/write';
import { read } from '../read/support';
import { run } from '../worker/jobs';

const SCENE = `POLYGON ((0.1 0, 9 0, 0 0.30000000000000004, 0.1 0), (1 1e-7, 2 1e-7, 1 5e-324, 1 1e-7))
MULTILINESTRING ((1e21 -3, 4 5), (6 7, 8 9.5))
MULTIPOINT ((1 2.5), (3 -4))`;
const FILES = {
  javascript: 'js',
  python: 'py',
  c: 'c',
  cpp: 'cpp',
  rust: 'rs',
  go: 'go',
  java: 'java',
  kotlin: 'kt',
  csharp: 'cs',
};

test.each([
  ['wkt', 'wkt'],
  ['geojson', 'json'],
  ['plain', 'txt'],
  ...Object.entries(FILES).map(([language, file]) => ['literal', file, language]),
])('%s in a .%s file reads back to the same doubles', (format, extension, language) => {
  const { shapes, curves } = read(SCENE);
  const { text, notes } = write(shapes, format, language);
  expect([read(text, `a.${extension}`).curves.sort(), notes]).toEqual([curves.sort(), []]);
});

test('what a format cannot hold exactly is noted', () => {
  const { queries } = run('line 0 0 3 1\nline 0 1 1 0\ny = -0.5x - 2');
  const copy = (what, format = 'wkt') => queries.export({ what, format });
  expect(copy({ kind: 'face', at: [0, -1] })).toMatchObject({
    text: expect.stringMatching(/^POLYGON/),
    notes: [expect.stringMatching(/rounded/)],
  });
  expect(copy({ kind: 'face', at: [0, 9] }).notes.join()).toMatch(/unbounded/);
  expect(copy({ kind: 'scene' }).notes.join()).toMatch(/Lines and rays/);
  expect(read(copy({ kind: 'scene' }, 'plain').text).curves).toEqual(['0 0 3 1', '0 1 1 0', '0.5 1 -2']);
});

test('in an SVG, a name stays text', () => {
  const geometry = { type: 'Polygon', coordinates: JSON.parse('[[[0,0],[4,4],[4,0],[0,4],[0,0]]]') };
  const text = JSON.stringify({ type: 'Feature', properties: { name: '</title><script>&' }, geometry });
  const svg = run(text, { fileName: 'a.json' }).queries.render().text;
  expect(svg).not.toContain('<script');
  expect([svg.match(/<path fill=/g).length, svg.match(/<circle/g).length]).toEqual([2, 1]);
});

test('GeoJSON has counter-clockwise shells and clockwise holes', () => {
  const { shapes } = read('POLYGON ((0 0, 0 9, 9 0, 0 0), (1 1, 2 1, 1 2, 1 1))');
  const { curves } = read(write(shapes, 'geojson').text, 'a.json');
  expect([curves[0], curves[3]]).toEqual(['0 0 9 0', '1 1 1 2']);
});
