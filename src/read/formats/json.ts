import { createScanner, type JSONScanner } from 'jsonc-parser';
import { ItemCollector } from '../../model/packed';
import { standsAlone, type Recogniser } from '../../recognise';
import type { Span } from '../../model/scene';
import { unknown, type Value } from '../../model/value';
import { isRoundedInteger, scanDecimal } from '../../numbers/decimal';
import { readEmbedded } from '../embedded';
import { MAX_NESTING, tooDeep } from '../limits';
import type { Source } from '../source';
import type { Found } from './found';

export interface JsonOptions {
  /** The file's name without its extension, which describes a list that is all the file holds. */
  stem: string;
  /** The user said how to read it, which is evidence that it is geometry. */
  chosen: boolean;
  recogniser: Recogniser;
}

/** Reads one JSON value, or several as in JSON Lines. Gives undefined, and no warning, for text that is not JSON. */
export function readJson(source: Source, range: Span, { stem, chosen, recogniser }: JsonOptions): Found | undefined {
  const warned = source.warnings.listed.length;
  const parser = new JsonParser(source, source.text.slice(range.start, range.end), recogniser, range.start);
  const first = parser.value('', 0);
  const value = first && (parser.done ? first : parser.lines(first));
  if (!value) {
    // The tolerant scanner goes over the same text, and warns again.
    source.warnings.listed.length = warned;
    return undefined;
  }
  recogniser.add({ value, name: value.kind === 'list' ? stem : undefined, alone: true, chosen });
  const shapes = recogniser.finish();
  return { shapes: parser.sawLongText ? shapes.concat(readEmbedded(source, range).shapes) : shapes, regions: [] };
}

/** Reads JSON that stands escaped at `place`, as in a string or a cell. All of its values get that span. */
export function parseQuotedJson(source: Source, json: string, place: Span, recogniser: Recogniser, depth = 0) {
  const parser = new JsonParser(source, json, recogniser, place);
  const value = parser.value('', depth);
  return parser.done ? value : undefined;
}

/** Reads JSON that stands for the source's text from `offset` on, character for character. */
export function parseJsonAt(source: Source, json: string, offset: number, recogniser: Recogniser): Value | undefined {
  const parser = new JsonParser(source, json, recogniser, offset);
  const value = parser.value('', 0);
  return parser.done ? value : undefined;
}

/** The library's SyntaxKind, a const enum that a bundler cannot import. */
const [OPEN_BRACE, CLOSE_BRACE, OPEN_BRACKET, CLOSE_BRACKET, COMMA, COLON] = [1, 2, 3, 4, 5, 6];
const [NULL, TRUE, FALSE, STRING, NUMBER, UNKNOWN, END] = [7, 8, 9, 10, 11, 16, 17];

const COORDINATE_KEY = /^(?:coordinates|[xy][012]?|lat|lon|lng|latitude|longitude)$/i;
/** No WKT, WKB or path data is shorter than `M0 0H1`. */
const MIN_EMBEDDED_LENGTH = 6;
const number = new Float64Array(1);

/** Each method gives undefined at the first token that is not JSON. Comments and trailing commas are let pass. */
class JsonParser {
  /** Whether a string could hold WKT or the like. */
  sawLongText = false;
  private readonly scanner: JSONScanner;
  private token = END;
  private start = 0;
  private end = 0;
  private previousEnd = 0;
  private lastKeys: readonly string[] = [];

  /** `place` is the offset of `json` in the source, or the span that stands for all of it. */
  constructor(
    private readonly source: Source,
    json: string,
    private readonly recogniser: Recogniser,
    private readonly place: number | Span,
  ) {
    // A blank keeps the offsets where a byte-order mark or a record separator stood.
    const marked = json[0] === '\ufeff' || json[0] === '\u001e';
    this.scanner = createScanner(marked ? json.replace('\ufeff', ' ').replaceAll('\u001e', ' ') : json, true);
    this.next();
  }

  get done(): boolean {
    return this.token === END;
  }

  /** The values that follow each other up to the end, as one list. */
  lines(first: Value): Value | undefined {
    const items = new ItemCollector();
    for (let item: Value | undefined = first, index = 0; item; item = this.value('', 0)) {
      items.push(this.retain(item, '', index++));
      if (this.done) return { kind: 'list', items: items.finish(), start: first.start, end: item.end };
    }
    return undefined;
  }

  /** `key` is the nearest one around the value. */
  value(key: string, depth: number): Value | undefined {
    const { token, start, end } = this;
    if (token === OPEN_BRACKET || token === OPEN_BRACE) {
      if (depth >= MAX_NESTING) throw tooDeep();
      return token === OPEN_BRACE ? this.record(depth + 1) : this.list(key, depth + 1);
    }
    if (token !== NUMBER && token !== STRING && token !== NULL && token !== TRUE && token !== FALSE) return undefined;
    const text = this.scanner.getTokenValue();
    this.next();
    if (token === NUMBER) return numberAt(text, start, end);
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

  private list(key: string, depth: number): Value | undefined {
    const { start } = this;
    const items = new ItemCollector();
    this.next();
    for (let index = 0; !this.accept(CLOSE_BRACKET); index++) {
      const isNull = this.token === NULL;
      let item = this.value(key, depth);
      if (!item || !(this.accept(COMMA) || this.token === CLOSE_BRACKET)) return undefined;
      // JSON.stringify writes NaN as null.
      if (isNull && key === 'coordinates') item = { kind: 'number', value: NaN, start: item.start, end: item.end };
      items.push(this.retain(item, key, index));
    }
    if (typeof this.place === 'number') this.source.reached(start);
    return { kind: 'list', items: items.finish(), start, end: this.previousEnd };
  }

  private record(depth: number): Value | undefined {
    const { start } = this;
    const keys: string[] = [];
    const items: Value[] = [];
    this.next();
    while (!this.accept(CLOSE_BRACE)) {
      const key = this.scanner.getTokenValue();
      const item = this.accept(STRING) && this.accept(COLON) ? this.value(key, depth) : undefined;
      if (!item || !(this.accept(COMMA) || this.token === CLOSE_BRACE)) return undefined;
      keys.push(key);
      items.push(item);
    }
    if (keys.length !== this.lastKeys.length || keys.some((key, i) => key !== this.lastKeys[i])) this.lastKeys = keys;
    return { kind: 'record', keys: this.lastKeys, items: items.slice(), start, end: this.previousEnd };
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
