import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { SEGMENT, spellings } from './spellings';

const named = (fileName, rows) => spellings(fileName, rows, { pasted: false });

named('a.swift', [
  ['let ring: [CGPoint] = [.init(x: 0, y: 0), CGPoint(x: 4, y: 0), CGPoint(y: 3, x: 0)]', TRIANGLE],
  ['var ring = [CGPoint]()\nring.append(CGPoint.zero)\nring.append(contentsOf: [Point(4, 0), Point(0, 3)])', TRIANGLE],
  ['let n = 7 / 2\nlet p = try Point(x: 1 / 2, y: n)', ['0.5 3']],
  ['let p: Point<Float> = Point(0.1, 2)', [`${Math.fround(0.1)} 2`]],
  ['// Point(1, 2)\nlet s = #"Point(3, 4)"#\nfor i in 0..<3 { wait(i, 2) }', []],
]);

named('a.dart', [
  ['final ring = <Point<double>>[const Point(0, 0), Point(8 / 2, 0), Point(0, 3)];', TRIANGLE],
  ['const wall = Line(start: Point(0, 0), end: Point(4, 0));', SEGMENT],
  ['var p = Point(7 / 2, 1);', ['3.5 1']],
]);

named('a.gd', [
  ['const W := 9\nvar ring := PackedVector2Array([Vector2.ZERO, Vector2(W / 2, 0), Vector2(0, 3)])', TRIANGLE],
  ['var p = Vector2(0.1, 2)', [`${Math.fround(0.1)} 2`]],
  ['var x: float = 0.1\nvar point = [x, 2]', ['0.1 2']],
]);

named('a.rb', [
  ['@ring = [[0, 0], [4, 0], [0, 3]] # it is [[9, 9]]', TRIANGLE],
  ['let(:wall) { Segment.new(Point[0, 0], Point[4, 0]) }', SEGMENT],
  ['shape = Polygon.new [0, 0], [4, 0],\r  [0, 3]\rputs 1, 2\r', TRIANGLE],
  ["a = { x: 1, y: 2 }\nb = { :x => 3, 'y' => 4 }", ['1 2', '3 4']],
  ['ring = []\nring << [0, 0] << [4, 0]\nring << [0, 3]', TRIANGLE],
  ['a, b = 7, -7\npoint = [a / 2, b / 2]', ['3 -4']],
  ["f(<<~TEXT, Point.new(1, 2))\n  it's\nTEXT\n", ['1 2']],
  ['=begin\nPoint.new(1, 2)\n=end\nnote = <<~TEXT\n  Point.new(3, 4)\nTEXT\n', []],
]);

named('a.lua', [
  ['local ring = { {0, 0}, {2 ^ 2, 0}, {0, 7 // 2} } -- {9, 9}', TRIANGLE],
  ['local shape = Polygon:new{ {x = 0, y = 0}, {x = 4, y = 0}, {x = 0, y = 3} }', TRIANGLE],
  ['local path = {}\ntable.insert(path, {0, 0})\ntable.insert(path, {4, 0})\npath[#path + 1] = {0, 3}', PATH],
  ['local a, b = 1, 2\nlocal p = Point(a, b)', ['1 2']],
  ['local xy = {5, 6}\nlocal p = Point(table.unpack(xy))', ['5 6']],
  ['local size = {5, 6}\nlocal p = Point(size[1], size[2])', ['5 6']],
  ['--[[\nPoint(1, 2)\n]] local s = [==[ Point(3, 4) ]==]', []],
]);

named('a.php', [
  ['<?php $ring = array(array(0, 0), array(8 / 2, 0), array(0, 3));', TRIANGLE],
  ['<?php $ring = []; $ring[] = new \\Geo\\Point(0, 0); $ring[] = Point::xy(4, 0); $ring[] = [0, 3];', TRIANGLE],
  ["<?php $p = ['y' => 2, 'x' => 1]; $q = new Point(y: 4, x: 3);", ['1 2', '3 4']],
]);

test.each([
  ['a.swift', 'class T: XCTestCase {\n func one() throws { f(Point(1, 2)) }\n func two() { f(Point(3, 4)) }\n}'],
  ['a.dart', "void main() {\n test('one', () async { f(Point(1, 2)); });\n test('two', () { f(Point(3, 4)); });\n}"],
  ['a.gd', 'func one() -> void:\n\tf(Vector2(1, 2))\nfunc two():\n\tf(Vector2(3, 4))'],
  [
    'a.rb',
    'def one\n  return if a?\n  if b\n    c\n  else\n    f(Point.new(1, 2))\n  end\nend\nit "two" do\n  f(Point.new(3, 4))\nend',
  ],
  [
    'a.lua',
    'function T:one()\n for i = 1, 2 do g() end\n f(Point(1, 2))\nend\nit("two", function() f(Point(3, 4)) end)',
  ],
  ['a.php', '<?php class T { function one(): void { f(new Point(1, 2)); } function two() { f(new Point(3, 4)); } }'],
  ['a.R', 'one <- function(a) {\n f(Point(1, 2))\n}\ntest_that("two", {\n f(Point(3, 4))\n})'],
  ['a.m', 'function r = one(a)\nif a\n r = a(end);\nend\npoint = [1 2];\n\nfunction two\npoint = [3 4];\n'],
  ['a.jl', 'function one(a)\n  [i for i in a]\n  f(Point(1, 2))\nend\n@testset "two" begin\n  f(Point(3, 4))\nend'],
  ['a.scad', 'module one() { point = [1, 2]; }\nmodule two() { point = [3, 4]; }'],
])('the tests and functions of %s are scenes', (fileName, text) => {
  for (const spelled of [text, text.replaceAll('\n', '\r\n')]) {
    const { scenes, curves } = read(spelled, fileName);
    expect({ scenes, curves }).toEqual({ scenes: ['one', 'two'], curves: ['1 2', '3 4'] });
  }
});

test('a fence or the editor names the language', () => {
  expect(read('Try\n```r\nring <- rbind(c(0, 0), c(4, 0), c(0, 3))\n```\n', 'a.md').curves).toEqual(TRIANGLE);
  expect(read('ring = [0 0; 4 0; 0 3];', undefined, { languageId: 'matlab' }).curves).toEqual(TRIANGLE);
});

test('the text tells MATLAB from Objective-C', () => {
  const options = { languageId: 'objective-c' };
  expect(read('ring = [0 0; 4 0; 0 3];', 'a.m', options).curves).toEqual(TRIANGLE);
  expect(read('#import "a.h"\nCGPoint p = {7 / 2, 7 % 4};', 'a.m', options).curves).toEqual(['3 3']);
});

test.each([
  'ring <- rbind(c(0, 0), c(4, 0), c(0, 3))',
  'ring = [0 0; 4 0; 0 3];',
  '$ring = array(array(0, 0), array(4, 0), array(0, 3));',
  'local ring = {{0, 0}, {2 ^ 2, 0}, {0, 3}} -- {9, 9}',
  'ring = Polygon.new(Point[0, 0], Point[4, 0], Point[0, 3])',
])('pasted text tells its language: %s', (text) => {
  expect(read(text).curves).toEqual(TRIANGLE);
});
