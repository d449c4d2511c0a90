import { expect, test } from 'vitest';
import { read } from './support.js';
import { clockwiseSquare as square, dbf, partsRecord, pointRecord, shapefile } from './write.mjs';

const hole = (...where) => square(...where).reverse();
const points = shapefile([
  pointRecord(1, 0.1, 2),
  pointRecord(0),
  pointRecord(11, 3, 4, 50, 60),
  pointRecord(21, 5, 6, 7),
]);

test('each hole joins the smallest shell around it, in whatever order the rings come', () => {
  const [sea, lake, island, pond, rock] = [
    square(0, 0, 20),
    hole(0, 0, 16),
    square(4, 4, 8),
    hole(6, 6, 2),
    square(30, 0, 1),
  ];
  const { parts, shapes } = read(shapefile([partsRecord(5, [pond, sea, rock, island, lake])]), 'a.shp');
  expect(parts).toEqual([[`shell ${sea}`, `hole ${lake}`, `shell ${rock}`, `shell ${island}`, `hole ${pond}`]]);
  expect(shapes[0].type).toBe('multipolygon');
});

test('a stray ring is a hole of the only shell, and a shell among several', () => {
  const [first, second, stray] = [square(0, 0, 4), square(10, 0, 4), hole(20, 0, 1)];
  const records = [partsRecord(5, [stray, first]), partsRecord(5, [first, second, stray])];
  expect(read(shapefile(records), 'a.shp').parts).toEqual([
    [`shell ${first}`, `hole ${stray}`],
    [`shell ${first}`, `shell ${second}`, `shell ${stray}`],
  ]);
});

test('a clockwise sliver is a shell, though its area is 0 in doubles', () => {
  const sliver = [
    [0, 0],
    [1 + 2 ** -51, 1 + 2 ** -52],
    [1 + 2 ** -52, 1],
    [0, 0],
  ];
  const { parts } = read(shapefile([partsRecord(5, [square(5, 5, 1), sliver])]), 'a.shp');
  expect(parts).toEqual([[`shell ${square(5, 5, 1)}`, `shell ${sliver}`]]);
});

test('a lone ring is a shell whichever way it runs, and the parts of a line stay apart', () => {
  const records = [
    partsRecord(5, [hole(0, 0, 1)]),
    partsRecord(3, [
      [
        [0, 0],
        [1, 1],
      ],
      [
        [2, 2],
        [3, 5],
      ],
    ]),
  ];
  expect(read(shapefile(records), 'a.shp').parts).toEqual([
    [`shell ${hole(0, 0, 1)}`],
    ['path 0,0,1,1', 'path 2,2,3,5'],
  ]);
});

test('rows of the table stay with their records past null and deleted ones', () => {
  const table = dbf(
    ['NAME', 'code'],
    [
      ['well', '007'],
      ['none', ''],
      ['gone', ''],
      ['', '<i>'],
    ],
    { deleted: [2] },
  );
  const { shapes, names, parts, warnings } = read(points, 'wells.shp', { companions: { dbf: table } });
  expect(names).toEqual(['well', 'wells[3]']);
  expect(parts).toEqual([['points 0.1,2'], ['points 5,6']]);
  expect(shapes[0]).toMatchObject({
    line: 0,
    feature: {
      index: 0,
      attributes: [
        ['NAME', 'well'],
        ['code', '007'],
      ],
    },
  });
  expect(warnings).toEqual([expect.stringMatching(/^Feature 2: .*deleted/)]);
});

test.each([
  [undefined, Buffer.from('Süd'), 'Süd'],
  [undefined, Buffer.from('Süd', 'latin1'), 'Süd'],
  ['ANSI 1251\r\n', Buffer.from([0xde, 0xe3]), 'Юг'],
  ['88592', Buffer.from([0xa3]), 'Ł'],
  ['932', Buffer.from([0x93, 0xec]), '南'],
])('the code page %j decodes a name', (page, bytes, name) => {
  const companions = { dbf: dbf(['name'], [[bytes]]), ...(page && { cpg: Buffer.from(page) }) };
  expect(read(shapefile([pointRecord(1, 0, 0)]), 'a.shp', { companions }).names).toEqual([name]);
});

test.each([
  [dbf(['name'], [['a']]), /1 rows for 4 features/],
  [dbf(['name'], [['a'], ['b'], ['c'], ['d']]).subarray(0, -3), /\.dbf file is cut short/],
  [Buffer.from('no table'), /\.dbf file is damaged/],
])('a table that does not fit is warned of, and the shapes stay: %#', (table, warning) => {
  const { shapes, warnings } = read(points, 'a.shp', { companions: { dbf: table } });
  expect([shapes.length, warnings]).toEqual([3, [expect.stringMatching(warning)]]);
});

test('records that cannot be drawn are warned of, and the rest is read', () => {
  const records = [pointRecord(31), pointRecord(5, 1), pointRecord(1, NaN, 0), pointRecord(1, 1, 2)];
  const { parts, warnings } = read(shapefile(records), 'a.shp');
  expect(parts).toEqual([['points 1,2']]);
  expect(warnings.join('\n')).toMatch(/0: A MultiPatch.*\n.*1: .*damaged.*\n.*2: .*NaN/);
});
