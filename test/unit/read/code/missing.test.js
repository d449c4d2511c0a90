import { expect, test } from 'vitest';
import { read } from '../support';

const within = (name, line) => `def test_${name}():\n    ${line}`;

test.each([
  ['test_polygon.py', within('contains', 'lot.contains(Point(1, 2))'), /^2: .* speak of a polygon, but only points/],
  ['a.py', within('circle_hit', 'hit(Point(1, 2), shared)'), /^2: .* speak of a circle, but only points/],
  ['test_geometry.py', within('parse', 'parse("0,0 4,0 0,3")'), /^2: The numbers of this test look like coordinates/],
])('what a test speaks of and was not read gets a warning, in %s: %j', (fileName, text, warning) => {
  expect(read(text, fileName).warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  ['test_polygon.py', within('contains', 'read("POLYGON ((0 0, 4 0, 0 3, 0 0))").contains(Point(1, 2))')],
  ['test_polygon.py', within('point_distance', 'distance(Point(1, 2), Point(3, 4))')],
  ['test_polygon.py', within('empty', 'assert Polygon().area == 0')],
  ['test_geometry.py', within('inverse', 'assert Matrix(1, 0, 0, 1).inverse() == Matrix(1, 0, 0, 1)')],
  [
    'test_polygon.py',
    `@pytest.fixture\ndef lot():\n    return Polygon([(0, 0), (4, 0), (0, 3)])\ndef test_a(lot):\n    lot.area`,
  ],
  ['test_parser.py', within('parse', 'parse("0,0 4,0 0,3")')],
])('there is no such warning in %s: %j', (fileName, text) => {
  expect(read(text, fileName).warnings).toEqual([]);
});
