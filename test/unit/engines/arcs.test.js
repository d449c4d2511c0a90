import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { countDifferences, crossCheck } from '../../../src/engines/cross-check';
import {
  CURVED_MIXES,
  extremeScenes,
  forAll,
  plannerOf,
  scenes,
  seeds,
  square,
  SYMMETRIES,
  times,
} from '../support/scenes';

const circle = (x, y, r) => ['circle', x, y, r, 0];
const arc = (x1, y1, x2, y2, x3, y3) => ['arc', x1, y1, x3, y3, x2, y2];
const curved = (size) => scenes(size, CURVED_MIXES);
const faceAt = (rows, ...at) => plannerOf(rows).faces(at, 'incremental').faces[0];

/** The twelve whole points of a circle of radius 5 make arcs of one circle that overlap and share ends. */
const RIM = [
  [5, 0],
  [4, 3],
  [3, 4],
].flatMap(([x, y]) => [
  [x, y],
  [-y, x],
  [-x, -y],
  [y, -x],
]);
const onOneCircle = fc.array(
  fc.shuffledSubarray(RIM, { minLength: 3, maxLength: 3 }).map((points) => arc(...points.flat())),
  { minLength: 1, maxLength: 4 },
);

const turned = (rows, map) =>
  rows.map(([kind, a, b, c, d, x, y]) => {
    if (kind === 'circle') return circle(...map(a, b), c);
    return kind === 'equation'
      ? [kind, ...map(a, b), c, d]
      : [kind, ...map(a, b), ...map(c, d), ...map(x ?? 0, y ?? 0)];
  });

test.each([
  ['a lone circle', [circle(0, 0, 1)], [0, 1, 2]],
  ['a circle twice', [circle(0, 0, 5), arc(3, 4, -3, -4, 3, 4)], [1, 1, 2]],
  ['an arc past both vertical tangents', [arc(3, 4, 0, -5, -3, 4)], [2, 1, 1]],
  ['circles that touch at a vertical tangent', [circle(0, 0, 1), circle(2, 0, 1)], [1, 2, 3]],
  ['circles that touch from inside', [circle(0, 0, 2), circle(0, 1, 1)], [1, 2, 3]],
  ['a circle in a square', [circle(2, 2, 2), ...square(0, 4)], [8, 12, 6]],
  ['circles one ulp apart', [circle(0, 0, 1), circle(2 + 2 ** -51, 0, 1)], [0, 2, 3]],
  ['circles that overlap by one ulp', [circle(0, 0, 1), circle(2 - 2 ** -52, 0, 1)], [2, 4, 4]],
  ['overlapping arcs', [arc(5, 0, 3, 4, -3, 4), arc(0, 5, -4, 3, -3, -4)], [4, 3, 1]],
])('%s has the right counts, however it is turned', (_, rows, counts) => {
  for (const map of SYMMETRIES)
    expect(Object.values(plannerOf(turned(rows, map)).arrangement().counts)).toEqual(counts);
});

describe('a face', () => {
  test('of a lone circle has one side, and is a hole of the other', () => {
    expect(faceAt([circle(1, 1, 2)], 1, 1)).toMatchObject({ sides: 1, holes: 0, area: 4 * Math.PI });
    expect(faceAt([circle(1, 1, 2)], 9, 9)).toMatchObject({ sides: 1, holes: 1, bounded: false });
  });

  test('has the area of a lens, a ring and a sliver to the last places', () => {
    expect(
      faceAt([circle(0, 0, 1), circle(1, 0, 1)], 0.5, 0).area / ((2 * Math.PI) / 3 - Math.sqrt(3) / 2),
    ).toBeCloseTo(1, 14);
    expect(
      faceAt([circle(1e9, 0, 1), circle(1e9, 0, 1 + 2 ** -50)], 1e9, 1 + 2 ** -51).area / (Math.PI * 2 ** -49),
    ).toBeCloseTo(1, 14);
    // A flat arc encloses two thirds of its chord times its height.
    expect(faceAt([arc(0, 0, 1, 3e-200, 2, 0), ['segment', 0, 0, 2, 0]], 1, 1e-200).area / 4e-200).toBeCloseTo(1, 14);
  });

  test('has corners that are the nearest doubles', () => {
    const planner = plannerOf([circle(0, 0, 2), ['line', 0, 0, 1, 1]]);
    const [{ corners }] = planner.faces([1, 0]).faces[0].boundaries;
    expect(planner.plane.nearest(corners[0])).toEqual([-Math.SQRT2, -Math.SQRT2]);
  });
});

