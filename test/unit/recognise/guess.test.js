import { describe, expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../read/support';
import { box, shows } from './support';

const within = (name, ...lines) => [`def test_${name}():`, ...lines].join('\n    ');

describe('in a test about geometry, unread numbers are shown in their likeliest reading', () => {
  shows([
    ['py', within('geometry', 'run((1, 2), (4, 3))'), ['1 2', '4 3'], 'shown as a point, but what run'],
    ['py', within('geometry', 'a = [(0, 0), (4, 3)]', 'run(a)'), ['0 0 4 3'], 'shown as a segment'],
    ['py', within('geometry', 'distance(0, 0, 4, 3)'), ['0 0', '4 3'], 'shown as points'],
    ['py', within('geometry', 'intersect(0, 0, 4, 3, 0, 3, 4, 0)'), ['0 0 4 3', '0 3 4 0'], 'shown as segments'],
    ['py', within('geometry', 'triangle_area((0, 0), (4, 0), (0, 3))'), TRIANGLE, 'shown as a triangle'],
    ['py', within('geometry', 'a = LineEntity((0, 0), (4, 3))'), ['0 0 4 3'], 'what LineEntity makes'],
    ['py', within('geometry', 'a = square((1, 2), 3)'), box(1, 2, 4, 5), 'a square from its corner'],
    ['py', within('geometry', 'run(S(0, 0, 4, 3))'), ['0 0 4 3'], 'what S makes'],
    ['py', within('geometry', 'plan(start=(1, 2), steps=(3, 4))'), ['1 2'], 'what plan makes'],
    ['py', within('geometry', 'run(np.array([0j, 4 + 3j]))'), ['0 0 4 3'], 'shown as a segment'],
    ['py', within('circles', 'run([(1, 2, 3), (4, 5, 6)])'), ['circle 1 2 3', 'circle 4 5 6'], 'shown as a circle'],
    ['py', within('bbox', 'run((0, 0, 4, 3))'), box(0, 0, 4, 3), 'shown as a box'],
    [
      'py',
      within('edge_distance', 'p1 = Point(0, 0)', 'p2 = Point(4, 0)', 'distance(p1, p2, Point(1, 1))'),
      ['0 0 4 0', '1 1'],
      'a segment and a point',
    ],
    ['js', "it('is a rect', () => run({ left: 1, top: 2, right: 5, bottom: 8 }));", box(1, 2, 5, 8)],
    [
      'py',
      within('geometry', 'lines_cross(Spot(0, 0), Spot(4, 3), Spot(0, 3), Spot(4, 0))'),
      ['0 0 4 3', '0 3 4 0'],
      'as segments',
    ],
    ['py', within('hull', 'run([Plot(0, 0), Plot(4, 3)])'), ['0 0', '4 3'], 'shown as points'],
    ['py', within('geometry', 'corners = [(0, 0), (4, 0), (0, 3)]', 'run(corners)'), TRIANGLE, 'shown as a ring'],
    [
      'py',
      within('geometry', 'line_start, line_end = (0, 0), (4, 3)', 'run(line_start, line_end)'),
      ['0 0 4 3'],
      'as a segment',
    ],
    ['py', within('geometry', 'point_to_point(0, 0, 4, 3)'), ['0 0', '4 3'], 'shown as points'],
    ['py', within('geometry', 'coords = [0, 0, 4, 3]', 'is_inside(1, 1, coords)'), ['1 1', ...box(0, 0, 4, 3)]],
    ['py', within('bbox', 'check_intrusion([(0, 0, 4, 3)])'), box(0, 0, 4, 3), 'shown as a box'],
    ['js', "it('is geometry', () => run({ cx: 1, cy: 2 }));", ['1 2'], 'shown as a point'],
    ['py', within('geometry', 'a = Obstacle(Point(1, 2), Size(4, 6))'), box(1, 2, 5, 8), 'shown as a box'],
    ['py', within('geometry', 'a = rect_by_center((3, 5), 4, 6)'), box(1, 2, 5, 8), 'shown as a box'],
    ['py', within('geometry', 'validate((1, 2))'), ['1 2'], 'what validate makes'],
    ['py', within('polygon', 'Polygon([Node(0, 0), Node(4, 0), Node(0, 3)])'), TRIANGLE],
  ]);
});

describe('a list that nothing speaks for', () => {
  const compared = 'assert result == [(0, 0), (4, 0), (0, 3)]';
  shows([
    ['py', within('convex_hull', compared), TRIANGLE, 'shown as a ring, but they may be an open path'],
    ['py', within('clip', compared), PATH, 'shown as an open path, but they may be a ring'],
    ['py', within('polyline', compared), PATH],
    ['py', within('polygon', 'run({"points": [(0, 0), (4, 0), (0, 3)]})'), TRIANGLE, 'shown as a ring'],
  ]);
});

describe('what fits no reading gets a warning', () => {
  shows([
    ['js', "it('is a rect', () => run({ x: 1, y: 2, w: 3, d: 4 }));", [], 'They are left out'],
    ['py', within('geometry', 'run(1, 2, 5, 8, 3)'), [], 'run is not read'],
    ['py', within('geometry', 'a = Wheel(Point(1, 2), 3, 4)'), ['1 2'], 'Wheel is not read. Its points are shown'],
  ]);
});

describe('other numbers get neither', () => {
  shows([
    ['py', within('parser', 'run((1, 2), (4, 3))'), []],
    ['py', within('interval_intersection_point', 'run((1, 2), (4, 3))'), []],
    ['py', within('geometry', 'assert run(a) == (1, 2)'), []],
    ['py', within('geometry', 'size = (640, 480)', 'run(size)'), []],
    ['py', within('geometry', 'plot([1, 2], [4, 3])'), []],
    ['py', within('geometry', 'move(a, (1, 2))'), []],
    ['py', within('geometry', 'velocity = Vector2(1, 2)', 'run(velocity)'), []],
    ['py', 'run((1, 2), (4, 3))', []],
  ]);
});

test('imports help to tell what a test is about', () => {
  const text = within('intersect', 'run((1, 2))');
  expect(read(text, 'a.py').curves).toEqual([]);
  expect(read(`from plane import Segment\n${text}`, 'a.py').curves).toEqual(['1 2']);
});

test('a guess is unsure, so it gets no verdict, and each name is warned of once in a test', () => {
  const { shapes, warnings } = read(within('geometry', 'run((1, 2))', 'run((3, 4))'), 'a.py');
  expect(shapes.map(({ unsure }) => unsure)).toEqual([true, true]);
  expect(warnings).toHaveLength(1);
});

test('a name that was taught is not guessed', () => {
  const found = read(within('geometry', 'run(S(0, 0, 4, 3))'), 'a.py', {
    names: { S: 'rectangle(x, y, width, height)' },
  });
  expect([found.curves, found.warnings]).toEqual([box(0, 0, 4, 3), []]);
});
