import { describe, expect, test } from 'vitest';
import { shows } from '../../recognise/support';
import { PATH, read, TRIANGLE } from '../support';

const LIST = '[[0, 0], [4, 0], [0, 3]]';
const BRACED = '{{0, 0}, {4, 0}, {0, 3}}';

/** The vertices of the polygons in the scene called `inside`. */
const ringsInside = (text, fileName) =>
  read(text, fileName)
    .shapes.filter(({ scene, type }) => /inside$/.test(scene) && type === 'polygon')
    .map(({ coords }) => coords.join());

test.each([
  ['a.cpp', `namespace { const Polygon LOT${BRACED}; }\nTEST(A, inside) { LOT.contains({1, 1}); }`],
  [
    'a.cpp',
    `struct Plot { Polygon lot${BRACED}; };\nstruct Field { Polygon lot{{0, 0}, {9, 0}, {0, 9}}; };\n` +
      'BOOST_FIXTURE_TEST_SUITE(A, Plot)\nBOOST_AUTO_TEST_CASE(inside) { lot.contains({1, 1}); }',
  ],
  ['a.py', `class A:\n    LOT = Polygon(${LIST})\n    def test_inside(self):\n        self.LOT.contains((1, 1))`],
  [
    'a.py',
    `class A:\n    def setUpClass(cls):\n        cls.lot = Polygon(${LIST})\n` +
      'class B(A):\n    def test_inside(self):\n        self.lot.contains((1, 1))',
  ],
  [
    'a.rb',
    `describe Lot do\n  before do\n    @lot = Polygon.new(${LIST})\n  end\n  it "inside" do\n    @lot.area\n  end\nend`,
  ],
  [
    'a.rb',
    `describe Polygon do\n  subject { described_class.new(${LIST}) }\n  it "inside" do\n    subject.area\n  end\nend`,
  ],
  ['a.py', `class Data:\n    LOT = Polygon(${LIST})\ndef test_inside():\n    Data.LOT.contains((1, 1))`],
  ['a.cpp', `struct F { F() : lot(${BRACED}) {}\n Polygon lot; };\nTEST_F(F, inside) { lot.contains({1, 1}); }`],
])('a test has the fixture that it inherits, in %s: %j', (fileName, text) => {
  expect(ringsInside(text, fileName)).toEqual(['0,0,4,0,0,3']);
});

test.each([
  [
    'a.py',
    `class A:\n    def setUp(self):\n        self.ring = ${LIST}\n        self.index = build(self.ring)\n    def test_inside(self):\n        self.index.query(Point(1, 1))`,
  ],
  [
    'a.js',
    `const ring = ${LIST};\nfor (let i = 0; i < 3; i++) {\n  const corner = ring[i];\n  it('inside', () => run(corner));\n}`,
  ],
  ['a.py', `ring = ${LIST}\ndef holds(p):\n    return run(ring, p)\ndef test_inside():\n    holds(Point(1, 1))`],
])('a test has what its fixture is made from, in %s: %j', (fileName, text) => {
  expect(ringsInside(text, fileName)).toEqual(['0,0,4,0,0,3']);
});

test('each row of a table has the constants of its class', () => {
  const text = `class A:
    LOT = Polygon(${LIST})
    @pytest.mark.parametrize("point", [(1, 1), (2, 1)])
    def test_a(self, point):
        self.LOT.contains(point)`;
  expect(
    read(text, 'a.py')
      .shapes.filter(({ name }) => name === 'LOT')
      .map(({ scene }) => scene),
  ).toEqual(['test_a[1]', 'test_a[2]']);
});

test('what a helper builds in a branch is unsure', () => {
  const text = `function notch(side, w, h) {
  let ring;
  if (side === 'left') { ring = [[0, 0], [w, 0], [0, h]]; }
  return ring;
}
it('inside', () => notch('right', 4, 3));`;
  expect(read(text, 'a.js').warnings).toEqual(['6: This shape is made in a branch that may not be taken.']);
});

test('the variable of another function is no fixture', () => {
  const text = `def other():\n    lot = Polygon(${LIST})\ndef test_inside():\n    lot.contains(Point(1, 1))`;
  expect(ringsInside(text, 'a.py')).toEqual([]);
});

