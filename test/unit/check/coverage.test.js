import fc from 'fast-check';
import { expect, test } from 'vitest';
import { check } from '../../../src/check';
import { Planner } from '../../../src/engines/planner';
import { curvesOf } from '../../../src/model/curves';
import { read } from '../read/support';
import * as Q from '../support/fraction';
import { forAll, times } from '../support/scenes';
import { checked, ofKind, placesOf, polygonOf } from './support';

const box = (x1, y1, x2, y2) => polygonOf([[x1, y1], [x2, y1], [x2, y2], [x1, y2]]); // prettier-ignore
const [LEFT, RIGHT] = [box(0, 0, 2, 2), box(2, 0, 4, 2)];
/** The right square, with a vertex at (x, 1) in its left side. */
const bent = (x) => `POLYGON ((2 0, 4 0, 4 2, 2 2, ${x} 1, 2 0))`;

function faultsOf(rows, options) {
  const { counts } = checked(rows.join('\n'), options);
  return Object.fromEntries(
    ['duplicate', 'gap', 'polygon-overlap'].flatMap((kind) => (counts[kind] ? [[kind, counts[kind]]] : [])),
  );
}

test.each([
  ['neighbours', [LEFT, RIGHT], {}],
  ['neighbours that wind opposite ways', [LEFT, box(4, 0, 2, 2)], {}],
  ['neighbours in one collection', [`GEOMETRYCOLLECTION (${LEFT}, ${RIGHT})`], {}],
  ['an island that fills a hole', ['POLYGON ((-1 -1, 5 -1, 5 5, -1 5, -1 -1), (0 0, 2 0, 2 2, 0 2, 0 0))', LEFT], {}],
  [
    'neighbours along an arc',
    [
      'CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 0 2), (0 2, 0 0)))',
      'CURVEPOLYGON (COMPOUNDCURVE (CIRCULARSTRING (0 0, 1 1, 0 2), (0 2, 3 2, 3 0, 0 0)))',
    ],
    {},
  ],
  ['one edge with both on one side', [LEFT, box(1, 0, 2, 2)], { duplicate: 1 }],
  ['a path along a border', [LEFT, RIGHT, 'LINESTRING (2 0, 2 2)'], { duplicate: 1 }],
  ['a neighbour written twice', [LEFT, RIGHT, LEFT], { duplicate: 4, 'polygon-overlap': 1 }],
  ['a thin gap', [LEFT, bent(2 + 1e-12)], { gap: 1 }],
  ['a thin gap that a path cuts in two', [LEFT, bent(2 + 1e-12), 'LINESTRING (1 0.5, 3 0.5)'], { gap: 1 }],
  ['a thin gap inside a frame', [LEFT, bent(2 + 1e-12), box(-1, -1, 9, 9)], { gap: 1 }],
  ['a lake', [LEFT, bent(2.5)], {}],
  [
    'a thin hole in one polygon',
    ['POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0), (1 1, 1.5 1, 1.2 1.000000000001, 1 1))', RIGHT],
    {},
  ],
  ['a thin overlap', [LEFT, bent(2 - 1e-12)], { 'polygon-overlap': 1 }],
  ['a polygon that lies across two neighbours', [LEFT, RIGHT, box(1, 0.5, 3, 1.5)], {}],
  ['a corner that only just enters', [LEFT, 'POLYGON ((1.999999999999 1, 4 0, 4 2, 1.999999999999 1))'], {}],
  [
    'a result that covers an operand',
    [`a = ${LEFT}`, `b = ${RIGHT}`, 'expected = POLYGON ((4 0, 4 2, 6 2, 6 -2, 1 -2, 1 1, 1.5 -1, 4 0))'],
    {},
  ],
])('%s', (_, rows, faults) => {
  expect(faultsOf(rows)).toEqual(faults);
});

test('a wide overlap is one finding at the corner that is out of place, with its whole area', () => {
  const rows = [
    `a = ${LEFT}`,
    'b = POLYGON ((2 0, 4 0, 4 4, 0 4, 0 2, 1 1.5, 2 2, 2 0))',
    'LINESTRING (0.5 -1, 0.5 5)',
  ];
  expect(ofKind(checked(rows.join('\n')), 'polygon-overlap')).toMatchObject([
    { at: [1, 1.5], shape: 1, vertex: 5, message: expect.stringMatching(/^a and b overlap in an area of 0.5\./) },
  ]);
});

test('one list used twice is no duplicate and no overlap, but one written twice is', () => {
  const list = '[(0, 0), (2, 0), (2, 2), (0, 2)]';
  const program = (...lists) => [`ring = ${list}`, ...lists.map((text, i) => `p${i} = Polygon(${text})`)];
  const faults = (...lists) => faultsOf(program(...lists), { fileName: 'a.py' });
  expect(faults('ring', 'ring', 'ring', '[(2, 0), (4, 0), (4, 2), (2, 2)]')).toEqual({});
  expect(faults('ring', 'ring', list)).toEqual({ duplicate: 4 });
  const points = ['sites = [(0, 0), (2, 0), (2, 0), (1, 3)]', 'a = MultiPoint(sites)', 'b = MultiPoint(sites)'];
  expect(faultsOf(points, { fileName: 'a.py' })).toEqual({ duplicate: 1 });
});

