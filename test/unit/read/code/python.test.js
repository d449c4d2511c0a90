import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { BOX, HOLE, POINTS, SEGMENT, spellings } from './spellings';

spellings('a.py', [
  ['Polygon([(0, 0), (4, 0), (0, 3)])', TRIANGLE],
  ['shapely.Polygon(((0., 0.), (4., 0.), (0., 3.), (0., 0.)))', TRIANGLE],
  ['p = Polygon([(0, 0), (4, 0), (0, 3)], [[(1, 1), (2, 1), (1, 2)]])', [...TRIANGLE, ...HOLE]],
  ['p = Polygon([(0, 0), (4, 0), (0, 3)], holes=[[(1, 1), (2, 1), (1, 2)]])', [...TRIANGLE, ...HOLE]],
  [
    'a = [(0, 0), (4, 0), (0, 3)]\nb = [(1, 1), (2, 1), (1, 2)]\np = Polygon(shell=a, holes=[b])',
    [...TRIANGLE, ...HOLE],
  ],
  ['MultiPolygon([([(0, 0), (4, 0), (0, 3)], [[(1, 1), (2, 1), (1, 2)]])])', [...TRIANGLE, ...HOLE]],
  ['MultiPolygon([Polygon([(0, 0), (4, 0), (0, 3)]), box(0, 0, 4, 3)])', [...TRIANGLE, ...BOX]],
  ['GeometryCollection([Point(0, 0), LineString([(0, 0), (4, 0)])])', ['0 0', ...SEGMENT]],
  ['MultiLineString([[(0, 0), (4, 0)], [(4, 0), (0, 3)]])', PATH],
  ['MultiPoint([(0, 0), (4, 0), (0, 3)])', POINTS],
  ['LinearRing([Point(0, 0), Point(4, 0), Point(0, 3)])', TRIANGLE],
  ['LineString([(0, 0, 9), (4, 0, 9), (0, 3, 9)]).buffer(2)', PATH],
  ['area = box(0, 0, 4, 3)', BOX],
  ['area = box(minx=0, miny=0, maxx=4, maxy=3)', BOX],
  ['bbox = (0, 0, 4, 3)', BOX],
  ['a = Point((4, 0)); b = Point(x=0, y=3)', POINTS.slice(1)],
  ['pts = np.array([[0, 0], [4, 0], [0, 3]], dtype=float)', POINTS],
  ['ring = np.array([0, 0, 4, 0, 0, 3]).reshape(-1, 2)', TRIANGLE],
  ['ring = np.array([[0, 4, 0], [0, 0, 3]]).T', TRIANGLE],
  ['xs = [0, 4, 0]\nys = [0, 0, 3]', PATH],
  ['poly_x = [0, 4, 0, 0]\npoly_y = [0, 0, 3, 0]', TRIANGLE],
  ['x = np.array([0, 4, 0])\ny = np.array([0, 0, 3])\nring = np.column_stack((x, y))', TRIANGLE],
  ['a, b = [0, 4, 0], [0, 0, 3]\nPolygon(list(zip(a, b)))', TRIANGLE],
  ['xs = [0, 4, 0]\nys = [0, 0, 3]\nLineString(np.c_[xs, ys])', PATH],
  ['plt.fill([0, 4, 0], [0, 0, 3])', TRIANGLE],
  ['df = pd.DataFrame({"x": [0, 4, 0], "y": [0, 0, 3]})', PATH],
  ['ring = []\nring.append((0, 0))\nring.append([4, 0])\nring += [(0, 3)]', TRIANGLE],
  ['route = [(0, 0)]\nroute.extend([(4, 0), (0, 3)])\nroute.append(route[0])', TRIANGLE],
  ['a = [(0, 0), (4, 0), (0, 3)]\nb = LineString(a + [a[0]])', TRIANGLE],
  ['a = [(0, 0), (4, 0)]\nring = [*a, (0, 3)]', TRIANGLE],
  ['ring = np.zeros((3, 2))\nring[0] = (0, 0)\nring[1] = [4, 0]\nring[2, 0] = 0\nring[2, 1] = 3', TRIANGLE],
  ['ring = [\n    (0, 0),  # start\n    # (9, 9),\n    (4, 0),\n    (0, 3),\n]', TRIANGLE],
  ['ring = [Point(x, y) for x, y in [(0, 0), (4, 0), (0, 3), (0, 0)]]', TRIANGLE],
  ['ring = [dict(x=0, y=0), {"x": 4, "y": 0}, Node(x=0, y=3)]', TRIANGLE],
  ['ring = [P(0, 0), P(4, 0), P(0, 3)]', TRIANGLE],
  ['ring = (0, 0), (4, 0), (0, 3)', TRIANGLE],
  ['x = 4\ny = 3\nring = [(0, 0), (x, 0), (0, y)]\n# old = [(9, 9), (4, 0), (0, 3)]', TRIANGLE],
  ['import a\nw, k = 4, 0\nwhile k < 3:\n    p = Point(w, 0)\n    q = Point(k, 0)\n    k += 1', ['4 0']],
  ['pc.AddPath(((0, 0), (4, 0), (0, 3)), pyclipper.PT_CLIP, True)', TRIANGLE],
  ['@pytest.mark.parametrize("a", [[(0, 0), (4, 0), (0, 3)]])\ndef test(a): pass', PATH],
  ['from shapely import Polygon as Shape\nShape([(0, 0), (4, 0), (0, 3)])', TRIANGLE],
  ['def f(self):\n    self.a = [(0, 0), (4, 0), (0, 3)]\n    return Polygon(self.a)', TRIANGLE],
  ['data: list[Point] = [(0, 0), (4, 0)]', SEGMENT],
  ['s = Segment(start=Point(0, 0), end=Point(4, 0))', SEGMENT],
  ['shape({"type": "Polygon", "coordinates": (((0, 0), (4, 0), (0, 3), (0, 0)),)})', TRIANGLE],
  ['def f():\n    """Like [(9, 9), (8, 1), (7, 7)]."""\n    return Point(0, 0)', ['0 0']],
  ['import math\nPoint(7 / 2, -7 // 2)', ['3.5 -4']],
  ['import math\nPoint(-2 ** 2, -7 % 3)', ['-4 2']],
  ['import math\nPoint(math.sqrt(16), math.nextafter(1, 2))', ['4 1.0000000000000002']],
  ['pts = np.array([[0.1, 0], [4, 0]], dtype=np.float32)', ['0.10000000149011612 0', '4 0']],
]);

