import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { InputError } from '../../../src/model/errors';
import { forAll } from '../support/scenes';
import { read } from './support';

const FILES = [
  ...'a.txt a.md a.ts a.json a.py a.cpp a.rs a.go A.java a.kt A.cs'.split(' '),
  ...'a.swift a.dart a.gd a.rb a.lua a.php a.R a.m a.jl a.scad a.sql'.split(' '),
];
const PIECES = [
  ...'[ ] ( ) { } , , ; : :: = := += => -> . .. ... - + * ** / % << < > | & ! " \' ` """ \\ // /* */ # x y a a'.split(
    ' ',
  ),
  ...'0 1 -1 2.5 1e9 1e999 0x1f 0x1p-2 0x 0.1f 1LL 010 9007199254740993 NaN'.split(' '),
  ...'const |let |var |def |fn |func |fun |for |if |struct |typedef |new |#define |#if 0|lambda |```\n|\x1b[31m'.split(
    '|',
  ),
  ...'ring|points|xs|ys|Point|Polygon|MultiPolygon|box|Line_2|Ray_2|vec!|zip|np.array|[]Point|vector<Point> '.split(
    '|',
  ),
  ...'POLYGON|LINESTRING (0 0|[1, 2]|(3, 4)|{x: 1, y: 2}|a.push_back(|a.add_hole(|append(a, |a[0]|a.x|.T|line'.split(
    '|',
  ),
  ...' end| do|function |--|[[|<<~AB|$|<-|^| AS a|::real|c(|rbind(|cbind(a, |t(|matrix(a, |translate(a)|[0 1; 2 3]'.split(
    '|',
  ),
  ...['\'{"type": "Point", "coordinates": [1, 2]}\'', '"{\\"coordinates\\": [1'],
  ...['[[0, 0], [4, 0], [0, 3]]', 'ring at ', '\n', '\n  ', ' '],
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));

const PROGRAM = `Point p(0, 0), q = {4, 0.5f}; ring = [p, q, (0, 3)]; a = Polygon(ring, holes=[ring]); xs = [0, 4, 0]
  ys = [0, 0, 3]; b = MultiPolygon([a, box(0, 0, 4, 3), Polygon(zip(xs, ys))]); ring[1].x = 7 / 2; ring.push(ring[0]);
  a.inners()[0].push_back(p); c << p << q; d = append(d, ring...); Ray_2 r(p, Vector_2(1, 0)); e = ring + [*ring]`;
const edits = fc.array(fc.tuple(fc.nat(PROGRAM.length), fc.nat(6), fc.constantFrom('', ...PIECES)), { maxLength: 8 });
const programs = edits.map((list) =>
  list.reduce((text, [at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut), PROGRAM),
);

// The runner gives up on a worker that does not answer for a minute.
afterEach(() => new Promise((resolve) => setTimeout(resolve)));

test.each(FILES)('any text in %s gives finite shapes that lie within it', (fileName) => {
  forAll(
    [fc.oneof(texts, programs), fc.nat(40)],
    (text, start) => {
      for (const selection of [undefined, { start, end: text.length }]) {
        for (const { coords, spans } of read(text, fileName, { selection }).shapes) {
          expect(coords.every(Number.isFinite) && spans.every((offset) => offset <= text.length)).toBe(true);
        }
      }
    },
    500,
  );
});

// Work that grows with the square of these lengths, or a recursion as deep, would not end in time.
test.each(FILES)('any piece, repeated in %s, is read or refused quickly', { timeout: 60_000 }, (fileName) => {
  const statements = [
    'a = Polygon(a);',
    'a = [a, a];',
    'a = a + a;',
    'a = np.array(a).T;',
    'a.push(a);',
    'a[1][0] = 1; a.push([1, 2]);',
    'a = [a; a];',
    "a = [a a]';",
    'a = rbind(a, a);',
    'a = c(a, a);',
    'if (a) ',
    'a<',
  ];
  for (const piece of [...PIECES, ...statements]) {
    try {
      read(`a = [[0, 0], [4, 0], [0, 3]];${piece.repeat(10_000 / piece.length)}`, fileName);
    } catch (error) {
      expect(error, piece).toBeInstanceOf(InputError);
    }
  }
});
