import { expect, test } from 'vitest';
import { arrange, check, face, InputError, judge, locate, overlay, read, relate, zone } from '../../../src/library';
import { planar } from '../cli/run';

const ring = (low, high) => [
  [low, low],
  [high, low],
  [high, high],
  [low, high],
  [low, low],
];
const WKT = 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0), (1 1, 2 1, 2 2, 1 2, 1 1))';
const rings = [ring(0, 4), ring(1, 2)];
const geoJson = { type: 'Polygon', coordinates: rings };

test.each(
  Object.entries({
    WKT,
    GeoJSON: geoJson,
    'GeoJSON text': JSON.stringify(geoJson),
    feature: { type: 'Feature', properties: { corner: [9, 9] }, geometry: geoJson },
    rings,
    'open rings of records': rings.map((points) => points.slice(1).map(([x, y]) => ({ x, y }))),
    'typed arrays': rings.map((points) => points.map((point) => Float64Array.from(point))),
    multipolygon: [[], rings],
    shape: read(WKT).shapes[0],
    shapes: read(new TextEncoder().encode(WKT)).shapes,
  }),
)('a polygon with a hole, as %s', (_, polygon) => {
  expect(overlay(polygon, [], 'union')).toMatchObject({ area: 15, polygons: 1, holes: 1, warnings: [] });
  expect(locate(polygon, [1.5, 1.5]).locations).toMatchObject([{ where: 'outside', inHole: true, distance: 0.5 }]);
});

test('results have what the commands print', () => {
  const other = 'POLYGON ((3 3, 6 3, 6 6, 3 6, 3 3))';
  const [text, both] = [`${WKT}\n${other}`, [WKT, other]];
  const command = (...args) => planar(text, args[0], '-', ...args.slice(1), '--json').json;
  expect(read(text)).toEqual(command('find'));
  expect(arrange(both)).toMatchObject(command('arrange'));
  expect(face(both, [3.5, 3.5], { geometry: true })).toMatchObject(command('face', '--at=3.5,3.5', '--geometry'));
  expect(
    zone(both, {
      line: [
        [0, 0],
        [1, 1],
      ],
    }),
  ).toMatchObject(command('zone', '--line=0,0,1,1'));
  expect(check(both).counts).toEqual(command('check').counts);
  expect(relate(WKT, other).matrix).toBe(command('relate').results[0].matrix);
  expect(overlay(WKT, other, 'xor').wkt).toBe(command('overlay', '--op=xor').results[0].wkt);
});

test('segments are rows of four numbers, or pairs of points', () => {
  for (const cross of [
    [
      [0, 0, 4, 4],
      [0, 4, 4, 0],
    ],
    [
      [
        [0, 0],
        [4, 4],
      ],
      [
        [0, 4],
        [4, 0],
      ],
    ],
  ])
    expect(arrange(cross)).toMatchObject({ vertices: 5, edges: 4, faces: 1 });
});

test('judge tells exact from rounded from wrong', () => {
  const verdict = (high, options) => judge(ring(1, high), 'intersection', [ring(0, 4), ring(1, 5)], options).verdict;
  expect([4, 4 + 2 ** -50, 4.5].map((high) => verdict(high))).toEqual(['exact', 'rounded', 'wrong']);
  expect(verdict(4.5, { tolerance: 1 })).toBe('rounded');
  expect(
    judge(ring(0, 4), 'hull', [
      [
        [0, 0],
        [4, 4],
        [4, 0],
        [1, 2],
        [0, 4],
      ],
    ]),
  ).toMatchObject({ verdict: 'exact', warnings: [] });
});

const withNaN = [
  [
    [0, 0],
    [4, 0],
    [NaN, 1],
    [0, 4],
    [0, 0],
  ],
];

test.each([[withNaN], [{ type: 'Polygon', coordinates: withNaN }]])(
  'NaN is a finding of check, and an error elsewhere',
  (polygon) => {
    expect(check(polygon)).toMatchObject({ shapes: [{ valid: false }], counts: { 'invalid-coordinate': 1 } });
    expect(() => relate(polygon, WKT)).toThrow('a has a coordinate that is not finite');
  },
);

const endless = [];
endless.push(endless);

test.each([
  [() => relate(WKT, undefined), /b is undefined/],
  [() => relate('hello', WKT), /no geometry found in a/],
  [() => relate({ rings }, WKT), /neither GeoJSON nor a shape/],
  [() => relate({ ...read(WKT).shapes[0] }, WKT), /copy of a shape/],
  [
    () =>
      arrange([
        [0, 0],
        [1, '1'],
        [2, 0],
      ]),
    /geometry\[1\] is not a position/,
  ],
  [() => arrange([ring(0, 1), [1, 2]]), /geometry\[1\]\[0\] is not a position/],
  [() => arrange([0, 0, 1, 1, 2, 0]), /not a position/],
  [() => arrange(endless), /nested/],
  [() => overlay(WKT, WKT, 'both'), /operation must be one of/],
  [() => overlay(WKT, WKT, 'xor', { fill: 'odd' }), /fill must be one of/],
  [() => judge(WKT, 'xor', [WKT]), /array of 2 geometries/],
  [() => judge(WKT, 'union', [WKT], { tolerance: NaN }), /tolerance needs a number/],
  [() => face(WKT, [1, Infinity]), /at has a coordinate that is not finite/],
  [
    () =>
      zone(WKT, {
        line: [
          [1, 1],
          [1, 1],
        ],
      }),
    /two different points/,
  ],
  [() => zone(WKT, {}), /one of line, segment, path/],
  [() => read(7), /string or bytes/],
])('bad input names its cause: %s', (call, message) => {
  expect(call).toThrow(InputError);
  expect(call).toThrow(message);
});
