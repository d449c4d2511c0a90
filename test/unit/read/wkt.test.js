import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from './support';

test.each([
  ['POLYGON ((0 0, 4 0, 0 3, 0 0))', TRIANGLE],
  ['see polygon z((0 0 9,4 0 9,0 3 9,0 0 9)) here', TRIANGLE],
  ['x = "LINESTRING (0 0, 4 0," +\n  " 0 3)";', PATH],
  ['MULTIPOINT ((1 2), EMPTY, 3 4)', ['1 2', '3 4']],
  ['GEOMETRYCOLLECTION (POINT (1 2), LINESTRING EMPTY, LINESTRING (0 0, 4 0))', ['1 2', '0 0 4 0']],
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
