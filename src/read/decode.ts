import { InputError } from '../model/errors';
import { refuseBytes } from './limits';

/** Bytes that are passed as the arguments of one call. */
const CHUNK_SIZE = 8192;

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark, which is dropped. Other bytes count as Latin-1. */
export function decodeText(bytes: Uint8Array): string {
  refuseBytes(bytes.length);
  const startsWith = (...mark: number[]) => mark.every((byte, i) => bytes[i] === byte);
  if (startsWith(0xff, 0xfe, 0, 0) || startsWith(0, 0, 0xfe, 0xff))
    throw new InputError('The file is in UTF-32. Save it as UTF-8.');
  const utf16 = startsWith(0xff, 0xfe) ? 'utf-16le' : startsWith(0xfe, 0xff) ? 'utf-16be' : unmarkedUtf16(bytes);
  if (utf16) return new TextDecoder(utf16).decode(bytes);
  const content = startsWith(0xef, 0xbb, 0xbf) ? bytes.subarray(3) : bytes;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(content);
  } catch {
    // Legacy code pages agree on every character that geometry is written in.
    return decodeLatin1(content);
  }
}

/** TextDecoder's "latin1" is Windows-1252, whose characters above 255 would double the size of the string. */
export function decodeLatin1(bytes: Uint8Array): string {
  const chunks: string[] = [];
  for (let i = 0; i < bytes.length; i += CHUNK_SIZE)
    chunks.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(i, i + CHUNK_SIZE)));
  return chunks.join('');
}

/** In UTF-16, every other byte of mostly ASCII text is zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const size = Math.min(bytes.length, 1024);
  const zeros = [0, 0];
  for (let i = 0; i < size; i++) if (bytes[i] === 0) zeros[i & 1]++;
  if (4 * Math.abs(zeros[0] - zeros[1]) <= size) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}
