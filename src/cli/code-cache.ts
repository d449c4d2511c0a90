// V8's compiled code for the command line's bundle, which shortens the time to start.
// V8 hardly checks such code: it accepts a damaged file, or one from another release of Node, and then crashes.
// So the file starts with a digest of the code, the source and the Node executable, and is used only if that matches.
import { createHash } from 'node:crypto';
import { readFileSync, statSync, writeFileSync } from 'node:fs';

const DIGEST_BYTES = 32;

/** The code that this same Node executable compiled from `source`, or undefined. */
export function readCodeCache(path: string, source: Buffer): Buffer | undefined {
  try {
    const file = readFileSync(path);
    const code = file.subarray(DIGEST_BYTES);
    return digest(source, code).equals(file.subarray(0, DIGEST_BYTES)) ? code : undefined;
  } catch {
    // A cache that cannot be read only costs time.
    return undefined;
  }
}

export function writeCodeCache(path: string, source: Buffer, code: Buffer): void {
  writeFileSync(path, Buffer.concat([digest(source, code), code]));
}

function digest(source: Buffer, code: Buffer): Buffer {
  // Two builds of one release can differ, so the executable's file is part of the identity.
  const { size, mtimeMs } = statSync(process.execPath);
  const identity = [process.versions, process.platform, process.arch, process.execPath, size, mtimeMs, source.length];
  return createHash('sha256').update(JSON.stringify(identity)).update(source).update(code).digest();
}
