import { createScanner, type JSONScanner } from 'jsonc-parser';
import { ItemCollector } from '../../../model/packed';
import type { Span } from '../../../model/scene';
import { unknown, type RecordValue, type Value } from '../../../model/value';
import { isRoundedInteger, scanDecimal } from '../../../numbers/decimal';
import { standsAlone, type Recogniser } from '../../../recognise';
import { MAX_NESTING, tooDeep } from '../../limits';
import type { Source } from '../../source';

/** Reads JSON that stands escaped at `place`, as in a string or a cell. All of its values get that span. */
export function parseQuotedJson(source: Source, json: string, place: Span, recogniser: Recogniser, depth = 0) {
  const parser = new JsonParser(source, json, recogniser, place);
  const value = parser.value('', depth);
  return parser.done ? value : undefined;
}

/** The library's SyntaxKind, a const enum that a bundler cannot import. */
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET, COMMA, COLON] = [1, 2, 3, 4, 5, 6];
const [NULL, TRUE, FALSE, STRING, NUMBER, UNKNOWN, END] = [7, 8, 9, 10, 11, 16, 17];

const COORDINATE_KEY = /^(?:coordinates|[xy][012]?|lat|lon|lng|latitude|longitude)$/i;
/** No WKT, WKB or path data is shorter than `M0 0H1`. */
const MIN_EMBEDDED_LENGTH = 6;
const number = new Float64Array(1);

/** Stops at the first token that is not JSON, and marks what is open as incomplete. Comments and trailing commas pass. */
export class JsonParser {
  /** Whether a string could hold WKT or the like. */
  sawLongText = false;
  /** Where it stopped, if the text is not all JSON. */
  fault: Span | undefined;
  private readonly scanner: JSONScanner;
  private token = END;
  private start = 0;
  private end = 0;
  private previousEnd = 0;
  private lastKeys: readonly string[] = [];

  /**
   * `place` is the offset of `json` in the source, or the span that stands for all of it. A record that `take` accepts
   * becomes an unknown value.
   */
  constructor(
    private readonly source: Source,
    json: string,
    private readonly recogniser: Recogniser,
    private readonly place: number | Span,
    private readonly take?: (record: RecordValue, key: string) => boolean,
  ) {
    // A blank keeps the offsets where a byte-order mark or a record separator stood.
    const marked = json[0] === '\ufeff' || json[0] === '\u001e';
    this.scanner = createScanner(marked ? json.replace('\ufeff', ' ').replaceAll('\u001e', ' ') : json, true);
    this.next();
  }

  get done(): boolean {
    return this.token === END && !this.fault;
  }

  /** The values that follow each other up to the end, as one list. */
  lines(first: Value): Value {
    const items = new ItemCollector();
    let item: Value | undefined = first;
    for (let index = 0; item; index++) {
      items.push(this.retain(item, '', index));
      item = this.done || this.fault ? undefined : this.value('', 0);
    }
    return { kind: 'list', items: items.finish(), start: first.start, end: this.previousEnd };
  }

  /** `key` is the nearest one around the value. */
  value(key: string, depth: number): Value | undefined {
    const { token, start, end } = this;
    if (token === OPEN_BRACKET || token === OPEN_BRACE) {
      if (depth >= MAX_NESTING) throw tooDeep();
      return token === OPEN_BRACE ? this.record(key, depth + 1) : this.list(key, depth + 1);
    }
    if (token !== NUMBER && token !== STRING && token !== NULL && token !== TRUE && token !== FALSE) return this.stop();
    const text = this.scanner.getTokenValue();
    this.next();
    if (token === NUMBER) return numberAt(text, start, end) ?? this.stop();
    if (token !== STRING) return unknown(start, end);
    const read = COORDINATE_KEY.test(key) ? numberAt(text.trim(), start, end) : undefined;
    if (read) return read;
    this.sawLongText ||= text.length >= MIN_EMBEDDED_LENGTH && /\d/.test(text);
    const holdsJson = text[0] === '{' ? text.includes('"coordinates"') : text[0] === '[' && key === 'coordinates';
    const quoted = holdsJson
      ? parseQuotedJson(this.source, text, { start, end }, this.recogniser, depth + 1)
      : undefined;
    return quoted ?? { kind: 'text', value: text, start, end };
  }

  private list(key: string, depth: number): Value {
    const { start } = this;
    const items = new ItemCollector();
    this.next();
    for (let index = 0; !this.fault && !this.accept(CLOSE_BRACKET); index++) {
      const isNull = this.token === NULL;
      let item = this.value(key, depth);
      if (!this.endsItem(item, CLOSE_BRACKET)) break;
      // JSON.stringify writes NaN as null.
      if (isNull && key === 'coordinates') item = { kind: 'number', value: NaN, start: item.start, end: item.end };
      items.push(this.retain(item, key, index));
    }
    if (typeof this.place === 'number') this.source.reached(start);
    const list: Value = { kind: 'list', items: items.finish(), start, end: this.previousEnd };
    return this.fault ? { ...list, incomplete: true } : list;
  }

  private record(outerKey: string, depth: number): Value {
    const { start } = this;
    const keys: string[] = [];
    const items: Value[] = [];
    this.next();
    while (!this.fault && !this.accept(CLOSE_BRACE)) {
      const key = this.scanner.getTokenValue();
      const item = this.accept(STRING) && this.accept(COLON) ? this.value(key, depth) : this.stop();
      if (!this.endsItem(item, CLOSE_BRACE)) break;
      keys.push(key);
      items.push(item);
    }
    if (keys.length !== this.lastKeys.length || keys.some((key, i) => key !== this.lastKeys[i])) this.lastKeys = keys;
    const record: RecordValue = {
      kind: 'record',
      keys: this.lastKeys,
      items: items.slice(),
      start,
      end: this.previousEnd,
    };
    if (this.fault) record.incomplete = true;
    return this.take?.(record, outerKey) ? unknown(start, record.end) : record;
  }

  /** Passes the comma after an item, and returns whether the item counts. A number with none may have lost digits. */
  private endsItem(item: Value | undefined, closer: number): item is Value {
    if (!this.fault && !this.accept(COMMA) && this.token !== closer) this.stop();
    return item !== undefined && !(this.fault && item.kind === 'number');
  }

  private stop(): undefined {
    this.fault ??= { start: this.start, end: this.end };
    return undefined;
  }

  /** A feature is recognised at once, so that a large collection is never held as values. */
  private retain(item: Value, key: string, index: number): Value {
    if (!standsAlone(item)) return item;
    this.recogniser.add({ value: item, label: `${key || 'features'}[${index}]` });
    return unknown(item.start, item.end);
  }

  private accept(token: number): boolean {
    if (this.token !== token) return false;
    this.next();
    return true;
  }

  private next(): void {
    const { scanner, place } = this;
    const token: number = scanner.scan();
    this.token = scanner.getTokenError() ? UNKNOWN : token;
    this.previousEnd = this.end;
    this.start = typeof place === 'number' ? place + scanner.getTokenOffset() : place.start;
    this.end = typeof place === 'number' ? place + scanner.getPosition() : place.end;
  }
}

function numberAt(text: string, start: number, end: number): Value | undefined {
  if (!text || scanDecimal(text, 0, text.length, number, 0) < text.length) return undefined;
  const value = number[0];
  return isRoundedInteger(text, 0, text.length, value)
    ? { kind: 'number', value, start, end, rounded: true }
    : { kind: 'number', value, start, end };
}
