import { describe, expect, test } from 'vitest';
import { TooLargeError } from '../../../src/engines/planner';
import { Random } from '../../../src/engines/shared/random';
import { bySides, describeAnswer, describeFace, exactPoint, expectSameFaces } from '../support/describe';
import { keyOf } from '../support/fraction';
import { describeReference, Reference } from '../support/reference';
import * as scene from '../support/scenes';
import { validate } from '../support/validate';

const { forAll, plannerOf, segments, square, times } = scene;
const counts = ({ vertexCount, edgeCount, faceCount }) => [vertexCount, edgeCount, faceCount];

function expectAgreement({ rows, queries }) {
  const planner = plannerOf(rows);
  const arrangement = validate(planner.arrangement());
  const reference = new Reference(
    rows,
    queries.map((query) => ['point', ...query]),
  );
  expect(
    times(arrangement.vertexCount, (v) => [
      keyOf(exactPoint(planner.plane, arrangement.vertexPoint[v])),
      arrangement.curvesAt(v),
    ]),
  ).toEqual(reference.vertices.map(({ key, curves }) => [key, curves]));
  expect(times(arrangement.edgeCount, (edge) => `${arrangement.sources(edge)}`).sort()).toEqual(
    reference.edges.map(({ sources }) => `${sources}`).sort(),
  );
  expectSameFaces(
    times(arrangement.faceCount, (face) => describeFace(planner, arrangement.face(face))).sort(bySides),
    reference.faces.map(describeReference).sort(bySides),
  );
  expectSameFaces(
    describeAnswer(planner, planner.faces(queries.flat(), 'arrangement')),
    queries.map(([x, y]) => reference.locate(x, y)),
  );
}

describe('agrees with brute force on fractions', () => {
  test('on degenerate scenes', () => forAll([scene.scenes(10)], expectAgreement, 300));
  test('at the ends of the range of doubles', () => forAll([scene.extremeScenes(4)], expectAgreement, 30));
});

describe.each([
  ['nested squares', [...square(0, 9), ...square(1, 8), ...square(2, 3)], [12, 12, 4]],
  ['a hole tied to its shell', [...square(0, 9), ...square(2, 3), ...segments([0, 0, 2, 2])], [8, 9, 3]],
  ['a chain of overlaps', segments([0, 0, 2, 2], [1, 1, 4, 4], [3, 3, 2, 2], [4, 4, 1, 1]), [5, 4, 1]],
  [
    'two rays that make a line',
    [
      ['ray', 0, 0, 0, 1],
      ['ray', 0, 1, 0, 0],
    ],
    [2, 3, 2],
  ],
  ['a point on a crossing', [...segments([0, 0, 2, 2], [0, 2, 2, 0]), ['point', 1, 1, 1, 1]], [5, 4, 1]],
  ['a point that is on a segment only in decimals', segments([0, 0, 2.1, 1.2], [0.7, 0.4, 0.7, 0.4]), [3, 1, 1]],
])('%s', (_, rows, expected) => {
  test('has the same counts in every rotation and mirror image', () => {
    for (const map of scene.SYMMETRIES) {
      expect(counts(validate(plannerOf(scene.transformed(rows, map)).arrangement()))).toEqual(expected);
    }
  });
});

test('the faces inside a square add up to its area, and each is found from its inside', () => {
  const random = new Random(3);
  const inside = times(300, () => times(4, () => random.below(33)));
  const planner = plannerOf([...square(0, 32), ...segments(...inside)]);
  const arrangement = validate(planner.arrangement());
  const faces = times(arrangement.faceCount, (face) => arrangement.face(face));
  expect(faces.reduce((sum, face) => sum + face.area, 0)).toBeCloseTo(1024, 9);
  faces.forEach((face, index) => {
    if (face.sides !== 3) return;
    const [a, b, c] = face.boundaries[0].corners.map((corner) => planner.plane.nearest(corner));
    expect(arrangement.locate((a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3)).toEqual({ on: 'face', index });
  });
});

describe('size', () => {
  const star = segments(...times(3000, (i) => [Math.cos(i), Math.sin(i), -Math.cos(i), -Math.sin(i)]));
  const grid = segments(...times(400, (i) => (i % 2 ? [i, -1, i, 400] : [-1, i, 400, i])));

  test('thousands of segments through one point make one vertex, and are not refused for their many pairs', () => {
    expect(counts(validate(plannerOf(star, { maxVertices: 10_000 }).arrangement()))).toEqual([6001, 6000, 1]);
  });

  test('the estimate is near the truth', () => {
    expect(plannerOf(grid).estimate().vertices / 40_800).toBeCloseTo(1, 0);
  });

  test('the limit holds whether the estimate or the sweep finds it passed', () => {
    expect(() => plannerOf(grid, { maxVertices: 1000 }).arrangement()).toThrow(/about [\d,]+ vertices/);
    expect(() => plannerOf(grid, { maxVertices: 40_799 }).arrangement()).toThrow(TooLargeError);
    expect(plannerOf(grid, { maxVertices: 40_800 }).arrangement().vertexCount).toBe(40_800);
  });

  test('a build that was cancelled can be started again', () => {
    let cancelled = true;
    const planner = plannerOf(grid, {
      progress() {
        if (cancelled) throw new Error('cancelled');
      },
    });
    expect(() => planner.arrangement()).toThrow('cancelled');
    cancelled = false;
    expect(counts(planner.arrangement())).toEqual([40_800, 80_400, 199 * 199 + 1]);
  });
});
