import { ShapeBuilder } from '../../model/builder';
import type { Draft } from '../../model/draft';
import { cutShort, notFinite, roundedInteger } from '../../model/messages';
import type { PartKind, Span } from '../../model/scene';
import { isDigit, isLetter, isSpace } from '../chars';
import { isRoundedInteger, scanDecimal } from '../decimal';
import { MAX_NESTING, tooDeep } from '../limits';
import type { Source } from '../source';

/** What each type's lists of coordinates are. */
const PARTS: Partial<Record<string, PartKind>> = {
  point: 'points',
  multipoint: 'points',
  linestring: 'path',
  multilinestring: 'path',
  linearring: 'shell',
  triangle: 'shell',
  polygon: 'shell',
  multipolygon: 'shell',
  tin: 'shell',
  polyhedralsurface: 'shell',
};
const CURVED = ['circularstring', 'compoundcurve', 'curvepolygon', 'multicurve', 'multisurface'];
const TYPES = [...Object.keys(PARTS), ...CURVED, 'geometrycollection'].join('|');
const TAG = `(${TYPES})(?:\\s{0,9}(?:zm|z|m))?(?![\\w])`;
/** A type starts a word, or follows an escaped line break or a colour code. */
const BEFORE_TAG = /(?<![\w$])|(?<=\\[nt]|\[[\d;]{1,20}m)/y;
const TAG_HERE = new RegExp(TAG, 'iy');
const EMPTY = /empty\b/iy;
const NOT_FINITE = /[-+]?(?:nan|inf(?:inity)?)\b/iy;
/** What lies between the pieces of a split string, and escaped or continued line breaks. */
const JOINT = /["'`]\s{0,200}(?:(?:\+|\|\||\\)\s{0,200})?["'`]|\\[nrt\r\n]/y;
/** `name = read("` or `"name": "`, right before the WKT. */
const HOLDER =
  /(?<![\w$])([A-Za-z_$][\w$]*)["']? ?(?:: ?[\w.<>]+ ?)?(?::=|[:=]) ?(?:(?:new )?[\w.]+\((?:\)\.| )?){0,3}[a-z]?["'`]{0,3} ?(?:SRID=\d+;)?$/;

/** Finds WKT wherever it stands. `taken` lists the text of all that was found, also of what gave no shape. */
export function readWkt(source: Source, range: Span): { shapes: Draft[]; taken: Span[] } {
  const shapes: Draft[] = [];
  const taken: Span[] = [];
  const text = source.text.slice(0, range.end);
  const tags = new RegExp(TAG, 'gi');
  tags.lastIndex = range.start;
  for (let tag; (tag = tags.exec(text));) {
    source.reached(tag.index);
    BEFORE_TAG.lastIndex = tag.index;
    if (!BEFORE_TAG.test(text)) continue;
    const reader = new WktReader(source, text, tag.index);
    const complete = reader.geometry(0);
    tags.lastIndex = Math.max(tags.lastIndex, reader.end);
    if (!reader.isWkt) continue;
    const span = { start: tag.index, end: reader.end };
    const type = tag[1].toLowerCase();
    if (!complete) source.warn(cutShort('WKT'), span);
    taken.push(span);
    if (reader.builder.count > 0)
      shapes.push({ name: holderOf(text, tag.index) ?? type, type, span, ...reader.builder.build() });
  }
  return { shapes, taken };
}

function holderOf(text: string, offset: number): string | undefined {
  const before = text.slice(Math.max(0, offset - 120), offset);
  // Most WKT has no holder, and this much is quick to rule out.
  if (!/[:=]/.test(before)) return undefined;
  const name = HOLDER.exec(before.replace(/\s+/g, ' '))?.[1];
  return name === 'SRID' ? undefined : name;
}

const numbers = new Float64Array(3);

/** Reads one geometry. Each method returns whether its piece was complete. */
class WktReader {
  readonly builder = new ShapeBuilder();
  /** Two numbers with only space between them tell WKT from a call such as `Point(1, 2)`. */
  isWkt = false;
  /** The end of what was understood. */
  end: number;
  private opensPolygon = true;
  /** How many numbers follow x and y in the current geometry. */
  private extra: number | undefined;
  private at: number;

  constructor(
    private readonly source: Source,
    private readonly text: string,
    start: number,
  ) {
    this.at = this.end = start;
  }

  geometry(depth: number): boolean {
    this.skipSpace();
    const start = this.at;
    const type = this.take(TAG_HERE)?.[1].toLowerCase();
    if (!type) return false;
    this.extra = undefined;
    if (this.take(EMPTY)) return true;
    if (type === 'geometrycollection') return this.group(depth, () => this.geometry(depth + 1));
    const kind = PARTS[type];
    if (kind)
      return this.lists(kind, depth, type === 'multipolygon' || type === 'tin' || type === 'polyhedralsurface' ? 2 : 1);
    const complete = this.lists(undefined, depth, 1);
    if (this.isWkt)
      this.source.warn(`Curves are not supported yet. This ${type.toUpperCase()} is left out.`, {
        start,
        end: this.end,
      });
    return complete;
  }

  /** `ringsAt` counts the levels down to a polygon's rings. Without a kind, the lists are only passed over. */
  private lists(kind: PartKind | undefined, depth: number, ringsAt: number): boolean {
    if (ringsAt === 1) this.opensPolygon = true;
    const complete = this.group(depth, () => {
      this.skipSpace();
      if (isLetter(this.text.charCodeAt(this.at))) {
        if (this.take(EMPTY)) return true;
        if (!kind) this.take(TAG_HERE);
        this.skipSpace();
      }
      return this.text[this.at] === '(' ? this.lists(kind, depth + 1, ringsAt - 1) : this.position(kind !== undefined);
    });
    if (kind !== 'shell') this.builder.endPart(kind ?? 'path', kind === 'points');
    else {
      // Closing a ring that is cut short would invent an edge.
      this.builder.endPart(!complete ? 'path' : this.opensPolygon ? 'shell' : 'hole');
      this.opensPolygon = false;
    }
    return complete;
  }

  private group(depth: number, item: () => boolean): boolean {
    if (depth >= MAX_NESTING) throw tooDeep();
    if (!this.accept('(')) return false;
    do if (!item()) return false;
    while (this.accept(','));
    return this.accept(')');
  }

  private position(keep: boolean): boolean {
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
    if (!keep) return true;
    if (extra !== (this.extra ??= extra)) {
      this.source.warn(
        `This position has ${2 + extra} numbers, but the first has ${2 + this.extra}. Is a comma missing?`,
        { start, end: this.end },
      );
    }
    this.check(x, start, xEnd);
    if (Number.isFinite(x)) this.check(y, yStart, end);
    this.builder.add(x, y, start, end);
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
    if (this.at > start) return true;
    const c = this.text[start];
    const word = c === ',' || c === ')' ? undefined : this.take(NOT_FINITE)?.[0];
    if (word) numbers[slot] = /nan/i.test(word) ? NaN : word.startsWith('-') ? -Infinity : Infinity;
    return word !== undefined;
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
    if (match) this.end = this.at += match[0].length;
    return match;
  }

  /** Whether there was any white space. A joint alone is none: it may lie within a number. */
  private skipSpace(): boolean {
    let spaced = false;
    for (;;) {
      const c = this.text.charCodeAt(this.at);
      if (isSpace(c)) this.at++;
      else if (c === 34 || c === 39 || c === 96 || c === 92) {
        JOINT.lastIndex = this.at;
        if (!JOINT.test(this.text)) return spaced;
        this.at = JOINT.lastIndex;
        if (c !== 92) continue;
      } else return spaced;
      spaced = true;
    }
  }
}
