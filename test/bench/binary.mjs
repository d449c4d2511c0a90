// The same named polygons as GeoJSON, as a shapefile and as a GeoPackage, read from their bytes at two sizes.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import { dbf, geoPackage, partsRecord, shapefile } from '../unit/read/binary/write.mjs';
import { median, printRow, timed, times, unit } from './support.mjs';

const entryPoints = [fileURLToPath(new URL('../../src/read/binary/index.ts', import.meta.url))];
const { outputFiles } = await build({ entryPoints, bundle: true, write: false, format: 'esm' });
const { readBytes } = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`
);

const count = 10 * Math.ceil(10_000 * Number(process.env.PLANAR_LENS_BENCH_SCALE ?? 1));
const lots = times(count, (i) => {
  const ring = times(8, (k) =>
    [Math.sin, Math.cos].map((f, axis) => (axis ? i >> 9 : i & 511) + (0.3 + 0.1 * unit()) * f((k * Math.PI) / 4)),
  );
  return [`lot ${i}`, [[...ring, ring[0]]]];
});

const featureOf = ([name, coordinates]) => ({
  type: 'Feature',
  properties: { name },
  geometry: { type: 'Polygon', coordinates },
});
const FILES = {
  'lots.geojson': (some) => ({
    bytes: Buffer.from(JSON.stringify({ type: 'FeatureCollection', features: some.map(featureOf) })),
  }),
  'lots.shp': (some) => ({
    bytes: shapefile(some.map(([, rings]) => partsRecord(5, rings))),
    companions: {
      dbf: dbf(
        ['name'],
        some.map(([name]) => [name]),
      ),
    },
  }),
  'lots.gpkg': (some) => ({ bytes: geoPackage(some) }),
};

printRow('File', `${count / 10} polygons, ms`, `${count} polygons, ms`, 'Growth', 'Time against GeoJSON');
let base;
for (const [fileName, write] of Object.entries(FILES)) {
  const [tenth, whole] = [count / 10, count].map((size) => {
    const { bytes, companions } = write(lots.slice(0, size));
    const run = () => {
      const { result, milliseconds } = timed(() => readBytes(bytes, { fileName, companions }));
      const { shapes } = result.scenes[0];
      assert.equal(shapes.length, size);
      assert.equal(shapes.at(-1).name, lots[size - 1][0]);
      assert.deepEqual([...shapes.at(-1).coords], lots[size - 1][1].flat(2));
      return milliseconds;
    };
    return median(times(5, run));
  });
  base ??= whole;
  printRow(fileName, tenth.toFixed(0), whole.toFixed(0), (whole / tenth).toFixed(1), (whole / base).toFixed(2));
}
