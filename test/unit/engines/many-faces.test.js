import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Cutting } from '../../../src/engines/cells/cutting';
import { countDifferences, crossCheck } from '../../../src/engines/cross-check';
import { partitionTree } from '../../../src/engines/face-queries/partition-tree';
import { spanningTree } from '../../../src/engines/face-queries/spanning-tree';
import { pointsOf } from '../../../src/engines/incremental/faces';
import { dualCutting } from '../../../src/engines/many-faces/cutting';
import { defineQuery } from '../../../src/engines/query-curve';
import { range } from '../../../src/engines/shared/arrays';
import { compareStarts } from '../../../src/engines/shared/contact';
import { FirstHit } from '../../../src/engines/shared/ray';
import { fewFaces } from '../../../src/engines/many-faces/few';
import { inOrderOfPoints } from '../../../src/engines/cells/glue';
import { Random } from '../../../src/engines/shared/random';
import { AT_INFINITY } from '../../../src/engines/types';
import { describeAnswer, expectSameFaces } from '../support/describe';
import { extremeScenes, forAll, lineScenes, plannerOf, scenes, seeds, square, times } from '../support/scenes';

const FOR_ANY_CURVES = ['sampling', 'cutting', 'partition-tree'];

function agree(engines, { rows, queries }, seed, space) {
  const planner = plannerOf(rows, { seed, space });
  const faces = (points, engine) => describeAnswer(planner, planner.faces(points.flat(), engine));
  const expected = faces(queries, 'arrangement');
  for (const engine of engines) {
    expectSameFaces(faces(queries, engine), expected);
    expectSameFaces(faces(queries.slice(-1), engine), expected.slice(-1));
  }
}

function randomScene(kind, count, points) {
  const random = new Random(count);
  const unit = () => random.below(2 ** 30) / 2 ** 30;
  return { rows: times(count, () => [kind, ...times(4, unit)]), queries: times(points, () => times(2, unit)) };
}

/** Tangents to a parabola and to its mirror image, so that hulls are long and one face has every line as a side. */
const tangents = (count) =>
  times(count, (i) => i - (count >> 1)).flatMap((t) => [
    ['equation', -2 * t, 1, -t * t, 0],
    ['equation', 2 * t, 1, t * t + (count * count) / 4, 0],
  ]);

describe('faces agree with the whole arrangement', () => {
  const onAny = (scene, seed) => agree(FOR_ANY_CURVES, scene, seed);
  test('on small degenerate scenes', () => forAll([scenes(8), seeds], onAny, 300));
  test('on larger ones', () => forAll([scenes(70), seeds], onAny, 80));
  test('at the ends of the range of doubles', () => forAll([extremeScenes(14), seeds], onAny, 15));
  test('on lines, also with space traded for time', () =>
    forAll(
      [lineScenes(24), seeds, fc.constantFrom(0, 3)],
      (scene, seed, space) => agree([...FOR_ANY_CURVES, 'spanning-tree'], scene, seed, space),
      60,
    ));

  test('by the method for few faces alone, with no cells around it', () => {
    const alone = ({ rows, queries }, seed) => {
      const planner = plannerOf(rows);
      const { plane, count } = planner;
      const found = inOrderOfPoints(fewFaces(plane, range(count), pointsOf(plane, queries.flat()), { seed }));
      expectSameFaces(
        describeAnswer(planner, found),
        describeAnswer(planner, planner.faces(queries.flat(), 'arrangement')),
      );
    };
    forAll([scenes(8), seeds], alone, 300);
    forAll([scenes(70), seeds], alone, 60);
    forAll([extremeScenes(10), seeds], alone, 15);
  });

  test('for one point after another among many segments', () => {
    const { rows, queries } = randomScene('segment', 5000, 150);
    const planner = plannerOf(rows);
    const points = [...queries, [-1, -1], [2, 2], ...queries.slice(0, 20).map(([x]) => [x, 0.004])];
    const all = describeAnswer(planner, planner.faces(points.flat(), 'incremental'));
    const each = (point) => planner.transient(() => describeAnswer(planner, planner.faceInStream(...point)));
    expectSameFaces(points.flatMap(each), all);
  });

  test('for one point after another in degenerate scenes', () =>
    forAll(
      [fc.oneof(scenes(200), extremeScenes(8))],
      ({ rows, queries }) => {
        const planner = plannerOf(rows);
        const each = queries.flatMap((point) => describeAnswer(planner, planner.faceInStream(...point)));
        expectSameFaces(each, describeAnswer(planner, planner.faces(queries.flat(), 'incremental')));
      },
      60,
    ));

  test('where hulls are long, and are joined by tangents', () => {
    const place = fc.tuple(fc.integer({ min: -400, max: 400 }), fc.integer({ min: -9000, max: 30_000 }));
    forAll(
      [
        fc.array(place, { minLength: 30, maxLength: 30 }),
        fc.shuffledSubarray(tangents(200), { minLength: 250 }),
        seeds,
      ],
      (places, rows, seed) => {
        const planner = plannerOf(rows, { seed });
        const queries = [0, 5000, ...places.flatMap(([x, y]) => [x / 4, y / 2])];
        const expected = planner.faces(queries, 'incremental');
        for (const engine of ['cutting', 'partition-tree', 'spanning-tree'])
          expect(countDifferences(planner.plane, expected, planner.faces(queries, engine))).toBe(0);
      },
      12,
    );
  });

  test.each(['line', 'segment', 'ray'])('on 1,000 points among 400 of kind %s', (kind) => {
    const { rows, queries } = randomScene(kind, 400, 1000);
    const verdicts = crossCheck(plannerOf(rows), queries.flat());
    expect(verdicts.map(({ differing }) => differing)).toEqual([0, 0, 0, 0, 0, kind === 'line' ? 0 : undefined]);
  });

  test('with no curves, or no points', () => {
    for (const { differing } of [...crossCheck(plannerOf([]), [1, 2]), ...crossCheck(plannerOf(tangents(4)), [])])
      expect(differing).toBe(0);
  });

  test('when a face that crosses walls is stored, and its points outlive the query', () => {
    const planner = plannerOf(randomScene('segment', 5000, 0).rows);
    const ask = (x, engine) => planner.transient(() => describeAnswer(planner, planner.faces([x, -1], engine)));
    const expected = ask(0, 'incremental');
    for (const x of [0, 0.5, 2]) expect(ask(x, 'partition-tree')).toEqual(expected);
  });
});

