import { expect, test } from 'vitest';
import { CHUNK_BYTES, chunksOf, ChunkAssembler } from '../../../src/protocol';

const messageOf = (size) => ({
  type: 'picture',
  picture: {
    shapes: [{ name: 'a' }],
    coords: Float64Array.from({ length: size }, (_, i) => i / 3).subarray(1),
    kinds: Uint8Array.of(1),
  },
});

test('a large message arrives whole, in small chunks, also after one that was given up', () => {
  const [assembler, message] = [new ChunkAssembler(), messageOf(200_000)];
  const items = [...chunksOf(message)];
  expect(items.map(({ bytes }) => bytes?.buffer.byteLength <= CHUNK_BYTES)).toEqual([true, true, true, true, false]);
  const [abandoned] = chunksOf(messageOf(300_000));
  const taken = [abandoned, { type: 'status' }, abandoned, ...items]
    .map((item) => assembler.receive(item))
    .filter(Boolean);
  expect(taken.map(({ type }) => type)).toEqual(['status', 'picture']);
  expect(Buffer.from(taken[1].picture.coords.buffer).equals(Buffer.from(message.picture.coords.slice().buffer))).toBe(
    true,
  );
  expect({ ...taken[1].picture, coords: 0 }).toEqual({ ...message.picture, coords: 0 });
});
