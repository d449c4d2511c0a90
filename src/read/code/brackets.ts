import { InputError } from '../../model/errors';
import { ItemCollector } from '../../model/packed';
import { resolve, unknown, usedAt, type ListValue, type RecordValue, type Value } from '../../model/value';
import { MAX_NESTING, tooDeep } from '../limits';
import type { Dialect } from './dialects';
import type { Lexer } from './lexer';

/** What reading the contents of brackets needs from the parser. */
export interface ExpressionReader {
  /** Undefined, with nothing consumed, where no expression starts. */
  expression(label?: string): Value | undefined;
  /** Hands on a value that becomes no part of another. */
  discard(value: Value | undefined): void;
  /** What a list should keep of this item. */
  retain(item: Value, index: number): Value;
}

type Closer = ')' | ']' | '}';

export const isCloser = (symbol: string): symbol is Closer => symbol === ']' || symbol === ')' || symbol === '}';

/** Items that spreads may copy in one text. */
const MOST_COPIES = 5_000_000;

/** Reads lists and records, and decides where one ends whose closing bracket is missing. */
export class Brackets {
  private depth = 0;
  private readonly awaited = { ')': 0, ']': 0, '}': 0 };
  private copies = 0;
  private lastKeys: readonly string[] = [];

  constructor(
    private readonly lexer: Lexer,
    private readonly dialect: Dialect,
    private readonly parser: ExpressionReader,
  ) {}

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

  list(closer: Closer): ListValue {
    const { lexer } = this;
    const { start } = lexer;
    const items = new ItemCollector();
    let includes: Value[] | undefined;
    let separated = true;
    let index = 0;
    this.open(closer);
    while (!this.atCloser() && lexer.symbol !== ';' && !this.atStatement(separated)) {
      if (lexer.symbol === '...') this.spread(items, (includes ??= []));
      else {
        const item = lexer.symbol === ',' ? undefined : this.parser.expression();
        if (!item) {
          separated = true;
          lexer.next();
          continue;
        }
        items.push(this.parser.retain(item, index++));
      }
      separated = false;
    }
    const closed = this.close(closer);
    const list: ListValue = { kind: 'list', items: items.finish(), start, end: lexer.previousEnd };
    if (!closed) list.incomplete = true;
    if (includes) list.includes = includes;
    return list;
  }

  record(): RecordValue {
    const { lexer, parser } = this;
    const { start } = lexer;
    const keys: string[] = [];
    const items: Value[] = [];
    this.open('}');
    while (!this.atCloser()) {
      const { kind } = lexer;
      const key = kind === 'number' ? String(lexer.number!.value) : lexer.word;
      const after = kind === 'name' || kind === 'string' || kind === 'number' ? lexer.peek() : '';
      if (after === ':') {
        lexer.next();
        lexer.next();
      } else if (this.atStatement(true)) break;
      const value = lexer.symbol === ',' ? undefined : parser.expression(after === ':' ? key : undefined);
      if (value && (after === ':' || (kind === 'name' && (after === ',' || after === '}')))) {
        keys.push(key);
        items.push(value);
      } else if (value) parser.discard(value);
      else if (after !== ':') lexer.next();
    }
    this.close('}');
    if (keys.length !== this.lastKeys.length || keys.some((key, i) => key !== this.lastKeys[i]))
      this.lastKeys = keys.slice();
    return { kind: 'record', keys: this.lastKeys, items: items.slice(), start, end: lexer.previousEnd };
  }

  /** A declaration, or a new line with no comma before it, cannot go on a list. */
  private atStatement(separated: boolean): boolean {
    const { lexer } = this;
    if (lexer.kind === 'name') return lexer.startsLine && (!separated || this.dialect.declarers.has(lexer.word));
    return lexer.kind === 'number' && lexer.startsLine && !separated && !!this.dialect.prose;
  }

  private spread(items: ItemCollector, includes: Value[]): void {
    const { start } = this.lexer;
    this.lexer.next();
    const operand = this.parser.expression();
    const list = operand && resolve(operand);
    if (list?.kind !== 'list') {
      this.parser.discard(operand);
      return items.push(unknown(start, this.lexer.previousEnd));
    }
    this.copies += list.items.length;
    if (this.copies > MOST_COPIES) throw new InputError('Lists that repeat other lists make this too large to read.');
    // As references, the copies add no depth to the tree.
    for (let i = 0; i < list.items.length; i++) items.push(asCopy(list.items.at(i)!));
    includes.push(list);
  }
}

const asCopy = (item: Value) => usedAt(item, item.start, item.end);
