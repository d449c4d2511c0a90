import { expect, test } from 'vitest';
import { write } from '../../../src/write';
import { spellings } from './code/spellings';
import { dxf, svg } from './formats/samples';
import { read } from './support';

const CIRCLE = ['circle 1 2 3'];
const TWO = [...CIRCLE, 'circle 4 5 6'];

test.each([
  ['a.txt', 'circle 1 0 2\narc 0 0 1 1 2 0', ['circle 1 0 2', 'arc 0 0 1 1 2 0']],
  ['a.txt', 'arc 0 0 1 1 3 3', ['0 0 1 1', '1 1 3 3']],
  ['a.csv', 'x,y,r\n1,2,3\n4,5,6', TWO],
  ['a.wkt', 'CIRCULARSTRING (5 0, 3 4, -5 0, 0 -1, 1 0)', ['arc 5 0 3 4 -5 0', 'arc -5 0 0 -1 1 0']],
  ['a.wkt', 'CURVEPOLYGON (CIRCULARSTRING (5 0, -5 0, 5 0))', ['arc 5 0 -5 0 5 0']],
  [
    'a.wkt',
    'CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 2 0), (2 0, 0 0)))',
    ['arc 0 0 1 1 2 0', '2 0 0 0'],
  ],
  ['a.svg', svg('<circle cx="1" cy="2" r="3"/>'), CIRCLE],
  ['a.svg', svg('<path d="M0 0A2 2 0 0 1 4 0Z"/>'), ['arc 0 0 2 -2 4 0', '4 0 0 0']],
  ['a.dxf', dxf('0 CIRCLE 10 -1 20 2 40 3 230 -1'), CIRCLE],
  ['a.dxf', dxf('0 ARC 10 0 20 0 40 2 50 270 51 90'), ['arc 0 -2 2 0 0 2']],
  ['a.dxf', dxf('0 LWPOLYLINE 10 0 20 0 42 1 10 2 20 0'), ['arc 0 0 1 -1 2 0']],
])('case %# in %s', (name, text, curves) => expect(read(text, name)).toMatchObject({ curves, warnings: [] }));

spellings('a.py', [
  ['c = Circle((1, 2), 3)', CIRCLE],
  ['c = Circle((1, 2), radius=3)', CIRCLE],
  ['c = Circle(center=Point(1, 2), radius=3)', CIRCLE],
  ['wheels = [Circle(1, 2, 3), Circle(4, 5, 6)]', TWO],
]);
spellings('a.ts', [
  ['const c = { center: [1, 2], radius: 3 };', CIRCLE],
  ['const all = [{ centre: { x: 1, y: 2 }, r: 3 }, { centre: { x: 4, y: 5 }, r: 6 }];', TWO],
  ['const c: Circle = { x: 1, y: 2, r: 3 };', CIRCLE],
]);
spellings('a.cpp', [
  ['std::vector<Circle> v{{{1, 2}, 3}, {{4, 5}, 6}};', TWO],
  ['K::Circle_2 c(K::Point_2(1, 2), 9);', CIRCLE],
]);

test.each([
  ['a.py', 'c = Circle((1, 2), -3)', /no positive radius/],
  ['a.wkt', 'CIRCULARSTRING (0 0, 1 NaN, 2 0)', /not a finite|NaN/],
])('what is no circle or arc is left out with a warning: %s %s', (name, text, warning) => {
  const { curves, warnings } = read(text, name);
  expect(curves.filter((curve) => curve.split(' ').length > 2)).toEqual([]);
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test("CGAL's squared radius gives a warning if its root must be rounded", () => {
  expect(read('K::Circle_2 c(K::Point_2(1, 2), 2);', 'a.cpp')).toMatchObject({
    curves: [`circle 1 2 ${Math.SQRT2}`],
    warnings: [expect.stringMatching(/squared radius/)],
  });
});

test('ends that come from angles stay joined to lines and to each other, and stated ends do not move', () => {
  const line = '0 LINE 8 other 10 0 20 0 11 1.73205080757 21 1';
  const { curves } = read(
    dxf(`0 ARC 10 0 20 0 40 2 50 30 51 100 0 ARC 10 0 20 0 40 2 50 -260 51 180 ${line}`),
    'a.dxf',
  );
  const [first, second] = curves.map((curve) => curve.split(' '));
  expect([first.slice(1, 3), curves[2]]).toEqual([['1.73205080757', '1'], '0 0 1.73205080757 1']);
  expect(second.slice(1, 3)).toEqual(first.slice(5));
});

test('exports keep arcs where the format can, and say so where it cannot', () => {
  const { shapes, curves } = read(
    'CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 0.1 1, 2 0), (2 0, 0 0)))\nCIRCULARSTRING (5 0, 3 4, -5 0)',
  );
  for (const format of ['wkt', 'plain']) {
    const { text, notes } = write(shapes, format);
    expect([read(text).curves.sort(), notes]).toEqual([curves.toSorted(), []]);
  }
  const flat = write(shapes.slice(1), 'geojson');
  expect(flat.notes).toEqual([expect.stringMatching(/flattened/)]);
  const points = JSON.parse(flat.text).features[0].geometry.coordinates;
  expect(points).toHaveLength(33);
  for (const [x, y] of points)
    expect([Math.hypot(x, y), Math.abs(y)]).toEqual([expect.closeTo(5, 12), expect.closeTo(y, 12)]);
  expect(['circle 1 0 2', 'circle 1 0 0.1'].map((row) => write(read(row).shapes, 'wkt').notes.length)).toEqual([0, 1]);
});
