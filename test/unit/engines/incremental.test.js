import { describe, expect, test } from 'vitest';
import { incrementalFaces } from '../../../src/engines/incremental/faces';
import { History } from '../../../src/engines/incremental/history';
import { AT_INFINITY, NO_CURVE } from '../../../src/engines/types';
import { describeAnswer, exactPoint, expectSameFaces } from '../support/describe';
import * as Q from '../support/fraction';
import { Reference } from '../support/reference';
import { extremeScenes, forAll, plannerOf, scenes, seeds, segments, square, times } from '../support/scenes';

describe('faces agree with the whole arrangement', () => {
  function check({ rows, queries }, seed) {
    const planner = plannerOf(rows, { seed });
    const faces = (points, engine) => describeAnswer(planner, planner.faces(points.flat(), engine));
    const expected = faces(queries, 'arrangement');
    expectSameFaces(faces(queries, 'incremental'), expected);
    expectSameFaces(faces(queries.slice(0, 1), 'incremental'), expected.slice(0, 1));
    planner.decomposition();
    expectSameFaces(faces(queries, 'incremental'), expected);
  }
  test('on small degenerate scenes', () => forAll([scenes(8), seeds], check, 500));
  test('on larger ones, where the city filter works', () => forAll([scenes(70), seeds], check, 150));
  test('at the ends of the range of doubles', () => forAll([extremeScenes(14), seeds], check, 30));
});

