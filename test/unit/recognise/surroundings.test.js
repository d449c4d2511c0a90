import { expect, test } from 'vitest';
import { BOX, POINTS, SEGMENT } from '../read/code/spellings';
import { PATH, read, TRIANGLE } from '../read/support';

const LIST = '[[0, 0], [4, 0], [0, 3]]';

test.each([
  ['a.js', `const a = ${LIST};\npolygon.measure(a);`, TRIANGLE],
  ['a.js', `const points = ${LIST};\npolygon.addFace(points);`, TRIANGLE],
  ['a.js', `const a = ${LIST};\nconst hull = run(a);`, POINTS],
  ['a.js', `it('splits a concave polygon', () => run(${LIST}));`, TRIANGLE],
  ['delaunay.test.js', `run(${LIST});`, POINTS],
  ['a.js', `function verify(a) { return convexHull(a).length; }\nconst a = ${LIST};\nverify(a);`, POINTS],
  ['a.js', 'const points = [[0, 0], [4, 0], [0, 3], [0, 0]];\nconvexHull(points);', [...POINTS, '0 0']],
  ['a.js', 'crosses([0, 0], [4, 0], [1, 1], [1, -1]);', [...SEGMENT, '1 1 1 -1']],
  ['a.js', 'ctx.fillRect(0, 0, 4, 3);', BOX],
  ['a.js', 'ctx.drawCircle(1, 2, 3);', ['circle 1 2 3']],
  ['a.js', `const a = (0, shapes_1.polygon)(${LIST});`, TRIANGLE],
  ['a.js', `const ring = [[0, -1], [2, -1], [0, 2]].map(([x, y]) => [2 * x, y + 1]);`, TRIANGLE],
  ['a.js', 'const sites = [point(1, 2)];\nconst discs = sites.map((p) => circle(p, 3));', ['circle 1 2 3']],
  ['a.py', 'a = np.array([(-1, 0), (3, 0), (-1, 3)])\nlot = Polygon(a + (1, 0))', TRIANGLE],
  ['a.py', 'a, b, c = map(Point, [(0, 0), (4, 0), (0, 3)])\nlot = Polygon(a, b, c)', TRIANGLE],
  ['a.py', 'lot = box(0, 0, 4, 3)\nlot.parameter_value((1, 2))', [...BOX, '1 2']],
  ['a.py', 'frame = {"geometry": [Point(0, 0), Point(4, 0), Point(0, 3)]}', POINTS],
  ['a.py', 's = GeoSeries.from_xy([0, 4, 0], [0, 0, 3], index=names)', POINTS],
  ['a.py', 'p = Point(Fraction(1, 4), S.Half)', ['0.25 0.5']],
  ['a.py', `outline_path = Path(${LIST})`, PATH],
  ['a.py', `lot = patches.Polygon(${LIST}, closed=False)`, PATH],
  ['a.py', 'msp.add_lwpolyline([(0, 0, 0, 0, 1), (4, 0, 0, 0, 0)])', ['arc 0 0 2 -2 4 0']],
  ['a.rs', 'let p = point![x: 1., y: 2.];', ['1 2']],
  ['a.rs', 'let r = Rect::new((0., 0.), (4., 3.));\nlet s = r.translate(vec2(1., 2.));', BOX],
  ['a.rs', 'let r = Rect::from_center_size((2., 1.5), (4., 3.));', BOX],
  ['a.js', 'const s = Segment.fromRing({ x: 0, y: 0 }, { x: 4, y: 0 });', SEGMENT],
  ['a.js', `assert.deepEqual(grid.cellPoints(i), ${LIST});`, POINTS],
  ['a.py', 'p0 = (0, 0)\np1 = (4, 0)\nsphere.apart(p0, p1)', ['0 0', '4 0']],
  ['a.py', 'tree.query_point((1, 2))', ['1 2']],
  ['a.py', 'lot = box(1, 1, 5, 4, ccw=False)', ['1 1 5 1', '5 1 5 4', '5 4 1 4', '1 4 1 1']],
  ['a.py', 'wall = Line(0j, 4 + 0j)\nroots = [1 + 2j, 3 - 1j, 5j]', SEGMENT],
  ['a.js', 'const square = [[0, 3], [4, 0], [0, 0]].reverse();', TRIANGLE],
  ['a.js', `fromPoints({ closed: true }, ${LIST});`, TRIANGLE],
  [
    'a.py',
    'p = Path([(0, 0), (4, 0), (9, 9), (0, 0), (4, 0), (9, 9)], codes=[1, 2, 79] * 2)',
    ['0 0 4 0', '4 0 0 0', '0 0 4 0', '4 0 0 0'],
  ],
  ['a.kt', 'val t = Triangle(Point3D(0.0, 0.0, 0.0), Point3D(4.0, 0.0, 0.0), Point3D(0.0, 3.0, 0.0))', TRIANGLE],
  ['a.kt', 'val up = Vector3(0.0, 1.0, 0.0)', []],
  ['a.swift', 'let c = CGPath.circle(at: CGPoint(x: 1, y: 2), withRadius: 3)', ['circle 1 2 3']],
  ['a.rb', `points = ${LIST}\nlot = Polygon.new points\n`, TRIANGLE],
  ['a.rb', `ring = JSON.parse("${LIST}")`, TRIANGLE],
  ['a.swift', 'let lot = Polygon([.zero, CGPoint(x: 4, y: 0), CGPoint(x: 0, y: 3)])', TRIANGLE],
  ['a.rs', `mesh.add_obstacle(${LIST});`, TRIANGLE],
  ['a.js', 'intersect([[0, 0], [4, 0]], [[1, 1], [1, -1]]);', [...SEGMENT, '1 1 1 -1']],
  ['a.py', 'clip(Line((1, 1), (9, 1)), (0, 0, 4, 3))', [...BOX, '1 1 9 1']],
  ['a.py', 'np.clip([1, 5, 2, 9], 0, 3)', []],
  ['A.cs', 'var a = Figures.MakePolygon().AddPoint(0, 0).AddPoint(4, 0).AddPoint(0, 3).Build();', TRIANGLE],
  ['A.java', 'Point p = new Point();\np.setCoordinates(1, 2);', ['1 2']],
  ['a.js', "const lot = new Polygon('lot', [{ xMM: 0, yMM: 0 }, { xMM: 4, yMM: 0 }, { xMM: 0, yMM: 3 }]);", TRIANGLE],
  [
    'a.js',
    'const cell = { gx: 1, gy: 2 }, zooms = [{ scaleX: 1, scaleY: 2 }, { scaleX: 3, scaleY: 1 }, { scaleX: 2, scaleY: 2 }];',
    [],
  ],
  ['a.cpp', 'Polygon a;\na.addVec(Vec(0, 0));\na.addVec(Vec(4, 0));\na.addVec(Vec(0, 3));', TRIANGLE],
  ['a.R', 'p <- st_point(1:2)', ['1 2']],
  ['a.swift', 'p.move(to: CGPoint(x: 0, y: 0))\np.addLine(to: CGPoint(x: 4, y: 0))', SEGMENT],
  ['A.cs', 'var p = new Point(1, 2);\nUse(p);\np.Y = 5;', ['1 2', '1 5']],
  [
    'A.java',
    'List<Point> of(double... xy) { return pairs(xy); }\nvoid f() { var ring = of(0, 0, 4, 0, 0, 3); }',
    TRIANGLE,
  ],
  ['a.go', 'var sums = []struct{ x, want int }{{1, 2}, {7, 1}, {3, 3}}', []],
  ['a.py', 'merge_intervals([[1, 3], [2, 6], [8, 10]])', []],
  ['a.js', 'editor.revealLine(10, 4);', []],
])('%s: %s', (fileName, text, curves) => {
  const found = read(text, fileName);
  expect([found.curves.toSorted(), found.warnings]).toEqual([curves.toSorted(), []]);
});

