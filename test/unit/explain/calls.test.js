import { expect, test } from 'vitest';
import { explainCalls, verdictOf } from '../../../src/library/explain';

const PY = 'from shapely.geometry import Point, Polygon, box\n';
const YARD = `${PY}yard = box(0, 0, 4, 3)\ngate = Point(4, 1)\n`;
const JTS =
  'import org.locationtech.jts.geom.*;\nGeometry a = reader.read("POLYGON ((0 0, 4 0, 4 3, 0 0))"), b = reader.read("POINT (3 1)");\n';
const TURF =
  "import * as turf from '@turf/turf';\nconst a = turf.polygon([[[0, 0], [4, 0], [4, 3], [0, 0]]]), b = turf.point([3, 1]);\n";
const BOOST =
  '#include <boost/geometry.hpp>\nnamespace bg = boost::geometry;\nusing P = bg::model::d2::point_xy<double>;\nP b(1, 2);\n';
const CGAL =
  '#include <CGAL/Polygon_2.h>\nCGAL::Polygon_2<K> a;\na.push_back(Point_2(0, 0)); a.push_back(Point_2(0, 3)); a.push_back(Point_2(4, 0));\n';
const GEO =
  'use geo::{polygon, point, Area, Contains};\nlet a = polygon![(x: 0., y: 0.), (x: 0., y: 3.), (x: 4., y: 0.)];\n';
const CV = 'import cv2\na = np.array([[0, 0], [4, 0], [1, 1], [0, 4]], dtype=np.float32)\n';
const ring = (wkt) => `bg::model::polygon<P> a;\nbg::read_wkt("POLYGON ((${wkt}))", a);\n`;

const explained = (fileName, text) => explainCalls(text, { fileName });
const answers = (...args) => explained(...args).calls.map((call) => call.value ?? call.distance ?? call.area);

test.each([
  ['a.py', `${YARD}yard.contains(gate)\nyard = yard.buffer(1)`, [false]],
  ['a.py', `import shapely as sh\nsh.covered_by(sh.Point(4, 1), sh.box(0, 0, 4, 3))`, [true]],
  ['a.py', `${PY}def lot(w):\n    return box(0, 0, w, 3)\nlot(5).area`, [15]],
  ['a.py', `${PY}from shapely import wkt\ntext = "POINT (1 1)"\nwkt.loads(text).distance(Point(4, 5))`, [5]],
  ['a.py', `${CV}cv2.contourArea(a)\ncv2.pointPolygonTest(a, (2, 0), False)`, [4, true]],
  ['a.cpp', `${BOOST}${ring('0 0, 4 0, 0 3')}bg::correct(a);\nbg::area(a);`, []],
  ['a.cpp', `${BOOST}${ring('0 0, 4 0, 0 3, 0 0')}bg::correct(a);\nbg::area(a);`, [6]],
  ['a.cpp', `${CGAL}a.area();`, [-6]],
  ['a.rs', `${GEO}a.signed_area(); a.unsigned_area();`, [-6, 6]],
  [
    'a.cpp',
    '#include "clipper2/clipper.h"\nClipper2Lib::Union({MakePath({0, 0, 0, 3, 4, 0})}, FillRule::Positive);',
    [0],
  ],
  ['a.js', "import pc from 'polygon-clipping';\nconst a = [[[0, 0], [4, 0], [4, 3]]];\npc.union(a);", [6]],
  ['a.sql', "select st_isvalid('POLYGON ((0 0, 4 3, 4 0, 0 3, 0 0))');", [false]],
])('%s answers: %s', (fileName, text, expected) => {
  expect(answers(fileName, text)).toEqual(expected);
});