test('the same text in two files is not one list', () => {
  const shapes = [LEFT, LEFT].flatMap((text) => read(text).shapes);
  expect(check(shapes, new Planner(curvesOf(shapes))).counts).toEqual({ duplicate: 4 });
});

test('a corner that reaches into two neighbours is one overlap', () => {
  const above = 'POLYGON ((0 2, 1 2, 2 1.5, 3 2, 4 2, 4 4, 0 4, 0 2))';
  expect(ofKind(checked([LEFT, RIGHT, above].join('\n')), 'polygon-overlap')).toMatchObject([
    { message: expect.stringMatching(/^polygon 1, polygon 2 and more overlap in an area of 0.5\./) },
  ]);
});

test('among boxes on a grid, the overlaps and duplicates are those that counting cells finds', () => {
  const [place, size] = [4, 2].map((max) => fc.noBias(fc.integer({ min: 1, max })));
  const boxes = fc.array(fc.tuple(place, place, size, size, fc.boolean()), { minLength: 2, maxLength: 7, size: 'max' });
  const cells = times(25, (i) => [1.5 + (i % 5), 1.5 + Math.floor(i / 5)]);
  let found = 0;
  forAll(
    [boxes],
    (rows) => {
      const all = rows.map(([x, y, w, h]) => [x, y, x + w, y + h]);
      const abuts = (a, b) =>
        [0, 1].some((k) => a[k + 2] === b[k] && Math.max(a[1 - k], b[1 - k]) < Math.min(a[3 - k], b[3 - k]));
      const coverages = all
        .map((a) => {
          const members = new Set([a]);
          for (const member of members) for (const b of all) if (abuts(member, b) || abuts(b, member)) members.add(b);
          return all.filter((b) => members.has(b));
        })
        .filter((members, i) => members[0] === all[i]);
      const holds =
        ([x, y]) =>
        ([x1, y1, x2, y2]) =>
          x1 < x && x < x2 && y1 < y && y < y2;
      const area = coverages.flatMap((members) =>
        cells.filter((cell) => members.filter(holds(cell)).length > 1),
      ).length;
      const sides = all.flatMap(([a, b, c, d]) => [`L${[a, b, d]}`, `R${[c, b, d]}`, `B${[b, a, c]}`, `T${[d, a, c]}`]);

      const report = checked(all.map(([a, b, c, d], i) => (rows[i][4] ? box(a, b, c, d) : box(c, b, a, d))).join('\n'));
      const areas = ofKind(report, 'polygon-overlap').map(({ message }) => Number(/area of (\d+)/.exec(message)[1]));
      found += area;
      expect(areas.reduce((sum, part) => sum + part, 0)).toBe(area);
      expect([report.counts.duplicate ?? 0, report.counts.gap]).toEqual([
        sides.length - new Set(sides).size,
        undefined,
      ]);
    },
    200,
  );
  expect(found).toBeGreaterThan(50);
});

test('a vertex that one neighbour adds to a border makes a gap or an overlap, by its exact side', () => {
  const shift = fc.noBias(fc.integer({ min: -9, max: 9 }));
  const border = fc.tuple(shift, shift, fc.option(fc.integer({ min: 1, max: 9 })));
  const found = { gap: 0, 'polygon-overlap': 0 };
  // A row of quadrilaterals. The added vertex is on the border as typed in decimals.
  forAll([fc.array(border, { minLength: 3, maxLength: 6 })], (borders) => {
    const lines = borders.map(([low, high, t], i) => ({
      a: [(20 * i + low) / 10, 0],
      b: [(20 * i + high) / 10, 3],
      added: t && i > 0 ? [[(200 * i + 10 * low + t * (high - low)) / 100, (3 * t) / 10]] : [],
    }));
    const text = lines.slice(1).map(({ a, b }, i) => polygonOf([lines[i].a, a, b, lines[i].b, ...lines[i].added]));
    const expected = { gap: [], 'polygon-overlap': [] };
    for (const { a, b, added } of lines.slice(0, -1)) {
      const [p, q, r] = [a, b, ...added].map((point) => Q.pointOf(...point));
      const side = r ? Q.sign(Q.cross(Q.minus(q, p), Q.minus(r, p))) : 0;
      if (side !== 0) expected[side < 0 ? 'gap' : 'polygon-overlap'].push(String(added[0]));
    }
    const report = checked(text.join('\n'));
    for (const [kind, places] of Object.entries(expected)) {
      found[kind] += places.length;
      expect(placesOf(report, kind)).toEqual(places.sort());
    }
    const misplaced = Object.values(expected).flat().length;
    const warnings = Object.entries(report.causes).filter(
      ([kind]) => !['overlap', 't-junction', 'float-orientation'].includes(kind),
    );
    expect(warnings).toEqual(misplaced ? [['near-miss', misplaced]] : []);
  });
  expect(Math.min(...Object.values(found))).toBeGreaterThan(20);
});
