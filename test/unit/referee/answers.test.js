import { describe, expect, test } from 'vitest';
import { Planner } from '../../../src/engines/planner';
import {
  judgeResult,
  locatePoints,
  overlayOperands,
  PREDICATES,
  relateOperands,
  trianglesAt,
} from '../../../src/library/referee';
import { box, operand, operands } from '../support/geometries';

const truths = (...pair) => PREDICATES.filter((name) => relateOperands(...operands(...pair)).report[name]);
const overlay = (operation, pair, options) => overlayOperands(operands(...pair), operation, options).report;
const judge = (result, operation, inputs, options) =>
  judgeResult(operand(result, 'result'), operation, operands(...inputs), options).report;
const locate = (at, shape, options) => locatePoints([at], [operand(shape)], options).locations[0];

describe('relate', () => {
  test.each([
    [box(0, 0, 2, 2), box(1, 1, 3, 3), ['intersects', 'overlaps']],
    [box(0, 0, 2, 2), box(2, 0, 4, 2), ['intersects', 'touches']],
    [box(0, 0, 2, 2), 'POINT (2 1)', ['intersects', 'touches', 'covers']],
    [box(0, 0, 2, 2), 'LINESTRING (1 1, 3 1)', ['intersects', 'crosses']],
    ['LINESTRING (0 0, 2 2)', 'LINESTRING (0 2, 2 0)', ['intersects', 'crosses']],
    ['LINESTRING (0 0, 2 2)', 'LINESTRING (1 1, 3 3)', ['intersects', 'overlaps']],
    ['POINT (1 1)', box(0, 0, 2, 2), ['intersects', 'within', 'coveredBy']],
    ['POINT (1 1)', 'LINEARRING (0 0, 3 0, 0 3, 0 0)', ['disjoint']],
    ['POLYGON EMPTY', 'POINT EMPTY', ['disjoint', 'equals']],
  ])('%s and %s: %s', (a, b, expected) => expect(truths(a, b)).toEqual(expected));

  test('says how far a T-junction stops short, and that its decimals would not', () => {
    const { report } = relateOperands(...operands('LINESTRING (0 0, 0.9 2.1)', 'LINESTRING (0.3 0.7, 5 -1)'));
    expect(report.disjoint ? report.message : 'meets').toMatch(
      /\(0.3, 0.7\) of b is \d.\de-17 right of edge 0 of a; as typed/,
    );
  });

  test('measures distances that a square would overflow or lose', () => {
    const distance = (scale) =>
      relateOperands(...operands('POINT (0 0)', `LINESTRING (${3 * scale} ${4 * scale}, ${5 * scale} ${5 * scale})`))
        .report.distance;
    expect([2 ** 1000, 2 ** -1060].map((scale) => distance(scale) / scale)).toEqual([5, 5]);
  });

  test('measures to the part of a ring that the fill rule keeps', () => {
    const pair = operands('POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))', 'POINT (5 2)');
    expect(['positive', 'negative'].map((fill) => relateOperands(...pair, { fill }).report.distance)).toEqual([3, 1]);
  });

  test('lists the cells that give an entry its dimension', () => {
    const { cells } = relateOperands(...operands(box(0, 0, 2, 2), box(1, 1, 3, 3)), {
      plannerOf: (curves) => new Planner(curves),
    });
    const counts = (entry) => ['faces', 'edges', 'vertices'].map((kind) => cells(entry)[kind].length);
    expect([0, 1, 4].map(counts)).toEqual([
      [1, 0, 0],
      [0, 2, 0],
      [0, 0, 2],
    ]);
  });

  test('answers for an invalid polygon under a rule that the warning states', () => {
    const { report } = relateOperands(...operands('POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))', 'MULTIPOINT (1 2, 3 2)'));
    expect(report.contains).toBe(true);
    expect(report.warnings).toEqual([expect.stringMatching(/a is not valid.*edge 0 of a meets edge 2.*even-odd/)]);
  });

  test('refuses arcs, and names the way out', () => {
    expect(() => truths('CIRCULARSTRING (0 0, 1 1, 2 0)', 'POINT (0 0)')).toThrow(/a has arcs.*segments/);
  });
});