test.each([
  ['a.js', `const a = ${LIST};\nrun(a);`, /^1: These points are shown as an open path, but run may/],
  ['a.js', 'const p = new Point(1, 2);\nconst l = new LinePolar(3, 0.5);', /^2: LinePolar is not read/],
  ['a.js', `const ring = ${LIST};\nring.map((p) => [p[0] * unit, p[1]]);`, /^2: This changes a shape/],
  ['a.js', 'const s = new Segment(new Point(1, 2), new Point(a, b));', /^1: One point of this Segment is not/],
  ['a.js', `clip.polygon(${LIST}, [0, 0, 2, 2]);`, /^1: Four numbers after the ring are left out/],
  ['a.py', 'Rectangle((1, 2), 5, 8, angle=30)', /^1: This rectangle has a further number/],
  ['a.js', 'intersects([0, 0, 4, 3], [1, 1, 2, 2]);', /^1: intersects is not read/],
  ['a.py', `shapely.polygons([${LIST}], [[${LIST}]])`, /^1: The coordinates after the first list are left out/],
  ['a.go', 'l := Lin2f(Vec2(0, 0), Vec2(1, 1))', /^1: Lin2f is not read. Its points are shown/],
  ['a.js', `new Body({ position: new Vec2(3, 0), shape: new Polygon(${LIST}) });`, /^1: This position may move/],
  ['rect_spec.lua', 'local c = detect(0, 0, 7, 6, 5, 5, 1, 1)', /^1: detect is not read/],
  ['a.py', 'Rect((1, 2), (5, 8))', /^1: The numbers of this Rect are read as x, y, width and height/],
  ['a.py', 'p = Point(Fraction(1, 3), 0)', /^1: No double holds this fraction/],
])('a warning in %s: %s', (fileName, text, warning) => {
  expect(read(text, fileName).warnings).toEqual([expect.stringMatching(warning)]);
});
