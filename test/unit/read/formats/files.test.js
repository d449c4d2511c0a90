import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { textsOf, wkb } from './samples';

const feature = (name, coordinates) =>
  JSON.stringify({ type: 'Feature', properties: { name }, geometry: { type: 'Point', coordinates } });

test.each([
  [`{"data": {"hits": [${feature('a', [1, 2])}]}}`, ['1 2']],
  [`${feature('a', [1, 2])}\n${feature('b', [3, 4])}\n`, ['1 2', '3 4']],
  [`\u001e${feature('a', [1, 2])}\n\u001e${feature('b', [3, 4])}\n`, ['1 2', '3 4']],
  ['{"x": 1, "y": 2}\n{"x": 3, "y": 4}', ['1 2 3 4']],
  [feature('a', ['1.5', '\u22122']), ['1.5 -2']],
  [JSON.stringify({ row: feature('a', [1, 2]) }), ['1 2']],
  ['{"area": "POLYGON ((0 0, 4 0, 0 3, 0 0))"}', TRIANGLE],
  ['[[0, 0], /* corner */ [4, 0], [0, 3],]', PATH],
])('%j is JSON', (text, curves) => {
  for (const fileName of ['a.json', undefined]) expect(read(text, fileName)).toMatchObject({ curves, warnings: [] });
});

test('features keep their names and places', () => {
  const text = `{"type": "FeatureCollection", "features": [${feature('well', [1, 2])}, ${feature(null, [3, 4])}]}`;
  const { names, shapes } = read(text, 'a.geojson');
  expect(names).toEqual(['well', 'features[1]']);
  expect(textsOf(text, shapes[1])).toEqual(['[3,4]']);
});

test('a null coordinate is named', () => {
  expect(read(feature('a', [NaN, 2]), 'a.json').warnings).toEqual([expect.stringMatching(/NaN/)]);
});

test('JSON that is cut short still gives what is there', () => {
  expect(read('[[0, 0], [4, 0], [0, 3], [', 'a.json').curves).toEqual(PATH);
});

test('each JTS case is a scene of its operands', () => {
  const text = `<run><case><desc>a &amp; b</desc><a>POINT (1 2)</a><b>\n${wkb(false, [1], 3, 4)}\n</b>
    <test><op name="union">POINT (9 9)</op></test></case><!-- <case><a>POINT (8 8)</a></case> -->
    <case><a><![CDATA[POINT (5 6)]]></a><b file="b.wkt"/></case></run>`;
  expect(read(text, 'a.xml')).toMatchObject({
    scenes: ['case 1: a & b', 'case 2'],
    names: ['a', 'b', 'a'],
    curves: ['1 2', '3 4', '5 6'],
    warnings: [expect.stringMatching(/"b.wkt"/)],
  });
});

test('each Clipper test is a scene, and only open subjects stay open', () => {
  const text = 'CAPTION: 1.\nCLIPTYPE: UNION\nSUBJECTS\n0,0, 4,0, 0,3\n\nCAPTION: 2.\nSUBJECTS_OPEN\n0,0 4,0 0,3\n';
  expect(read(text, 'a.txt')).toMatchObject({
    scenes: ['test 1', 'test 2'],
    names: ['subjects', 'subjects_open'],
    curves: [...TRIANGLE, ...PATH],
    warnings: [],
  });
});

test.each([
  ['# a triangle\n4 2 0 1\n1 0 0 1\n2 4 0 1\n3 0 3 1\n4 1 1 0\n3 0\n1 1 2\n2 2 3\n3 3 1\n0\n', [...TRIANGLE, '1 1']],
  ['3 2 0 0\n0 0 0\n1 4 0\n2 0 3\n2 1\n0 0 1 5\n1 1 2 5\n0\n', PATH],
])('%j is a .poly file, named or not', (text, curves) => {
  for (const fileName of ['a.poly', undefined]) {
    const found = read(text, fileName);
    expect([found.curves.toSorted(), found.warnings]).toEqual([curves.toSorted(), []]);
  }
});

test('a .poly file names what it cannot use', () => {
  expect(read('2 2 0 0\n1 0 0\n2 4 0\n2 0\n1 1 2\n2 2 9\n1\n1 1 1\n', 'a.poly')).toMatchObject({
    curves: ['0 0 4 0'],
    warnings: [expect.stringMatching(/^6: .*no vertex 9/), expect.stringMatching(/^7: .*holes/)],
  });
  expect(read('0 2 0 0\n1 0\n1 1 2\n', 'a.poly').warnings).toEqual([expect.stringMatching(/\.node/)]);
  expect(read('field\n1\n 0 0\n 4 0\n 0 3\nEND\nEND\n', 'a.poly').curves).toEqual(TRIANGLE);
});

test.each([
  ['2\n1\n0 0 4 0\n2\n1 2\n3 4\n', { scenes: ['case 1', 'case 2'], curves: ['0 0 4 0', '1 2', '3 4'] }],
  ['1\n0 0 4 0\n1\n1 2\n0\n', { names: ['segments 1', 'points 2'], curves: ['0 0 4 0', '1 2'] }],
  ['3 0/1 0/1 8/2 0/1 0/1 3/1', { curves: TRIANGLE }],
  ['3\n0 0\n9 0\n0 9\n1\n3\n1 1\n2 1\n1 2\n', { shapes: [{ parts: [{ kind: 'shell' }, { kind: 'hole' }] }] }],
  ['3 0 0 9 0 0 9 1 3 1 1 2 1 1 2', { shapes: [{ parts: [{ kind: 'shell' }, { kind: 'hole' }] }] }],
])('%j is a file of counted lists', (text, expected) => {
  expect(read(text, 'a.txt')).toMatchObject({ ...expected, warnings: [] });
});

test('two counts before segments are named as such', () => {
  expect(read('3 1\n0 0 4 0\n4 0 0 3\n0 3 0 0\n1 1\n', 'a.in')).toMatchObject({
    curves: [...TRIANGLE, '1 1'],
    warnings: [expect.stringMatching(/^1: .*counts/)],
  });
});