describe('overlay', () => {
  test('a hole that touches its shell is a hole, and parts that touch at a point are two polygons', () => {
    expect(overlay('difference', [box(0, 0, 4, 4), 'POLYGON ((0 0, 2 1, 1 2, 0 0))'])).toMatchObject({
      polygons: 1,
      holes: 1,
      area: 14.5,
      wkt: expect.stringMatching(/^POLYGON \(\(0 0, 4 0, 4 4, 0 4, 0 0\), \(/),
    });
    expect(overlay('xor', [box(0, 0, 2, 2), box(1, 1, 3, 3)])).toMatchObject({ polygons: 2, holes: 0, area: 6 });
  });

  test('keeps what remains in lower dimensions', () => {
    const touching = `GEOMETRYCOLLECTION (${box(2, 0, 3, 1)}, ${box(-1, 2, 0, 3)})`;
    expect(overlay('intersection', [box(0, 0, 2, 2), touching])).toMatchObject({
      area: 0,
      length: 1,
      points: 1,
      wkt: 'GEOMETRYCOLLECTION (LINESTRING (2 0, 2 1), POINT (0 2))',
    });
  });

  test('leaves out a crossing that the outline passes straight through', () => {
    expect(overlay('difference', ['POLYGON ((0 0, 7 3, 0 3, 0 0))', 'LINESTRING (1 -1, 1 2)']).wkt).toBe(
      'POLYGON ((0 0, 7 3, 0 3, 0 0))',
    );
  });

  test('says when rounding makes the result invalid', () => {
    const pair = ['POLYGON ((0 0, 10 1, 10 2, 0 0))', box(0, 0, 1, 1)];
    expect(overlay('intersection', pair, { tolerance: 1 })).toMatchObject({
      validWhenRounded: true,
      validOnGrid: false,
      message: expect.stringMatching(/No doubles hold the crossing near \(1, 0.1\).*not once rounded to whole numbers/),
    });
    const thin = ['POLYGON ((0 1, 3 1.0000000000000002, 3 1, 0 1))', box(0, 0, 1, 2)];
    expect(overlay('intersection', thin)).toMatchObject({
      validWhenRounded: false,
      message: expect.stringMatching(/not once rounded to doubles/),
    });
  });
});

describe('locate', () => {
  test.each([
    [
      [1.1, 0.4],
      'POLYGON ((0 0, 3.3 1.2, 0 3, 0 0))',
      'Outside: 1.6e-17 right of edge 0; as typed in decimals it would lie on it.',
    ],
    [[2, 2], 'POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 1 4, 4 4, 4 1, 1 1))', 'In hole 1: 1 right of edge 5.'],
    [[48, 2], box(1, 47, 3, 49), 'Outside, but inside if x and y are swapped: 64 from vertex 1.'],
    [[0, 0], 'LINESTRING (0 0, 1 1)', 'On the boundary: at vertex 0.'],
    [[0, 0], 'POLYGON EMPTY', 'Outside: a is empty.'],
  ])('%s in %s', (at, shape, message) => expect(locate(at, shape).message).toBe(message));

  test('the fill rule decides a ring within a ring', () => {
    const nested = `GEOMETRYCOLLECTION (${box(0, 0, 4, 4)}, ${box(1, 1, 3, 3)})`;
    expect(locate([2, 2], nested, { fill: 'nonzero' })).toMatchObject({ where: 'inside', inHole: false });
    expect(locate([2, 2], nested, { fill: 'evenodd' })).toMatchObject({ where: 'outside', inHole: true });
  });
});

describe('judge', () => {
  test('a strip exactly as wide as the tolerance allows is rounded, and a wider one is wrong', () => {
    const verdict = (width) => judge('POLYGON EMPTY', 'union', [box(0, 0, 1e9, width)], { tolerance: 1 }).verdict;
    expect([verdict(2), verdict(2.000001)]).toEqual(['rounded', 'wrong']);
  });

  test('a spike that holds no double is wrong, and the message says that the witness is only next to it', () => {
    const spike = 'POLYGON ((0 1, 1 1, 9 1.0000000000000002, 1 1.0000000000000002, 1 2, 0 2, 0 1))';
    expect(judge(spike, 'union', [box(0, 1, 1, 2)])).toMatchObject({
      verdict: 'wrong',
      message: expect.stringContaining('a point next to'),
    });
  });

  test('a missing or extra line is wrong, although it lies on an edge of an operand', () => {
    const pair = ['LINESTRING (0 1, 9 1)', box(2, 0, 4, 2)];
    expect(judge('LINESTRING (2 1, 4 1)', 'intersection', pair).verdict).toBe('exact');
    expect(judge('LINESTRING (2 1, 3 1)', 'intersection', pair)).toMatchObject({ verdict: 'wrong', witness: [3.5, 1] });
    expect(judge('LINESTRING (2 1, 9 1)', 'intersection', pair)).toMatchObject({ verdict: 'wrong', witness: [6.5, 1] });
  });

  test('polygons that only touch may have an empty intersection', () => {
    expect(judge('POLYGON EMPTY', 'intersection', [box(0, 0, 1, 1), box(1, 0, 2, 1)])).toMatchObject({
      verdict: 'exact',
      message: expect.stringContaining('only touch'),
    });
  });

  const kite = 'MULTIPOINT (0 0, 4 -1, 8 0, 4 1)';
  const byIndex = (indices, operation, input = kite) =>
    judgeResult({ name: 'result', shapes: [trianglesAt('result', indices, operand(input))] }, operation, [
      operand(input),
    ]).report;

  test('triangles by their indices, from 0 or from 1', () => {
    expect(byIndex([0, 1, 3, 1, 2, 3], 'delaunay').verdict).toBe('exact');
    expect(byIndex([1, 2, 4, 2, 3, 4], 'delaunay').verdict).toBe('exact');
    expect(byIndex([0, 1, 2, 0, 2, 3], 'triangulation').verdict).toBe('exact');
    expect(byIndex([0, 1, 2, 0, 2, 3], 'delaunay')).toMatchObject({
      verdict: 'wrong',
      message: expect.stringContaining('flipped'),
    });
    expect(byIndex([0, 1, 3, 1, 2, 3, 0, 1, 3], 'triangulation')).toMatchObject({
      verdict: 'wrong',
      missing: 0,
      extra: 4,
    });
    expect(() => byIndex([0, 1, 7], 'triangulation')).toThrow(/index 7, but a has 4 vertices/);
  });

  test('a triangulation of points uses each of them, and only as a corner', () => {
    const centred = 'MULTIPOINT (0 0, 4 -1, 8 0, 4 1, 4 0)';
    expect(byIndex([0, 1, 3, 1, 2, 3], 'triangulation', centred)).toMatchObject({ verdict: 'wrong', witness: [4, 0] });
    expect(byIndex([0, 1, 3, 1, 2, 4, 4, 2, 3], 'triangulation', centred).message).toMatch(
      /\(4, 0\) lies within the side/,
    );
  });

  test('either diagonal of a square is Delaunay, and one that an ulp decides is rounded', () => {
    const square = (x) => `MULTIPOINT (0 0, 1 0, ${x} 1, 0 1)`;
    const verdicts = (x) =>
      [
        [0, 1, 2, 0, 2, 3],
        [0, 1, 3, 1, 2, 3],
      ].map((indices) => byIndex(indices, 'delaunay', square(x)).verdict);
    expect(verdicts(1)).toEqual(['exact', 'exact']);
    expect(verdicts(1.0000000000000002)).toEqual(['rounded', 'exact']);
  });

  test('a hull may be a ring, an open list, or loose points on its boundary', () => {
    const points = 'MULTIPOINT (0 0, 4 0, 0 4, 1 1, 2 0)';
    const results = [
      'POLYGON ((0 0, 4 0, 0 4, 0 0))',
      'LINESTRING (0 0, 2 0, 4 0, 0 4)',
      'MULTIPOINT (0 4, 0 0, 4 0)',
      points,
      'LINESTRING (0 0, 4 0, 1 1, 0 4)',
    ];
    expect(results.map((result) => judge(result, 'hull', [points]).verdict)).toEqual([
      'exact',
      'exact',
      'exact',
      'wrong',
      'wrong',
    ]);
    expect(judge('LINESTRING (2 2, 0 0)', 'hull', ['MULTIPOINT (0 0, 1 1, 2 2)']).verdict).toBe('exact');
  });
});
