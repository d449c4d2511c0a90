import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OutlineTracer } from '../../../webview/view/outline';
import { graphOf, shownOf } from '../../../webview/view/pieces';
import { forAll, times } from '../support/scenes';
import { run } from '../worker/jobs';
import { covers, SIZE, viewAt } from './fixtures';

const small = fc.integer({ min: -3, max: 3 });
const row = fc.oneof(
  fc.tuple(small, small, fc.integer({ min: 1, max: 4 })).map((numbers) => `circle ${numbers.join(' ')}`),
  fc.array(small, { minLength: 6, maxLength: 6 }).map((numbers) => `arc ${numbers.join(' ')}`),
);

test('the fill of a face among arcs covers the pixels that the exact engine puts in it, at any zoom', () => {
  const units = fc.constantFrom(0.05, 0.005, 1e-4, 1e-9, 1e-14);
  forAll(
    [fc.array(row, { minLength: 1, maxLength: 3 }), small, small, units, fc.boolean()],
    (rows, x, y, unit, flip) => {
      const { picture, at } = run(rows.join('\n'));
      const view = viewAt(x, y, unit, flip);
      const faceAt = (px, py) => at(...Object.values(view.pointAt(px, py)));
      const identity = ({ outline }) => `${outline?.sides} ${outline?.vertices}`;
      const chosen = faceAt(233, 171);
      if (chosen.kind !== 'face') return;
      const tracer = new OutlineTracer(view, picture.curves, chosen.outline);
      const runs = chosen.outline.boundaryStart.length - 1;
      const polygons = [tracer.complement(0, runs, chosen.bounded), ...times(runs, (i) => tracer.run(i))];
      for (const [px, py] of times(16, (i) => [(i * 97.3) % SIZE.width, (i * 61.7) % SIZE.height])) {
        const around = times(8, (k) => identity(faceAt(px + Math.cos(k * 0.8), py + Math.sin(k * 0.8))));
        if (around.every((face) => face === identity(faceAt(px, py))))
          expect(covers(polygons, px, py)).toBe(around[0] === identity(chosen));
      }
    },
    60,
  );
});

test.each(['circle 1e5 0 5', 'arc 100005 0 100000 5 99995 0'])(
  '%s passes a hair from a point, on the right side',
  (text) => {
    const { curves } = run(text).picture;
    // The double above 4 is 2^-50 higher, which is 100 pixels here. The tangent has the slope -3/4.
    const view = viewAt(100003, 4 + 2 ** -50, 2 ** -50 / 100);
    const points = shownOf(view, curves, 0);
    const inView = times(points.length / 2, (i) => points.slice(2 * i, 2 * i + 2)).filter(([x, y]) => view.shows(x, y));
    expect(inView.length).toBeGreaterThan(1);
    for (const [x, y] of inView) expect(y).toBeCloseTo(250 + 0.75 * (x - 200), 2);
    expect(graphOf(view, curves, 0, 100, 200, 1).slice(-2)).toEqual([200, expect.closeTo(250, 2)]);
  },
);
