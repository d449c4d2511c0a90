import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { boundsOf, dxf, textsOf } from './samples';

const LINE = '0 LINE 10 1 20 0 11 2 21 1';
const BLOCK = `0 BLOCK 2 b 10 1 20 0 ${LINE} 0 ENDBLK`;
const vertex = (x, y) => `0 VERTEX 10 ${x} 20 ${y}`;

test.each([
  ['0 LWPOLYLINE 90 3 70 1 10 0 20 0 91 1 10 4 20 0 10 0 20 3', TRIANGLE],
  [`0 POLYLINE 10 0 20 0 ${vertex(0, 0)} ${vertex(4, 0)} ${vertex(0, 3)} 0 POINT 10 1,5 20 2`, [...PATH, '1.5 2']],
  ['0 SOLID 10 0 20 0 11 4 21 0 12 0 22 3 13 0 23 3', TRIANGLE],
  ['0 LWPOLYLINE 10 1 20 2 10 3 20 4 230 -1', ['-1 2 -3 4']],
  [`${LINE} 230 -1`, ['1 0 2 1']],
  ['0 INSERT 2 B 10 10 20 20 41 2 42 3 50 90', ['10 20 7 22']],
  ['0 INSERT 2 b 10 10 20 0 230 -1', ['-10 0 -11 1']],
  ['0 INSERT 2 b 10 0 20 0 41 2 70 2 44 5', ['0 0 2 1', '5 0 7 1']],
])('%s', (entities, curves) => {
  expect(read(dxf(entities, BLOCK), 'a.dxf')).toMatchObject({ curves, warnings: [] });
});

test.each([
  ['0 CIRCLE 10 5 20 0 40 1 230 -1', [-6, -1, -4, 1]],
  ['0 ARC 10 0 20 0 40 2 50 270 51 90', [0, -2, 2, 2]],
  ['0 ARC 10 1 20 0 40 2 50 0 51 90 230 -1', [-3, 0, -1, 2]],
  ['0 LWPOLYLINE 10 0 20 0 42 1 10 2 20 0', [0, -1, 2, 0]],
  ['0 LWPOLYLINE 70 1 10 0 20 0 10 4 20 0 42 0.5', [0, 0, 4, 1]],
  [`0 ELLIPSE 10 0 20 0 11 2 21 0 40 0.5 41 0 42 ${Math.PI} 230 -1`, [-2, -1, 2, 0]],
  ['0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 10 0 20 0 10 1 20 2 10 2 20 0', [0, 0, 2, 1]],
])('%s has its bounds, and a warning if it is flattened', (entities, bounds) => {
  const { shapes, warnings } = read(dxf(entities), 'a.dxf');
  expect(boundsOf(shapes[0])).toEqual(bounds);
  expect(warnings).toEqual(/ELLIPSE|SPLINE/.test(entities) ? [expect.stringMatching(/flattened/)] : []);
});

test.each([
  ['0 HATCH', /HATCH is not supported/],
  ['0 INSERT 2 gone', /"gone"/],
  ['0 INSERT 2 loop', /inserts itself/],
  ['0 POINT 10 x 20 1', /not a finite/],
  [`${LINE} 67 1`, /paper space/],
])('%s is left out with a warning', (entities, warning) => {
  expect(read(dxf(`${entities} ${LINE}`, '0 BLOCK 2 loop 0 INSERT 2 loop 0 ENDBLK'), 'a.dxf')).toMatchObject({
    curves: ['1 0 2 1'],
    warnings: [expect.stringMatching(warning)],
  });
});

test('it is known by its content, layers name the shapes, and vertices know their text', () => {
  const text = dxf(`${LINE} 8 walls 0 INSERT 8 doors 2 b`, BLOCK).replaceAll('\n', '\r\n');
  const { names, shapes } = read(text);
  expect(names).toEqual(['walls', 'doors']);
  expect(textsOf(text, shapes[0])).toEqual(['1\r\n20\r\n0', '2\r\n21\r\n1']);
});

test('a binary file and an enormous grid are refused', () => {
  expect(() => read('AutoCAD Binary DXF\r\n', 'a.dxf')).toThrow(/binary/);
  expect(() => read(dxf('0 INSERT 2 b 70 30000 71 30000', BLOCK), 'a.dxf')).toThrow(/too large/);
});

test("a warning gives the distance that an arc's end is moved by", () => {
  const text = dxf('0 ARC 10 0 20 0 40 1 50 0 51 90 0 LINE 10 1.0000000001 20 0 11 5 21 0');
  expect(read(text, 'a.dxf').warnings).toEqual([expect.stringMatching(/moved by 1e-10 to join a vertex/)]);
});
