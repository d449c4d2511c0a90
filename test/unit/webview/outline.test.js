import fc from 'fast-check';
import { expect, test } from 'vitest';
import { evenOddPieces } from '../../../webview/draw/fills';
import { OutlineTracer } from '../../../webview/view/outline';
import { Chord } from '../../../webview/view/projection';
import { run } from '../worker/jobs';
import { covers, SIZE, viewAt } from './fixtures';

const pixel = fc.tuple(fc.integer({ min: 0, max: SIZE.width }), fc.integer({ min: 0, max: SIZE.height }));
const pixels = fc.array(pixel, { minLength: 10, maxLength: 10 });

function polygonsOf(view, curves, { outline, bounded }) {
  const tracer = new OutlineTracer(view, curves, outline);
  const runs = outline.boundaryStart.length - 1;
  return [tracer.complement(0, runs, bounded), ...Array.from({ length: runs }, (_, i) => tracer.run(i))];
}

function nearACurve(view, curves, x, y) {
  const chord = new Chord();
  return Array.from(curves.kinds).some((_, curve) => {
    if (!view.clipCurve(curves, curve, chord)) return false;
    const { x1, y1, x2, y2 } = chord;
    return Math.abs((x - x1) * (y2 - y1) - (y - y1) * (x2 - x1)) <= 2 * Math.hypot(x2 - x1, y2 - y1);
  });
}

const identity = ({ outline }) => `${outline.sides} ${outline.vertices}`;

test('the fill of a face covers the pixels that the exact engine puts in it, and no others', () => {
  const small = fc.integer({ min: -3, max: 3 });
  const row = fc
    .tuple(fc.constantFrom('segment', 'segment', 'ray', 'ray', 'line', 'equation'), small, small, small, small)
    .filter(([kind, a, b, c, d]) => (kind === 'equation' ? a && b : a !== c || b !== d))
    .map(([kind, a, b, c, d]) =>
      kind === 'equation' ? `${a}x ${b < 0 ? '-' : '+'} ${Math.abs(b)}y = ${c}` : `${kind} ${a} ${b} ${c} ${d}`,
    );
  const place = fc.oneof(small, fc.integer({ min: -5000, max: 5000 }));
  const unit = fc.constantFrom(2 ** -40, 2 ** -10, 2 ** -7, 2 ** -5, 1, 2 ** 30);
  const view = fc.tuple(place, place, unit, fc.boolean()).map((camera) => viewAt(...camera));
  const property = fc.property(fc.array(row, { minLength: 1, maxLength: 6 }), view, pixels, (rows, view, pixels) => {
    const { picture, at } = run(rows.join('\n'));
    const located = pixels
      .filter(([x, y]) => !nearACurve(view, picture.curves, x, y))
      .map(([x, y]) => ({ x, y, face: at(view.pointAt(x, y).x, view.pointAt(x, y).y) }))
      .filter(({ face }) => face.kind === 'face');
    // Faces that may be out of view must leave it blank.
    const elsewhere = [at(0.1, 0.23), at(-2.4, 1.37), at(50.1, -70.3)].filter(({ kind }) => kind === 'face');
    for (const face of [...located.map(({ face }) => face), ...elsewhere]) {
      const polygons = polygonsOf(view, picture.curves, face);
      for (const point of located) {
        expect(covers(polygons, point.x, point.y)).toBe(identity(point.face) === identity(face));
      }
    }
  });
  fc.assert(property, { numRuns: 500 });
});

test('a corner is drawn at the exact crossing, between doubles', () => {
  const { picture, at } = run('line 0 0 3 1\nline 1 0 1 1');
  // The double 1/3 lies a third of an ulp below the crossing; an ulp is 60 pixels here.
  const view = viewAt(1, 1 / 3, 2 ** -54 / 60);
  const above = polygonsOf(view, picture.curves, at(2, 5));
  expect([covers(above, 201, 128), covers(above, 201, 132), covers(above, 199, 128)]).toEqual([true, false, false]);
});

test('the pieces of a polygon add up to it', () => {
  const polygon = fc.array(pixel, { minLength: 3, maxLength: 40 }).map((corners) => corners.flat());
  fc.assert(
    fc.property(polygon, fc.integer({ min: 1, max: 8 }), pixel, (points, corners, [x, y]) => {
      const pieces = [...evenOddPieces(points, corners, 1)];
      expect(covers(pieces, x + 0.317, y + 0.4219)).toBe(covers([points], x + 0.317, y + 0.4219));
    }),
  );
});
