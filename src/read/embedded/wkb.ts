import { cutShort, notFinite } from '../../recognise/messages';
import type { Span } from '../../model/scene';
import { isLineBreak, isSpace } from '../chars';
import { MAX_NESTING, tooDeep } from '../limits';
import type { Source } from '../source';
import { jointAt } from './joints';
import type { Match } from './match';
import { Outline, roleOf, SIMPLE_FEATURES, type Role } from './outline';
import { wkbTypeOf } from './wkb-type';

/** The byte order and a type, in either order. One hash in a hundred million starts like this. */
const LITTLE = '01[\\da-f]{2}0[037b]00[02468ace]0';
const HEADERS = new RegExp(`(?<![\\da-f.])(?:${LITTLE}|00[02468ace]0000[037b][\\da-f]{2})`, 'gi');
const NEXT_GEOMETRY = /010[1-7]0000[02468ace]0/iy;

/** Finds hex WKB and EWKB wherever it stands in the text, from `start` on. */
export function findWkb(source: Source, text: string, start: number): Match[] {
  const matches: Match[] = [];
  HEADERS.lastIndex = start;
  for (let header = HEADERS.exec(text); header; header = HEADERS.exec(text)) {
    const reader = new WkbReader(source, text, header.index);
    const complete = reader.geometry(0, 'alone');
    HEADERS.lastIndex = Math.max(HEADERS.lastIndex, reader.at);
    // Padded numbers and bit masks can start like WKB. They do not end with it, or hold no likely coordinates.
    const exact = complete && digitOf(text.charCodeAt(reader.at)) < 0;
    if (!(exact ? reader.unlikely === 0 || reader.likely > 2 : reader.unlikely === 0 && reader.likely > 2)) continue;
    const span = { start: header.index, end: reader.at };
    if (!complete) source.warn(cutShort('WKB'), span);
    else if (!exact) source.warn('More hex digits follow the end of this WKB. They are left out.', span);
    for (const { value, ...where } of reader.notFinite) source.warn(notFinite(value), where);
    matches.push({ span, type: reader.type, vertices: reader.outline.finish(source.warn) });
  }
  return matches;
}

function digitOf(c: number): number {
  if (c >= 48 && c <= 57) return c - 48;
  return (c | 32) >= 97 && (c | 32) <= 102 ? (c | 32) - 87 : -1;
}

const bytes = new DataView(new ArrayBuffer(8));

/** Reads one geometry. Each method returns whether its piece was complete. */
class WkbReader {
  readonly outline = new Outline();
  readonly notFinite: (Span & { value: number })[] = [];
  type = '';
  /** Coordinates, other than zero, of a size that people use, and those of any other size. */
  likely = 0;
  unlikely = 0;
  private little = true;
  private dimensions = 2;

  constructor(
    private readonly source: Source,
    private readonly text: string,
    public at: number,
  ) {}

  geometry(depth: number, role: Role): boolean {
    if (depth >= MAX_NESTING) throw tooDeep();
    if (!this.read(1) || bytes.getUint8(0) > 1) return false;
    this.little = bytes.getUint8(0) === 1;
    const word = this.integer();
    if (word === undefined) return false;
    const header = wkbTypeOf(word);
    if (!header || (header.hasSrid && this.integer() === undefined)) return false;
    this.dimensions = header.dimensions;
    this.type ||= header.type;
    return this.content(header.type, depth, role);
  }

  private content(type: string, depth: number, role: Role): boolean {
    const feature = SIMPLE_FEATURES.get(type)!;
    const count = type === 'point' ? 1 : this.integer();
    const item = (index: number) => {
      if (feature.holds === 'positions') return this.position(type === 'point');
      if (type === 'polygon' || type === 'triangle') return this.content('linestring', depth, roleOf(feature, index));
      return this.geometry(depth + 1, roleOf(feature, index));
    };
    return this.outline.trace(feature, role, () => {
      for (let index = 0; index < (count ?? 0); index++) if (!item(index)) return false;
      return count !== undefined;
    });
  }

  private position(alone: boolean): boolean {
    const start = this.at;
    const x = this.double();
    const y = this.double();
    if (x === undefined || y === undefined) return false;
    const end = this.at;
    // An empty point is written as NaN, NaN.
    if (!(alone && Number.isNaN(x) && Number.isNaN(y))) {
      for (const size of [Math.abs(x), Math.abs(y)]) {
        if (size > 1e-100 && size < 1e100) this.likely++;
        else if (size > 0 && size < Infinity) this.unlikely++;
      }
      const value = Number.isFinite(x) ? y : x;
      if (!Number.isFinite(value)) this.notFinite.push({ value, start, end });
      this.outline.add(x, y, start, end);
    }
    this.source.reached(end);
    for (let extra = 2; extra < this.dimensions; extra++) if (this.double() === undefined) return false;
    return true;
  }

  private integer(): number | undefined {
    return this.read(4) ? bytes.getUint32(0, this.little) : undefined;
  }

  private double(): number | undefined {
    return this.read(8) ? bytes.getFloat64(0, this.little) : undefined;
  }

  /** Fills `bytes`. It moves on only if all of them are there. */
  private read(count: number): boolean {
    let { at } = this;
    for (let k = 0, byte = 0; k < 2 * count; k++) {
      let digit = digitOf(this.text.charCodeAt(at));
      if (digit < 0) {
        at = this.pastBreak(at, count === 1);
        digit = digitOf(this.text.charCodeAt(at));
      }
      if (digit < 0) return false;
      byte = (byte << 4) | digit;
      if (k % 2 === 1) bytes.setUint8(k >> 1, byte & 255);
      at++;
    }
    this.at = at;
    return true;
  }

  /** Long hex is wrapped over lines or strings. A new geometry there means that this one was cut short. */
  private pastBreak(from: number, memberIsDue: boolean): number {
    let at = from;
    let broken = false;
    for (;;) {
      const c = this.text.charCodeAt(at);
      const next = isSpace(c) ? at + 1 : jointAt(this.text, at)?.end;
      if (next === undefined) break;
      at = next;
      broken ||= !isSpace(c) || isLineBreak(c);
    }
    NEXT_GEOMETRY.lastIndex = at;
    return broken && (memberIsDue || !NEXT_GEOMETRY.test(this.text)) ? at : from;
  }
}
