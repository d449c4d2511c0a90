// Delve has no request for memory, and lists only 64 numbers at a time, but it shows 4,096 bytes of a string.
import type { DapClient } from '../client';

/**
 * Go's record of where its heap starts and ends. Seen as a string, the start is its data and the end its length, so
 * any part of the heap is a slice of that string.
 */
const HEAP = 'uintptr(&runtime.mheap_.pages.inUse.ranges[0])';
/** A multiple of three, so that the pieces join in base64. */
const PIECE = 4095;
const ESCAPES: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

/** In base64. */
export async function readGoHeap(client: DapClient, address: bigint, count: number): Promise<string> {
  const number = async (expression: string) => BigInt(/^\w+/.exec((await client.evaluate(expression)).value)![0]);
  const header = await number(HEAP);
  const offset = address - (await number(`*(*uintptr)(${header})`));
  const pieces = Array.from({ length: Math.ceil(count / PIECE) }, async (_, i) => {
    const [start, end] = [i * PIECE, Math.min(count, (i + 1) * PIECE)].map((at) => offset + BigInt(at));
    const bytes = unquote((await client.evaluate(`(*(*string)(${header}))[${start}:${end}]`, 'clipboard')).value);
    if (bytes.length !== Number(end - start)) throw new Error('The debugger cut a string short.');
    return btoa(bytes);
  });
  return (await Promise.all(pieces)).join('');
}

/** The bytes of a string as Go quotes it, one to a character. */
export function unquote(quoted: string): string {
  const utf8 = (text: string) => String.fromCharCode(...new TextEncoder().encode(text));
  return quoted
    .slice(1, -1)
    .replace(/\\x(..)|\\(?:u(.{4})|U(.{8})|(.))|[^\0-\x7f]+/gu, (text, byte, short, long, letter) => {
      if (byte) return String.fromCharCode(parseInt(byte, 16));
      if (letter) return ESCAPES[letter] ?? letter;
      return utf8((short ?? long) ? String.fromCodePoint(parseInt(short ?? long, 16)) : text);
    });
}
