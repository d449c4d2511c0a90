import { expect, test } from 'vitest';
import { readGeometry } from '../../../src/read';
import { PATH, TRIANGLE } from '../read/support';
import { outcome } from './support';

test.each([
  ['py', 'p = Polygon([(0, 0), (4, 0), Zed(0, 3)])', 'Zed(0, 3)', 'Zed'],
  ['py', 'polygon = make_star(0, 0, 5, 2)', 'make_star(0, 0, 5, 2)', 'make_star'],
  ['py', 'e = Ellipse(1, 2, 5, 8)', 'Ellipse(1, 2, 5, 8)', 'Ellipse'],
  ['py', 'a = Arc(Point(1, 2), 3, 0, 90)', 'Arc(Point(1, 2), 3, 0, 90)', 'Arc'],
  ['py', 'a = Segment({"u": [1, 2], "w": [5, 8]})', 'Segment({"u": [1, 2], "w": [5, 8]})', 'Segment'],
  ['js', 'Bodies.polygon(10, 20, 6, 5);', 'Bodies.polygon(10, 20, 6, 5)', 'Bodies.polygon'],
  ['js', 'pointInTriangle(1, 1, 0, 0, 4, 0, 0, 3);', '0, 0, 4, 0, 0, 3', 'pointInTriangle'],
  ['js', 'const polygon = [0, 0, 4, 0, 0, 3, 1];', '[0, 0, 4, 0, 0, 3, 1]', undefined],
])('unread coordinates get a warning at their place, in %s: %s', (extension, text, place, name) => {
  const { warnings } = readGeometry(text, { fileName: `sample.${extension}` });
  const found = warnings.map(({ span, unread }) => [text.slice(span.start, span.end), unread]);
  expect(found).toEqual([[place, { name }]]);
});

test.each([
  ['js', 'const polygon = [0, 0, 9, 4, 0, 9, 0, 3, 9];', TRIANGLE, 'z is dropped'],
  ['js', 'earcut([0, 0, 4, 0, 0, 3], [7]);', TRIANGLE, 'A hole index is out of order or past the last'],
  ['py', 'p = Path([(0, 0), (4, 0), (0, 3)], [1, 2])', PATH, 'Its vertices are joined in order'],
  ['py', 'path = [(0, 0), (4, 0), (0, 3), (n, 1)]', PATH, 'not a constant'],
  ['js', 'const l = new Line(new Point(1, 2), new Vector(3, 4));', ['1 2 4 6'], 'may be its normal'],
  ['cpp', 'Circle_2 c(Point_2(1, 2), 2);', [`circle 1 2 ${Math.SQRT2}`], 'It is rounded'],
  ['js', 'ctx.moveTo(0, 0);\nctx.lineTo(4, 0);\nctx.arcTo(5, 0, 5, 1, 1);', ['0 0 4 0'], 'not followed'],
])('a doubtful reading is shown with a warning, in %s: %j', (extension, text, curves, message) => {
  expect(outcome(extension, text)).toEqual({ curves, warnings: [expect.stringContaining(message)] });
});
