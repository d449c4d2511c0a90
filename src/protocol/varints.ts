// Numbers as bytes. An integer takes a byte for each seven bits, least first, and its lowest bit is its sign.

/** No number takes more bytes than this. */
const LONGEST = 8;
const MORE = 128;

export class ByteWriter {
  private bytes: Uint8Array;
  private view: DataView;
  private length = 0;

  constructor(capacity = 0) {
    this.bytes = new Uint8Array(capacity + LONGEST);
    this.view = new DataView(this.bytes.buffer);
  }

  /** Takes an integer of magnitude below 2^52. */
  integer(value: number): void {
    this.makeRoom();
    let rest = value < 0 ? -2 * value - 1 : 2 * value;
    for (; rest >= MORE; rest = Math.floor(rest / MORE)) this.bytes[this.length++] = rest | MORE;
    this.bytes[this.length++] = rest;
  }

  double(value: number): void {
    this.makeRoom();
    this.view.setFloat64(this.length, value);
    this.length += Float64Array.BYTES_PER_ELEMENT;
  }

  finish(): Uint8Array {
    return this.bytes.slice(0, this.length);
  }

  private makeRoom(): void {
    if (this.length + LONGEST <= this.bytes.length) return;
    const larger = new Uint8Array(2 * this.bytes.length);
    larger.set(this.bytes);
    this.bytes = larger;
    this.view = new DataView(larger.buffer);
  }
}

export class ByteReader {
  private readonly view: DataView;
  private at = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  }

  integer(): number {
    let byte = this.bytes[this.at++];
    const isNegative = (byte & 1) === 1;
    let half = (byte & (MORE - 1)) >> 1;
    for (let weight = MORE / 2; byte >= MORE; weight *= MORE) {
      byte = this.bytes[this.at++];
      half += (byte & (MORE - 1)) * weight;
    }
    return isNegative ? -half - 1 : half;
  }

  double(): number {
    this.at += Float64Array.BYTES_PER_ELEMENT;
    return this.view.getFloat64(this.at - Float64Array.BYTES_PER_ELEMENT);
  }
}