test('rows with a name beside their operands are a table, whatever the list is called', () => {
  const text = `ALL = [("one", Point(1, 2), True), ("two", Point(3, 4), False)]
def test_a():
    for name, p, answer in ALL:
        run(p)`;
  expect(read(text, 'a.py').scenes).toEqual(['test_a[one]', 'test_a[two]']);
});

test('the rows of a for_each in Rust are scenes', () => {
  const text = `#[test]
fn near() {
  vec![Case { name: "one", at: Point::new(1, 2) }, Case { name: "two", at: Point::new(3, 4) }]
    .into_iter()
    .for_each(|case| { run(case.at); });
}`;
  expect(read(text, 'a.rs').scenes).toEqual(['near[one]', 'near[two]']);
});

describe('a list that only becomes points', () => {
  shows([
    ['py', `pts = ${LIST}\nlot = Polygon([Point(x, y) for x, y in pts])`, TRIANGLE],
    ['py', `lot = Polygon([Point(*p) for p in ${LIST}])`, TRIANGLE],
    ['py', `lot = Polygon([Point(*p) for p in ${LIST}])`.replaceAll(' ', '\u00a0'), TRIANGLE],
    ['py', `lot = Polygon([Point(y, x) for x, y in ${LIST}])`, PATH],
    ['py', `lot = Polygon([Point(*p) for p in ${LIST} if p[0]])`, PATH],
    ['js', `const lot = new Polygon(${LIST}.map(([x, y]) => ({ x, y })));`, TRIANGLE],
  ]);
});

describe('points that a loop asks about are loose', () => {
  const loop = (list) => `def test_polygon():\n    asked = ${list}\n    for p in asked:\n        assert run(p)`;
  shows([
    ['py', loop(LIST), ['0 0', '4 0', '0 3']],
    ['py', loop('[(1, 1), (2, 5)]'), ['1 1', '2 5'], 'shown as points'],
  ]);
});

describe('a variable may give a type another name', () => {
  shows([
    ['py', `P = shapes.Polygon\nlot = P(${LIST})`, TRIANGLE],
    ['js', 'const C = shapes.Circle;\nnew C(1, 2, 3);', ['circle 1 2 3']],
  ]);
});

describe('figures that are built in steps', () => {
  const each = (make) => ['0, 0', '4, 0', '0, 3'].map(make).join('');
  shows([
    ['c', `polygon_t *lot = polygon_new();\n${each((xy) => `polygon_add_point(lot, ${xy});\n`)}`, TRIANGLE],
    ['java', `var lot = Polygon.builder()${each((xy) => `.addVertex(new Point(${xy}))`)}.close().build();`, TRIANGLE],
    [
      'rs',
      `let mut b = Path::builder();\n${each((xy, i) => `b.${i ? 'line_to' : 'begin'}(point(${xy}));\n`)}b.end(true);`,
      TRIANGLE,
    ],
    ['java', `Polygon lot = new Polygon(3);\n${each((xy, i) => `lot.set(${i}, new Point(${xy}));\n`)}`, TRIANGLE],
    ['cpp', `Polygon lot;\n${each((xy) => `lot.addVertice(${xy});\n`)}`, TRIANGLE],
    ['java', `Polygon lot = new Polygon(null, RED);\n${each((xy) => `lot.addPoint(${xy});\n`)}`, TRIANGLE],
    ['rs', `let mut lot = Polygon::new();\n${each((xy) => `lot.add_vertex_end(Point::new(${xy}));\n`)}`, TRIANGLE],
    ['cpp', 'Point p;\np.x(1);\np.y(2);', ['1 2']],
    ['java', 'Circle c = new Circle();\nc.setCenter(new Point(1, 2));\nc.setRadius(3);', ['circle 1 2 3']],
    ['java', 'Segment s = new Segment();\ns.a.set(0, 0);\ns.b.set(4, 3);', ['0 0 4 3']],
    ['js', 'const s = { x1: 0, y1: 0, x2: 4, y2: 3 };\nconst t = { ...s, x2: 9 };', ['0 0 4 3', '0 0 9 3']],
  ]);
});
