import { SIMPLE_FEATURES } from '../embedded/outline';
import { viewOf } from './bytes';

/** FlatGeobuf numbers its types in the same way. */
export const TYPE_NAMES = new Map([...SIMPLE_FEATURES].map(([name, { code }]) => [code, name]));
const [HAS_Z, HAS_M, HAS_SRID] = [1 << 31, 1 << 30, 1 << 29];
export const HEADER_SIZE = 5;

/** The byte order and the type. ISO adds 1000 to it for Z and 2000 for M; PostGIS sets high bits. */
export function headerAt(view: DataView, at: number) {
  if (at + HEADER_SIZE > view.byteLength || view.getUint8(at) > 1) return undefined;
  const little = view.getUint8(at) === 1;
  const word = view.getUint32(at + 1, little);
  const code = word & ~(HAS_Z | HAS_M | HAS_SRID);
  const iso = Math.floor(code / 1000);
  const type = iso <= 3 ? TYPE_NAMES.get(code % 1000) : undefined;
  const dimensions = 2 + Number(!!(word & HAS_Z || iso & 1)) + Number(!!(word & HAS_M || iso & 2));
  return type ? { type, little, dimensions, size: HEADER_SIZE + (word & HAS_SRID ? 4 : 0) } : undefined;
}

export type Header = NonNullable<ReturnType<typeof headerAt>>;

export const startsLikeWkb = (bytes: Uint8Array) => headerAt(viewOf(bytes), 0) !== undefined;