describe('the decomposition', () => {
  test('has as many trapezoids as brute force finds', () => {
    forAll(
      [scenes(8), seeds],
      ({ rows }, seed) => {
        const decomposition = plannerOf(rows, { seed }).decomposition();
        expect(decomposition.count).toBe(new Reference(rows).trapezoidCount());
        expect(decomposition.list()).toHaveLength(4 * decomposition.count);
      },
      250,
    );
  });

  test('names the floor, ceiling and walls around a point, and none on a wall or an edge', () => {
    const planner = plannerOf([...square(0, 4), ['point', 1, 3, 1, 3]]);
    const decomposition = planner.decomposition();
    const { floor, ceiling, left, right } = decomposition.at(2, 2);
    expect([floor, ceiling, planner.plane.nearest(left), planner.plane.nearest(right)[0]]).toEqual([0, 2, [1, 3], 4]);
    expect(decomposition.at(9, 0)).toMatchObject({ floor: NO_CURVE, ceiling: NO_CURVE, right: AT_INFINITY });
    expect([decomposition.at(1, 1), decomposition.at(2, 0), decomposition.at(4, 7)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });

  test('of one face has only that face', () => {
    const planner = plannerOf([...square(0, 4), ...square(1, 2)]);
    expect(
      [
        [3, 3],
        [1.5, 1.5],
        [9, 9],
      ].map((at) => planner.faceDecomposition(...at).count),
    ).toEqual([4, 1, 4]);
    expect(planner.faceDecomposition(3, 3).at(1.5, 1.5)).toBeUndefined();
    expect(() => planner.faceDecomposition(0, 1)).toThrow(/on an edge/);
  });
});

test.each([
  ['lower', 0, -1],
  ['upper', -1, 1],
])('the %s envelope is the extreme of the input at every x', (which, end, sign) => {
  forAll(
    [scenes(7), seeds],
    ({ rows }, seed) => {
      const planner = plannerOf(rows, { seed });
      const { pieces, points, unbounded } = planner.envelope(which);
      const reference = new Reference(rows);
      const xOf = (point) => exactPoint(planner.plane, point)[0];
      const columns = reference.columns();
      const stops = [Q.sub(columns[0] ?? Q.ZERO, Q.ONE), ...columns, Q.add(columns.at(-1) ?? Q.ONE, Q.ONE)];
      for (const x of stops.slice(1).map((stop, i) => Q.div(Q.add(stop, stops[i]), Q.exactly(2)))) {
        const over = pieces.filter(
          ({ left, right }) => (left < 0 || Q.compare(xOf(left), x) < 0) && (right < 0 || Q.compare(x, xOf(right)) < 0),
        );
        const extreme = reference.heightsAt(x).at(end);
        expect(over.map(({ curve }) => extreme?.edge.sources.includes(curve))).toEqual(extreme ? [true] : []);
      }
      const beyond = (y, other) => sign * Q.compare(y, other) > 0;
      const tips = reference.vertices.filter(
        ({ point: [x, y] }) =>
          reference.heightsAt(x).every((height) => beyond(y, height.y)) &&
          !reference.vertices.some(({ point }) => Q.compare(point[0], x) === 0 && beyond(point[1], y)),
      );
      if (unbounded.length === 0) {
        expect(points.map((point) => Q.keyOf(exactPoint(planner.plane, point)))).toEqual(tips.map(({ key }) => key));
      }
    },
    150,
  );
});

test("the paper's quadratic example, given in the bad order, makes a linear number of trapezoids", () => {
  const nodesPerCurve = (half) => {
    const uprights = times(half, (i) => [i + 1, 0, i + 1, half + 1]);
    const rungs = times(half, (i) => [0, i + 1, half + 1, i + 1]);
    const { plane } = plannerOf(segments(...uprights, ...rungs));
    const history = new History(plane);
    const { faces } = incrementalFaces(history, 2 * half, [plane.point(1.5, half + 0.5)], {});
    expect(faces[0].sides).toBe(4 * 2 * half + 4 * (half - 1));
    return history.count / (2 * half);
  };
  expect(nodesPerCurve(4000)).toBeLessThan(1.5 * nodesPerCurve(400));
});

test('the trace shows the face after each step, and ends in the answer', () => {
  forAll([scenes(12), seeds], ({ rows, queries: [at] }, seed) => {
    const planner = plannerOf(rows, { seed });
    if (planner.faces(at).locations[0].on !== 'face') return;
    const { steps, trapezoids } = planner.traceFaces(at);
    const alive = (step) => trapezoids.filter(({ born, died }) => born <= step && step < died).length;
    expect(alive(0)).toBe(1);
    steps.forEach((_, i) => {
      const inserted = steps.slice(0, i + 1).map(({ curve }) => rows[curve]);
      expect(alive(i + 1)).toBe(plannerOf(inserted).faceDecomposition(...at).count);
    });
    expect(alive(steps.length)).toBe(planner.faceDecomposition(...at).count);
  });
});

describe('the planner', () => {
  const dense = segments(...times(600, (i) => [Math.cos(i), Math.sin(i), Math.cos(i * i), Math.sin(i * i)]));

  test('avoids a dense arrangement, but uses one that is built or cheap', () => {
    const planner = plannerOf(dense);
    expect(planner.faces([0.1, 0.2]).engine).toBe('incremental');
    planner.arrangement();
    expect(planner.faces([0.1, 0.2]).engine).toBe('arrangement');
    expect(plannerOf(square(0, 1)).faces([0.1, 0.2]).engine).toBe('arrangement');
  });

  test('gives a face where the arrangement and the decomposition are refused', () => {
    const planner = plannerOf(dense, { maxVertices: 5000 });
    expect(() => planner.faces([0.1, 0.2], 'arrangement')).toThrow(/too large/);
    expect(() => planner.decomposition()).toThrow(/too large/);
    expect(planner.faces([0.1, 0.2]).faces[0].bounded).toBe(true);
  });

  test('frees the points of transient queries, but not those of what it keeps', () => {
    const planner = plannerOf(dense);
    const area = () => planner.transient(() => planner.faces([0.1, 0.2]).faces[0].area);
    const [before, first] = [planner.plane.pointCount, area()];
    expect(planner.plane.pointCount).toBe(before);
    planner.transient(() => planner.arrangement());
    expect([area(), area()]).toEqual([first, first]);
  });
});