test('the cross-check notices a face that differs', () => {
  const planner = plannerOf([...square(0, 4), ...square(1, 2)]);
  const [first, second] = [
    [3, 3, 9, 9, 0, 0],
    [1.5, 1.5, 9, 9, 0, 1],
  ].map((queries) => planner.faces(queries));
  expect(countDifferences(planner.plane, first, second)).toBe(2);
});

test('an implicit face gives the count, the extremes and the meeting that its list of sides gives', () => {
  forAll(
    [lineScenes(12), seeds],
    ({ rows, queries, probe }, seed) => {
      const planner = plannerOf(rows, { seed });
      const { plane } = planner;
      const query = defineQuery(plane, { kind: 'line', from: probe.slice(0, 2), to: probe.slice(2) });
      for (const at of queries) {
        const implicit = planner.implicitFace(...at);
        const { locations, faces } = planner.faces(at, 'arrangement');
        if (faces.length === 0) {
          expect(implicit).toBe(locations[0].on);
          continue;
        }
        const [sides, corners] = ['sides', 'corners'].map((key) => faces[0].boundaries.flatMap((run) => run[key]));
        const finite = corners.filter((corner) => corner !== AT_INFINITY);
        expect(implicit.sideCount).toBe(sides.length);

        const heading = (side) => (side & 1 ? -1 : 1) * plane.turn(query, side >> 1);
        for (const sense of [1, -1]) {
          const extreme = implicit.extreme(query, sense);
          const runsOff = ({ kind, sides }) =>
            kind === 'open' && (sense * heading(sides[0]) < 0 || sense * heading(sides.at(-1)) > 0);
          expect(extreme === AT_INFINITY).toBe(finite.length === 0 || faces[0].boundaries.some(runsOff));
          if (extreme === AT_INFINITY) continue;
          expect(Math.max(...finite.map((corner) => sense * plane.compareHeights(query, corner, extreme))) + 0).toBe(0);
        }

        const crossings = (sense) =>
          sides
            .filter((side) => heading(side) === sense)
            .map((side) => plane.crossing(side >> 1, query))
            .sort((p, q) => sense * plane.compare(p, q));
        const [[from = AT_INFINITY], [to = AT_INFINITY]] = [crossings(-1), crossings(1)];
        const isShutOut = sides.some(
          (side) => heading(side) === 0 && (side & 1 ? -1 : 1) * plane.offset(side >> 1, query) <= 0,
        );
        const meets = !isShutOut && (from < 0 || to < 0 || plane.compare(from, to) < 0);
        const named = (stretch) => stretch && [stretch.from, stretch.to].map((p) => p >= 0 && plane.nearest(p));
        expect(named(implicit.meeting(query))).toEqual(meets ? named({ from, to }) : undefined);
      }
    },
    150,
  );
});

