import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cameraAt, fitCamera, panBy, zoomAt } from '../../../webview/view/camera';
import { shortPointAt, ticksBetween } from '../../../webview/view/decimals';
import { interestingBox, mayMeet } from '../../../webview/view/extent';
import { pick } from '../../../webview/view/pick';
import { Chord, Projection } from '../../../webview/view/projection';
import { curvesFrom, SIZE, viewAt, type Row } from './fixtures';

const anyDouble = fc.double({ noNaN: true, noDefaultInfinity: true });

function clipped(view: Projection, row: Row): Chord | undefined {
  const chord = new Chord();
  return view.clipCurve(curvesFrom(row), 0, chord) ? chord : undefined;
}

const heightAt = ({ x1, y1, x2, y2 }: Chord, x: number) => y1 + ((x - x1) * (y2 - y1)) / (x2 - x1);

describe('clipping', () => {
  test('a line through a known point passes through its pixel at any zoom', () => {
    const small = fc.integer({ min: 1, max: 1000 });
    const kind = fc.constantFrom<Row[0]>('segment', 'ray', 'line', 'equation');
    const power = fc.integer({ min: -1000, max: 1000 });
    fc.assert(
      fc.property(kind, small, small, power, power, (kind, p, q, size, zoom) => {
        const s = 2 ** Math.max(size, zoom + 9);
        const unit = 2 ** Math.min(size, zoom);
        const row: Row =
          kind === 'equation' ? [kind, q * s, -p * s, 0, 0] : [kind, -p * s, -q * s, 3 * p * s, 3 * q * s];
        const { x1, y1, x2, y2 } = clipped(viewAt(7 * unit, -5 * unit, unit), row)!;
        for (const [x, y] of [
          [x1, y1],
          [x2, y2],
        ]) {
          expect(Math.abs((x - 193) * q + (y - 145) * p) / Math.hypot(p, q)).toBeLessThan(0.01);
        }
        expect(Math.hypot(x2 - x1, y2 - y1)).toBeGreaterThan(SIZE.height);
      }),
      { numRuns: 2000 },
    );
  });

  test('a miss far smaller than the ends can express is drawn on the right side', () => {
    // At x = 0 this is 2^-53 above the origin, which doubles round away.
    const row: Row = ['segment', -1, -1, 1, 1 + 2 ** -52];
    expect(heightAt(clipped(viewAt(0, 0, 2 ** -58), row)!, 200)).toBeCloseTo(150 - 32, 3);
    expect(heightAt(clipped(viewAt(0, 0, 2 ** -58, true), row)!, 200)).toBeCloseTo(150 + 32, 3);
    expect(clipped(viewAt(0, 0, 2 ** -70), row)).toBeUndefined();
  });

  test('a crossing between the doubles is placed to a hundredth of a pixel, a billionth of an ulp across', () => {
    const x = 100000 + 1 / 3;
    const remainder = [(300001 - 3 * 100000 - 3 * (x - 100000)) / 3, 0];
    const view = new Projection(cameraAt({ at: [x, 1], remainder }, 1e-20), SIZE, false);
    expect(heightAt(clipped(view, ['segment', 100000, 0, 100001, 3])!, 200)).toBeCloseTo(150, 2);
  });

  test('a ray starts at its point and has nothing behind it', () => {
    expect(clipped(viewAt(0, 0, 1), ['ray', 10, 0, 11, 0])).toEqual({ x1: 210, y1: 150, x2: 416, y2: 150 });
    expect(clipped(viewAt(-1000, 0, 1), ['ray', 10, 0, 11, 0])).toBeUndefined();
  });

  test('any finite curve, fitted, is in view, at finite pixels', () => {
    fc.assert(
      fc.property(anyDouble, anyDouble, anyDouble, anyDouble, (...numbers) => {
        const curves = curvesFrom(['segment', ...numbers]);
        const view = new Projection(fitCamera(interestingBox(curves), SIZE), SIZE, false);
        const { x1, y1, x2, y2 } = clipped(view, ['segment', ...numbers])!;
        expect(mayMeet(view.window, curves, 0) && view.shows(x1, y1) && view.shows(x2, y2)).toBe(true);
        expect(ticksBetween(view.window.minX, view.window.maxX, 56 * view.camera.unit).length).toBeLessThan(20);
      }),
      { numRuns: 3000 },
    );
  });
});

