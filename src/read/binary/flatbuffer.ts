import { decodeUtf8, ensure, READ_NUMBER, sizeOf, viewOf, type NumberType } from './bytes';

/** A table of a FlatBuffer. Its fields are numbered in the order of the schema, and any may be absent. */
export class FlatTable {
  private readonly fields: number;

  static root(bytes: Uint8Array): FlatTable {
    return new FlatTable(viewOf(bytes), 0);
  }

  private readonly at: number;

  private constructor(
    private readonly view: DataView,
    pointer: number,
  ) {
    this.at = this.follow(pointer);
    this.fields = this.at - view.getInt32(this.at, true);
  }

  number(field: number, type: NumberType, fallback = 0): number {
    const at = this.placeOf(field);
    return at ? Number(READ_NUMBER[type](this.view, at, true)) : fallback;
  }

  /** The bytes of a vector of numbers. */
  vector(field: number, type: NumberType): Uint8Array {
    const { start, length } = this.extentOf(field, sizeOf(type));
    return new Uint8Array(this.view.buffer, this.view.byteOffset + start, length * sizeOf(type));
  }

  text(field: number): string {
    return decodeUtf8(this.vector(field, 'u1'));
  }

  table(field: number): FlatTable | undefined {
    const at = this.placeOf(field);
    return at ? new FlatTable(this.view, at) : undefined;
  }

  tables(field: number): FlatTable[] {
    const { start, length } = this.extentOf(field, 4);
    return length ? Array.from({ length }, (_, i) => new FlatTable(this.view, start + 4 * i)) : [];
  }

  private extentOf(field: number, itemSize: number): { start: number; length: number } {
    const at = this.placeOf(field);
    if (!at) return { start: 0, length: 0 };
    const start = this.follow(at) + 4;
    const length = this.view.getUint32(start - 4, true);
    ensure(start + length * itemSize <= this.view.byteLength);
    return { start, length };
  }

  /** Zero if the field is absent. */
  private placeOf(field: number): number {
    const entry = 4 + 2 * field;
    const offset = entry < this.view.getUint16(this.fields, true) ? this.view.getUint16(this.fields + entry, true) : 0;
    return offset && this.at + offset;
  }

  private follow(pointer: number): number {
    return pointer + this.view.getUint32(pointer, true);
  }
}
