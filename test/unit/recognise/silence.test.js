import { describe, expect, test } from 'vitest';
import { read, TRIANGLE } from '../read/support';
import { box, shows } from './support';

const LIST = '[[0, 0], [4, 0], [0, 3]]';

describe('four numbers that a function on boxes takes', () => {
  shows([
    ['py', 'grow_box((1, 2, 5, 8), 0.5)', box(1, 2, 5, 8)],
    ['py', 'pad_rect((1, 2, 5, 8), 3)', box(1, 2, 6, 10), 'may be two corners'],
    ['py', 'iou((6, 2, 5, 8), other)', box(6, 2, 11, 10), 'x, y, width and height'],
    ['py', 'bbox_xywh = [1, 2, 5, 8]', box(1, 2, 6, 10)],
    ['py', 'set_box_color((9, 9, 9, 255))', []],
  ]);
});

describe('what is added to a finished shape', () => {
  shows([
    ['rb', 'lot = Polygon.new([0, 0], [4, 0], [0, 3])\nlot << [1, 1]', TRIANGLE, 'This changes a shape'],
    ['js', `const lot = new Polygon(${LIST});\nlot.addPoint(1, 1);`, [...TRIANGLE, '1 1'], 'This changes a shape'],
    ['js', `const lot = new Polygon(${LIST});\nlot.addPoints(more);`, TRIANGLE, 'This changes a shape'],
    ['js', 'const p = new Point(1, 2);\np.add(q);', ['1 2']],
    ['js', `const ring = ${LIST};\nring.prependPoint(p);`, TRIANGLE, 'This changes a shape'],
    ['cpp', 'Ring s{{0, 0}, {4, 0}, {0, 3}};\nmake_monotone(s.begin(), s.end());', TRIANGLE, 'This changes a shape'],
    ['cpp', 'Ring s{{0, 0}, {4, 0}, {0, 3}};\nint n = count(s.begin(), s.end());', TRIANGLE],
    ['rs', `let mut ring = vec!${LIST};\norient(&mut ring);`, TRIANGLE, 'This changes a shape'],
  ]);
});

describe('the answer that a test expects is what the test asks for', () => {
  shows([
    ['py', `def test_get_points():\n    expected = ${LIST}`, ['0 0', '4 0', '0 3']],
    ['py', `def test_outline():\n    want = ${LIST}`, TRIANGLE],
  ]);
});

describe('a slice of a whole list is that list', () => {
  shows([
    ['go', 'c := [...]float64{0, 0, 4, 0, 0, 3}\np := NewPolygon(c[:])', TRIANGLE],
    ['rs', 'let c = [(0, 0), (4, 0), (0, 3)];\nlet p = Polygon::new(&c[..]);', TRIANGLE],
  ]);
});

test('the index of a range in Go takes no cell of the row', () => {
  const text = `func TestNear(t *testing.T) {
    cases := []struct { a, b float64 }{{1, 2}, {3, 4}}
    for _, c := range cases {
      p := Point{c.a, c.b}
    }
  }`;
  expect(read(text, 'near_test.go').names).toEqual(['p', 'p']);
});

describe('a figure that is given its points one by one', () => {
  const given = (type, method) =>
    `${type} s = new ${type}();\n` + ['0, 0', '4, 0', '0, 3'].map((p) => `s.${method}(new Point(${p}));`).join('\n');
  shows([
    ['java', given('Polygon', 'appendVertex'), TRIANGLE],
    ['java', given('Polygon', 'setPoint'), TRIANGLE],
    ['java', given('Marker', 'setPoint'), ['0 0', '4 0', '0 3']],
  ]);
});

describe('bare numbers in a test that has shapes', () => {
  const within = (line) => `def test_a():\n    lot = Polygon(${LIST})\n    ${line}`;
  shows([
    ['py', within('assert world.collides((1, 2))'), [...TRIANGLE, '1 2']],
    ['py', within('assert world.owner((1, 2))'), TRIANGLE, 'what owner makes of them'],
    ['py', within('world.fence([1, 2, 5, 8])'), TRIANGLE, 'what fence makes of them'],
    ['cpp', 'TEST(A, B) {\n  zone z{{1, 2}, {5, 8}};\n  Point p(3, 3);\n}', ['3 3'], 'what zone makes of them'],
    ['py', within('assert world.tally() == (1, 2)'), TRIANGLE],
    ['py', within('axes.set_xlim((1, 2))'), TRIANGLE],
    ['py', `${within('pass')}\ndef test_b():\n    assert world.owner((1, 2))`, TRIANGLE],
  ]);
});

describe('an empty figure that an unknown method fills', () => {
  shows([
    ['go', 'l := new(Line).SetSlope(1, 2)', [], 'SetSlope is not read'],
    ['js', 'const c = new Circle();\nc.init(1, 2, 3);', [], 'init is not read'],
  ]);
});

describe('two points that meet another figure in a function on lines', () => {
  shows([
    ['js', 'segmentInCircle({ x: 0, y: 0 }, { x: 4, y: 3 }, { x: 1, y: 2, r: 9 })', ['0 0 4 3', 'circle 1 2 9']],
    ['py', `line_crosses_polygon((1, 1), (5, 5), ${LIST})`, [...TRIANGLE, '1 1 5 5']],
  ]);
});

describe('a method says how its owner is read', () => {
  shows([
    ['rs', 'let s = [[5, 1], [2, 2]];\nlet h = s.convex_hull();', ['5 1', '2 2']],
    ['py', `lot = Polygon(${LIST})\nh = lot.convex_hull()`, TRIANGLE],
  ]);
});

test('the type of its rows makes a list a table', () => {
  const text = `func TestAll(t *testing.T) {
    all := []testGroup{{name: "one", at: Point{1, 2}}, {name: "two", at: Point{3, 4}}}
    for _, g := range all {
      run(g.at)
    }
  }`;
  expect(read(text, 'all_test.go').scenes).toEqual(['TestAll[one]', 'TestAll[two]']);
});

describe('what a figure or an unknown type may mean', () => {
  const within = (line) => `def test_a():\n    lot = Polygon(${LIST})\n    ${line}`;
  shows([
    ['py', within('assert lot.pip(1, 2)'), [...TRIANGLE, '1 2'], 'what pip makes of them'],
    ['py', within('wide = lot.buffer(1, 16)'), TRIANGLE],
    ['cpp', 'TEST(A, B) {\n  Cell c{{5, 2}, {1, 8}};\n  to_polygon(c);\n}', ['5 2 1 8'], 'they may be corners'],
    ['cpp', 'TEST(A, B) {\n  Segment s{{5, 2}, {1, 8}};\n  to_polygon(s);\n}', ['5 2 1 8']],
    ['js', 'new Triangle(0, [{ at: v(0, 0) }, { at: v(4, 0) }, { at: v(0, 3) }]);', [], 'Triangle is not read'],
  ]);
});

describe('a list that a block only turns into points', () => {
  shows([
    ['rb', `points = ${LIST}\nlot = Polygon.new(points.map { |p| Point.new(p[0], p[1]) })`, TRIANGLE],
    [
      'kt',
      'val points = listOf(0 to 0, 4 to 0, 0 to 3)\nval lot = Polygon(points.map { Point(it.first, it.second) })',
      TRIANGLE,
    ],
    ['js', `const points = ${LIST};\nconst lot = new Polygon(points.map((p) => new Point(p[0], p[1])));`, TRIANGLE],
  ]);
});
