import { cutShort, notFinite, roundedInteger } from '../../recognise/messages';
import { isDigit, isLetter, isSpace } from '../chars';
import { isRoundedInteger, scanDecimal } from '../../numbers/decimal';
import { scanPairs } from '../../numbers/pairs';
import { MAX_NESTING, tooDeep } from '../limits';
import type { Source } from '../source';
import type { Match } from './match';
import { jointAt, skipCommentMark } from './joints';
import { Outline, roleOf, SIMPLE_FEATURES, type Role } from './outline';

const TYPES = [...SIMPLE_FEATURES.keys(), 'segment', 'box', 'box2d', 'box3d'].join('|');
const TAG = `(${TYPES})(?:\\s{0,9}(?:zm|z|m))?(?![\\w])`;
/** A type starts a word, or follows an escaped line break or a colour code. */
const BEFORE_TAG = /(?<![\w$])|(?<=\\[nt]|\[[\d;]{1,20}m)/y;
const TAGS = new RegExp(TAG, 'gi');
const TAG_HERE = new RegExp(TAG, 'iy');
const EMPTY = /empty\b/iy;
const NOT_FINITE = /[-+]?(?:nan|inf(?:inity)?)\b/iy;
const NUMBER_PIECE = /[-+\u2212.\de]{1,400}/iy;

/** Finds WKT wherever it stands in the text, from `start` on. */
export function findWkt(source: Source, text: string, start: number): Match[] {
  const matches: Match[] = [];
  TAGS.lastIndex = start;
  for (let tag = TAGS.exec(text); tag; tag = TAGS.exec(text)) {
    source.reached(tag.index);
    BEFORE_TAG.lastIndex = tag.index;
    if (!BEFORE_TAG.test(text)) continue;
    const reader = new WktReader(source, text, tag.index);
    const complete = reader.geometry(0);
    TAGS.lastIndex = Math.max(TAGS.lastIndex, reader.end);
    const span = { start: tag.index, end: reader.end };
    // In prose, "point empty" is no geometry.
    if (!reader.isWkt && !(complete && text.slice(span.start, span.end).includes('EMPTY'))) continue;
    if (!complete) source.warn(cutShort('WKT'), span);
    matches.push({ span, type: tag[1].toLowerCase(), vertices: reader.outline.finish(source.warn) });
  }
  return matches;
}

/** Lists of more positions than this are read in bulk. */
const SHORT_RUN = 8;
const numbers = new Float64Array(3);
const spare = new Float64Array(1);

/** Reads one geometry. Each method returns whether its piece was complete. */
class WktReader {
  readonly outline = new Outline();
  /** Two numbers with only space between them tell WKT from a call such as `Point(1, 2)`. */
  isWkt = false;
  /** The end of what was understood. */
  end: number;
  /** How many numbers follow x and y in the current geometry. */
  private extra: number | undefined;
  /** How many positions of the current geometry were read one by one. */
  private run = 0;
  private at: number;

  constructor(
    private readonly source: Source,
    private readonly text: string,
    start: number,
  ) {
    this.at = start;
    this.end = start;
  }

  /** A member of a larger geometry has a `role` in it, and may lack its tag if it is of the type `untagged`. */
  geometry(depth: number, role: Role = 'alone', untagged?: string): boolean {
    this.run = 0;
    this.skipSpace();
    const worded = isLetter(this.text.charCodeAt(this.at));
    const tagged = worded ? this.take(TAG_HERE)?.[1].toLowerCase() : undefined;
    if (tagged) this.extra = undefined;
    if (worded && this.take(EMPTY)) return true;
    const type = tagged ?? untagged;
    if (!type) return false;
    // Boost.Geometry writes a line of two points as a segment.
    const feature = SIMPLE_FEATURES.get(type === 'segment' ? 'linestring' : type);
    if (!feature) return this.box(depth);
    if (type === 'point' && !tagged && this.text[this.at] !== '(')
      return this.outline.trace(feature, role, () => this.position());
    return this.outline.trace(feature, role, () => {
      if (feature.holds === 'positions') return this.group(depth, () => this.positions(depth));
      let index = 0;
      return this.group(depth, () => this.geometry(depth + 1, roleOf(feature, index++), feature.member));
    });
  }

  private positions(depth: number): boolean {
    this.skipSpace();
    // People double the parentheses of a line, or put each position in its own.
    if (this.text[this.at] === '(') return this.group(depth + 1, () => this.positions(depth + 1));
    this.run++;
    if (this.extra === 0 && this.run > SHORT_RUN) this.plainPositions();
    return this.position();
  }

  /** Takes the positions of the form `x y,` at once, which is all but the last of most lists. */
  private plainPositions(): void {
    this.at = scanPairs(this.text, this.at, (x, y, start, end) => {
      this.outline.add(x, y, start, end);
      this.source.reached(end);
      this.end = end + 1;
    });
  }

  /** The extent that PostGIS and Boost.Geometry write: two opposite corners. */
  private box(depth: number): boolean {
    const corners: Parameters<Outline['add']>[] = [];
    const complete = this.group(depth, () => this.position((...corner) => corners.push(corner)));
    if (!complete || corners.length !== 2) return false;
    const [[x1, y1, start], [x2, y2, , end]] = corners;
    return this.outline.trace(SIMPLE_FEATURES.get('linearring')!, 'shell', () => {
      for (const corner of [corners[0], [x2, y1, start, end], corners[1], [x1, y2, start, end], corners[0]] as const)
        this.outline.add(corner[0], corner[1], corner[2], corner[3]);
      return true;
    });
  }

  private group(depth: number, item: () => boolean): boolean {
    if (depth >= MAX_NESTING) throw tooDeep();
    if (!this.accept('(')) return false;
    do if (!item()) return false;
    while (this.accept(','));
    return this.accept(')');
  }

  private position(take?: Outline['add']): boolean {
    const { text } = this;
    const start = this.at;
    if (!this.number(0)) return false;
    const xEnd = this.at;
    if (!this.skipSpace()) return false;
    const yStart = this.at;
    if (!this.number(1)) return false;
    const end = this.at;
    const [x, y] = [numbers[0], numbers[1]];
    let extra = 0;
    while (extra < 2 && this.skipSpace() && this.number(2)) extra++;
    this.skipSpace();
    const delimited = text[this.at] === ',' || text[this.at] === ')';
    // `point(1 -2 * k)` is code.
    if (!delimited && !this.isWkt && !isDigit(text.charCodeAt(yStart))) return false;
    this.isWkt = true;
    this.end = delimited ? this.at : end;
    // Digits may be missing before an ellipsis, or stand in the next piece of a split string.
    if (!delimited && extra === 0 && /^(?:\.\.|…|["'`]\s*\+)/.test(text.slice(end, end + 40))) return false;
    this.extra ??= extra;
    if (extra !== this.extra) {
      this.source.warn(
        `This position has ${2 + extra} numbers, but the first has ${2 + this.extra}. Is a comma missing?`,
        { start, end: this.end },
      );
    }
    this.check(x, start, xEnd);
    if (Number.isFinite(x)) this.check(y, yStart, end);
    if (take) take(x, y, start, end);
    else this.outline.add(x, y, start, end);
    this.source.reached(end);
    return true;
  }

  private check(value: number, start: number, end: number): void {
    if (!Number.isFinite(value)) this.source.warn(notFinite(value), { start, end });
    else if (isRoundedInteger(this.text, start, end, value)) this.source.warn(roundedInteger(value), { start, end });
  }

  private number(slot: number): boolean {
    const start = this.at;
    this.at = scanDecimal(this.text, start, this.text.length, numbers, slot);
    if (this.continueNumber(start, slot) || this.at > start) return true;
    const c = this.text[start];
    const word = c === ',' || c === ')' ? undefined : this.take(NOT_FINITE)?.[0];
    if (word) numbers[slot] = /nan/i.test(word) ? NaN : word.startsWith('-') ? -Infinity : Infinity;
    return word !== undefined;
  }

  /** Reads the number again if it goes on in the next piece of a split string. */
  private continueNumber(start: number, slot: number): boolean {
    const { text } = this;
    const c = text.charCodeAt(this.at);
    if (c === 32 || c === 44 || c === 41) return false;
    const pieceAt = (at: number) => {
      NUMBER_PIECE.lastIndex = at;
      return NUMBER_PIECE.exec(text)?.[0] ?? '';
    };
    const head = pieceAt(start);
    const joint = head ? jointAt(text, start + head.length) : undefined;
    const tail = joint?.tight ? pieceAt(joint.end) : '';
    const whole = head + tail;
    if (!tail || scanDecimal(whole, 0, whole.length, spare, 0) < whole.length) return false;
    numbers[slot] = spare[0];
    this.at = joint!.end + tail.length;
    return true;
  }

  private accept(symbol: string): boolean {
    this.skipSpace();
    if (this.text[this.at] !== symbol) return false;
    this.end = ++this.at;
    return true;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    this.skipSpace();
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.text);
    if (!match) return null;
    this.at += match[0].length;
    this.end = this.at;
    return match;
  }

  /** Whether there was any white space. A joint alone is none: it may lie within a number. */
  private skipSpace(): boolean {
    let spaced = false;
    for (;;) {
      const c = this.text.charCodeAt(this.at);
      if (isSpace(c)) this.at = c === 10 ? skipCommentMark(this.text, this.at + 1) : this.at + 1;
      else {
        const joint = jointAt(this.text, this.at);
        if (!joint) return spaced;
        this.at = joint.end;
        if (joint.tight) continue;
      }
      spaced = true;
    }
  }
}
