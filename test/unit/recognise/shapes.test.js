import { describe, expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../read/support';
import { box, outcome } from './support';

const BOX = box(1, 2, 5, 8);
const CIRCLE = ['circle 1 2 3'];

describe.each(
  Object.entries({
    rectangles: [
      ['js', 'const r = { x: 1, y: 2, width: 4, height: 6 };', BOX],
      ['js', 'const r = { minX: 1, maxX: 5, minY: 2, maxY: 8 };', BOX],
      ['js', 'const r = { min: { x: 1, y: 2 }, max: { x: 5, y: 8 } };', BOX],
      ['js', 'const rect = { left: 1, top: 2, right: 5, bottom: 8 };', BOX],
      ['js', 'const bbox = { west: 1, south: 2, east: 5, north: 8 };', BOX],
      ['js', 'const bbox = [1, 2, 5, 8];', BOX],
      ['py', 'b = box(1, 2, 5, 8)', BOX],
      ['py', 'r = Rect(center=(3, 5), size=(4, 6))', BOX],
      ['py', 'b = AABB(center=(3, 5), half_extents=(2, 3))', BOX],
      ['cpp', 'Rect r(Point(1, 2), Point(5, 8));', BOX],
      ['cpp', 'Rect r(Point(1, 2), Size(4, 6));', BOX],
      ['cpp', 'Rect r(0, 0, 5, 8);', box(0, 0, 5, 8)],
      ['cpp', 'Rect r(10, 20, 5, 8);', box(10, 20, 15, 28)],
      ['cpp', 'Rect r(-5, -8, -1, -2);', box(-5, -8, -1, -2)],
    ],
    circles: [
      ['js', 'const c = new Circle(1, 2, 3);', CIRCLE],
      ['js', 'const c = { cx: 1, cy: 2, r: 3 };', CIRCLE],
      ['js', 'const c = { center: { x: 1, y: 2 }, radius: 3 };', CIRCLE],
      ['cpp', 'Circle c(Point(1, 2), 3);', CIRCLE],
      ['py', 'c = Circle((1, 2), radius=3)', CIRCLE],
    ],
    'lines and rays': [
      ['py', 'l = Line(point=(1, 2), normal=(0, 1))', ['1 2 2 2']],
      ['js', 'const normal = new Vector(0, 1);\nconst l = new Line(new Point(1, 2), normal);', ['1 2 2 2']],
      ['py', 'l = Line(a=1, b=2, c=-3)', ['1 2 3']],
      ['py', 'r = Ray(origin=(1, 2), direction=(3, 4))', ['1 2 4 6']],
    ],
    bulges: [
      ['js', 'const path = [{ x: 0, y: 0, bulge: 1 }, { x: 4, y: 0, bulge: 0 }];', ['arc 0 0 2 -2 4 0']],
      ['js', 'const path = [{ x: 0, y: 0, bulge: -0.5 }, { x: 4, y: 0, bulge: 0 }];', ['arc 0 0 2 1 4 0']],
      [
        'js',
        'const ring = [{ x: 0, y: 0, bulge: 0 }, { x: 4, y: 0, bulge: 0 }, { x: 0, y: 4, bulge: 1 }];',
        ['0 0 4 0', '4 0 0 4', 'arc 0 4 -2 2 0 0'],
      ],
    ],
    strides: [
      ['js', 'const polygon = [0, 0, 4, 0, 0, 3];', TRIANGLE],
      ['js', 'const p = new Polygon({ coordinates: [0, 0, 1, 4, 0, 2, 0, 3, 1], stride: 3 });', TRIANGLE],
      ['js', 'polygonArea([0, 0, 9, 4, 0, 9, 0, 3, 9], 3);', TRIANGLE],
    ],
    'hole indices': [
      [
        'js',
        'earcut([-1, -1, 9, -1, -1, 9, 0, 0, 4, 0, 0, 3], [3]);',
        ['-1 -1 9 -1', '9 -1 -1 9', '-1 9 -1 -1', ...TRIANGLE],
      ],
      ['js', 'earcut([0, 0, 4, 0, 0, 3], []);', TRIANGLE],
    ],
    indices: [
      ['py', 'vertices = [(0, 3), (0, 0), (4, 0)]\nedges = [(1, 2), (2, 0)]', PATH],
      ['py', 'vertices = [(0, 3), (0, 0), (4, 0)]\ntriangles = [(1, 2, 0)]', TRIANGLE],
      ['py', 'points = [(0, 3), (0, 0), (4, 0)]\nfaces = [[1, 2, 0]]', TRIANGLE],
    ],
    'path codes': [
      [
        'py',
        'p = Path([(0, 0), (4, 0), (0, 3), (9, 9)], [Path.MOVETO, Path.LINETO, Path.LINETO, Path.CLOSEPOLY])',
        TRIANGLE,
      ],
      ['py', 'codes = [1, 2, 1, 2]\np = Path([(0, 0), (4, 0), (0, 3), (4, 3)], codes)', ['0 0 4 0', '0 3 4 3']],
    ],
    'latitude first': [
      ['js', 'const p = { lat: 51, lng: 7 };', ['7 51']],
      ['py', 'p = Point(latitude=51, longitude=7)', ['7 51']],
      ['py', 'lats = [0, 0, 3]\nlons = [0, 4, 0]', PATH],
      ['kt', 'data class Place(val lat: Double, val lon: Double)\nval p = Place(51.0, 7.0)', ['7 51']],
    ],
    'pen commands': [
      ['js', 'ctx.beginPath();\nctx.moveTo(0, 0);\nctx.lineTo(4, 0);\nctx.lineTo(0, 3);\nctx.closePath();', TRIANGLE],
      ['cpp', 'QPainterPath p;\np.moveTo(QPointF(0, 0));\np.lineTo(QPointF(4, 0));\np.lineTo(QPointF(0, 3));', PATH],
      [
        'dart',
        'final p = Path();\np.moveTo(0, 0);\np.relativeLineTo(4, 0);\np.relativeLineTo(-4, 3);\np.close();',
        TRIANGLE,
      ],
    ],
  }),
)('%s', (_, cases) => {
  test.each(cases)('in %s: %j', (extension, text, curves) => {
    expect(outcome(extension, text)).toEqual({ curves, warnings: [] });
  });
});

test.each([
  ['js', 'const b = new Bezier(0, 0, 1, 4, 3, 4, 5, 0);', [0, 0, 1, 4, 3, 4, 5, 0]],
  ['rs', 'let b = CubicBez::new((0., 0.), (1., 4.), (3., 4.), (5., 0.));', [0, 0, 1, 4, 3, 4, 5, 0]],
  ['py', 'b = QuadraticBezier(start=(0, 0), end=(5, 0), control=(1, 4))', [0, 0, 1, 4, 5, 0]],
  ['py', 'a = [(0, 0), (1, 4), (5, 0)]\nde_casteljau(a, 0.5)', [0, 0, 1, 4, 5, 0]],
  ['js', 'ctx.moveTo(0, 0);\nctx.quadraticCurveTo(1, 4, 5, 0);', [0, 0, 1, 4, 5, 0]],
])('a Bézier curve keeps its control points, in %s: %j', (extension, text, controls) => {
  const { shapes, curves } = read(text, `sample.${extension}`);
  expect(shapes.map(({ beziers }) => beziers)).toEqual([[controls]]);
  expect(curves[0]).toMatch(/^0 0 /);
  expect(curves.at(-1)).toMatch(/ 5 0$/);
});
