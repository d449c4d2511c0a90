import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from './support';

test.each([
  ['POLYGON ((0 0, 4 0, 0 3, 0 0))', TRIANGLE],
  ['see polygon z((0 0 9,4 0 9,0 3 9,0 0 9)) here', TRIANGLE],
  ['x = "LINESTRING (0 0, 4 0," +\n  " 0 3)";', PATH],
  ['MULTIPOINT ((1 2), EMPTY, 3 4)', ['1 2', '3 4']],
  ['GEOMETRYCOLLECTION (POINT (1 2), LINESTRING EMPTY, LINESTRING (0 0, 4 0))', ['1 2', '0 0 4 0']],
  ['SRID=4326;MULTIPOINTM(1 2 9, 3 4 9)', ['1 2', '3 4']],
  ['TIN Z (((0 0 1, 4 0 1, 0 3 1, 0 0 1)))', TRIANGLE],
  ['MULTISURFACE (CURVEPOLYGON (COMPOUNDCURVE ((0 0, 4 0), (4 0, 0 3, 0 0))))', TRIANGLE],
  ['BOX(0 0,1 2)', ['0 0 1 0', '1 0 1 2', '1 2 0 2', '0 2 0 0']],
  ['"POINT (1.2" + "5 -" + "3)"', ['1.25 -3']],
  ['s.append("LINESTRING (0 0, ");\ns.append("4 0, 0 3)");', PATH],
  ['// LINESTRING (0 0, 4 0,\n//   0 3)', PATH],
])('%j is WKT', (text, curves) => {
  expect(read(text)).toMatchObject({ curves, warnings: [] });
});

test('holes follow their shell, and each vertex knows its text', () => {
  const text = 'MULTIPOLYGON (((0 0, 9 0, 0 9, 0 0), (1 1, 2 1, 1 2, 1 1)), ((20 0, 21 0, 20 1, 20 0)))';
  const [{ parts, spans }] = read(text).shapes;
  expect(parts.map(({ kind }) => kind)).toEqual(['shell', 'hole', 'shell']);
  expect(text.slice(spans[10], spans[11])).toBe('2 1');
});

test('a ring that is cut short is not closed', () => {
  expect(read('POLYGON ((0 0, 4 0, 0 3, 1 2...')).toMatchObject({
    curves: PATH,
    warnings: [expect.stringMatching(/cut short/)],
  });
});

test('deep nesting is refused', () => {
  expect(() => read('GEOMETRYCOLLECTION ('.repeat(300))).toThrow(/nested too deeply/);
});

test('pieces that do not meet are not joined', () => {
  expect(read('COMPOUNDCURVE ((0 0, 1 0), (2 0, 3 0))')).toMatchObject({
    curves: ['0 0 1 0', '2 0 3 0'],
    warnings: [expect.stringMatching(/not joined/)],
  });
});

test('a JTS case with nothing to draw keeps its number', () => {
  const cases = ['POINT EMPTY', 'POINT (1 2)'].map((wkt) => `<case><a>${wkt}</a></case>`);
  expect(read(`<run>${cases.join('')}</run>`, 'a.xml').scenes).toEqual(['case 1', 'case 2']);
});
