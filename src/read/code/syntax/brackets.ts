import { ItemCollector } from '../../../model/packed';
import { standsAlone } from '../../../recognise';
import { isContainer, resolve, toArray, unknown } from '../../../model/value';
import type { ListValue, RecordValue, Value } from '../../../model/value';
import { MAX_NESTING, tooDeep } from '../../limits';
import { captionBefore } from '../../log/captions';
import { matrixOf } from '../languages/matrices';
import type { Lexer } from '../tokens/lexer';
import { complexList } from '../values/library';
import type { Place } from '../values/mutation';
import type { ParserState } from '../parser-state';

/** What reading the contents of brackets needs from the parser. */
export interface ExpressionReader {
  /** Undefined, with nothing consumed, where no expression starts. */
  expression(label?: string): Value | undefined;
  /** The variable that the last expression was, if it was nothing more. */
  readonly place: Place | undefined;
}

export type Closer = ')' | ']' | '}';

/** What stands between two brackets. */
export interface Contents {
  /** The items without a key. */
  list: ListValue;
  /** The items with one. */
  record?: RecordValue;
  /** The variable that is the first item. */
  firstPlace?: Place;
  /** It has a comma, so that `(1,)` is a list. */
  commas?: boolean;
  /** It is something else than items: a slice, a comprehension, words. */
  irregular?: boolean;
  /** In a matrix, how many items stand before each `;`. */
  rowEnds?: number[];
}

const CLOSERS: Partial<Record<string, Closer>> = { '(': ')', '[': ']', '{': '}' };
export const isCloser = (symbol: string): symbol is Closer => symbol === ']' || symbol === ')' || symbol === '}';

const DESIGNATOR = /\.(\w{1,200})\s{0,20}=(?!=)/y;
/** What printers put after an ellipsis. */
const MORE_ITEMS = /\.\.\. ?(?:\(?\+?\d{1,12} more\b[^\])}\r\n]{0,40})?/y;

/** More lists than this, open at the end of a printed line, are lists that were cut short. */
const MAX_PRINTED_DEPTH = 24;
/** A record with more fields is a dictionary, and is not copied. */
const MAX_SPREAD = 64;

/** Reads lists and records, and decides where one ends whose closing bracket is missing. */
export class Brackets {
  private depth = 0;
  /** Where a list was found to lack its end, and with it those around it. */
  private abandonedAt = -1;
  private readonly awaited = { ')': 0, ']': 0, '}': 0 };
  private lastKeys: readonly string[] = [];
  private readonly lexer: Lexer;

  constructor(
    private readonly state: ParserState,
    private readonly parser: ExpressionReader,
  ) {
    this.lexer = state.lexer;
  }

  /** Every recursion of the parser passes here, which keeps it within the stack. */
  descend(): void {
    if (++this.depth > MAX_NESTING) throw tooDeep();
  }

  ascend(): void {
    this.depth--;
  }

  open(closer: Closer): void {
    this.descend();
    this.awaited[closer]++;
    this.lexer.next();
  }

  /** Whether the closing bracket was there. */
  close(closer: Closer): boolean {
    this.ascend();
    this.awaited[closer]--;
    if (this.lexer.symbol !== closer) return false;
    this.lexer.next();
    return true;
  }

  /** Whether the token closes these brackets or some around them. */
  atCloser(): boolean {
    const { kind, symbol } = this.lexer;
    return kind === 'end' || (isCloser(symbol) && this.awaited[symbol] > 0);
  }

  /** The list or record that the current bracket opens. */
  literal(): Value {
    const { state, lexer } = this;
    const matrices = lexer.at('[') ? state.dialect.matrices : undefined;
    const contents = this.read();
    const { list, record, irregular, rowEnds } = contents;
    const pairs = state.dialect.indented && !irregular && !record && complexList(list, lexer.text);
    if (pairs) return pairs;
    if (!matrices || irregular || record || list.incomplete || !(rowEnds || matrices === 'always'))
      return this.valueOf(contents);
    const cells = toArray(list.items);
    const rows = [...(rowEnds ?? []), cells.length].map((end, i) => cells.slice(rowEnds?.[i - 1] ?? 0, end));
    const site = { span: { start: list.start, end: list.end }, copy: state.copyItems.bind(state) };
    return matrixOf(
      rows.filter((row) => row.length > 0),
      site,
    );
  }

  valueOf({ list, record, irregular }: Contents): Value {
    if (!irregular && (!record || list.items.length === 0)) return record ?? list;
    const { state, lexer } = this;
    for (const value of toArray(list.items)) {
      if (!isContainer(value)) continue;
      const name = state.dialect.prose ? captionBefore(lexer.text, value.start) : undefined;
      state.report({ value, label: state.label, name });
    }
    return record ?? unknown(list.start, list.end);
  }

