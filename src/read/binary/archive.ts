// Chooses the files of a ZIP archive that hold geometry: zipped shapefiles, KMZ, NumPy's .npz and the like.
import { InputError } from '../../model/errors';
import { companionsOf, extensionOf } from './detect';
import type { Features } from './features';
import { Archive, type Entry } from './zip';

export type Companions = Record<string, Uint8Array>;

export interface PackedFile {
  bytes: Uint8Array;
  fileName: string;
  companions: Companions;
  /** Whether a link from this file leads to another one that is read from the archive. */
  reaches(link: string): boolean;
}

const GEOMETRY = /^(?:shp|gpkg|fgb|npy|wkb|ply|obj|off|kml|gml|gpx|geojsonl?|topojson|esrijson|wkt|dxf)$/;
/** Indexes, styles, pictures and descriptions, which come with geometry and hold none. */
const ACCESSORY =
  /^(?:|shx|dbf|cpg|prj|qpj|qix|sbn|sbx|qmd|qml|sld|lyr|xml|xsd|gfs|mtl|png|jpe?g|gif|ico|html?|pdf|md|txt)$/;
/** What macOS adds beside each file. */
const RESOURCE_FORK = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store)/;
const MAX_NAMED = 5;

export function readArchive(bytes: Uint8Array, features: Features, readFile: (file: PackedFile) => void): void {
  const archive = new Archive(bytes, () => features.checkpoint());
  const files = archive.entries.filter(({ name }) => !name.endsWith('/') && !RESOURCE_FORK.test(name));
  const byName = new Map(files.map((entry) => [entry.name.toLowerCase(), entry]));
  const besides = ({ name }: Entry) =>
    companionsOf(name).flatMap(([role, [other]]) => {
      const entry = byName.get(other.toLowerCase());
      return entry ? [{ role, entry }] : [];
    });
  const chosen = files.filter(({ name }) => GEOMETRY.test(extensionOf(name)));
  const needed = new Set(chosen.flatMap((main) => [main, ...besides(main).map(({ entry }) => entry)]));
  archive.refuseLarge([...needed]);
  const unpack = (entry: Entry) => {
    const content = archive.unpack(entry);
    if (typeof content !== 'string') return content;
    features.warn(`${entry.name} ${content}, and is left out.`);
    return undefined;
  };
  for (const main of chosen) {
    const content = unpack(main);
    if (!content) continue;
    const companions: Companions = {};
    for (const { role, entry } of besides(main)) {
      const other = unpack(entry);
      if (other) companions[role] = other;
    }
    features.layer = chosen.length > 1 ? main.name : '';
    try {
      readFile({
        bytes: content,
        fileName: main.name.split('/').at(-1)!,
        companions,
        reaches: (link) => needed.has(byName.get(resolved(link, main.name))!),
      });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      features.layer = main.name;
      features.warn(error.message);
    }
    features.layer = '';
  }
  const unread = files.filter(
    (entry) => !needed.has(entry) && (chosen.length === 0 || !ACCESSORY.test(extensionOf(entry.name))),
  );
  if (unread.length > 0) {
    const names = unread.slice(0, MAX_NAMED).map(({ name }) => name);
    const more = unread.length > MAX_NAMED ? ` and ${unread.length - MAX_NAMED} more` : '';
    features.warn(`These files of the archive are not read: ${names.join(', ')}${more}.`);
  }
  if (archive.isCutShort) features.cutShort('archive');
}

/** The path, in lower case, that a relative link leads to. */
function resolved(link: string, from: string): string {
  const path = from.split('/').slice(0, -1);
  for (const step of link.replaceAll('%20', ' ').split('/')) {
    if (step === '..' && path.length > 0) path.pop();
    else if (step !== '.') path.push(step);
  }
  return path.join('/').toLowerCase();
}
