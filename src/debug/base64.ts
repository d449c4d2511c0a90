// Blocks of memory are decoded here because `atob` is slow in Node 20 and makes a second copy as a string.

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const DIGITS = Uint8Array.from({ length: 128 }, (_, code) => Math.max(0, ALPHABET.indexOf(String.fromCharCode(code))));

/** How many bytes a base64 text without white space holds. */
export function byteLengthOf(base64: string): number {
  const padding = base64.endsWith('==') ? 2 : base64.endsWith('=') ? 1 : 0;
  return Math.floor((3 * (base64.length - padding)) / 4);
}

export function decodeBase64(base64: string): Uint8Array {
  const bytes = new Uint8Array(byteLengthOf(base64));
  const digit = (at: number) => DIGITS[base64.charCodeAt(at) & 127];
  // The last group may write past the end, which a typed array ignores.
  for (let at = 0, i = 0; i < bytes.length; at += 4, i += 3) {
    const group = (digit(at) << 18) | (digit(at + 1) << 12) | (digit(at + 2) << 6) | digit(at + 3);
    bytes[i] = group >> 16;
    bytes[i + 1] = group >> 8;
    bytes[i + 2] = group;
  }
  return bytes;
}

export const viewOf = (base64: string) => new DataView(decodeBase64(base64).buffer);
