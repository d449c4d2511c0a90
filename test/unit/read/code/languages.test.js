import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { BOX, HOLE, POINTS, SEGMENT, spellings } from './spellings';

spellings('A.java', [
  [
    'Coordinate[] cs = {new Coordinate(0, 0), new Coordinate(4, 0), new CoordinateXY(0, 3)};\ngf.createLineString(cs);',
    PATH,
  ],
  [
    'Coordinate[] c = new Coordinate[3];\nc[0] = new Coordinate(0, 0);\nc[1] = new Coordinate(4, 0);\nc[2] = new Coordinate(0, 3);\nPolygon p = gf.createPolygon(c);',
    TRIANGLE,
  ],
  [
    `LinearRing a = gf.createLinearRing(new Coordinate[] {new Coordinate(0, 0), new Coordinate(4, 0), new Coordinate(0, 3)});
     LinearRing b = gf.createLinearRing(new Coordinate[] {new Coordinate(1, 1), new Coordinate(2, 1), new Coordinate(1, 2)});
     Polygon p = gf.createPolygon(a, new LinearRing[] {b});`,
    [...TRIANGLE, ...HOLE],
  ],
  ['Point p = new GeometryFactory().createPoint(new Coordinate(0, 0));', ['0 0']],
  ['Envelope e = new Envelope(0, 4, 0, 3);', BOX],
  ['LineSegment s = new LineSegment(0, 0, 4, 0);', SEGMENT],
  ['Line2D l = new Line2D.Double(0, 0, 4, 0);', SEGMENT],
  ['Shape r = new Rectangle2D.Double(0, 0, 4, 3);', BOX],
  [
    'List<Point2D> ring = new ArrayList<>();\nring.add(new Point2D.Double(0, 0));\nring.add(new Point2D.Double(4, 0));\nring.add(new Point2D.Double(0, 3));',
    TRIANGLE,
  ],
  ['var ring = new ArrayList<>(Arrays.asList(new Point(0, 0), new Point(4, 0), new Point(0, 3)));', TRIANGLE],
  ['double[][] ring = new double[][] {{0, 0}, {4d, 0}, {0, 3L}};', TRIANGLE],
  ['Polygon p = new Polygon(new int[] {0, 4, 0}, new int[] {0, 0, 3}, 3);', TRIANGLE],
  ['Polygon p = new Polygon();\np.addPoint(0, 0);\np.addPoint(4, 0);\np.addPoint(0, 3);', TRIANGLE],
  ['private static final double W = 1_0 / 4;\nPoint p = new Point(W, Math.sqrt(9));', ['2 3']],
  ['Point2D p = new Point2D.Float(0.1f, 0);', ['0.10000000149011612 0']],
]);

spellings('a.kt', [
  ['val ring = listOf(Point(0.0, 0.0), Point(4.0, 0.0), Point(x = 0.0, y = 3.0))', TRIANGLE],
  ['val ring: List<Pair<Int, Int>> = listOf(0 to 0, 4 to 0, Pair(0, 3))', TRIANGLE],
  ['val ring = mutableListOf<Point>()\nring.add(Point(0, 0))\nring += Point(4, 0)\nring.add(Point(0, 3))', TRIANGLE],
  ['val p = gf.createPolygon(arrayOf(Coordinate(0.0, 0.0), Coordinate(4.0, 0.0), Coordinate(0.0, 3.0)))', TRIANGLE],
  ['val p = Point(7 / 2, 7.toDouble() / 2)', ['3 3.5']],
]);