test.each([
  ['a.py', `${YARD}yard = yard.buffer(1)\nyard.contains(gate)`],
  ['a.py', `${YARD}if wide:\n    yard = box(0, 0, 9, 9)\nyard.contains(gate)`],
  ['a.py', `${YARD}for i in range(3):\n    yard.contains(gate)\n    yard = yard.buffer(1)`],
  ['a.py', `${YARD}def test_a():\n    assert yard.contains(gate)\nyard = box(0, 0, 9, 9)`],
  ['a.py', `${YARD}def test_a(yard):\n    assert yard.contains(gate)`],
  ['a.py', `${YARD}yard.intersection(gate, grid_size=1)`],
  ['a.py', `${PY}a = [(0, 0), (4, 0), (4, 3)]\nlot = Polygon(a)\na.append((0, 3))\nlot.area`],
  ['a.py', `${PY}a = [(0, 0), (4, 0), (4, 3)]\nnudge(a)\nPolygon(a).area`],
  ['a.py', `${PY}Polygon([(0, 0), (4, 0), (4, 3)], holes).area`],
  ['a.py', `${PY}Polygon([(0, 0), (4, 0), (4, h)]).area`],
  ['a.py', `${PY}Polygon([(0, 0), (4, 3), (4, 0), (0, 3)]).contains(Point(1, 1))`],
  ['a.py', `${PY}from sympy import Polygon\nPolygon((0, 0), (4, 0), (4, 3)).area`],
  ['a.py', `${PY}def box(a, b, c, d):\n    return make(a, b, c, d)\nbox(0, 0, 4, 3).area`],
  ['a.py', 'from mine import Point, box\nbox(0, 0, 4, 3).contains(Point(1, 1))'],
  ['a.py', `${PY}from shapely import wkt\nwkt.loads("POINT (1 1)".replace("1", "2")).area`],
  ['a.py', `${PY}from shapely import wkt\nwkt.loads("LINESTRING (0 0, 1 1, 2 %d)" % n).is_valid`],
  ['a.py', `${CV}cv2.intersectConvexConvex(a, a)`],
  ['a.py', `${CV}cv2.contourArea(a, True)`],
  ['a.py', 'import cv2\ncv2.contourArea(np.array([[0.5, 0], [4, 0], [0, 4]], dtype=np.int32))'],
  [
    'a.py',
    'from matplotlib.path import Path\nPath([(0, 0), (4, 0), (0, 3), (9, 9)], closed=True).contains_point((1, 1))',
  ],
  ['a.py', 'from matplotlib.path import Path\nPath([(0, 0), (4, 0), (0, 3)]).contains_point((1, 1), radius=2)'],
  ['A.java', `${JTS}a.apply(filter);\na.contains(b);`],
  ['A.java', `${JTS}var f = new GeometryFactory(new PrecisionModel(10));\na.contains(b);`],
  ['A.java', `${JTS}new Envelope(0, 4, 0, 3).contains(b);`],
  ['A.java', `${JTS}a.union();`],
  ['a.js', `${TURF}turf.transformScale(a, 2, { mutate: true });\nturf.booleanContains(a, b);`],
  ['a.js', `${TURF}b.geometry.coordinates[0] = 9;\nturf.booleanContains(a, b);`],
  ['a.js', `${TURF}turf.booleanPointInPolygon(b, a, options);`],
  ['a.js', `${TURF}turf.distance(b, b);`],
  [
    'a.js',
    "import pc from 'polygon-clipping';\nconst a = [[[0, 0], [4, 0], [4, 3]]];\nconst r = a[0];\nr[0] = [1, 0];\npc.union(a);",
  ],
  [
    'a.js',
    "import pc from 'polygon-clipping';\nconst a = [[[0, 0], [4, 0], [4, 3]]];\nfor (const p of a[0]) p[0] *= 2;\npc.union(a);",
  ],
  ['a.cpp', `${BOOST}${ring('0 0, 4 0, 0 3, 0 0')}bg::within(b, a);`],
  ['a.cpp', `${BOOST}${ring('0 0, 0 3, 4 0, 0 0')}bg::buffer(c, a);\nbg::within(b, a);`],
  ['a.cpp', `${BOOST}${ring('0 0, 0 3, 4 0, 0 0')}bg::union_(c, d, a);\nbg::within(b, a);`],
  ['a.cpp', `${BOOST.replace('<double>', '<float>')}${ring('0 0, 0 3.1, 4 0, 0 0')}bg::area(a);`],
  ['a.cpp', `${CGAL}a.reverse_orientation();\na.area();`],
  ['a.cpp', `${CGAL}CGAL::do_intersect(a, a);`],
  ['a.cpp', '#include "clipper2/clipper.h"\nClipper2Lib::Union({MakePath({0, 0, 0, 3, 4, 0})}, rule);'],
  ['a.rs', `${GEO}a.translate_mut(1., 1.);\na.contains(&point!(x: 1., y: 1.));`],
  ['a.sql', "select ST_Distance('POINT (0 0)'::geography, 'POINT (3 4)'::geography);"],
  ['a.sql', "select 'POINT (0 0)'::geometry AS g;\nselect ST_Area(g) from lots;"],
])('%s gets no verdict: %s', (fileName, text) => {
  expect(answers(fileName, text)).toEqual([]);
});