describe('a ray', () => {
  test('stops at the first curve, end or point after its start', () => {
    const planner = plannerOf([...square(0, 4), ['point', 3, 3, 3, 3], ['segment', 2, 1, 3, 1]]);
    const shoot = (from, to) => {
      const { hit } = planner.shoot(from, to);
      return hit === AT_INFINITY ? undefined : planner.plane.nearest(hit);
    };
    expect([shoot([2, 2], [2, 3]), shoot([2, 2], [9, 9]), shoot([1, 1], [2, 1])]).toEqual([
      [2, 4],
      [3, 3],
      [2, 1],
    ]);
    expect([shoot([4, 2], [3, 2]), shoot([4, 2], [5, 2])]).toEqual([[0, 2], undefined]);
  });

  test('hits the same point by the tree of boxes as by a scan', () =>
    forAll(
      [scenes(300)],
      ({ rows, probe, queries }) => {
        const planner = plannerOf(rows);
        const { plane, count } = planner;
        for (const to of [probe.slice(2), ...queries.filter(([x, y]) => x !== probe[0] || y !== probe[1])]) {
          const { hit } = planner.shoot(probe.slice(0, 2), to);
          const scanned = new FirstHit(plane, count).test(range(count));
          expect(compareStarts(plane, hit, scanned)).toBe(0);
          if (hit !== AT_INFINITY)
            expect(planner.curvesThrough(hit)).toEqual([...range(count)].filter((c) => plane.contains(c, hit)));
        }
      },
      60,
    ));

  test('hits the same point by the partition tree as by the tree of boxes', () => {
    let hitsByTree = 0;
    forAll([lineScenes(12)], ({ rows, probe }) => {
      const planner = plannerOf(rows);
      const shoot = () => {
        const { engine, hit } = planner.shoot(probe.slice(0, 2), probe.slice(2));
        return { engine, at: hit !== AT_INFINITY && planner.plane.nearest(hit) };
      };
      const scanned = shoot();
      expect(scanned.engine).toBe('box-tree');
      // This builds the partition tree. A ray that starts on a line is in no face, so that tree cannot tell.
      const startsInFace = typeof planner.implicitFace(probe[0], probe[1]) === 'object';
      expect(shoot()).toEqual({ engine: startsInFace ? 'partition-tree' : 'box-tree', at: scanned.at });
      if (startsInFace && scanned.at) hitsByTree++;
    });
    expect(hitsByTree).toBeGreaterThan(10);
  });
});

describe('the practical subroutines have the property that matters', () => {
  test.each([8, 32])('a sample of r = %i leaves O(n / r) curves in a cell', (size) => {
    const count = 4000;
    const cutting = new Cutting(plannerOf(randomScene('line', count, 0).rows).plane, count, size, {});
    const loads = [];
    const cells = cutting.history.city().map((cell) => [cell]);
    cutting.distribute(cells, (_, curves) => loads.push((curves.length * size) / count));
    expect(loads.reduce((sum, load) => sum + load) / loads.length).toBeLessThan(4);
    expect(Math.max(...loads)).toBeLessThan(4 * Math.log(size));
  });

  describe.each([2000, 16_000])('among %i lines', (count) => {
    const { rows, queries } = randomScene('line', count, 300);
    const { plane } = plannerOf(rows);
    const points = pointsOf(plane, queries.flat());

    test.each([
      ['partition tree', () => partitionTree(plane, range(count), {})],
      ['dual cutting', () => dualCutting(plane, range(count), points, {})],
    ])('a line crosses about the square root of the leaves of the %s', (_, make) => {
      const search = make();
      const crossed = points.map((point) => search.hullsAround(point) && search.crossed);
      expect(Math.max(...crossed)).toBeLessThan(3 * Math.sqrt(search.tree.leaves().length));
    });

    test('a line crosses the spanning path O(√n) times', () => {
      const { path, tree } = spanningTree(plane, range(count), {});
      expect(new Set(path).size).toBe(count);
      const stabs = points.map((point) => {
        const sides = path.map((line) => plane.side(tree.set.curves[line], point));
        return sides.filter((side, i) => i > 0 && side !== sides[i - 1]).length;
      });
      expect(Math.max(...stabs)).toBeLessThan(6 * Math.sqrt(count));
    });
  });
});

test.each([
  ['line', 1, 'incremental'],
  ['line', 500, 'partition-tree'],
  ['segment', 10, 'partition-tree'],
  ['segment', 500, 'cutting'],
])('among 2,000 of kind %s, auto gives %i points to %s', (kind, points, engine) => {
  const { rows, queries } = randomScene(kind, 2000, points);
  expect(plannerOf(rows).faces(queries.flat()).engine).toBe(engine);
});