spellings('A.cs', [
  ['var ring = new[] { new Point(0, 0), new Point { X = 4, Y = 0 }, new Point(x: 0, y: 3) };', TRIANGLE],
  ['List<Point> ring = new() { new(0, 0), new(4, 0), new(0, 3) };', TRIANGLE],
  ['Point[] ring = [new(0, 0), new(4, 0), new(0, 3)];', TRIANGLE],
  ['var ring = new List<(double, double)>() { (0, 0), (4, 0), (0, 3) };', TRIANGLE],
  ['double[,] ring = { { 0, 0 }, { 4, 0 }, { 0, 3m } };', TRIANGLE],
  ['Paths64 s = new Paths64();\ns.Add(Clipper.MakePath(new int[] { 0, 0, 4, 0, 0, 3 }));', TRIANGLE],
  [
    'var p = new Polygon(new LinearRing(new[] { new Coordinate(0, 0), new Coordinate(4, 0), new Coordinate(0, 3) }));',
    TRIANGLE,
  ],
  ['Vector2 p = new(0.1f, 2);', ['0.10000000149011612 2']],
]);

spellings('a.rs', [
  ['let a = line_string![(x: 0., y: 0.), (x: 4., y: 0.), (x: 0., y: 3.)];', PATH],
  [
    'let a = polygon!(exterior: [(x: 0., y: 0.), (x: 4., y: 0.), (x: 0., y: 3.)], interiors: [[(x: 1., y: 1.), (x: 2., y: 1.), (x: 1., y: 2.)]]);',
    [...TRIANGLE, ...HOLE],
  ],
  ['let a = Polygon::new(LineString::from(vec![(0., 0.), (4., 0.), (0., 3.)]), vec![]);', TRIANGLE],
  [
    'let a = Polygon::<f64>::new(vec![(0., 0.), (4., 0.), (0., 3.)].into(), vec![LineString(vec![coord! { x: 1., y: 1. }, coord! { x: 2., y: 1. }, coord! { x: 1., y: 2. }])]);',
    [...TRIANGLE, ...HOLE],
  ],
  ['let a: LineString<f64> = vec![[0., 0.], [4., 0.]].into();', SEGMENT],
  ['let l = Line::new(Coord { x: 0., y: 0. }, (4., 0.));', SEGMENT],
  ['let l = Line { start: point!(x: 0., y: 0.), end: Point::new(4_f64, 0.0) };', SEGMENT],
  ['let r = Rect::new(coord! { x: 0., y: 0. }, coord! { x: 4., y: 3. });', BOX],
  ['let mut ring = Vec::new();\nring.push((0, 0));\nring.push((4i32, 0));\nring.push((0, 3));', TRIANGLE],
  ["const RING: &'static [(f64, f64)] = &[(0.0, 0.0), (4.0, 0.0), (0.0, 3.0)];", TRIANGLE],
  ['fn f() { let (x, y) = (4., 0.); for i in 0..3 { g([0; 4]); } if a { Point { x, y } } }', ['4 0']],
  ['fn f() { let a: f32 = 0.1; Point::new(a, (7 / 2) as f64) }', ['0.10000000149011612 3']],
]);

spellings('a.go', [
  ['p := orb.Polygon{{{0, 0}, {4, 0}, {0, 3}}, orb.Ring{{1, 1}, {2, 1}, {1, 2}}}', [...TRIANGLE, ...HOLE]],
  ['m := orb.MultiPolygon{{{{0, 0}, {4, 0}, {0, 3}}}, {{{1, 1}, {2, 1}, {1, 2}}}}', [...TRIANGLE, ...HOLE]],
  ['l := orb.LineString{orb.Point{0, 0}, orb.Point{4, 0}}', SEGMENT],
  ['b := orb.Bound{Min: orb.Point{0, 0}, Max: orb.Point{4, 3}}', BOX],
  ['ring := [][2]float64{\n\t{0, 0},\n\t{4, 0},\n\t{0, 3},\n}', TRIANGLE],
  ['pts := []*Point{{X: 0, Y: 0}, &Point{4, 0}, NewPoint(0, 3)}', POINTS],
  ['var r orb.Ring\nr = append(r, orb.Point{0, 0}, orb.Point{4, 0})\nr = append(r, orb.Point{0, 3})', TRIANGLE],
  [
    'a := []Point{{4, 0}, {0, 3}}\nring := make([]Point, 0, 3)\nring = append(ring, Point{0, 0})\nring = append(ring, a...)',
    TRIANGLE,
  ],
  [
    'for _, c := range []struct{ name string; in orb.Ring }{{name: "a", in: orb.Ring{{0, 0}, {4, 0}, {0, 3}}}} {\n}\nx := 1',
    TRIANGLE,
  ],
  ['const (\n\ta = 0.1\n\tb = 7 / 2\n)\np := Point{a + 0.2, b}', ['0.3 3']],
  ['a := 0.1\np := Point{a + 0.2, float64(7) / 2}', ['0.30000000000000004 3.5']],
]);

