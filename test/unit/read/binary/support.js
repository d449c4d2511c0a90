import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { readBytes } from '../../../../src/read/binary';

/** GDAL wrote these from the features that `YARD` lists. The GeoPackage has 512-byte pages and a second layer. */
export function madeByGdal(name) {
  const bytes = readFileSync(new URL(`files/${name}`, import.meta.url));
  return name.endsWith('.gz') ? gunzipSync(bytes) : bytes;
}

export const YARD = [
  ['shell 0.1,0,9,0,9,7,0.1,7,0.1,0', 'hole 2,2,2,3,3,3,2,2', 'shell 12,0,14,0,13,2,12,0'],
  ['path 0,9,4,9.5', 'path 5,9,6,8'],
  ['points 1,1,0.30000000000000004,2'],
  ['shell 20,0,21,1,22,0,20,0'],
];

export function read(bytes, fileName, options) {
  const { scenes, warnings } = readBytes(bytes, { fileName, ...options });
  const shapes = scenes.flatMap((scene) => scene.shapes);
  return {
    shapes,
    names: shapes.map(({ name }) => name),
    parts: shapes.map(({ parts, coords }) =>
      parts.map(({ kind, start, end }) => `${kind} ${coords.subarray(2 * start, 2 * end)}`),
    ),
    warnings: warnings.map(({ message }) => message),
  };
}
