import { SIMPLE_FEATURES } from './outline';

/** FlatGeobuf numbers its types in the same way. */
export const TYPE_NAMES = new Map([...SIMPLE_FEATURES].map(([name, { code }]) => [code, name]));
const [HAS_Z, HAS_M, HAS_SRID] = [1 << 31, 1 << 30, 1 << 29];

/** What the word after the byte order says. ISO adds 1000 to it for Z and 2000 for M; PostGIS sets high bits. */
export function wkbTypeOf(word: number) {
  const code = word & ~(HAS_Z | HAS_M | HAS_SRID);
  const iso = Math.floor(code / 1000);
  const type = iso <= 3 ? TYPE_NAMES.get(code % 1000) : undefined;
  const dimensions = 2 + Number(!!(word & HAS_Z || iso & 1)) + Number(!!(word & HAS_M || iso & 2));
  return type ? { type, dimensions, hasSrid: !!(word & HAS_SRID) } : undefined;
}