describe('the camera', () => {
  test('zooming holds the point under the pointer, down to single doubles', () => {
    const x = 100000.25;
    let camera = { x: x - 60, y: 1, dx: 0, dy: 0, unit: 1 };
    for (let i = 0; i < 30; i++) camera = zoomAt(camera, 2, 60, 0);
    expect(new Projection(camera, SIZE, false).x(x)).toBeCloseTo(260, 2);
    for (let i = 0; i < 100; i++) camera = zoomAt(camera, 2, 0, 0);
    expect(new Projection(camera, SIZE, false).pixelsPerUlp).toBeCloseTo(2 ** 36);
  });

  test('panning moves by single pixels where doubles are far apart', () => {
    let camera = { x: 1e15, y: 0, dx: 0, dy: 0, unit: 1 / 512 };
    for (let moved = 1; moved <= 150; moved++) {
      camera = panBy(camera, 1, 0);
      expect(new Projection(camera, SIZE, false).x(1e15)).toBeCloseTo(200 - moved, 6);
    }
  });

  test('fit takes in the crossings of lines, but not those of nearly parallel ones', () => {
    const curves = curvesFrom(['line', 0, 0, 1, 0], ['line', 0, 1, 1, 0.5]);
    expect(interestingBox(curves, Float64Array.of(2, 0, 1e9, 0))).toEqual({ minX: 0, minY: 0, maxX: 2, maxY: 1 });
  });
});

describe('short decimals', () => {
  test('ticks are the doubles nearest to round numbers', () => {
    expect(ticksBetween(0.05, 0.35, 0.07)).toEqual([0, 0.1, 0.2, 0.3, 0.4]);
    expect(ticksBetween(1.1e-300, 4.9e-300, 1.5e-300)).toEqual([0, 2e-300, 4e-300, 6e-300]);
  });

  test('a click lands within half a pixel', () => {
    const pixel = fc.double({ min: 0, max: 300, noNaN: true });
    fc.assert(
      fc.property(pixel, pixel, fc.integer({ min: -900, max: 900 }), (x, y, power) => {
        const view = viewAt(12345 * 2 ** power, 0, 2 ** power);
        const point = shortPointAt(view, { x, y });
        expect(Math.max(Math.abs(view.x(point.x) - x), Math.abs(view.y(point.y) - y))).toBeLessThan(0.501);
      }),
    );
    expect(shortPointAt(viewAt(0, 0, 0.0123), { x: 300, y: 100 })).toEqual({ x: 1.23, y: 0.62 });
  });
});

describe('picking', () => {
  const view = viewAt(0, 0, 1);
  const curves = curvesFrom(['segment', -50, 0, 50, 0], ['equation', 1, 0, 20, 0]);

  test('finds the nearest curve within reach', () => {
    expect(pick(view, { x: 180, y: 152 }, curves, undefined)?.curve).toBe(0);
    expect(pick(view, { x: 221, y: 20 }, curves, undefined)?.curve).toBe(1);
    expect(pick(view, { x: 100, y: 150 }, curves, undefined)).toBeUndefined();
  });

  test('counts the vertices that hide behind the one it finds', () => {
    const vertices = Float64Array.of(-50, 0, 20, 0, 20, 1e-16, 24, 0);
    expect(pick(view, { x: 219, y: 150 }, curves, { vertices })?.vertex).toEqual({ index: 1, others: 1 });
  });
});
