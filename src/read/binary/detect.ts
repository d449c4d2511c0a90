// Tells binary formats by their first bytes. The extension host uses it too, so it imports no reader.
import { charactersOf } from './bytes';
import { startsLikeWkb } from './wkb-header';

export type BinaryFormat =
  'shapefile' | 'GeoPackage' | 'FlatGeobuf' | 'ZIP archive' | 'WKB' | 'NumPy array' | 'PLY file';

/** The bytes that `detectBinary` looks at. */
export const HEAD_SIZE = 512;

/* eslint-disable no-control-regex */
const SIGNATURES: [RegExp, BinaryFormat][] = [
  [/^\0\0\x27\x0a/, 'shapefile'],
  [/^SQLite format 3\0/, 'GeoPackage'],
  [/^fgb[\0-\x08]fgb/, 'FlatGeobuf'],
  [/^PK(?:\x03\x04|\x05\x06)/, 'ZIP archive'],
  [/^\x93NUMPY/, 'NumPy array'],
  [/^ply\s(?:[^]*[\r\n])?format\s+binary_/, 'PLY file'],
];

/** Formats that are only named: by a signature, or else by the file's extension. */
const UNREAD: [RegExp | string[], string][] = [
  [/^PAR1/, 'Parquet or GeoParquet'],
  [/^(?:II[*+]\0|MM\0[*+])/, 'TIFF or GeoTIFF'],
  [/^AC10\d\d\0/, 'DWG'],
  [/^\0\0\0[^]\n\tOSMHeader/, 'OpenStreetMap PBF'],
  [/^ARROW1/, 'Arrow or Feather'],
  [/^PMTiles/, 'PMTiles'],
  [/^LASF/, 'LAS or LAZ'],
  [/^glTF/, 'binary glTF'],
  [/^(?:\x89HDF|CDF[\x01\x02\x05])/, 'HDF5 or NetCDF'],
  [/^MATLAB \d\.\d MAT-file/, "MATLAB's MAT"],
  [/^\x89PNG/, 'PNG'],
  [/^\xff\xd8\xff/, 'JPEG'],
  [['pbf', 'mvt'], 'PBF or vector tile'],
  [['stl'], 'binary STL'],
  [['dgn'], 'DGN'],
  [['gdbtable'], "Esri's file geodatabase"],
  [['pkl', 'pickle'], "Python's pickle"],
];
const PACKED: [RegExp, string][] = [
  [/^\x1f\x8b/, 'gzip'],
  [/^7z\xbc\xaf/, '7-Zip'],
  [/^Rar!\x1a/, 'RAR'],
  [/^\xfd7zXZ/, 'xz'],
  [/^\x28\xb5\x2f\xfd/, 'Zstandard'],
];
/** No text holds these, unless it is in UTF-16. */
const CONTROL = /[\0-\x08\x0e-\x19]/;
/* eslint-enable no-control-regex */

const BY_EXTENSION = new Map<string, BinaryFormat>([
  ['shp', 'shapefile'],
  ['gpkg', 'GeoPackage'],
  ['fgb', 'FlatGeobuf'],
  ['npy', 'NumPy array'],
  ...['zip', 'kmz', 'npz', 'shz'].map((extension) => [extension, 'ZIP archive'] as const),
]);

export const extensionOf = (fileName = '') => /\.(\w+)$/.exec(fileName)?.[1].toLowerCase() ?? '';

/** The format to read the bytes as, or a sentence that says why they are not read. Undefined for text. */
export function detectBinary(bytes: Uint8Array, fileName?: string): BinaryFormat | { refusal: string } | undefined {
  const head = charactersOf(bytes.subarray(0, HEAD_SIZE));
  const extension = extensionOf(fileName);
  if (/^(?:dbf|shx)$/.test(extension) && CONTROL.test(head))
    return { refusal: `A .${extension} file holds no geometry. Open the shapefile's .shp file.` };
  const format = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (format) return format;
  if (CONTROL.test(head)) {
    const unread = UNREAD.find(([mark]) => (Array.isArray(mark) ? mark.includes(extension) : mark.test(head)));
    if (unread) return { refusal: `This file is in the ${unread[1]} format, which is not read.` };
    const packed = PACKED.find(([signature]) => signature.test(head));
    if (packed) return { refusal: `This file is packed with ${packed[1]}, which is not read. Unpack it first.` };
    if (startsLikeWkb(bytes)) return 'WKB';
    if (extension === 'wkb' && bytes[0] <= 1 && bytes.length < 5) return 'WKB';
  }
  const named = BY_EXTENSION.get(extension);
  // Text under such a name is still read as text.
  const isText = !CONTROL.test(head) && bytes.length >= 16;
  return named && !isText ? { refusal: `This file is cut short, or is no ${named}.` } : undefined;
}

/** Neither text nor named as one of our formats: a picture, a program, or a shapefile's companion. */
export function isOtherBinary(bytes: Uint8Array, fileName: string): boolean {
  const [head, extension] = [charactersOf(bytes.subarray(0, HEAD_SIZE)), extensionOf(fileName)];
  const isUtf16 = /^(?:\xff\xfe|\xfe\xff)/.test(head);
  return CONTROL.test(head) && !isUtf16 && !BY_EXTENSION.has(extension) && !['wkb', 'ply'].includes(extension);
}

/** The names that the files which belong to this one may have, in the same folder, by their role. */
export function companionsOf(fileName: string): [role: string, names: string[]][] {
  const extension = extensionOf(fileName);
  if (extension === 'gpkg') return [['wal', [`${fileName}-wal`]]];
  if (extension !== 'shp') return [];
  const stem = fileName.slice(0, -extension.length);
  return ['dbf', 'cpg'].map((role) => [role, [stem + role, stem + role.toUpperCase()]]);
}
