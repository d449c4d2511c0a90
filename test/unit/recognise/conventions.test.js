import { describe, expect, test } from 'vitest';
import { read, TRIANGLE } from '../read/support';
import { box, shows } from './support';

describe('whether a Line has ends', () => {
  const typeOfLine = (rest) => read(`a = Line((0, 0), (4, 3))\n${rest}`, 'a.py').shapes[0].type;
  test.each([
    ['', 'segment'],
    ['b = Segment((1, 1), (2, 2))', 'line'],
    ['from plane import Line, LineSegment', 'line'],
    ['assert a.y_intercept == 0', 'line'],
    ['add(interceptor)', 'segment'],
    ['import java.awt.geom\nb = LineSegment((1, 1), (2, 2))', 'segment'],
    ['assert a.y_intercept == 0 and a.length() == 5', 'segment'],
  ])('with %j it is a %s', (rest, type) => expect(typeOfLine(rest)).toBe(type));

  test('one with an end is a segment, also beside a type for segments', () => {
    expect(read('a = Line(start=(0, 0), end=(4, 3))\nb = Segment(c, d)', 'a.py').shapes[0].type).toBe('segment');
  });

  const asked = (question) => `def test_a():\n    a = Line((0, 0), (4, 3))\n    ${question}`;
  shows([
    ['py', asked('a.intersection(b)'), ['0 0 4 3'], 'may have no ends'],
    ['py', asked('a.intersection(b.start)'), ['0 0 4 3']],
    ['py', 'a = Line((0, 0), (4, 3))\na.intercept', ['0 0 4 3'], 'shown without ends'],
    ['py', 'a = Line(1, 2, -3)', ['1 2 3'], 'ax + by + c = 0'],
  ]);
});

describe('the other boxes of a type say what its numbers are', () => {
  const firstOf = (type, ...boxes) => read(boxes.map((numbers) => `run(${type}(${numbers}))`).join('\n'), 'a.py');
  test.each([
    ['Rect', [], box(1, 2, 6, 10)],
    ['Rect', ['2, 2, 6, 6', '4, 1, 9, 7'], box(1, 2, 5, 8)],
    ['BoundingBox', [], box(1, 2, 5, 8)],
    ['BoundingBox', ['9, 9, 1, 1'], box(1, 2, 6, 10)],
  ])('%s beside %j', (type, others, curves) => {
    const found = firstOf(type, '1, 2, 5, 8', ...others);
    expect(found.curves.slice(0, 4)).toEqual(curves);
    expect(found.warnings[0]).toMatch(/^1: The numbers of this .* but they may be/);
  });
});

describe('names beside a type say what its arguments are', () => {
  shows([
    ['py', 'left, top, right, bottom = 1, 2, 5, 8\nRect(left, top, right, bottom)', box(1, 2, 5, 8)],
    ['ts', "import { Envelope } from '../src';\nnew Envelope(0, 0, 5, 8);", box(0, 0, 5, 8)],
    ['js', 'const half = new Vec2(1, 1);\nnew AABB(new Vec2(5, 5), half);', box(4, 4, 6, 6)],
    ['js', 'new AABB(new Vec2(5, 5), new Vec2(1, 1));', box(4, 4, 6, 6), 'but it may be two corners'],
    ['js', 'new Rect(new Point(1, 2), 4, 6);', box(1, 2, 5, 8), 'may be its centre'],
    ['js', 'const centre = new Point(3, 5);\nnew Rect(centre, 4, 6);', box(1, 2, 5, 8)],
    [
      'rs',
      'struct Polygon { vertices: Vec<P> }\nfn new(vertices: Vec<P>) -> Self { Self { vertices } }\nlet a = Polygon::new(vec![(0, 0), (4, 0), (0, 3)]);',
      TRIANGLE,
    ],
    ['js', 'new Ray(new Vec2(1, 1), new Vec2(3, 2));', ['1 1 4 3'], 'may be a point on it'],
    ['js', 'new Ray(new Vec2(1, 1), new Vec2(0, 1));', ['1 1 1 2']],
    ['rs', 'let a = Vertex::new(VertexId::from(7), 1.0, 2.0);', ['1 2']],
    ['py', 'a = Point("a", 1, 2)', ['1 2']],
    ['cs', 'var a = Point2D.Parse("1, 2");', ['1 2']],
    ['go', 'a := Polygon[int]{Vertices: []Point[int]{{0, 0}, {4, 0}, {0, 3}}}', TRIANGLE],
    ['kt', 'val s = Segment(Point.Zero, Point(4, 3))', ['0 0 4 3']],
    ['rs', 'let s = Segment::new(Point::origin(), Point::new(4, 3));', ['0 0 4 3']],
    ['rs', 'let a = Polygon::with_path(Path::with_points([(0, 0), (4, 0), (0, 3)]).unwrap());', TRIANGLE],
    ['rs', 'let a = Point::ZERO;', []],
    ['js', 'const a = { x: 1, y: 2, w: 4, h: 6, width: 2 };', box(1, 2, 5, 8)],
    ['cpp', 'Polygon a{raw_pt(0, 0), raw_pt(4, 0), raw_pt(0, 3)};', TRIANGLE],
    [
      'js',
      'const arc = { a: { x: 1, y: 0 }, m: { x: 0, y: 1 }, b: { x: -1, y: 0 } };',
      ['1 0 -1 0', '0 1'],
      'a further point',
    ],
    ['js', 'const ring = [{ xMm: 0, zMm: 0 }, { xMm: 4, zMm: 0 }, { xMm: 0, zMm: 3 }];', TRIANGLE],
    ['py', 'xn = [0, 4, 0]\nyn = [0, 0, 3]\npolygon_area(xn, yn)', TRIANGLE],
    ['cs', 'var l = Line2D.FromDirection((1, 2), (3, 1));', ['1 2 4 3']],
    ['cpp', 'std::vector ring{Point{0, 0}, Point{4, 0}, Point{0, 3}};', TRIANGLE],
  ]);

  test('a segment with control points is a curve', () => {
    const [{ beziers }] = read(
      's := Segment{Start: Pt(0, 0), CP1: Pt(1, 2), CP2: Pt(3, 2), End: Pt(4, 0)}',
      'a.go',
    ).shapes;
    expect(beziers).toEqual([[0, 0, 1, 2, 3, 2, 4, 0]]);
  });
});

test.each([
  ['[[1, 1], [2, 1], [1, 2]]', 'hole'],
  ['[[7, 1], [9, 1], [7, 2]]', 'shell'],
])('of the rings that a function takes, a second at %s is a %s', (second, kind) => {
  const [{ parts }] = read(`ringArea([[[0, 0], [4, 0], [0, 4]], ${second}]);`, 'a.js').shapes;
  expect(parts.map((part) => part.kind)).toEqual(['shell', kind]);
});

describe('a position puts the shape beside it in its place', () => {
  const around = '[[-3, -1], [1, -1], [-3, 2]]';
  const body = (shape) => `new Body({ position: new Vec2(3, 1), shape: ${shape} });`;
  shows([
    ['js', body(`new Polygon(${around})`), TRIANGLE, 'shown moved by its position'],
    ['js', body(`{ type: 'polygon', vertices: ${around} }`), TRIANGLE, 'shown moved by its position'],
    ['js', body('new Circle(2)'), ['circle 3 1 2'], 'shown moved by its position'],
    ['js', body('capsule(2, 1)'), ['3 1'], 'This position may move'],
    ['js', `new Polygon(new Vector(3, 1), ${around});`, TRIANGLE, 'shown moved by its position'],
  ]);
});
