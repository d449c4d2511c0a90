import { wkbTypeOf } from '../embedded/wkb-type';
import { viewOf } from './bytes';

export const HEADER_SIZE = 5;

/** The byte order and the type. */
export function headerAt(view: DataView, at: number) {
  if (at + HEADER_SIZE > view.byteLength || view.getUint8(at) > 1) return undefined;
  const little = view.getUint8(at) === 1;
  const found = wkbTypeOf(view.getUint32(at + 1, little));
  return (
    found && { type: found.type, dimensions: found.dimensions, little, size: HEADER_SIZE + (found.hasSrid ? 4 : 0) }
  );
}

export type Header = NonNullable<ReturnType<typeof headerAt>>;

export const startsLikeWkb = (bytes: Uint8Array) => headerAt(viewOf(bytes), 0) !== undefined;
