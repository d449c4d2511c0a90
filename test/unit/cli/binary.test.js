import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { clockwiseSquare as square, dbf, geoPackage, partsRecord, shapefile } from '../read/binary/write.mjs';
import { planar } from './run.js';

const bowTie = geoPackage([
  [
    'knot',
    [
      [
        [0, 0],
        [4, 4],
        [4, 0],
        [0, 4],
        [0, 0],
      ],
    ],
  ],
]);

test('a shapefile is named by the table beside it', () => {
  const folder = mkdtempSync(join(tmpdir(), 'planar-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'LOTS.SHP'), shapefile([partsRecord(5, [square(0, 0, 2)])]));
  writeFileSync(join(folder, 'LOTS.DBF'), dbf(['NAME'], [['orchard']]));
  expect(planar('', 'find', join(folder, 'LOTS.SHP')).stdout).toBe(
    'scene 1, feature 0: orchard (polygon): 4 segments\n',
  );
});

test('from standard input, a finding names its shape instead of a line', () => {
  const { status, stdout } = planar(bowTie, 'check', '-');
  expect([status, stdout]).toEqual([1, expect.stringMatching(/^standard input: knot: error: .* at \(2, 2\)/)]);
});

test('a binary file shrinks to text, but not for a command', () => {
  expect(planar(bowTie, 'shrink', '-').stdout).toMatch(/POLYGON/);
  expect(planar(bowTie, 'shrink', '-', '--run=false {}')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('needs a text file'),
  });
});

test('find names a format that is not read', () => {
  expect(planar('PAR1\0\0', 'find', '-')).toMatchObject({ status: 2, stderr: expect.stringContaining('GeoParquet') });
});
