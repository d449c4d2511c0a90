import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AT_INFINITY } from '../../../src/engines/types';
import { bySides, describeFace, expectSameFaces } from '../support/describe';
import { Reference } from '../support/reference';
import { extremeScenes, forAll, lineScenes, plannerOf, scenes, seeds, square } from '../support/scenes';

const kinds = fc.constantFrom('line', 'segment');
const queryOf = (kind, [x1, y1, x2, y2]) => ({ kind, from: [x1, y1], to: [x2, y2] });

function zoneOf(planner, query, engine) {
  const answer = planner.zone(query, engine);
  expect(answer.engine).toBe(engine);
  return answer.faces.map((face) => describeFace(planner, face));
}

/** Also along an input curve, where the scene starts with one. */
function probesOf({ rows: [[kind, a, b, c, d]], probe }) {
  return kind !== 'equation' && (a !== c || b !== d) ? [probe, [a, b, c, d]] : [probe];
}

const agreesWithArrangement = (engine) => (scene, kind, seed) => {
  const planner = plannerOf(scene.rows, { seed });
  for (const query of probesOf(scene).map((probe) => queryOf(kind, probe))) {
    expectSameFaces(zoneOf(planner, query, engine), zoneOf(planner, query, 'arrangement'));
  }
};

test('a zone in the whole arrangement has the faces that brute force finds', () => {
  forAll(
    [scenes(7), kinds],
    (scene, kind) => {
      for (const probe of probesOf(scene)) {
        const row = [kind, ...probe];
        expectSameFaces(
          zoneOf(plannerOf(scene.rows), queryOf(kind, probe), 'arrangement').sort(bySides),
          new Reference(scene.rows, [row]).zone(row).sort(bySides),
        );
      }
    },
    150,
  );
});

test('the incremental engine gives the same faces in the same order', () => {
  forAll([scenes(8), kinds, seeds], agreesWithArrangement('incremental'), 400);
  forAll([scenes(40), kinds, seeds], agreesWithArrangement('incremental'), 60);
  forAll([extremeScenes(10), kinds, seeds], agreesWithArrangement('incremental'), 20);
});

test('the forests give the same faces in the same order', () => {
  forAll([lineScenes(5), kinds, seeds], agreesWithArrangement('forests'), 400);
  forAll([lineScenes(20), kinds, seeds], agreesWithArrangement('forests'), 100);
});

test('a query may be an equation', () => {
  forAll(
    [lineScenes(6)],
    ({ rows, probe: [a, b, c] }) => {
      if (a === 0 && b === 0) return;
      const [planner, query] = [plannerOf(rows), { kind: 'equation', coefficients: [a, b, c] }];
      const row = ['equation', a, b, c, 0];
      const expected = new Reference(rows, [row]).zone(row).sort(bySides);
      for (const engine of ['arrangement', 'incremental', 'forests']) {
        expectSameFaces(zoneOf(planner, query, engine).sort(bySides), expected);
      }
    },
    40,
  );
});

test('faces come in the direction of the query', () => {
  const planner = plannerOf([...square(0, 1), ...square(2, 4)]);
  const areas = (...probe) => planner.zone(queryOf('segment', probe)).faces.map(({ area }) => area);
  expect(areas(0.5, 0.6, 3, 3.1)).toEqual([1, null, 4]);
  expect(areas(3, 3.1, 0.5, 0.6)).toEqual([4, null, 1]);
});

test('the forests refuse anything but lines, and a query needs two points', () => {
  const planner = plannerOf(square(0, 1));
  expect(() => planner.zone(queryOf('line', [0, 0, 1, 1]), 'forests')).toThrow(/only whole lines/);
  expect(() => planner.zone(queryOf('line', [1, 1, 1, 1]))).toThrow(/two different/);
});

test('the trace of the forests stops each half-line at the first earlier one', () => {
  const planner = plannerOf([
    ['line', 0, 0, 1, 1],
    ['line', 2, 0, 1, 1],
  ]);
  const { branches } = planner.traceZone(queryOf('line', [0, 0, 1, 0]));
  const place = (point) => (point === AT_INFINITY ? null : planner.plane.nearest(point));
  expect(branches).toHaveLength(8);
  expect(
    branches.filter(({ to }) => to !== AT_INFINITY).map(({ forest, from, to }) => [forest, place(from), place(to)]),
  ).toEqual([
    ['forward', [2, 0], [1, 1]],
    ['backward', [0, 0], [1, 1]],
  ]);
});

test("a path's zone has the faces of its legs, each once and in order", () => {
  forAll(
    [scenes(8), fc.constantFrom('arrangement', 'incremental')],
    ({ rows, probe: [a, b, c, d], queries: [[e, f]] }, engine) => {
      const planner = plannerOf(rows);
      const legs = [
        [a, b, c, d],
        [c, d, e, f],
        [e, f, a, b],
      ];
      const each = legs
        .filter(([x, y, z, w]) => x !== z || y !== w)
        .flatMap((leg) => planner.zone(queryOf('segment', leg), 'arrangement').faces);
      const distinct = [
        ...new Map(each.map((face) => [JSON.stringify(face.boundaries), describeFace(planner, face)])).values(),
      ];
      expectSameFaces(zoneOf(planner, { kind: 'path', legs: legs.flat() }, engine), distinct);
    },
  );
});
