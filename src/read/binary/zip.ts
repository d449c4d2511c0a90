// ZIP archives, after PKWARE's APPNOTE. fflate inflates; its own reader of archives checks no sizes or checksums.
import type * as Fflate from 'fflate/browser';
import { InputError } from '../../model/errors';
import { MAX_UNPACKED_BYTES } from '../limits';
import { decodeUtf8, ensure, slice, unlessDamaged, viewOf } from './bytes';

/** The bundler resolves this. Unlike an import, it builds the library's tables only when an archive is met. */
declare const require: (name: 'fflate/browser') => typeof Fflate;

const [LOCAL, CENTRAL, END, END_64, LOCATOR_64, DESCRIPTOR] = [
  0x04034b50, 0x02014b50, 0x06054b50, 0x06064b50, 0x07064b50, 0x08074b50,
];
const [LOCAL_SIZE, CENTRAL_SIZE, END_SIZE, LOCATOR_SIZE, MAX_COMMENT_SIZE] = [30, 46, 22, 20, 0xffff];
const [ENCRYPTED, SIZES_FOLLOW] = [1, 8];
const [STORED, DEFLATED] = [0, 8];
const SEE_EXTRA_FIELD = 0xffffffff;
/** Deflate grows at most about a thousandfold, so one chunk overshoots a limit by little. */
const CHUNK_SIZE = 16384;

export interface Entry {
  name: string;
  flags: number;
  method: number;
  packed: Uint8Array;
  /** What the archive states of the unpacked bytes. It is absent where the archive ends within the entry. */
  stated?: { size: number; checksum: number };
}

