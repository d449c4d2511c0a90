import { InputError } from '../../model/errors';
import type { Geometry } from '../../model/scene';
import { decodeText, readGeometry, type ReadOptions } from '..';
import { assemble } from '../assemble';
import { readKml } from '../formats/maps/kml';
import { MAX_CODE_CHARACTERS, refuseBytes, tooLarge } from '../limits';
import { Source } from '../source';
import { readArchive, type Companions, type PackedFile } from './archive';
import { unlessDamaged } from './bytes';
import { detectBinary, extensionOf, type BinaryFormat } from './detect';
import { Features } from './features';
import { readFlatGeobuf } from './flatgeobuf';
import { readGeoPackage } from './geopackage';
import { readNpy } from './npy';
import { readBinaryPly } from './ply';
import { readShapefile } from './shapefile';
import { readWkb } from './wkb';

export interface BytesOptions extends ReadOptions {
  /** The files that belong to this one, by the roles that `companionsOf` gives: a shapefile's `dbf` and `cpg`. */
  companions?: Companions;
}

/**
 * Finds the geometry in a file's bytes, and gives their `text` if they are text. A binary file's shapes and warnings
 * have line 0, and spans that lead nowhere. Throws InputError for a file that cannot be read at all.
 */
export function readBytes(bytes: Uint8Array, options: BytesOptions = {}): Geometry & { text?: string } {
  refuseBytes(bytes.length);
  const fileName = options.fileName?.split(/[\\/]/).at(-1) ?? '';
  const format = formatOf(bytes, fileName);
  if (!format) {
    const text = decodeText(bytes);
    return { ...readGeometry(text, options), text };
  }
  const features = new Features(options.progress);
  readAs(format, bytes, fileName, options.companions ?? {}, features);
  const { source, span } = features.finish();
  const { scenes, warnings } = assemble(source, features.drafts, { name: fileName || format, span }, [], options);
  for (const { shapes, empties = [] } of scenes) for (const shape of [...shapes, ...empties]) shape.line = 0;
  for (const warning of warnings) warning.line = 0;
  return { scenes, warnings };
}

function formatOf(bytes: Uint8Array, fileName: string): BinaryFormat | undefined {
  const format = detectBinary(bytes, fileName);
  if (typeof format === 'object') throw new InputError(format.refusal);
  return format;
}

function readAs(format: BinaryFormat, bytes: Uint8Array, name: string, companions: Companions, features: Features) {
  const stem = name.replace(/\.\w+$/, '') || (format === 'NumPy array' ? 'array' : 'feature');
  const readers: Record<BinaryFormat, () => void> = {
    shapefile: () => readShapefile(bytes, companions, stem, features),
    GeoPackage: () => readGeoPackage(bytes, companions.wal, features),
    FlatGeobuf: () => readFlatGeobuf(bytes, stem, features),
    WKB: () => readWkb(bytes, stem, features),
    'NumPy array': () => readNpy(bytes, stem, features),
    'PLY file': () => readBinaryPly(bytes, features),
    'ZIP archive': () => readArchive(bytes, features, (file) => readPacked(file, features)),
  };
  const hasHeader = unlessDamaged(() => {
    readers[format]();
    return true;
  });
  if (!hasHeader) throw new InputError(`This ${format} is cut short or damaged in its header.`);
}

function readPacked({ bytes, fileName, companions, reaches }: PackedFile, features: Features): void {
  const format = formatOf(bytes, fileName);
  if (format === 'ZIP archive') throw new InputError('An archive within an archive is not read.');
  if (format) return readAs(format, bytes, fileName, companions, features);
  const text = decodeText(bytes);
  const progress = () => features.checkpoint();
  if (extensionOf(fileName) !== 'kml') {
    const { scenes, warnings } = readGeometry(text, { fileName, progress });
    for (const { message } of warnings) features.warn(message);
    return features.adopt(
      scenes.flatMap(({ shapes }) => shapes),
      text.length,
    );
  }
  if (text.length > MAX_CODE_CHARACTERS) throw tooLarge('KML', MAX_CODE_CHARACTERS);
  const source = new Source(text, progress);
  const drafts = readKml(source, { start: 0, end: text.length }, (link) => {
    if (!reaches(link)) features.warn(`The link to "${link.slice(0, 80)}" leaves the archive, and is not followed.`);
  });
  for (const { message } of source.warnings.all()) features.warn(message);
  features.adopt(drafts, text.length);
}