  /** The arguments of a call: those with keywords are a last record. */
  argumentsOf({ list, record }: Contents): ListValue {
    return record ? { ...list, items: [...toArray(list.items), { ...record, incidental: true }] } : list;
  }

  /** Arguments, or an index, which is given as if it counted from 0. */
  contents(): Contents {
    const { lexer } = this;
    if (!lexer.at('[') || !this.state.dialect.oneBased) return this.read();
    // `m[, 1]` is a column.
    const column = lexer.peek() === ',';
    const contents = this.read();
    contents.list.items = toArray(contents.list.items).map((index) => {
      if (index.kind !== 'number') return index;
      return index.value >= 1 && !column ? { ...index, value: index.value - 1 } : unknown(index.start, index.end);
    });
    return contents;
  }

  private read(): Contents {
    const { lexer, state, parser } = this;
    const { start } = lexer;
    const { prose } = state.dialect;
    const closer = CLOSERS[lexer.symbol]!;
    const items = new ItemCollector();
    const found: Contents = { list: { kind: 'list', items, start, end: start } };
    const { list } = found;
    let keyed: Fields | undefined;
    let separated = true;
    let afterWord = false;
    // An item waits here, in case what follows makes it a part of something else.
    let last: Value | undefined;
    lexer.listDepth++;
    this.open(closer);
    while (!this.atCloser() && lexer.start !== this.abandonedAt) {
      if (lexer.symbol === ';' && closer === ']' && state.dialect.matrices) {
        found.rowEnds ??= [];
        found.rowEnds.push(items.length + (last ? 1 : 0));
        separated = true;
        lexer.next();
        continue;
      }
      if (this.atStatement(separated, closer, !!found.irregular, afterWord)) {
        this.abandonedAt = lexer.start;
        break;
      }
      if (lexer.symbol === ',') {
        separated = true;
        found.commas = true;
        lexer.next();
        continue;
      }
      const joined = !separated && !lexer.startsLine;
      const key = separated || prose || lexer.startsLine ? this.key(closer) : undefined;
      const comprehension = lexer.name === 'for';
      const spreads = key === undefined && this.atSpread(separated);
      const item = spreads ? this.spread() : parser.expression(key);
      separated = false;
      afterWord = !!item && isWord(item);
      const copied = spreads && closer === '}' && item ? resolve(item) : undefined;
      if (copied?.kind === 'record' && copied.keys.length <= MAX_SPREAD) {
        keyed ??= { keys: [], items: [] };
        keyed.isMerged = true;
        for (const [i, value] of state.copyItems(copied).entries()) addField(keyed, copied.keys[i], value);
      } else if (key !== undefined) {
        keyed ??= { keys: [], items: [] };
        addField(keyed, key, item ?? unknown(lexer.start, lexer.start));
      } else if (!item) {
        found.irregular = true;
        lexer.next();
      } else if (comprehension) {
        // Its pattern holds variables of its own.
        [last, found.irregular] = [undefined, true];
      } else if (joined && last && !prose && !spreads) {
        state.discard(last);
        state.discard(item);
        last = unknown(last.start, item.end);
      } else {
        if (joined && (isWord(item) || (last && isWord(last)))) found.irregular = true;
        if (!last && items.length === 0) found.firstPlace = parser.place;
        if (last) items.push(last);
        last = this.retain(item, items.length);
        if (spreads) last = this.spreadInto(items, list, item);
      }
    }
    if (last) items.push(last);
    if (--lexer.listDepth === 0) this.abandonedAt = -1;
    if (!this.close(closer)) list.incomplete = true;
    list.end = lexer.previousEnd;
    list.items = items.finish();
    if (list.items.at(0)?.kind === 'number') cutAtElision(list);
    if (keyed) found.record = this.record(keyed.keys, keyed.items, list);
    return found;
  }

  /** Records that follow each other share their keys. */
  private record(keys: string[], items: Value[], { start, end }: ListValue): RecordValue {
    if (keys.length !== this.lastKeys.length || keys.some((key, i) => key !== this.lastKeys[i]))
      this.lastKeys = keys.slice();
    return { kind: 'record', keys: this.lastKeys, items: items.slice(), start, end };
  }

