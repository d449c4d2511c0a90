import { describe } from 'vitest';
import { TRIANGLE } from '../read/support';
import { box, shows } from './support';

const declared = (points) =>
  Object.entries(points)
    .map(([name, xy]) => `${name} = Point(${xy})\n`)
    .join('');

describe('the nouns in the name of a function make figures of its arguments', () => {
  shows([
    ['js', 'segmentCircle([0, 0], [4, 0], [1, 2], 3);', ['0 0 4 0', 'circle 1 2 3']],
    ['js', 'bresenhamLine(0, 0, 4, 3);', ['0 0 4 3']],
    ['js', 'segmentCircle([0, 0], [4, 0], 3, [1, 2]);', ['0 0 4 0', 'circle 1 2 3']],
    ['js', 'intersectionPoint([0, 0], [4, 4], [0, 4], [4, 0]);', ['0 0 4 4', '0 4 4 0']],
    ['js', 'lineLine(0, 0, 4, 4, 0, 4, 4, 0);', ['0 0 4 4', '0 4 4 0']],
    ['py', 'segment_hits_circle_within((1, 2), 3, (0, 0), (4, 0))', ['0 0 4 0', 'circle 1 2 3']],
    ['py', 'point_in_circle((0, 0), (1, 2), 3, 1e-9)', ['0 0', 'circle 1 2 3']],
    ['py', 'ray_crosses_segment((1, 1), (1, 0), (5, 0), (5, 4))', ['1 1 2 1', '5 0 5 4'], 'a ray with', 'a ray with'],
  ]);
});

describe('where the point may come first or last', () => {
  shows([
    ['py', 'point_in_triangle((1, 1), (0, 0), (4, 0), (0, 3))', ['1 1', ...TRIANGLE], 'a point and a triangle'],
    ['js', 'distToSegment([1, 1], [0, 0], [4, 0]);', ['1 1', '0 0 4 0'], 'a point and a segment'],
    ['js', 'rectContains(0, 0, 4, 3, 1, 1);', ['1 1', ...box(0, 0, 4, 3)], 'a box and a point'],
    ['py', declared({ a: '0, 0', b: '4, 0', q: '1, 1' }) + 'on_segment(a, b, q)', ['1 1', '0 0 4 0']],
    ['py', declared({ p: '1, 1', s1: '0, 0', s2: '4, 0' }) + 'segment_contains(p, s1, s2)', ['1 1', '0 0 4 0']],
  ]);
});

describe('arguments that make no figure', () => {
  shows([
    ['py', declared({ a: '1, 2', b: '3, 1' }) + 'cross(a, b, result)', ['1 2', '3 1']],
    ['py', 'point_on_circle((1, 2), arc, 3)', ['1 2']],
    ['py', declared({ a: '0, 0', b: '4, 0', c: '0, 3' }) + 'circle_from_points(a, b, c)', ['0 0', '4 0', '0 3']],
  ]);
});

describe('a figure that several calls make is shown once', () => {
  const text = declared({ a: '0, 0', b: '4, 0' }) + 'on_segment(a, b, (1, 1))\non_segment(a, b, (2, 2))';
  shows([['py', text, ['0 0 4 0', '1 1', '2 2']]]);
});
