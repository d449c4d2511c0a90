import { Buffer, isAscii, isUtf8 } from 'node:buffer';
import { InputError } from '../model/errors';
import { refuseBytes } from './limits';

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, which is dropped. Other bytes count as Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  refuseBytes(bytes.length);
  let buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const head = buffer.toString('hex', 0, 4);
  if (head === 'fffe0000' || head === '0000feff') throw new InputError('The file is in UTF-32. Save it as UTF-8.');
  const utf16 = head.startsWith('fffe') ? 'utf-16le' : head.startsWith('feff') ? 'utf-16be' : unmarkedUtf16(buffer);
  if (utf16) return new TextDecoder(utf16).decode(buffer);
  if (head.startsWith('efbbbf')) buffer = buffer.subarray(3);
  // Legacy code pages agree on every character that geometry is written in.
  return buffer.toString(isAscii(buffer) || !isUtf8(buffer) ? 'latin1' : 'utf8');
}

/** In UTF-16, every other byte of mostly ASCII text is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const size = Math.min(bytes.length, 1024);
  const zeros = [0, 0];
  for (let i = 0; i < size; i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (4 * Math.abs(zeros[0] - zeros[1]) <= size) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
