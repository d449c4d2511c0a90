import { expect, test } from 'vitest';
import { refuseMeaning } from '../../../src/recognise';
import { PATH, TRIANGLE } from '../read/support';
import { box, outcome } from './support';

test.each([
  ['point', 'Zed(1, 2)', ['1 2']],
  ['point(y, x)', 'Zed(2, 1)', ['1 2']],
  ['point(_, x, y)', 'Zed(9, 1, 2)', ['1 2']],
  ['point(latitude, longitude)', 'Zed(51, 7)', ['7 51']],
  ['rectangle(x, y, width, height)', 'Zed(1, 2, 4, 6)', box(1, 2, 5, 8)],
  ['rectangle(minX, maxX, minY, maxY)', 'Zed(1, 5, 2, 8)', box(1, 2, 5, 8)],
  ['circle(radius, x, y)', 'Zed(3, 1, 2)', ['circle 1 2 3']],
  ['circle(center, radius) | circle(x, y, radius)', 'Zed((1, 2), 3)', ['circle 1 2 3']],
  ['circle(center, radius) | circle(x, y, radius)', 'Zed(1, 2, 3)', ['circle 1 2 3']],
  ['segment(x1, x2, y1, y2)', 'Zed(1, 5, 2, 8)', ['1 2 5 8']],
  ['line(point, normal)', 'Zed((1, 2), (0, 1))', ['1 2 2 2']],
  ['polygon', 'Zed([(0, 0), (4, 0), (0, 3)])', TRIANGLE],
  ['path', 'Zed(0, 0, 4, 0, 0, 3)', PATH],
  ['takes(_, polygon)', 'Zed(7, [(0, 0), (4, 0), (0, 3)])', TRIANGLE],
  ['other', 'Zed([(0, 0), (4, 0), (0, 3)])', []],
])('Zed as %s: %s', (meaning, call, curves) => {
  expect(outcome('py', `a = ${call}`, { names: { Zed: meaning } })).toEqual({ curves, warnings: [] });
});

test.each([
  ['settles a doubt', { Rect: 'rectangle(x1, y1, x2, y2)' }, 'Rect r(1, 2, 5, 8);', box(1, 2, 5, 8)],
  ['goes before a library', { Envelope: 'rectangle(x1, y1, x2, y2)' }, 'Envelope e(1, 2, 5, 8);', box(1, 2, 5, 8)],
  ['goes before a general rule', { Point: 'other' }, 'Point p(1, 2);', []],
  ['types the items of a list', { Zed: 'point' }, 'std::vector<Zed> a = {{0, 0}, {4, 0}, {0, 3}};', PATH],
  ['keeps to its namespace', { 'a::Zed': 'point' }, 'a::Zed p(1, 2);\nb::Zed q(3, 4);', ['1 2']],
  ['is ignored if it is refused', { Point: 'point(q)' }, 'Point p(1, 2);', ['1 2']],
])('a taught name %s', (_, names, text, curves) => {
  expect(outcome('cpp', text, { names })).toEqual({ curves, warnings: [] });
});

test.each([
  ['', 'is not a meaning'],
  [7, 'is not a meaning'],
  ['blob', 'is not a meaning'],
  ['point(x, y', 'is not a meaning'],
  ['point(x, , y)', 'is not a meaning'],
  ['point(x, y) | circle(x, y, radius)', 'is not a meaning'],
  ['takes', 'Say once what it takes'],
  ['takes(point) | takes(polygon)', 'Say once what it takes'],
  ['other(x, y)', '"other" takes no parameters'],
  ['point(x, x, y)', '"x" is named twice'],
  ['rectangle(x, y, width)', 'do not make a rectangle'],
  ['circle(x, y)', 'Name them as in "circle(x, y, radius)"'],
])('the meaning %j is refused', (meaning, message) => {
  expect(refuseMeaning(meaning)).toContain(message);
});