  /** Takes `name:`, `name =` or `.name =`. A name alone in a record is its own key, and stays for the value. */
  private key(closer: Closer): string | undefined {
    const { lexer } = this;
    const { kind, text } = lexer;
    const { dialect } = this.state;
    if (kind === 'symbol') {
      const designator = lexer.symbol === '.' ? lexer.groups(DESIGNATOR, lexer.start) : null;
      if (designator) lexer.skipTo(lexer.start + designator[0].length);
      return designator?.[1];
    }
    const inRecord = closer === '}' || (closer === ']' && !!dialect.keyedLists);
    if (kind === 'opaque' || (!inRecord && (kind !== 'name' || (closer === ']' && !dialect.prose && !dialect.rust))))
      return undefined;
    const at = lexer.following();
    const key = kind === 'number' ? String(lexer.number!.value) : lexer.word;
    const assigns = text[at] === '=' && !/[=>]/.test(text.charAt(at + 1));
    if (text[at] === ':' ? /[:=]/.test(text.charAt(at + 1)) : !assigns) {
      const shorthand = dialect.braces === 'record' || (dialect.rust && !dialect.data);
      return shorthand && closer === '}' && kind === 'name' && /[,}]/.test(text.charAt(at)) ? key : undefined;
    }
    if (assigns && !dialect.keywordArguments && !dialect.prose && !(closer === '}' && dialect.typesFirst))
      return undefined;
    if (closer === ')') this.state.names.push(key);
    lexer.skipTo(at + 1);
    return key;
  }

  /** A declaration, or a new line with no comma before it, cannot go on a list. */
  private atStatement(separated: boolean, closer: Closer, irregular: boolean, afterWord: boolean): boolean {
    const { lexer } = this;
    const { dialect } = this.state;
    if (lexer.symbol === ';')
      return !(closer === ']' && dialect.rust) && !(closer === '}' && dialect.braces === 'record');
    if (!lexer.startsLine) return false;
    if (
      dialect.prose &&
      (irregular || lexer.listDepth > MAX_PRINTED_DEPTH || (!separated && (afterWord || lexer.kind === 'number')))
    )
      return true;
    if (lexer.kind !== 'name') return false;
    const { word } = lexer;
    const next = lexer.peek();
    if (next === ':' || word === 'for' || word === 'if') return false;
    if (dialect.declarers.has(word) || (word === dialect.functionKeyword && next !== '(')) return /[\w([{]/.test(next);
    return !separated && !(closer === '}' && dialect.braces === 'record') && !irregular;
  }

  private atSpread(separated: boolean): boolean {
    const { symbol } = this.lexer;
    const { dialect } = this.state;
    if (symbol === '...') return true;
    return separated && (symbol === '*' ? !!dialect.joinsLists : symbol === '..' && !dialect.go);
  }

  /** The list that is spread, or an ellipsis that stands for what was left out. */
  private spread(): Value {
    const { lexer } = this;
    const { start, symbol } = lexer;
    const printed = this.state.dialect.prose && !/[A-Za-z_$]/.test(lexer.text.charAt(lexer.end));
    lexer.skipTo(start + (lexer.match(MORE_ITEMS, start)?.length ?? 0));
    const operand = printed && symbol === '...' ? undefined : this.parser.expression();
    if (operand) return operand;
    // The rest of an item whose start is missing.
    const end = lexer.previousEnd;
    if (!lexer.spaced && lexer.kind === 'number') lexer.next();
    return { kind: 'unknown', elided: symbol === '...', start, end };
  }

  /** Gives what stands for the spread items if they are not known. */
  private spreadInto(items: ItemCollector, list: ListValue, operand: Value): Value | undefined {
    const source = resolve(operand);
    if (source.kind === 'unknown') return source;
    if (source.kind !== 'list') {
      this.state.discard(operand);
      return unknown(operand.start, operand.end);
    }
    for (const item of this.state.copyItems(source)) items.push(item);
    list.includes ??= [];
    list.includes.push(source);
    return undefined;
  }

  /** Handing features on at once keeps a large collection of them out of memory. */
  private retain(item: Value, index: number): Value {
    const { dialect, listener, label } = this.state;
    if (!dialect.data || !standsAlone(item)) return item;
    listener.value({ value: item, label: `${label ?? 'features'}[${index}]` });
    return unknown(item.start, item.end);
  }
}

interface Fields {
  keys: string[];
  items: Value[];
  /** Another record was spread into it, whose fields later ones may replace. */
  isMerged?: boolean;
}

function addField({ keys, items, isMerged }: Fields, key: string, value: Value): void {
  const index = isMerged && keys.length <= MAX_SPREAD ? keys.indexOf(key) : -1;
  items[index < 0 ? keys.push(key) - 1 : index] = value;
}

const isWord = (value: Value) => value.kind === 'unknown' && !value.elided;

/** After an ellipsis among numbers, nothing says which is an x and which a y. */
function cutAtElision(list: ListValue): void {
  const { items } = list;
  for (let i = 1; i < items.length; i++) {
    const item = items.at(i)!;
    if (item.kind !== 'unknown' || !item.elided) continue;
    // A number that the ellipsis touches may have lost digits.
    const kept = items.at(i - 1)!.end === item.start ? i - 1 : i;
    list.items = toArray(items).slice(0, Math.max(kept, 0));
    list.incomplete = true;
    return;
  }
}