test('each function is a scene, and its variables are its own', () => {
  const text = [
    'SIDE = 4',
    'class TestClip:',
    '    @pytest.mark.slow',
    '    def test_one(self,',
    '                 other):',
    '        a = Point(SIDE, 0)',
    '',
    '    def test_two(self, SIDE):',
    '        with raises(Error):',
    '            b = Point(0, 3)',
    '        c = Point(SIDE, 0)',
    'd = Point(0, 0)',
  ].join('\n');
  expect(read(text, 'a.py')).toMatchObject({
    scenes: ['test_one', 'test_two', 'a.py'],
    names: ['a', 'b', 'd'],
    curves: ['4 0', '0 3', '0 0'],
  });
});

test('holes are holes', () => {
  const [{ parts }] = read('Polygon([(0, 0), (4, 0), (0, 3)], [[(1, 1), (2, 1), (1, 2)]])', 'a.py').shapes;
  expect(parts.map(({ kind }) => kind)).toEqual(['shell', 'hole']);
});

test('what a loop appends is not known, and no edge is drawn across it', () => {
  const text = 'ring = [(0, 0), (4, 0)]\nfor i in range(9):\n    ring.append((5, 5))\nring.append((0, 3))';
  const { curves, warnings } = read(text, 'a.py');
  expect([curves, warnings]).toEqual([['0 3 0 0', '0 0 4 0'], [expect.stringMatching(/^3: .*not a constant/)]]);
});

test.each(['segments', 'edges', 'lines'])('rows of %s may start with a label', (name) => {
  const found = read(`${name} = [("north", (0, 0), (4, 4)), ((1, 1), (2, 5)), ("w2", (9, 2), (-6, 3))]`, 'a.py');
  expect([found.curves, found.warnings]).toEqual([['0 0 4 4', '1 1 2 5', '9 2 -6 3'], []]);
});

test('text that may be a point is not taken for a label', () => {
  const { curves, warnings } = read('ring = ["1, 1", (0, 0), (4, 0), (0, 3)]', 'a.py');
  expect([curves, warnings]).toEqual([['0 0 4 0', '4 0 0 3'], [expect.stringMatching(/not a constant point/)]]);
});
