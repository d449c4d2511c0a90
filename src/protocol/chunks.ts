// Large arrays are sent in chunks ahead of their message, so that sending them never blocks the extension host.

/** A part of one of a message's arrays. All the chunks are sent just before their message. */
export interface Chunk {
  type: 'chunk';
  array: number;
  offset: number;
  total: number;
  bytes: Uint8Array;
}

/** Takes the place of a chunked array in the message. */
interface ArrayPlaceholder {
  chunkedArray: number;
  kind: keyof typeof KINDS;
}

const KINDS = { Int8Array, Uint8Array, Uint16Array, Int32Array, Uint32Array, Float64Array };
export type TypedArray = InstanceType<(typeof KINDS)[keyof typeof KINDS]>;

export const CHUNK_BYTES = 2 ** 19;

export const isLargeArray = (value: unknown): value is TypedArray =>
  ArrayBuffer.isView(value) && value.byteLength > CHUNK_BYTES / 4;

/** Copies a message and replaces the values that match. It does not search arrays, since they may be long. */
export function replacing<Value, Found>(
  value: Value,
  isFound: (value: unknown) => value is Found,
  by: (found: Found) => unknown,
): Value {
  if (isFound(value)) return by(value) as Value;
  if (typeof value !== 'object' || value === null || Array.isArray(value) || ArrayBuffer.isView(value)) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, replacing(item, isFound, by)])) as Value;
}

export function* chunksOf<Message>(message: Message): Generator<Chunk | Message> {
  const arrays: TypedArray[] = [];
  const rest = replacing(message, isLargeArray, (array): ArrayPlaceholder => ({
    chunkedArray: arrays.push(array) - 1,
    kind: array[Symbol.toStringTag],
  }));
  for (const [array, { buffer, byteOffset, byteLength: total }] of arrays.entries()) {
    for (let offset = 0; offset < total; offset += CHUNK_BYTES) {
      const bytes = new Uint8Array(buffer, byteOffset + offset, Math.min(CHUNK_BYTES, total - offset)).slice();
      yield { type: 'chunk', array, offset, total, bytes };
    }
  }
  yield rest;
}

/** Reassembles messages. The chunks of an abandoned message are overwritten by those of the next. */
export class ChunkAssembler {
  private arrays: Uint8Array<ArrayBuffer>[] = [];

  receive<Message extends { type: string }>(item: Chunk | Message): Message | undefined {
    if (item.type === 'chunk') {
      const { array, offset, total, bytes } = item as Chunk;
      if (offset === 0) this.arrays[array] = new Uint8Array(total);
      return void this.arrays[array]?.set(bytes, offset);
    }
    const { arrays } = this;
    this.arrays = [];
    if (arrays.length === 0) return item as Message;
    const isPlaceholder = (value: unknown): value is ArrayPlaceholder => Object.hasOwn(Object(value), 'chunkedArray');
    return replacing(
      item as Message,
      isPlaceholder,
      ({ chunkedArray, kind }) => new KINDS[kind](arrays[chunkedArray].buffer),
    );
  }
}