spellings('a.ts', [
  ['const ring = [];\nring.push([0, 0], [4, 0]);\nring.push([0, 3]);', TRIANGLE],
  ['const coords = new Float64Array([0, 0, 4, 0, 0, 3]);', PATH],
  ['const a = turf.lineString([[0, 0], [4, 0]], { name: "a" }), b = bboxPolygon([0, 0, 4, 3]);', [...SEGMENT, ...BOX]],
  [
    'const s = turf.multiPolygon([[[[0, 0], [4, 0], [0, 3], [0, 0]], [[1, 1], [2, 1], [1, 2], [1, 1]]]]);',
    [...TRIANGLE, ...HOLE],
  ],
  ['const s = { outer: [[0, 0], [4, 0], [0, 3]], holes: [[[1, 1], [2, 1], [1, 2]]] };', [...TRIANGLE, ...HOLE]],
  ['const b = { minX: 0, minY: 0, maxX: 4, maxY: 3 };', BOX],
  ['const ring = [[0, 0], [4, 0], [0, 3]].map(([x, y]) => new Point(x, y));', TRIANGLE],
  ['class A { ring: Point[] = []; f() { this.ring.push({ x: 0, y: 0 }, { x: 4, y: 0 }, { x: 0, y: 3 }); } }', TRIANGLE],
  ['const [w, h] = [4, 3];\nconst ring = [[0, 0], [w, 0], [0, h]] as const;', TRIANGLE],
  ['const points = [{ _x: 0, _y: 0 }, { m_x: 4, m_y: 0 }, { x_: 0, y_: 3 }];', POINTS],
]);

test.each([
  ['A.java', 'class A { @Test public void one() throws Exception { Point a = new Point(0, 0); } }', 'one'],
  ['A.cs', 'class A { int N { get; set; } [Fact] public void One()\n{ var a = new Point(0, 0); } }', 'One'],
  ['a.kt', 'class A { @Test fun `two squares`() { repeat(2) { val a = Point(0, 0) } } }', 'two squares'],
  ['a.kt', 'test("kotest") { val a = Point(0, 0) }', 'kotest'],
  [
    'a.rs',
    "mod t { #[test] fn one<'a, T: A<B>>(t: &'a T) -> Vec<u8> where T: C { let a = Point::new(0, 0); } }",
    'one',
  ],
  ['a.go', 'func (s *Suite) One(t *T) (int, error) { a := Point{0, 0} }', 'One'],
  ['a.go', 'func TestA(t *testing.T) { t.Run("sub", func(t *testing.T) { a := Point{0, 0} }) }', 'sub'],
])('%s: %s is a scene', (fileName, text, scene) => {
  expect(read(text, fileName)).toMatchObject({ scenes: [scene], names: ['a'] });
});

test('each code fence is read in its own language', () => {
  const text = "It's here:\n```cpp\nPoint a(7 / 2, 0);\n```\nand\n~~~python\nb = Point(7 / 2, 0)  # Point(9, 9)\n~~~\n";
  expect(read(text, 'a.md')).toMatchObject({ names: ['a', 'b'], curves: ['3 0', '3.5 0'] });
});

test('the user can teach names, for one reading only', () => {
  const text = 'Fence f(Post(0, 0), Post(4, 0), Post(0, 3)); Point size(640, 480); Odd o(1, 2);';
  const names = { Fence: 'polygon', Post: 'point', Point: 'other', Odd: 'nonsense' };
  expect(read(text, 'a.cpp', { names }).curves).toEqual(TRIANGLE);
  expect(read(text, 'a.cpp').curves).toEqual(['640 480']);
});
