import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { BOX, SEGMENT, spellings } from './spellings';

const named = (fileName, rows) => spellings(fileName, rows, { pasted: false });

named('a.cpp', [
  ['struct Knot { double y, x; };\nstd::vector<Knot> ring = {Knot{0, 0}, Knot{0, 4}, Knot{3, 0}};', TRIANGLE],
  ['#define AT(a, b) Point(2 * (a), (b))\nPolygon shape({AT(0, 0), AT(2, 0), AT(0, 3)});', TRIANGLE],
  [
    'Polygon plot(double w, double h) { return Polygon({{0, 0}, {w, 0}, {w, h}, {0, h}}); }\nvoid f() { auto a = plot(4, 3); }',
    BOX,
  ],
  ['static Point at(int a, int b) { return Point(a / 2, b); }\nvoid f() { Segment s(at(1, 0), at(9, 0)); }', SEGMENT],
]);

named('a.py', [
  ['def plot(w, h=3):\n    return Polygon([(0, 0), (w, 0), (w, h), (0, h)])\n\nlot = plot(4)', BOX],
  ['def plot(w, h):\n    return Polygon([(0, 0), (w, 0), (w, h), (0, h)])\n\nlot = plot(h=3, w=4)', BOX],
  ['Knot = namedtuple("Knot", "x y")\nring = [Knot(0, 0), Knot(4, 0), Knot(0, 3)]', TRIANGLE],
  ['@dataclass\nclass Knot:\n    x: float\n    y: float\n\ntrail = [Knot(0, 0), Knot(4, 0), Knot(0, 3)]', PATH],
  ['at = lambda a, b: Point(a + 1, b)\nwall = LineString([at(-1, 0), at(3, 0)])', SEGMENT],
]);

named('a.ts', [
  ['const at = (x: number, y: number) => ({ x, y });\nconst ring = [at(0, 0), at(4, 0), at(0, 3)];', TRIANGLE],
  ['const wall = seg(0, 0, 4, 0);\nfunction seg(a, b, c, d) { return { start: [a, b], end: [c, d] }; }', SEGMENT],
  ['class Knot { constructor(public x: number, public y: number) {} }\nconst a = new Knot(1, 2);', ['1 2']],
]);

named('a.go', [
  ['func at(x, y float64) Point { return Point{x, y} }\nvar ring = []Point{at(0, 0), at(4, 0), at(0, 3)}', TRIANGLE],
  ['var ring = []Point{{}, {X: 4}, {Y: 3}}', TRIANGLE],
]);

named('a.rs', [
  [
    'fn at(x: f64, y: f64) -> Point { Point::new(x, y) }\nfn f() { let s = Line::new(at(0., 0.), at(4., 0.)); }',
    SEGMENT,
  ],
]);

test('a helper that may end in several places is not followed, and its numbers get a warning', () => {
  const { curves, warnings } = read(
    'def at(a, b):\n    if a > b:\n        return Point(a, b)\n    return Point(b, a)\n\nring = [at(0, 1), at(4, 0), at(0, 3)]',
    'a.py',
  );
  expect(curves).toEqual([]);
  expect(warnings[0]).toMatch(/^6: at is not read/);
});

test('a helper that calls itself ends at the bound', () => {
  const text = 'const grow = (a, b) => [grow(a + 1, b), grow(a, b + 1)];\nconst ring = grow(1, 2);';
  expect(read(text, 'a.js').curves).toEqual([]);
});

test.each([
  [
    'a.py',
    '@pytest.fixture\ndef lot():\n    return Polygon([(0, 0), (4, 0), (0, 3)])\n\ndef test_a(lot):\n    assert lot.contains(Point(1, 1))\n',
  ],
  [
    'a.py',
    'class T(TestCase):\n    def setUp(self):\n        self.lot = Polygon([(0, 0), (4, 0), (0, 3)])\n\n    def test_a(self):\n        assert self.lot.contains(Point(1, 1))\n',
  ],
  [
    'a.cpp',
    'class Lots : public Test {\n protected:\n  Polygon lot{{0, 0}, {4, 0}, {0, 3}};\n};\nTEST_F(Lots, a) { EXPECT_TRUE(lot.contains(Point(1, 1))); }',
  ],
  [
    'a.js',
    "let lot;\nbeforeEach(() => {\n  lot = new Polygon([[0, 0], [4, 0], [0, 3]]);\n});\nit('a', () => expect(lot.contains(new Point(1, 1))).toBe(true));",
  ],
])('a test in %s shares its scene with its fixture', (fileName, text) => {
  const { curves, scenes, names } = read(text, fileName);
  expect([curves, scenes.length, names[0]]).toEqual([[...TRIANGLE, '1 1'], 1, 'lot']);
});

test('past the bound on reading again, a warning says where helpers are no longer followed', () => {
  const helper = `function at(a, b) { ${'log(a); '.repeat(400)}return new Point(a, b); }\n`;
  const { curves, warnings } = read(helper + 'at(1, 2);\n'.repeat(200), 'a.js');
  expect(curves.length).toBeGreaterThan(100);
  expect(warnings[0]).toMatch(/too many to follow/);
});
