import fc from 'fast-check';
import { expect } from 'vitest';
import { ARC, arcPoints, CIRCLE, curvesOf, EQUATION, POINT } from '../../../src/model/curves';
import { InputError } from '../../../src/model/errors';
import { readGeometry } from '../../../src/read';

/** What a text holds, in a form that is short to assert. */
export function read(text, fileName, options = {}) {
  const { scenes, warnings } = readGeometry(text, { fileName, ...options });
  const shapes = scenes.flatMap((scene) => scene.shapes.map((shape) => ({ ...shape, scene: scene.name })));
  const all = curvesOf(shapes);
  const { count, kinds, coords } = all;
  const size = (kind) => (kind === POINT ? 2 : kind === EQUATION || kind === CIRCLE ? 3 : 4);
  const numbers = (c) => (kinds[c] === ARC ? arcPoints(all, c) : coords.subarray(4 * c, 4 * c + size(kinds[c])));
  return {
    shapes,
    names: shapes.map(({ name }) => name),
    scenes: scenes.map(({ name }) => name),
    /** Each curve's numbers, joined by spaces. */
    curves: Array.from(
      { length: count },
      (_, c) => (({ [ARC]: 'arc ', [CIRCLE]: 'circle ' })[kinds[c]] ?? '') + numbers(c).join(' '),
    ),
    warnings: warnings.map(({ line, message }) => `${line}: ${message}`),
  };
}

/** The curves of the ring (0, 0), (4, 0), (0, 3), which most examples spell. */
export const TRIANGLE = ['0 0 4 0', '4 0 0 3', '0 3 0 0'];
/** The same three points, left open. */
export const PATH = TRIANGLE.slice(0, 2);

const INSERTS = [
  '',
  '',
  '',
  ...'0 9 - . e 1e308 1e999 ffffffff NaN " < > / ( ) [ ] { } , ; # & \\ \n \r'.split(' '),
  ' ',
];
export const edits = fc.array(fc.tuple(fc.noBias(fc.nat(9999)), fc.nat(8), fc.constantFrom(...INSERTS)), {
  maxLength: 5,
});

export const damaged = (text, changes) =>
  changes.reduce((before, [place, cut, insert]) => {
    const at = place % (before.length + 1);
    return before.slice(0, at) + insert + before.slice(at + cut);
  }, text);

/** Reading throws nothing but an InputError, and gives finite shapes and warnings that lie within the text. */
export function expectReadOrRefused(text, options) {
  try {
    const { scenes, warnings } = readGeometry(text, options);
    for (const { coords, spans } of scenes.flatMap((scene) => scene.shapes))
      expect(coords.every(Number.isFinite) && spans.every((offset) => offset <= text.length)).toBe(true);
    expect(warnings.every(({ span }) => span.start <= span.end && span.end <= text.length)).toBe(true);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
