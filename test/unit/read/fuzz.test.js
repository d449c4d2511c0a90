import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll } from '../support/scenes';
import { read } from './support';

const PIECES = [
  ...'[ ] ( ) { } , , ; : = => . ... - + * / " \' ` \\ // /* */ # < > 0 1 2.5 1e9 0x1f NaN x y'.split(' '),
  ...'const|ring|points|new Point|function|for|POLYGON|LINESTRING (0 0|[1, 2]|{x: 1, y: 2}|line|\n| '.split('|'),
];
const texts = fc.array(fc.constantFrom(...PIECES), { maxLength: 60, size: 'max' }).map((pieces) => pieces.join(''));

test.each(['a.txt', 'a.ts', 'a.json'])('any text in %s gives finite shapes that lie within it', (fileName) => {
  forAll(
    [texts, fc.nat(40)],
    (text, start) => {
      for (const selection of [undefined, { start, end: text.length }]) {
        for (const { coords, spans } of read(text, fileName, { selection }).shapes) {
          expect(coords.every(Number.isFinite) && spans.every((offset) => offset <= text.length)).toBe(true);
        }
      }
    },
    2000,
  );
});
