import { expect, test } from 'vitest';
import { PATH, read, TRIANGLE } from '../support';
import { spellings } from './spellings';

const named = (fileName, rows) => spellings(fileName, rows, { pasted: false });

named('a.cpp', [
  ['b2Vec2 ring[3];\nring[0].Set(0, 0);\nring[1].Set(4, 0);\nring[2].Set(0, 3);', TRIANGLE],
  ['QPointF p;\np.setX(1);\np.setY(2);', ['1 2']],
  ['QPainterPath p;\np.moveTo(0, 0);\np.lineTo(4, 0);\np.lineTo(0, 3);\np.closeSubpath();', TRIANGLE],
]);

named('a.js', [
  ['const path = [[0, 3], [4, 0], [0, 0]];\npath.reverse();', PATH],
  ['pen.moveTo(0, 0).lineTo(4, 0).lineTo(0, 3);', PATH],
  ['ctx.moveTo(0, 0);\nctx.lineTo(4, 0);\nctx.moveTo(4, 0);\nctx.lineTo(0, 3);', PATH],
]);

named('a.py', [
  ['pen.move_to(0, 0)\npen.rel_line_to(4, 0)\npen.rel_line_to(-4, 3)\npen.close_path()', TRIANGLE],
  ['path = np.array([(0.1, 0), (4, 0)])\npath = path.astype(np.float32)', [`${Math.fround(0.1)} 0 4 0`]],
]);

test.each([
  ['a.py', 'ring = Polygon([(0, 0), (4, 0), (0, 3)])\nring = translate(ring, 2, 1)'],
  ['a.py', 'ring = np.array([(0, 0), (4, 0), (0, 3)])\nring *= factor'],
  ['a.js', 'const ring = [[0, 0], [4, 0], [0, 3]];\nring.splice(1, 1);'],
  ['a.js', 'const ring = [[0, 0], [4, 0], [0, 3]];\nring[i][0] = 7;'],
  ['a.cpp', 'Polygon ring({{0, 0}, {4, 0}, {0, 3}});\nring.rotate(0.5);'],
  ['a.js', 'function nudge(ring) { ring.push(next()); } const ring = [[0, 0], [4, 0], [0, 3]];\nnudge(ring);'],
])('a change that is not followed gets a warning at its line: %s %s', (fileName, text) => {
  const { shapes, warnings } = read(text, fileName);
  expect(warnings).toEqual([expect.stringMatching(/^2: This changes a shape/)]);
  expect(shapes.map(({ unsure }) => unsure)).toEqual([true]);
});

test('after a pen command that is not followed, no edge is drawn from where the pen was', () => {
  const { curves, warnings } = read(
    'c.moveTo(0, 0);\nc.lineTo(4, 0);\nc.arcTo(5, 0, 5, 1, 1);\nc.lineTo(4, 3);\nc.lineTo(0, 3);\nc.closePath();',
    'a.js',
  );
  expect(curves).toEqual(['0 0 4 0', '4 3 0 3']);
  expect(warnings).toEqual([expect.stringMatching(/^3: This changes c /)]);
});
