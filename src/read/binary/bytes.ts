// What every binary reader does with bytes. Reading past their end throws a RangeError, as a DataView does.

export const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** Stops reading a record whose bytes contradict its format. */
export function ensure(condition: unknown): asserts condition {
  if (!condition) throw new RangeError('The bytes do not follow their format.');
}

/** Gives undefined if the bytes that `read` looks at are damaged. */
export function unlessDamaged<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError && !/allocation/i.test(error.message)) return undefined;
    throw error;
  }
}

export function slice(bytes: Uint8Array, start: number, length: number): Uint8Array {
  ensure(start >= 0 && length >= 0 && start + length <= bytes.length);
  return bytes.subarray(start, start + length);
}

/** One character for each byte, for signatures and headers of a few thousand bytes. */
export const charactersOf = (bytes: Uint8Array): string => Reflect.apply(String.fromCharCode, undefined, bytes);

export type Decode = (bytes: Uint8Array) => string;

const utf8 = new TextDecoder();

export const decodeUtf8: Decode = (bytes) => utf8.decode(bytes);

/** A number's type as NumPy spells it: signed, unsigned or floating, and its size in bytes. */
export type NumberType = `${'i' | 'u'}${1 | 2 | 4 | 8}` | `f${2 | 4 | 8}`;

export const sizeOf = (type: NumberType) => Number(type[1]);

export const READ_NUMBER: Record<NumberType, (view: DataView, at: number, little: boolean) => number | bigint> = {
  i1: (view, at) => view.getInt8(at),
  u1: (view, at) => view.getUint8(at),
  i2: (view, at, little) => view.getInt16(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  i8: (view, at, little) => view.getBigInt64(at, little),
  u8: (view, at, little) => view.getBigUint64(at, little),
  f2: (view, at, little) => halfOf(view.getUint16(at, little)),
  f4: (view, at, little) => view.getFloat32(at, little),
  f8: (view, at, little) => view.getFloat64(at, little),
};

/** IEEE 754's binary16 has a sign, five bits of exponent and ten of fraction. */
function halfOf(bits: number): number {
  const [sign, exponent, fraction] = [bits >> 15 ? -1 : 1, (bits >> 10) & 31, bits & 1023];
  if (exponent === 31) return fraction ? NaN : sign * Infinity;
  return exponent === 0 ? sign * fraction * 2 ** -24 : sign * (1024 + fraction) * 2 ** (exponent - 25);
}

export const describeBlob = (bytes: Uint8Array) => `(${bytes.length} bytes)`;
