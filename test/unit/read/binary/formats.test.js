import { describe, expect, test } from 'vitest';
import { madeByGdal, read, YARD } from './support.js';
import { clockwiseSquare as square, geoPackage, join, npy, pack, ply, sqlite, wkbPolygon } from './write.mjs';

describe('GeoPackage', () => {
  test("GDAL's file gives both layers, a row that overflows its page, and every digit of the attributes", () => {
    const { shapes, names, parts, warnings } = read(madeByGdal('yard.gpkg.gz'), 'site.gpkg');
    expect(names).toEqual(['Süd <b>', 'fence', 'yard[2]', 'pond', 'long']);
    expect(parts).toEqual([...YARD, [`path ${Array.from({ length: 200 }, (_, i) => [i, i % 3])}`]]);
    expect([...shapes[3].bends]).toEqual([0, 1, 0, 0]);
    expect(Object.fromEntries(shapes[0].feature.attributes)).toEqual({
      fid: '1',
      name: 'Süd <b>',
      depth: '9007199254740993',
      wet: '1',
      layer: 'yard',
    });
    expect(shapes[1].feature.attributes).toContainEqual(['depth', '-300']);
    expect(warnings).toEqual([]);
  });

  test('a table of many pages keeps its order, and a cut one gives the rows that are there', () => {
    const lots = Array.from({ length: 400 }, (_, i) => [`lot ${i}`, [square(i, 0, 1)]]);
    expect(read(geoPackage(lots)).names).toEqual(lots.map(([name]) => name));
    const cut = read(madeByGdal('yard.gpkg.gz').subarray(0, -600));
    expect([cut.parts, cut.warnings.at(-1)]).toEqual([YARD, expect.stringMatching(/cut short/)]);
  });

  test('changes in a write-ahead log are warned of', () => {
    const { warnings } = read(geoPackage([['a', [square(0, 0, 1)]]]), 'a.gpkg', { companions: { wal: join('x') } });
    expect(warnings).toEqual([expect.stringContaining('-wal')]);
  });
});

describe('FlatGeobuf', () => {
  test('each feature may have its own type', () => {
    const { shapes, parts } = read(madeByGdal('yard.fgb'));
    expect(parts).toEqual(YARD);
    expect(Object.fromEntries(shapes[0].feature.attributes)).toEqual({
      name: 'Süd <b>',
      depth: '9007199254740993',
      wet: 'true',
    });
  });

  test('the index is passed over', () => {
    expect(read(madeByGdal('indexed.fgb'))).toMatchObject({ names: ['fence'], parts: [YARD[1]], warnings: [] });
  });
});

describe('WKB', () => {
  test('geometries may follow one another, in either byte order and with an SRID and Z', () => {
    const point = join('\0', pack('UInt32BE', 4, [0xa0000001, 4326]), pack('DoubleBE', 8, [0.1, 2, 9]));
    expect(read(join(point, wkbPolygon([square(0, 0, 1)]))).parts).toEqual([
      ['points 0.1,2'],
      [`shell ${square(0, 0, 1)}`],
    ]);
  });

  test('a ring that is cut short is not closed', () => {
    expect(read(wkbPolygon([square(0, 0, 1)]).subarray(0, -20)).parts).toEqual([['path 0,0,0,1,1,1']]);
  });

  test('hex in a .wkb file, and text in UTF-16, are still text', () => {
    expect(read(join(wkbPolygon([square(0, 0, 1)]).toString('hex')), 'a.wkb').shapes[0].line).toBe(1);
    expect(read(Buffer.from('POINT (1 2)', 'utf16le').swap16(), 'a.wkb').parts).toEqual([['points 1,2']]);
  });
});

describe('NumPy', () => {
  const rows = [0, 1, 4, 2, 3, 5];
  test.each([
    ['<f8', pack('DoubleLE', 8, rows)],
    ['>f4', pack('FloatBE', 4, rows)],
    ['<f2', pack('UInt16LE', 2, [0, 0x3c00, 0x4400, 0x4000, 0x4200, 0x4500])],
    ['|u1', pack('UInt8', 1, rows)],
    ['>i2', pack('Int16BE', 2, rows)],
    ['<u8', pack('BigUInt64LE', 8, rows.map(BigInt))],
  ])('%s', (type, data) => {
    expect(read(npy(type, [3, 2], data))).toMatchObject({ parts: [[`path ${rows}`]], warnings: [] });
  });

  test('Fortran order, complex numbers and records give the same points', () => {
    const arrays = [
      npy('|i1', [3, 2], Buffer.from([0, 4, 3, 1, 2, 5]), true),
      npy('<c16', [3], pack('DoubleLE', 8, rows)),
      npy("[('y', '|i1'), ('tag', '|S1'), ('x', '|i1')]", [3], Buffer.from([1, 65, 0, 2, 66, 4, 5, 67, 3])),
    ];
    for (const array of arrays) expect(read(array, 'a.npy', { as: 'points' }).parts).toEqual([[`points ${rows}`]]);
  });

  test('a rounded integer and a raster are warned of, and objects are refused', () => {
    const large = npy('<i8', [3, 2], pack('BigInt64LE', 8, [2n ** 53n + 1n, 0n, 1n, 2n, 3n, 5n]));
    expect(read(large).warnings).toEqual([expect.stringContaining('rounded to 9007199254740992')]);
    expect(read(npy('|u1', [20, 20], Buffer.alloc(400, 1)))).toMatchObject({
      shapes: [],
      warnings: [expect.stringContaining('(20, 20)')],
    });
    expect(() => read(npy('|O', [2], 'xx'))).toThrow(/type '\|O' is not read/);
  });
});

test.each(['LE', 'BE'])('binary PLY (%s) gives each edge once', (order) => {
  const mesh = ply(
    [
      [0, 0],
      [4, 0.1],
      [4, 3],
      [0, 3],
    ],
    [
      [0, 1, 2],
      [0, 2, 3],
    ],
    order,
  );
  expect(read(mesh)).toMatchObject({ parts: [['segments 0,0,4,0.1,0,0,4,3,0,0,0,3,4,0.1,4,3,4,3,0,3']], warnings: [] });
});

test.each([
  ['a.parquet', join('PAR1\x15\0'), /GeoParquet/],
  ['a', join('II*\0\x08\0'), /GeoTIFF/],
  ['a.dwg', join('AC1032\0\0'), /DWG/],
  ['a.pbf', join('\0\0\0\r\n\tOSMHeader'), /OpenStreetMap PBF/],
  ['a.dbf', join('\x03\0\0'), /Open the shapefile's \.shp/],
  ['a.mbtiles', sqlite({ tiles: ['zoom', [[1]]] }), /SQLite database/],
])('the format of %s is named', (fileName, bytes, message) => {
  expect(() => read(bytes, fileName)).toThrow(message);
});

test('text that only starts like a signature is read', () => {
  expect(read(join('PAR1 = POINT (1 2)')).parts).toEqual([['points 1,2']]);
});
