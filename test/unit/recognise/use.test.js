import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../read/support';
import { box, outcome } from './support';

const LIST = '[(0, 0), (4, 0), (0, 3)]';
const LOOSE = ['0 0', '4 0', '0 3'];

test.each([
  [`a = ${LIST}\nconvex_hull(a)`, LOOSE, 'it is passed to convex_hull'],
  [`a = ${LIST}\nDelaunay(a)`, LOOSE, 'it is passed to Delaunay'],
  [`a = ${LIST}\npolygon_area(a)`, TRIANGLE, 'it is passed to polygon_area'],
  [`points = ${LIST}\nis_convex(points)`, TRIANGLE, 'it is passed to is_convex'],
  [`a = ${LIST}\npolyline_length(a)`, PATH, 'it is passed to polyline_length'],
  [`ring = ${LIST}\nnearest(ring)`, TRIANGLE, 'its name or type says so'],
  [`sites = ${LIST}`, LOOSE, 'its name or type says so'],
  ['a = [(0, 0), (4, 0), (0, 3), (0, 0)]', TRIANGLE, 'it ends where it starts'],
  ['a = [((0, 0), (4, 0)), ((4, 0), (0, 3))]', PATH, 'its points come in pairs'],
  [`a = ${LIST}\nprint(a)`, PATH, 'it does not end where it starts, and nothing says that it is closed'],
])('the reading of %j and its reason', (text, curves, reason) => {
  const found = read(text, 'sample.py');
  expect(found).toMatchObject({ curves, warnings: [], shapes: [{ reason }] });
});

test('the choice of the user goes before the use', () => {
  const found = read(`a = ${LIST}\nconvex_hull(a)`, 'sample.py', { as: 'polygon' });
  expect(found).toMatchObject({ curves: TRIANGLE, shapes: [{ reason: 'you chose that' }] });
});

test.each([
  ['py', `ring = ${LIST}\npoint_in_polygon((1, 2), ring)`, [...TRIANGLE, '1 2']],
  ['py', `p = Polygon(${LIST})\np.contains(1, 2)`, [...TRIANGLE, '1 2']],
  ['py', `p = Polygon(${LIST})\nrandom.seed((1, 2))`, TRIANGLE],
  ['py', 'segments_intersect((0, 0), (4, 4), (0, 4), (4, 0))', ['0 0 4 4', '0 4 4 0']],
  ['js', 'linesIntersect(0, 0, 4, 4, 0, 4, 4, 0);', ['0 0 4 4', '0 4 4 0']],
  ['py', 'orientation((0, 0), (4, 0), (0, 3))', LOOSE],
  ['py', 'plt.fill([0, 4, 0], [0, 0, 3])', TRIANGLE],
])('what a call takes, in %s: %j', (extension, text, curves) => {
  expect(outcome(extension, text)).toEqual({ curves, warnings: [] });
});

test.each([
  ['py', `def check(ring):\n    pass\n\ncheck(${LIST})`, TRIANGLE],
  ['ts', 'function check(sites: number[][]) {}\ncheck([[0, 0], [4, 0], [0, 3]]);', LOOSE],
  [
    'py',
    'class Rect:\n    def __init__(self, left, right, top, bottom):\n        pass\n\nr = Rect(1, 5, 2, 8)',
    box(1, 2, 5, 8),
  ],
  ['cpp', 'struct Cell { int y; int x; };\nCell c{2, 1};', ['1 2']],
  ['py', 'p = Point(y=2, x=1)', ['1 2']],
  ['py', 'c = Circle(radius=3, center=(1, 2))', ['circle 1 2 3']],
  ['swift', 'let s = Segment(to: Point(x: 5, y: 8), from: Point(x: 1, y: 2))', ['1 2 5 8']],
  ['cs', 'var r = new Rect(width: 5, height: 8, x: 1, y: 2);', box(1, 2, 6, 10)],
])('parameters and labels say which is which, in %s: %j', (extension, text, curves) => {
  expect(outcome(extension, text)).toEqual({ curves, warnings: [] });
});

test.each([
  [`garden = ${LIST}\nanswer = polygon_area(garden)`, ['garden']],
  [`garden = ${LIST}\nprint(garden)`, ['garden']],
  [`run(subject=${LIST})`, ['subject']],
  [`def check(fence):\n    pass\n\nanswer = check(${LIST})`, ['fence']],
])('the names of the shapes in %j', (text, names) => {
  expect(read(text, 'sample.py').names).toEqual(names);
});