describe('the sweep and the incremental engine agree', () => {
  function check({ rows, queries, probe }, seed) {
    const planner = plannerOf(rows, { seed });
    const differences = (points) =>
      countDifferences(
        planner.plane,
        ...['arrangement', 'incremental'].map((engine) => planner.faces(points.flat(), engine)),
      );
    expect([differences(queries), differences(queries.slice(0, 1))]).toEqual([0, 0]);
    for (const kind of ['line', 'segment']) {
      const [expected, actual] = ['arrangement', 'incremental'].map((engine) => {
        const { faces } = planner.zone({ kind, from: probe.slice(0, 2), to: probe.slice(2) }, engine);
        return { faces, locations: faces.map((_, face) => ({ on: 'face', face })) };
      });
      expect([actual.faces.length, countDifferences(planner.plane, expected, actual)]).toEqual([
        expected.faces.length,
        0,
      ]);
    }
    planner.decomposition();
    expect(differences(queries)).toBe(0);
  }
  test('on small degenerate scenes', () => forAll([curved(5), seeds], check, 250));
  test('on larger ones', () => forAll([curved(14), seeds], check, 25));
  test('at the ends of the range of doubles', () => forAll([extremeScenes(3, CURVED_MIXES), seeds], check, 6));
  test('where arcs overlap', () =>
    forAll(
      [curved(3), onOneCircle, seeds],
      (scene, more, seed) => check({ ...scene, rows: [...scene.rows, ...more] }, seed),
      60,
    ));
});

// Turning a scene moves its seams, its vertical tangents and its order of insertion, and must change nothing else.
test('counts, sides, holes and areas do not depend on how a scene is turned', () => {
  const summary = (rows) => {
    const arrangement = plannerOf(rows).arrangement();
    const faces = times(arrangement.faceCount, (index) => arrangement.face(index));
    return {
      ...arrangement.counts,
      listed: faces.map(({ sides, holes, area }) => `${sides} ${holes} ${area?.toPrecision(11)}`).sort(),
    };
  };
  forAll(
    [curved(5), onOneCircle, fc.constantFrom(...SYMMETRIES)],
    ({ rows }, more, map) => {
      for (const all of [rows, [...rows, ...more]]) expect(summary(turned(all, map))).toEqual(summary(all));
    },
    60,
  );
});

test('the faces within a circle add up to its area', () => {
  forAll(
    [curved(5).filter(({ rows }) => rows.every((row) => row.slice(1).every((value) => Math.abs(value) <= 4)))],
    ({ rows }) => {
      const inside = rows.filter(([kind]) => kind === 'circle' || kind === 'segment');
      const arrangement = plannerOf([...inside, circle(0, 0, 20)]).arrangement();
      const total = times(arrangement.faceCount, (index) => arrangement.face(index).area ?? 0).reduce((a, b) => a + b);
      expect(total / (400 * Math.PI)).toBeCloseTo(1, 13);
    },
    40,
  );
});

test('walls rise from vertical tangents, and an envelope follows arcs', () => {
  const planner = plannerOf([circle(0, 0, 1)]);
  expect([planner.decomposition().count, planner.faceDecomposition(0, 0).count]).toEqual([5, 1]);
  expect(planner.envelope('upper').pieces.map(({ curve }) => planner.plane.halfOf(curve))).toEqual([1]);
  expect(planner.plane.nearest(planner.shoot([0, 0], [3, 4]).hit)).toEqual([0.6, 0.8]);
});

test('engines for straight curves say so, and auto passes them over', () => {
  const planner = plannerOf(times(300, (i) => circle(Math.sin(i), Math.cos(3 * i), 2)));
  expect(planner.faces(times(20, (i) => i / 7)).engine).toBe('incremental');
  const refusals = crossCheck(plannerOf([circle(0, 0, 1)]), [0, 0]).map(({ refusal }) => /only straight/.test(refusal));
  expect(refusals).toEqual([false, false, true, true, true, true]);
});