test('a call without a verdict says why', () => {
  const { unanswered } = explained('a.py', `${YARD}yard.contains(Point(x, 1))`);
  expect(unanswered).toMatchObject([{ line: 4, name: 'contains', reason: 'an operand is not a constant' }]);
});

test.each([
  ['a.py', `${YARD}assert not yard.contains(gate), "on the fence"`, true],
  ['a.py', `${YARD}assert yard.contains(gate) is True`, false],
  ['a.py', `${YARD}self.assertFalse(\n    yard.covers(gate)\n)`, false],
  ['a.py', `${YARD}assert yard.area == pytest.approx(12.000001)`, true],
  ['a.py', `${YARD}assert yard.area == 12.000000000000002`, undefined],
  ['a.py', `${YARD}self.assertAlmostEqual(yard.area, 12.04, places=1)`, true],
  ['a.py', `${YARD}want = 11\nassert yard.union(gate).area == want`, false],
  ['a.py', `${YARD}assert yard.contains(gate) or yard.touches(other)`, undefined],
  ['a.py', `${YARD}assert (yard.contains(gate)\n    or lenient)`, undefined],
  ['a.py', `${YARD}assert yard.area == 6 * 2`, undefined],
  ['a.py', `${YARD}assert yard.area / 2 == 6`, undefined],
  ['a.py', `${YARD}assert yard.union(gate).length == 14`, undefined],
  ['a.py', `${YARD}assert yard.union(gate)`, undefined],
  ['A.java', `${JTS}assertFalse("why", a.contains(b));`, false],
  ['A.java', `${JTS}assertEquals(6.1, a.getArea(), 0.2);`, true],
  ['A.java', `${JTS}assertNotEquals(6, a.getArea());`, undefined],
  ['A.java', `${JTS}assertTrue(!a.contains(b));`, false],
  ['A.java', `${JTS}assertTrue(a.contains(b)\n  == flag);`, undefined],
  ['a.js', `${TURF}expect(turf.booleanContains(a, b)).not.toBe(true);`, false],
  ['a.js', `${TURF}it('x', () => expect(turf.booleanContains(a, b)).toBeTruthy());`, true],
])('what is expected in %s: %s', (fileName, text, agrees) => {
  expect(explained(fileName, text).calls.map((call) => call.agrees)).toEqual([agrees]);
});

test('each row of a table has its own answer and verdict', () => {
  const text = `${PY}@pytest.mark.parametrize("x, inside", [
    (1, True),
    (4, True),
])
def test_a(x, inside):
    assert box(0, 0, 4, 3).contains(Point(x, 1)) == inside`;
  const { calls, unanswered } = explained('a.py', text);
  expect(calls.map((call) => [call.row.line, call.brief, verdictOf(call, true)])).toEqual([
    [3, 'true: the point is 1 inside', "The test is right, so Shapely's answer is the wrong one."],
    [4, 'false: the point is on the boundary', 'The test expects true, which is not so.'],
  ]);
  expect(unanswered).toEqual([]);
});
