// The programs of test/fixtures/kinds make their points by one formula.
import { afterAll, beforeAll, expect } from 'vitest';
import { check } from '../../../src/check';
import { capture } from '../../../src/debug/capture';
import { shapesOf } from '../../../src/debug/shapes';
import { Planner } from '../../../src/engines/planner';
import { listShape } from '../../../src/library/reports/shapes';
import { curvesOf } from '../../../src/model/curves';
import { pauseProgram } from './session.mjs';

export const at = (i) => [i / 3, ((i * i) % 7) / 7 + 1e-9];
export const run = (count, from = 0) => Array.from({ length: count }, (_, i) => at(from + i));
export const single = (points) => points.map((point) => point.map(Math.fround));
export const path = (points) => points.slice(1).map((point, i) => [...points[i], ...point]);
export const ring = (points) => path([...points, points[0]]);
export const WINDOW = ring([
  [1, 2],
  [4, 2],
  [4, 6],
  [1, 6],
]);
export const KITE = [
  [0, 0],
  [4, 0.1],
  [2, 3],
  [2, 1],
];
export const FAN = [...ring(KITE.slice(0, 3)), ...KITE.slice(0, 3).map((corner) => [...corner, ...KITE[3]])];

/** Each curve once, whatever its order and direction. */
function spelled(curves = []) {
  const spell = (curve) =>
    (curve.length === 4 ? [curve.slice(0, 2).join(), curve.slice(2).join()].sort() : curve).join();
  return [...new Set(curves.map(spell))].sort();
}

/** Pauses a program for the tests of one `describe`. */
export function paused(name, options) {
  let session;
  beforeAll(async () => {
    session = await pauseProgram(name, options);
  });
  afterAll(() => session?.end());

  /** `refuses` picks requests that fail without reaching the adapter. */
  async function read(expression, { refuses, place } = {}) {
    const { frameId, adapter, capabilities, source, line } = { ...session.place, ...place };
    const request = (command, args) =>
      refuses?.(args) ? Promise.reject(new Error('No.')) : session.request(command, args);
    const found = await capture({ request, type: adapter, capabilities }, { id: frameId, source, line }, expression);
    const { shapes, warnings } = shapesOf(expression, found, { chosen: true });
    const all = (key) => shapes.flatMap((shape) => listShape(shape, 1)[key]);
    const findings = () => check(shapes, new Planner(curvesOf(shapes))).findings.map(({ message }) => message);
    return { ...found, shapes, warnings, all, findings };
  }

  /** Exactly these curves are drawn, with one warning that matches `warns` or with none. */
  async function shows(expression, { segments, points, warns, route, parts }, options) {
    const found = await read(expression, options);
    expect(found.warnings).toEqual(warns ? [expect.stringMatching(warns)] : []);
    expect(spelled(found.all('segments'))).toEqual(spelled(segments));
    expect(spelled(found.all('points'))).toEqual(spelled(points));
    if (route) expect(found.route).toBe(route);
    if (parts) expect(found.shapes.flatMap((shape) => shape.parts.map(({ kind }) => kind))).toEqual(parts);
  }
  return {
    read,
    shows,
    evaluate: (expression) => session.request('evaluate', { expression, frameId: session.place.frameId }),
  };
}
