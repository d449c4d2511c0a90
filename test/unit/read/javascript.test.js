import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from './support';

test.each([
  ['const data = [[0, 0], [4, 0], [0, 3]];', PATH],
  ['const data = [[0, 0], [4, 0], [0, 3], [0, 0]];', TRIANGLE],
  ['const hull: Point[] = [{ x: 0, y: 0 }, { x: 4, y: 0 }, { x: 0, y: 3 }];', TRIANGLE],
  ['const points = [[0, 0], [4, 0]];', ['0 0', '4 0']],
  ['const segments = [[0, 0, 4, 0], [4, 0, 0, 3]];', PATH],
  ['const w = 8 / 2, a = [0, 0]; const ring = [a, [w, 0], [0, w - 1]];', TRIANGLE],
  ['turf.polygon([[[0, 0], [4, 0], [0, 3], [0, 0]]])', TRIANGLE],
])('%s', (text, curves) => {
  expect(read(text, 'a.ts')).toMatchObject({ curves, warnings: [] });
});

test.each([
  'const size = [640, 480];',
  'const rgb = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];',
  'const ranges = [[0, 9], [20, 29], [40, 49]];',
  '// const ring = [[0, 0], [4, 0], [0, 3]];',
])('%s is no geometry', (text) => {
  expect(read(text, 'a.js').shapes).toEqual([]);
});

test('each test is a scene, and each shape has the name of its variable', () => {
  const body = (name) => `{ const ${name} = [[0, 0], [4, 0], [0, 3]]; }`;
  const { scenes, names } = read(`test('one', () => ${body('a')});\nfunction two() ${body('b')}`, 'a.js');
  expect([scenes, names]).toEqual([
    ['one', 'two'],
    ['a', 'b'],
  ]);
});

test('a selection is read alone, even from a comment', () => {
  const text = 'const a = [[9, 9], [8, 8], [7, 9]];\n// [[0, 0], [4, 0]]';
  const selection = { start: text.indexOf('//'), end: text.length };
  expect(read(text, 'a.js', { selection }).curves).toEqual(['0 0 4 0']);
});

test('the user can choose another reading', () => {
  expect(read('[[0, 0], [4, 0], [0, 3]]', 'a.json', { as: 'polygon' }).curves).toEqual(TRIANGLE);
});

test('a coordinate that is not known leaves out its edges, and says so', () => {
  const { curves, warnings } = read('const ring = [[0, 0], [4, 0],\n[NaN, 1], [0, 3]];', 'a.js');
  expect(curves.toSorted()).toEqual(['0 0 4 0', '0 3 0 0']);
  expect(warnings).toEqual([expect.stringMatching(/^2: .*NaN/)]);
});

test('GeoJSON is found at any depth, named by its features, without its bounding box', () => {
  const geometry = { type: 'LineString', bbox: [0, 0, 4, 3], coordinates: JSON.parse('[[0,0,7],[4,0,7],[0,3,7]]') };
  const features = [{ type: 'Feature', properties: { name: 'road' }, geometry }];
  const text = JSON.stringify({ reply: { type: 'FeatureCollection', features } });
  expect(read(text, 'a.json')).toMatchObject({ names: ['road'], curves: PATH, warnings: [] });
});
