import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as Q from '../support/fraction';
import { forAll } from '../support/scenes';
import { checked, listOf, ofKind, placesOf } from './support';

const KIND = 'nearly-collinear';

test.each([
  ['a bend in a path', 'LINESTRING (0 0, 1 1e-14, 3 0)', ['1,1e-14']],
  ['a bend at the start of a ring', 'POLYGON ((1 1e-14, 3 0, 3 3, 0 0, 1 1e-14))', ['1,1e-14']],
  ['a bend at a repeated vertex', 'LINESTRING (0 0, 1 1e-14, 1 1e-14, 3 0)', ['1,1e-14']],
  ['a path that turns back', 'LINESTRING (0 0, 3 0, 1 1e-14)', ['3,0']],
  ['a flat triangle, once', 'POLYGON ((0 0, 3 0, 1 1e-14, 0 0))', ['1,1e-14']],
  ['a bend in two paths, once', 'LINESTRING (0 0, 1 1e-14, 3 0)\nLINESTRING (3 0, 1 1e-14, 0 0)', ['1,1e-14']],
  ['an exactly straight path', 'LINESTRING (0 0, 1 2, 3 6)', []],
  ['the ends of an open path', 'LINESTRING (1 1e-14, 3 0, 3 3, 0 0)', []],
  ['a point just outside the others', 'MULTIPOINT (0 0, 3 0, 1 3, 1 -1e-14)', ['1,-1e-14']],
  ['a point just inside a steep edge', 'MULTIPOINT (0 0, 1e-14 4, 3 1, 2e-14 2)', ['2e-14,2']],
  ['points that are shapes of their own', 'POINT (0 0)\nPOINT (3 0)\nPOINT (1 1e-14)', ['1,1e-14']],
  ['points deep inside their hull', 'MULTIPOINT (-9 -9, 9 -9, 0 9, 0 0, 1 1e-14, 2 0)', []],
  ['huge coordinates', 'LINESTRING (-1e308 0, 0 1e290, 1e308 0)', ['0,1e+290']],
  ['tiny coordinates', 'LINESTRING (0 0, 1e-300 5e-324, 3e-300 0)', ['1e-300,5e-324']],
])('%s', (_, text, places) => {
  expect(placesOf(checked(text), KIND)).toEqual(places);
});

test('it gives the distance, and says when decimals would be straight', () => {
  const [{ distance, message }] = ofKind(checked('a = LINESTRING (0 0, 0.7 0.4, 2.1 1.2)'), KIND);
  expect(distance / 6.885310909710477e-17).toBeCloseTo(1, 12);
  expect(message).toMatch(/^vertex 1 of a is 6.9e-17 \(0.6 ulp\) off the line .* as typed in decimals/);
});

test('it needs no arrangement', () => {
  const text = 'MULTIPOINT (0 0, 3 0, 1 3, 1 1e-14)\nLINESTRING (0 5, 4 9, 4 5, 0 9)';
  const report = checked(text, {}, { maxVertices: 1 });
  expect([placesOf(report, KIND), report.notes.length]).toEqual([['1,1e-14'], 1]);
});

const exact = (point) => Q.pointOf(...point);
const turn = (a, b, c) => Q.cross(Q.minus(exact(b), exact(a)), Q.minus(exact(c), exact(a)));
const squared = (a, b) =>
  Q.minus(exact(a), exact(b))
    .map((d) => Q.mul(d, d))
    .reduce(Q.add);

/** Whether b is off the line through a and c, by at most the limit. */
function isJustOff(a, b, c, limit) {
  const area = turn(a, b, c);
  return Q.sign(area) !== 0 && Q.compare(Q.mul(area, area), Q.mul(Q.mul(limit, limit), squared(a, c))) <= 0;
}

const tenths = fc.noBias(fc.integer({ min: -4, max: 4 })).map((value) => (value + 5) / 10);
const points = fc.uniqueArray(fc.tuple(tenths, tenths), { minLength: 3, maxLength: 14, size: 'max', selector: String });
const tolerances = fc.constantFrom(1e-10, 3e-17, 2 ** -5);
const limitOf = (list, tolerance) => Q.exactly(tolerance * Math.max(...list.flat()));

test('along a path, they are the triples that exact fractions find', () => {
  let found = 0;
  forAll([points, tolerances], (path, tolerance) => {
    const limit = limitOf(path, tolerance);
    const expected = path.slice(1, -1).filter((b, i) => {
      const [a, c] = [path[i], path[i + 2]];
      return isJustOff(a, b, c, limit) || isJustOff(b, a, c, limit) || isJustOff(a, c, b, limit);
    });
    found += expected.length;
    expect(placesOf(checked(`LINESTRING ${listOf(path)}`, { tolerance }), KIND)).toEqual(expected.map(String).sort());
  });
  expect(found).toBeGreaterThan(10);
});

test('among loose points, they are those that a hull from all pairs finds', () => {
  let found = 0;
  forAll(
    [points, tolerances],
    (all, tolerance) => {
      const limit = limitOf(all, tolerance);
      const isBetween = (a, b, c) =>
        [squared(a, b), squared(b, c)].every((side) => Q.compare(side, squared(a, c)) <= 0);
      const spoils = (a, c) => (b) => b !== a && b !== c && (Q.sign(turn(a, c, b)) || -isBetween(a, b, c)) < 0;
      const edges = all.flatMap((a) => all.filter((c) => c !== a && !all.some(spoils(a, c))).map((c) => [a, c]));
      const expected = all.filter((b) => {
        const [before, after] = [edges.find(([, to]) => to === b), edges.find(([from]) => from === b)];
        const chords = before ? [[before[0], after[1]]] : edges;
        return chords.some(([a, c]) => isBetween(a, b, c) && isJustOff(a, b, c, limit));
      });
      found += expected.length;
      const places = new Set(placesOf(checked(`MULTIPOINT ${listOf(all)}`, { tolerance }), KIND));
      expect([...places]).toEqual(expected.map(String).sort());
    },
    60,
  );
  expect(found).toBeGreaterThan(3);
});
