import { numberAt } from '../../recognise/form';
import { ItemCollector } from '../../model/packed';
import { listOf, type Items, type ListValue, type Value } from '../../model/value';
import { isRoundedInteger } from '../../numbers/decimal';
import { lineBefore } from './captions';
import { skipMargin } from './margins';

const NUMBER = String.raw`[-+\u2212]?(?:\d{1,40}(?:\.(?:\d{1,80}|(?![ .][ .A-Za-z]|\.)))?|\.\d{1,80})(?:e[-+]?\d{1,3})?|-?nan|-?inf(?:inity)?`;
const BLANKS = '[ \\t]{0,40}';
const GAP = `(?:${BLANKS}[,;]${BLANKS}|[ \\t]{1,40})`;
const NUMBERS = `(${NUMBER})${GAP}(${NUMBER})(?:${GAP}(${NUMBER}))?`;
const sticky = (source: string) => new RegExp(source, 'diy');

const TUPLE = sticky(`[([{<]${BLANKS}${NUMBERS}${BLANKS}[)\\]}>]`);
/** JTS writes `[ (x, y, z) ]`, and GEOS bare numbers. */
const POSITIONS = [sticky(`\\[ ?\\(${NUMBERS}\\) ?\\]`), TUPLE, sticky(`${NUMBERS}(?![\\w%:/-]|\\.[\\d.])`)];
const FIELDS = sticky(`x ?[:=] ?(${NUMBER})${GAP}y ?[:=] ?(${NUMBER})(?![\\w(]|\\.[\\d.]|${GAP}(?:w|h|width) ?[:=])`);
const SPACED_PAIR = sticky(` ?(${NUMBER}) (${NUMBER}) ?(?=[,)])`);
const COMMA_PAIR = sticky(`(${NUMBER}),(${NUMBER})(?![\\w,.])`);
const JOINT = /[ \t]{0,40}(?:(,|;)|-{1,2}>?|=>|→|–|to\b)?[ \t]{0,40}/y;
const LINE_BREAK = /[ \t]{0,40}(?:\r\n?|\n)/y;
/** A bullet, an index or just the indentation. */
const ROW_START = /[ \t]{0,80}(?:(?:[-*]|\d{1,9}[:.)]|\[\d{1,9}\]:?) [ \t]{0,9})?/y;
const ELLIPSIS = /(?:[([{<][-+\d.,e ]{0,80}?)?(?:\.\.\.|…)/y;

/** What geometry libraries say when they name a position. */
const COMPLAINT =
  /topolog|intersect|noded|side location|cross(?:ing|es)|\b(?:shells?|holes?|rings?|polygons?|geometry|vertex|segments?|disconnected|sweepevent)\b/i;
const BEFORE_BRACKETS = /(?:\b(?:at|near|point|SweepEvent)[ :]{1,3}|[a-z])$/i;
const BEFORE_NUMBERS = /\b(?:at|near|point)[ :]{1,3}$/i;
const NOT_POINTS = /\b(?:shapes?|sizes?|dimensions?|dims|versions?|ranges?)\W{0,4}$/i;
const MESSAGE_REACH = 400;

/** Reads what programs print without a list's brackets around it: `(0,0) (4,4)`, `x=1 y=2`, "conflict at 1.5 2.5". */
export class Printed {
  private lastPosition = { numbers: '', end: 0 };

  constructor(private readonly text: string) {}

  /** The value that starts at `offset`, if it is one of those forms. */
  at(offset: number): Value | undefined {
    const c = this.text.charAt(offset);
    if (c === 'x' || c === 'X') return this.point(this.numbers(FIELDS, offset));
    if (!c || !'([{<-0123456789'.includes(c)) return undefined;
    return this.run(offset) ?? this.barePairs(offset) ?? this.position(offset);
  }

  /** `(0 0, 4 0)`, which is WKT without a type, or `0,0 4,0 2,3`, which needs a caption: it may be decimal commas. */
  private barePairs(start: number): Value | undefined {
    const enclosed = this.text[start] === '(';
    const [pattern, separator] = enclosed ? [SPACED_PAIR, /, ?/y] : [COMMA_PAIR, / /y];
    const items = new ItemCollector();
    let end = start;
    for (let pair = this.numbers(pattern, enclosed ? start + 1 : start); pair;) {
      items.push(pair);
      end = pair.end;
      const gap = this.match(separator, end);
      pair = gap ? this.numbers(pattern, end + gap[0].length) : undefined;
    }
    if (items.length < 2 || (enclosed && this.text[end] !== ')')) return undefined;
    const list = listOf(items.finish(), { start, end: enclosed ? end + 1 : end });
    return enclosed ? { ...list, type: 'Point[]' } : { ...list, incidental: true };
  }

  private point(numbers: ListValue | undefined): Value | undefined {
    return numbers && { ...numbers, type: 'Point' };
  }

  private position(offset: number): Value | undefined {
    const near = this.text.slice(Math.max(0, offset - 16), offset);
    const bracketed = !/[-\d]/.test(this.text[offset]);
    const exceptional = this.text.startsWith('[ (', offset);
    if (!exceptional && !(bracketed ? BEFORE_BRACKETS : BEFORE_NUMBERS).test(near)) return undefined;
    const numbers = POSITIONS.reduce<ListValue | undefined>(
      (found, form) => found ?? this.numbers(form, offset),
      undefined,
    );
    if (!numbers) return undefined;
    const spelled = this.text.slice(offset, numbers.end);
    const jts = exceptional && /NaN\) ?\]$/.test(spelled);
    if (!jts && !COMPLAINT.test(lineBefore(this.text, offset, MESSAGE_REACH))) return undefined;
    // GEOS names the same position twice in a row.
    const repeated = spelled === this.lastPosition.numbers && this.text.slice(this.lastPosition.end, offset) === ' at ';
    this.lastPosition = { numbers: spelled, end: numbers.end };
    return repeated ? { kind: 'unknown', start: offset, end: numbers.end } : this.point(numbers);
  }

  /** Tuples side by side are a list. So are lines of one tuple each, and lines of two, which are segments. */
  private run(start: number): Value | undefined {
    const first = this.row(start);
    if (!first) return undefined;
    const size = first.items.length;
    const rows = new ItemCollector();
    let end = first.end;
    for (let row: ListValue | undefined = first; size <= 2 && row?.items.length === size && !row.incomplete;) {
      rows.push(size === 1 ? row.items.at(0)! : row);
      end = row.end;
      const next = this.nextLine(end);
      row = next === undefined ? undefined : this.row(next);
    }
    if (rows.length > 1) return listOf(rows.finish(), { start, end });
    if (size === 1) return undefined;
    const segment = size === 2 && arePairs(first.items) && !first.incidental;
    const denied = segment && NOT_POINTS.test(lineBefore(this.text, start, 20));
    return { ...first, incidental: undefined, type: segment && !denied ? 'Point[]' : undefined };
  }

  /** The tuples on one line. A separator at its end goes on to the next. `incidental` says that commas part them. */
  private row(start: number): ListValue | undefined {
    let tuple = this.numbers(TUPLE, start);
    if (!tuple) return undefined;
    const items = new ItemCollector();
    const row = listOf(items, tuple);
    while (tuple) {
      items.push(tuple);
      row.end = tuple.end;
      const joint = this.match(JOINT, tuple.end)!;
      const after = tuple.end + joint[0].length;
      const cut = this.match(ELLIPSIS, after);
      if (cut && items.length > 1) {
        row.end = after + cut[0].length;
        items.push({ kind: 'unknown', elided: true, start: after, end: row.end });
        tuple = this.numbers(TUPLE, row.end + this.match(JOINT, row.end)![0].length);
        continue;
      }
      const wrapped = joint[0].trim() && items.length > 2 ? this.nextLine(after) : undefined;
      // `{1,2}{3,4}` is a pattern.
      tuple = joint[0] || this.text[after] !== '{' ? this.numbers(TUPLE, wrapped ?? after) : undefined;
      if (tuple && joint[1]) row.incidental = true;
    }
    return { ...row, items: items.finish() };
  }

  private nextLine(offset: number): number | undefined {
    const from = this.text[offset] === ',' ? offset + 1 : offset;
    const lineBreak = this.match(LINE_BREAK, from);
    if (!lineBreak) return undefined;
    const start = skipMargin(this.text, from + lineBreak[0].length, false);
    return start + this.match(ROW_START, start)![0].length;
  }

  private numbers(pattern: RegExp, offset: number): ListValue | undefined {
    const found = this.match(pattern, offset);
    if (!found) return undefined;
    const items = found.indices!.slice(1).flatMap((place) => (place ? [this.number(...place)] : []));
    return listOf(items, { start: offset, end: offset + found[0].length });
  }

  private number(start: number, end: number): Value {
    const digits = this.text.slice(start, end).replace('\u2212', '-');
    const number = numberAt(Number(digits.replace(/inf.*/i, 'Infinity')), { start, end });
    return isRoundedInteger(this.text, start, end, number.value) ? { ...number, rounded: true } : number;
  }

  private match(pattern: RegExp, offset: number): RegExpExecArray | null {
    pattern.lastIndex = offset;
    return pattern.exec(this.text);
  }
}

function arePairs(items: Items): boolean {
  return [items.at(0), items.at(1)].every((item) => item?.kind === 'list' && item.items.length === 2);
}