export class Archive {
  readonly entries: Entry[];
  readonly isCutShort: boolean;
  private readonly view: DataView;
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly checkpoint: () => void,
  ) {
    this.view = viewOf(bytes);
    const listed = unlessDamaged(() => this.listedEntries());
    this.isCutShort = !listed;
    this.entries = listed ?? this.scannedEntries();
  }

  /** Throws if these entries say that they unpack past the limit. */
  refuseLarge(entries: Entry[]): void {
    refuseSize(entries.reduce((sum, { stated }) => sum + (stated?.size ?? 0), 0));
  }

  /** The entry's bytes, or the end of a sentence that says why there are none. */
  unpack({ flags, method, packed, stated }: Entry): Uint8Array | string {
    if (flags & ENCRYPTED) return 'is encrypted';
    if (method !== STORED && method !== DEFLATED) return 'is packed by another method than Deflate';
    if (method === STORED) this.count(packed.length);
    const bytes = method === STORED ? packed : this.inflate(packed, stated?.size ?? Infinity);
    const isIntact = bytes && (!stated || (bytes.length === stated.size && crc32(bytes) === stated.checksum));
    return isIntact ? bytes : 'is damaged';
  }

  private count(unpacked: number): void {
    this.unpacked += unpacked;
    refuseSize(this.unpacked);
  }

  private inflate(packed: Uint8Array, statedSize: number): Uint8Array | undefined {
    const chunks: Uint8Array[] = [];
    let size = 0;
    const stream = new (require('fflate/browser').Inflate)((chunk) => {
      chunks.push(chunk);
      size += chunk.length;
    });
    for (let at = 0; at < packed.length; at += CHUNK_SIZE) {
      const before = size;
      try {
        stream.push(packed.subarray(at, at + CHUNK_SIZE));
      } catch {
        return undefined;
      }
      this.count(size - before);
      if (size > statedSize) return undefined;
      this.checkpoint();
    }
    const bytes = new Uint8Array(size);
    let filled = 0;
    for (const chunk of chunks) {
      bytes.set(chunk, filled);
      filled += chunk.length;
    }
    return bytes;
  }

  /** The entries of the directory at the archive's end. */
  private listedEntries(): Entry[] {
    const { view, bytes } = this;
    let end = bytes.length - END_SIZE;
    while (this.word(end) !== END) ensure(--end >= bytes.length - END_SIZE - MAX_COMMENT_SIZE);
    let [count, at] = [view.getUint16(end + 10, true), this.word(end + 16)];
    if (end >= LOCATOR_SIZE && this.word(end - LOCATOR_SIZE) === LOCATOR_64) {
      end = this.long(end - LOCATOR_SIZE + 8);
      ensure(this.word(end) === END_64);
      [count, at] = [this.long(end + 32), this.long(end + 48)];
    }
    const entries: Entry[] = [];
    while (entries.length < count) {
      ensure(this.word(at) === CENTRAL);
      const [nameSize, extraSize, commentSize] = [28, 30, 32].map((field) => view.getUint16(at + field, true));
      const extra = at + CENTRAL_SIZE + nameSize;
      const [size, packedSize, local] = this.widened([at + 24, at + 20, at + 42], extra, extraSize);
      const { start, ...header } = this.localHeader(local);
      entries.push({
        ...header,
        packed: slice(bytes, start, packedSize),
        stated: { size, checksum: this.word(at + 16) },
      });
      at = extra + extraSize + commentSize;
    }
    return entries;
  }

  /** Without the directory, each entry's own header leads to the next. */
  private scannedEntries(): Entry[] {
    const entries: Entry[] = [];
    unlessDamaged(() => {
      for (let at = 0; this.word(at) === LOCAL;) {
        const { start, ...header } = this.localHeader(at);
        const extraSize = this.view.getUint16(at + 28, true);
        let [size, packedSize] = this.widened([at + 22, at + 18], start - extraSize, extraSize);
        let checksum = this.word(at + 14);
        at = start + packedSize;
        if (header.flags & SIZES_FOLLOW) {
          at = this.descriptorAfter(start);
          packedSize = at - start;
          if (at < Infinity) [checksum, size] = [this.word(at + 4), this.word(at + 12)];
          at += 16;
        }
        const stated = at <= this.bytes.length ? { size, checksum } : undefined;
        entries.push({ ...header, packed: this.bytes.subarray(start, start + packedSize), stated });
      }
    });
    return entries;
  }

  /** The record that follows a streamed entry is known by its signature and by the size that it states. */
  private descriptorAfter(start: number): number {
    for (let at = start; at + 16 <= this.bytes.length; at++)
      if (this.word(at) === DESCRIPTOR && this.word(at + 8) === at - start) return at;
    return Infinity;
  }

  private localHeader(at: number) {
    ensure(this.word(at) === LOCAL);
    const [flags, method, nameSize, extraSize] = [6, 8, 26, 28].map((field) => this.view.getUint16(at + field, true));
    const name = decodeUtf8(slice(this.bytes, at + LOCAL_SIZE, nameSize)).replaceAll('\\', '/');
    return { name, flags, method, start: at + LOCAL_SIZE + nameSize + extraSize };
  }

  /** The numbers at these places. ZIP64 keeps those that do not fit there in the extra field of type 1. */
  private widened(places: number[], extra: number, extraSize: number): number[] {
    const numbers = places.map((at) => this.word(at));
    if (!numbers.includes(SEE_EXTRA_FIELD)) return numbers;
    let at = extra;
    while (at < extra + extraSize && this.view.getUint16(at, true) !== 1) at += 4 + this.view.getUint16(at + 2, true);
    at -= 4;
    return numbers.map((number) => {
      if (number !== SEE_EXTRA_FIELD) return number;
      at += 8;
      return this.long(at);
    });
  }

  private word(at: number): number {
    return this.view.getUint32(at, true);
  }

  private long(at: number): number {
    return Number(this.view.getBigUint64(at, true));
  }
}

function refuseSize(size: number): void {
  if (size > MAX_UNPACKED_BYTES)
    throw new InputError(`The archive is too large when unpacked: the limit is ${MAX_UNPACKED_BYTES} bytes.`);
}

let crcTable: Int32Array | undefined;

function crc32(bytes: Uint8Array): number {
  crcTable ??= Int32Array.from({ length: 256 }, (_, crc) => {
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
    return crc;
  });
  const table = crcTable;
  let crc = -1;
  for (let i = 0; i < bytes.length; i++) crc = table[(crc ^ bytes[i]) & 255] ^ (crc >>> 8);
  return ~crc >>> 0;
}
