import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../../src/model/errors';
import { madeByGdal, read } from './support.js';
import {
  clockwiseSquare as square,
  dbf,
  geoPackage,
  npy,
  pack,
  partsRecord,
  ply,
  shapefile,
  wkbPolygon,
  zip,
} from './write.mjs';

const rings = [square(0, 0, 9), square(1, 1, 2).reverse(), square(20, 0, 1)];
const lots = shapefile([partsRecord(5, rings), partsRecord(3, rings)]);
const table = dbf(['name'], [['a'], ['b']]);
const FILES = {
  'a.shp': lots,
  'a.zip': zip({ 'a.shp': lots, 'a.dbf': table }),
  'a.gpkg': madeByGdal('yard.gpkg.gz'),
  'b.gpkg': geoPackage([['a', rings]]),
  'a.fgb': madeByGdal('yard.fgb'),
  'b.fgb': madeByGdal('indexed.fgb'),
  'a.wkb': wkbPolygon(rings),
  'a.npy': npy('<f8', [3, 5, 2], pack('DoubleLE', 8, rings.flat(2))),
  'a.ply': ply(rings[0], [
    [0, 1, 2],
    [0, 2, 3],
  ]),
};
const runs = { numRuns: 300 * Number(process.env.PROPERTY_RUNS ?? 1), seed: Number(process.env.PROPERTY_SEED ?? 1) };

function outcome(...file) {
  try {
    return read(...file);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { shapes: [], warnings: [error.message] };
  }
}

/** Changes bytes that are not zero, or their neighbours, since a database is mostly padding. */
function damaged(bytes) {
  const used = [...bytes.keys()].filter((at) => bytes[at] || bytes[at - 1] || bytes[at + 1]);
  const change = fc.tuple(fc.noBias(fc.nat(used.length - 1)), fc.nat(255));
  return fc.array(change, { minLength: 1, maxLength: 12 }).map((changes) => {
    const copy = Buffer.from(bytes);
    for (const [place, value] of changes) copy[used[place]] = value;
    return copy;
  });
}

const pointsOf = ({ shapes }) =>
  shapes.flatMap(({ coords }) =>
    Array.from({ length: coords.length / 2 }, (_, i) => `${coords.subarray(2 * i, 2 * i + 2)}`),
  );

describe.each(Object.entries(FILES))('%s', (fileName, bytes) => {
  test('cut anywhere, it says so and invents no point', () => {
    const whole = new Set(pointsOf(read(bytes, fileName)));
    for (let length = 16; length < bytes.length; length += Math.ceil(bytes.length / 400)) {
      const cut = outcome(bytes.subarray(0, length), fileName);
      // Until its format is named, a PLY file is text.
      if (fileName !== 'a.ply' || length > 24) expect(cut.warnings.join(), `at ${length}`).toContain('cut short');
      expect(pointsOf(cut).filter((point) => !whole.has(point))).toEqual([]);
    }
  });

  test('damaged, it gives sound shapes or an InputError', () => {
    const isSound = ({ coords, spans, parts }) =>
      coords.every(Number.isFinite) &&
      spans.length === coords.length &&
      parts.every(({ start, end }) => start < end && 2 * end <= coords.length);
    fc.assert(
      fc.property(damaged(bytes), (copy) => outcome(copy, fileName).shapes.every(isSound)),
      runs,
    );
  });
});

test('a damaged table or code page loses no geometry but what it marks as deleted', () => {
  const property = fc.property(damaged(table), fc.uint8Array(), (dbf, cpg) => {
    const { shapes, warnings } = read(lots, 'a.shp', { companions: { dbf, cpg } });
    return shapes.length === 2 || warnings.join().includes('deleted');
  });
  fc.assert(property, runs);
});
