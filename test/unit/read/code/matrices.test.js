import { expect, test } from 'vitest';
import { read, TRIANGLE } from '../support';
import { SEGMENT, spellings } from './spellings';

const named = (fileName, rows) => spellings(fileName, rows, { pasted: false });

named('a.R', [
  ['my.ring <- rbind(c(0, 0), c(2^2, 0), c(0, 7 %/% 2))', TRIANGLE],
  ['ring <- cbind(c(0, 4, 0), c(0, 0, 3L))', TRIANGLE],
  ['ring <- matrix(c(0, 4, 0, 0, 0, 3), ncol = 2)', TRIANGLE],
  ['ring <- matrix(c(0, 0, 4, 0, 0, 3), , 2, byrow = TRUE)', TRIANGLE],
  ['ring <- matrix(c(0, 0, 4, 0, 0, 3), 3, 2, T)', TRIANGLE],
  ['ring <- t(matrix(c(0, 0, 4, 0, 0, 3), nrow = 2))', TRIANGLE],
  ['m <- rbind(c(0, 0), c(4, 0), c(0, 3))\nring <- rbind(m, m[1, ])', TRIANGLE],
  ['v <- c(5, 6)\npoint <- c(v[2], v[[1]])', ['6 5']],
  ['trial <- cbind(dose = c(1, 5, 2), effect = c(3, 1, 9))\nm <- matrix(1:6, 3)', []],
]);

named('a.m', [
  ["ring = [0 0; 4 0; 0 3]; % it's [9 9]", TRIANGLE],
  ['ring = [0, 0\n  5 - 1, 0 % a corner\n  0 ...\n 3];', TRIANGLE],
  ["ring = [0 4 0; 0 0 3]';", TRIANGLE],
  ["a = [0; 4; 0]; b = [0 0 3]'; ring = [a b];", TRIANGLE],
  ['m = [0 0; 4 0; 0 3]; ring = [m; m(1, :)];', TRIANGLE],
  ['a = [0 0]; b = [4 0]; edge = [a b];', SEGMENT],
  ['m = [1 2; 3 4]; point = [m(2, 1) -m(1, 2)];', ['3 -2']],
  ["A = [4 1 2; 7 5 6; 1 0 9]; t = 0:0.1:1; disp('point = [1 2]')", []],
]);

named('a.jl', [
  ['ring = [0.0 0.0; 4.0 0.0; 0.0 3.0]', TRIANGLE],
  ['ring = Point2[(0, 0), (8 / 2, 0), (0, 3)]', TRIANGLE],
  ['ring = Point[]\npush!(ring, Point(0, 0), Point(4, 0))\npush!(ring, Point(0, 3))', TRIANGLE],
  ['ring = Point{2,Float64}.([(0, 0), (4, 0), (0, 3)])', TRIANGLE],
  ['ring = Point.([0, 4, 0], [0, 0, 3])', TRIANGLE],
  ['corners = [(0, 0), (4, 0), (0, 3)]\nshape = Polygon(corners...)', TRIANGLE],
  ['p = Point{2,Float64}(0.1f0, 2^3)', [`${Math.fround(0.1)} 8`]],
  ['#= Point(1, 2) =#\nv = [i for i in 1:3]', []],
]);

named('a.scad', [
  ['w = 8; polygon([[0, 0], [w / 2, 0], [0, 3]]);', TRIANGLE],
  ['translate([1, 2, 0]) cube([3, 4, 5]);', []],
]);

test.each([
  ['a.scad', 'polygon([[0, 0], [4, 0], [0, 3], [cos(90), 1]]);'],
  ['a.jl', 'ring = [(0, 0), (4, 0), (0, 3), (1//3, 1)]'],
  ['a.R', 'v <- c(5, 6)\nring <- rbind(c(0, 0), c(4, 0), c(0, 3), c(v[-1], 1))'],
])('what %s works out in its own way gets a warning', (fileName, text) => {
  expect(read(text, fileName).warnings).toEqual([expect.stringContaining('not a constant')]);
});
