import { Zip, ZipDeflate } from 'fflate';
import { expect, test } from 'vitest';
import { MAX_UNPACKED_BYTES } from '../../../../src/read/limits';
import { read } from './support.js';
import { dbf, join, pointRecord, shapefile, zip } from './write.mjs';

const well = shapefile([pointRecord(1, 1, 2)]);
const kml = (content) => `<kml><Document>${content}</Document></kml>`;
const link = (href) => `<NetworkLink><Link><href>${href}</href></Link></NetworkLink>`;
const directoryOf = (archive) => archive.indexOf('PK\x01\x02');

test('each shapefile finds its own table, and files that are not read are named', () => {
  const { names, shapes, warnings } = read(
    zip({
      'a/w.shp': well,
      'a/W.DBF': dbf(['name'], [['north']]),
      'a/w.prj': '',
      'b/w.shp': well,
      '__MACOSX/a/._w.shp': '\0',
      'heights.tif': 'II*\0',
    }),
  );
  expect(names).toEqual(['north', 'w[0]']);
  expect(shapes[1].feature.attributes).toEqual([['layer', 'b/w.shp']]);
  expect(warnings).toEqual(['These files of the archive are not read: heights.tif.']);
});

test('a KMZ gives all its KML, and warns only of a link that leaves it', () => {
  const placemark = '<Placemark><name>gate</name><Point><coordinates>8.5,47.1</coordinates></Point></Placemark>';
  const found = read(zip({ 'doc.kml': kml(link('./in/a.kml') + link('../b.kml')), 'in/a.kml': kml(placemark) }));
  expect(found).toMatchObject({ names: ['gate'], parts: [['points 8.5,47.1']] });
  expect(found.warnings).toEqual([expect.stringContaining('"../b.kml"')]);
});

test('a changed byte is caught by the checksum', () => {
  const archive = zip({ 'w.shp': well }, 0);
  archive[directoryOf(archive) - 1] ^= 1;
  expect(read(archive)).toMatchObject({ shapes: [], warnings: ['w.shp is damaged, and is left out.'] });
});

test('a streamed archive without its directory gives its files', () => {
  const chunks = [];
  const stream = new Zip((_, chunk) => chunks.push(chunk));
  for (const name of ['a.shp', 'b.shp']) {
    const file = new ZipDeflate(name);
    stream.add(file);
    file.push(well, true);
  }
  expect(read(join(chunks))).toMatchObject({
    names: ['a[0]', 'b[0]'],
    warnings: [expect.stringContaining('cut short')],
  });
});

test('a size past the limit is refused, and unpacking stops at a size that was understated', () => {
  const archive = zip({ 'w.shp': Buffer.alloc(1 << 20) });
  archive.writeUInt32LE(MAX_UNPACKED_BYTES + 1, directoryOf(archive) + 24);
  expect(() => read(archive)).toThrow(`the limit is ${MAX_UNPACKED_BYTES} bytes`);
  archive.writeUInt32LE(100, directoryOf(archive) + 24);
  expect(read(archive).warnings).toEqual(['w.shp is damaged, and is left out.']);
});
