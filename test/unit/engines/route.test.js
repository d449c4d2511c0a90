import fc from 'fast-check';
import { expect, test } from 'vitest';
import { forAll, plannerOf, ring, segments, square, times } from '../support/scenes';

const whole = fc.integer({ min: 0, max: 8 });
const walls = (kinds) =>
  fc.array(
    fc.tuple(fc.constantFrom(...kinds), whole, whole, whole, whole).filter(([, a, b, c, d]) => a !== c || b !== d),
    { maxLength: 9 },
  );
const places = fc.tuple(whole, whole).map(([x, y]) => [x + 0.371, y + 0.2193]);
const onGrid = fc.tuple(whole, whole).map(([x, y]) => [x, y + 0.5]);
const ANY = ['segment', 'segment', 'segment', 'segment', 'segment', 'ray', 'line'];

const areJoined = (rows, from, to) => {
  const { locations, faces } = plannerOf(rows).faces([...from, ...to], 'arrangement');
  return faces.length === 1 && locations.every(({ on }) => on === 'face');
};

/** A link's rounded end may stop short of its curve, so it is drawn a little longer. */
function wallsOf({ from: [a, b], to: [c, d] }) {
  const more = Number.isInteger(c) && Number.isInteger(d) ? 0 : 1e-9;
  return segments([a, b, c + more * (c - a), d + more * (d - b)]);
}

/** The shortest links of every two segments, in doubles. */
function allLinks(rows) {
  const nearest = ([x, y], [, a, b, c, d]) => {
    const t = Math.max(0, Math.min(1, ((x - a) * (c - a) + (y - b) * (d - b)) / ((c - a) ** 2 + (d - b) ** 2)));
    const to = [a + t * (c - a), b + t * (d - b)].map((v) => (Math.abs(v - Math.round(v)) < 1e-12 ? Math.round(v) : v));
    return { from: [x, y], to, distance: Math.hypot(to[0] - x, to[1] - y) };
  };
  return rows.flatMap((p, i) =>
    rows.slice(0, i).flatMap((q) => {
      if (plannerOf([p, q]).plane.meetings(0, 1).length > 0) return [];
      const four = [
        [p, q],
        [q, p],
      ].flatMap(([own, other]) => [own.slice(1, 3), own.slice(3)].map((tip) => nearest(tip, other)));
      const least = Math.min(...four.map(({ distance }) => distance));
      return four.filter(({ distance }) => distance > 1e-12 && distance < least + 1e-12);
    }),
  );
}

test('the path meets no curve, and there is one just where the points share a face', () => {
  let turns = 0;
  forAll(
    [walls(ANY), fc.oneof(places, onGrid), fc.oneof(places, onGrid)],
    (rows, from, to) => {
      const { connected, path } = plannerOf(rows).route(from, to);
      expect(connected).toBe(areJoined(rows, from, to));
      expect([path[0], path.at(-1)]).toEqual(connected ? [from, to] : [undefined, undefined]);
      for (const [i, point] of path.slice(1).entries()) {
        if (String(point) === String(path[i])) continue;
        const planner = plannerOf([['segment', ...path[i], ...point], ...rows]);
        const arrangement = planner.arrangement();
        const shared = times(arrangement.vertexCount, (v) => arrangement.curvesAt(v)).filter(
          (at) => at[0] === 0 && at.length > 1,
        );
        expect(shared).toEqual([]);
        turns++;
      }
    },
    400,
  );
  expect(turns).toBeGreaterThan(500);
});

test('the gaps part the points, and none is needless', () => {
  let closed = 0;
  forAll(
    [walls(ANY), places, places],
    (rows, from, to) => {
      const { gaps } = plannerOf(rows).route(from, to);
      if (gaps.length === 0) return;
      closed++;
      expect(areJoined([...rows, ...gaps.flatMap(wallsOf)], from, to)).toBe(false);
      for (const i of gaps.keys())
        expect(areJoined([...rows, ...gaps.toSpliced(i, 1).flatMap(wallsOf)], from, to)).toBe(true);
      expect(gaps.map(({ distance }) => distance)).toEqual(gaps.map(({ distance }) => distance).sort((a, b) => b - a));
    },
    600,
  );
  expect(closed).toBeGreaterThan(60);
});

test('all narrower links together do not part them', () => {
  forAll(
    [walls(['segment']), places, places],
    (rows, from, to) => {
      // Of curves that overlap, only one is taken for each side.
      if (plannerOf(rows).arrangement().overlapGroups().size > 0) return;
      const { connected, gaps } = plannerOf(rows).route(from, to);
      const narrower = allLinks(rows).filter(({ distance }) => distance < (gaps[0]?.distance ?? Infinity) - 1e-9);
      if (connected) expect(areJoined([...rows, ...narrower.flatMap(wallsOf)], from, to)).toBe(true);
    },
    600,
  );
});

test('a gap of one ulp is found, also from a point as near to a wall', () => {
  const rows = [...square(0, 1).slice(1), ...segments([0, 0, 0.5, 0], [0.5 + 2 ** -53, 0, 1, 0])];
  const { gaps } = plannerOf(rows).route([1 - 2 ** -53, 0.5], [3, 0.5]);
  expect(gaps).toMatchObject([{ distance: 2 ** -53 }]);
});

test('a wide gap in a fine outline is found without trying all pairs', () => {
  const outline = ring(...times(10_000, (i) => [Math.cos(i / 1591.6), Math.sin(i / 1591.6)]));
  const { gaps, note } = plannerOf(outline.toSpliced(2500, 150)).route([0.1, 0], [3, 0.1]);
  expect([gaps, note]).toMatchObject([[{ distance: expect.closeTo(2 * Math.sin(75 / 1591.6), 9) }], undefined]);
});

test('among arcs there is a path, and a note in place of gaps', () => {
  const planner = plannerOf([['circle', 0, 0, 1, 0]]);
  const { path, gaps, note } = planner.route([-3, 0], [3, 0]);
  expect([path.filter(([x, y]) => Math.hypot(x, y) <= 1), gaps, note]).toEqual([
    [],
    [],
    expect.stringMatching(/has arcs/),
  ]);
  expect(path.length).toBeGreaterThan(4);
});
