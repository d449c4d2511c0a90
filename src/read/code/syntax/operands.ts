import type { Span } from '../../../model/scene';
import { isContainer, listOf, toArray, unknown, usedAt, type Value } from '../../../model/value';
import { fieldsOf } from '../definitions/parameters';
import { withRecords } from '../definitions/tables';
import { Printed } from '../../log/printed';
import type { Builtin } from '../languages/dialect';
import { besideEachOther, transposed } from '../languages/matrices';
import { lengthOfComprehension } from '../values/mapping';
import { castsAndAlias } from './sql';
import { CallParser, constantAt, type Chain } from './calls';
import { endOfTypeName, opensBlock } from '../tokens/lookahead';

const CAST = /\( ?((?:(?:const|struct|unsigned|long) ){0,3}[\w:.]{1,80}(?: ?\[\d{0,9}\]){0,3}) ?\) ?(?=[-\w({.])/y;
const GO_TYPE = /(?:\[(?:\w{0,40}|\.\.\.)\]\*?|map\[[\w.]{1,40}\]){1,6}[\w.]{1,200}(?:\[[\w., ]{1,80}\](?=\{))?/y;
const GO_MAKE = /make\(((?:\[\]){1,4}[\w.]{1,200})[^()]{0,80}\)/y;
const DIMENSIONS = /(?: ?\[[^[\]\r\n]{0,40}\]){0,4}/y;
const CLOSURE = /\|[^|\r\n{}]{0,100}\|(?: ?-> ?[^{;]{1,80}(?=\{))?/y;
const LAMBDA = /lambda\b[^:\r\n]{0,100}:/y;
/** The respelled text has a raised dot where Julia applies a type to each item. */
const EACH = /(<[^⋅\r\n]{1,80}>)?⋅(?=\()/y;
/** TypeScript and Babel compile the call of an import to `(0, module.name)(…)`. */
const COMPILED_CALLEE = /\(0, ?([\w$.]{1,200})\)(?=\()/y;
const BEFORE_VALUE = new Set(['=', ':=', '{', ':']);
const CLOSERS = new Set([',', ')', ']', '}', ';']);
const SEPARATORS = new Set([',', '(', '[', '{', '=']);

/** Reads the smallest parts of expressions: literals, names and brackets. */
export abstract class OperandParser extends CallParser {
  /** The column of the line on which the current statement starts. */
  protected statementColumn = 0;
  private readonly printed = this.dialect.prose ? new Printed(this.lexer.text) : undefined;

  private readonly copy = this.state.copyItems.bind(this.state);
  /** The call that moves the shapes which are being read. */
  private mover: Span | undefined;

  protected abstract unary(): Value | undefined;

  protected operand(): Value | undefined {
    const { lexer, dialect } = this;
    let value = this.bareOperand();
    if (!value || !dialect.respell) return value;
    for (; lexer.at('′'); lexer.next()) {
      value = transposed(value, { span: { start: value.start, end: lexer.end }, copy: this.copy });
      this.place = undefined;
    }
    if (this.mover && value.kind === 'call') value.changedAt = this.mover;
    return dialect.sql ? castsAndAlias(this.state, value) : value;
  }

  private bareOperand(): Value | undefined {
    const { lexer } = this;
    const { kind, start, end, word } = lexer;
    this.place = undefined;
    const printed = lexer.listDepth === 0 ? this.printedValue() : undefined;
    if (printed || kind === 'end') return printed;
    if (kind === 'name') return this.named();
    let value: Value | undefined;
    if (kind === 'symbol') value = this.bracketed();
    else {
      value =
        kind === 'number'
          ? lexer.number!
          : kind === 'string'
            ? { kind: 'text', value: word, start, end }
            : unknown(start, end);
      lexer.next();
    }
    if (!value || lexer.at(',')) {
      this.place = undefined;
      return value;
    }
    const lambda = this.dialect.cpp && !this.dialect.prose && lexer.previousSymbol === ']' && lexer.at('(');
    return this.suffixes({ value, path: lambda ? 'function' : '' });
  }

  protected printedValue(): Value | undefined {
    const value = this.printed?.at(this.lexer.start);
    if (value) this.lexer.skipTo(value.end);
    return value;
  }

  private named(): Value {
    const { lexer, dialect, state } = this;
    const { start, end, word } = lexer;
    const firstName = state.names.length;
    if (word === dialect.functionKeyword) return this.keywordFunction(this.statementColumn);
    const special =
      word === 'lambda' && dialect.indented ? this.closure(LAMBDA) : dialect.go ? this.goLiteral() : undefined;
    if (special) return special;
    state.names.push(word);
    const before = lexer.previousSymbol;
    lexer.next();
    if (lexer.symbol === dialect.arrow && !dialect.data) return this.functionBody(start, firstName);
    const own = dialect.respell && this.ownWord(word, start, end);
    if (own) return own;
    // Jest prints `Array [` and `Object {`.
    if (dialect.prose && lexer.spaced && (word === 'Array' ? lexer.at('[') : word === 'Object' && lexer.at('{')))
      return this.brackets.literal();
    const isWhole = !dialect.directives || (SEPARATORS.has(before) && CLOSERS.has(lexer.symbol));
    return this.suffixes(this.variable(word, start, end, isWhole));
  }

  /** What a word gives that the language itself defines. */
  private ownWord(word: string, start: number, end: number): Value | undefined {
    const { lexer, dialect, state } = this;
    if (word === 'π') return { kind: 'number', value: Math.PI, start, end };
    if (lexer.at('[') && dialect.typedLists && !lexer.spaced && /^[A-Z][a-z]/.test(word) && !state.scopes.find(word))
      return state.types.convert(this.brackets.literal(), `${word}[]`);
    const each = dialect.typedLists ? lexer.groups(EACH, lexer.start) : null;
    if (each) {
      lexer.skipTo(lexer.start + each[0].length);
      const itemsOf: Builtin = (args) => (args.items.length === 1 ? args.items[0] : besideEachOther(args.items, args));
      return state.types.convert(this.builtinCall(itemsOf, word, start), `${word}${each[1] ?? ''}[]`);
    }
    if (!lexer.at('(') || lexer.startsLine) return undefined;
    if (dialect.movers?.has(word)) return this.moved(start);
    const builtin = dialect.builtins?.get(dialect.sql ? word.toLowerCase() : word);
    return builtin && this.suffixes({ value: this.builtinCall(builtin, word, start), path: '' });
  }

  private builtinCall(builtin: Builtin, name: string, start: number): Value {
    const { brackets, lexer, copy } = this;
    const contents = brackets.contents();
    const { list, record, irregular } = contents;
    const span = { start, end: list.end };
    const whole = !irregular && !list.incomplete;
    const value = whole && builtin({ items: toArray(list.items), labelled: record, span, text: lexer.text, copy });
    return value || this.callOf(name, brackets.argumentsOf(contents), start, irregular);
  }

  /** `translate([1, 2]) polygon(…)`. The move is not followed, so each shape under it is marked. */
  private moved(start: number): Value {
    const { lexer, brackets, mover } = this;
    this.mover = { start, end: brackets.contents().list.end };
    brackets.descend();
    this.state.discard(this.operand());
    if (lexer.at('{')) this.block([], 'block');
    brackets.ascend();
    this.mover = mover;
    return unknown(start, lexer.previousEnd);
  }

  /** A macro's value counts only where it `isWhole`, a whole operand that no operator can split. */
  protected variable(name: string, start: number, end: number, isWhole = true): Chain {
    const { scopes } = this.state;
    const variable = scopes.find(name) ?? (this.lexer.at('(') ? undefined : this.state.inherit(name));
    if (variable?.sources)
      for (const source of variable.sources) this.state.borrow(source.value, source.name, source.type);
    const bound = variable && scopes.valueOf(variable, name);
    const isSplit = variable?.textual && !isWhole;
    const value =
      bound && !isSplit ? usedAt(bound, start, end) : variable ? unknown(start, end) : constantAt(name, start, end);
    return { value, path: name, place: { root: name, steps: [] } };
  }

  private bracketed(): Value | undefined {
    const { lexer, dialect } = this;
    switch (lexer.symbol) {
      case '[':
        return (dialect.go ? this.goLiteral() : dialect.indented && this.comprehension()) || this.brackets.literal();
      case '(':
        return (dialect.typesFirst && this.castOperand()) || this.parenthesised();
      case '{':
        return this.opensData() ? this.brackets.literal() : this.blockOperand();
      case '|':
      case '||':
        return dialect.rust && !dialect.data ? this.closure(CLOSURE) : undefined;
      default:
        return undefined;
    }
  }

  /** A list whose items only become points is read as it is written. A condition may leave some out. */
  private comprehension(): Value | undefined {
    const { lexer, brackets, state } = this;
    const { start } = lexer;
    const length = lengthOfComprehension(state);
    if (!length) return undefined;
    lexer.end = start + length;
    const { list, irregular } = brackets.contents();
    const only = list.items.length === 1 && !irregular ? list.items.at(0)! : undefined;
    return only?.kind === 'list'
      ? { ...only, start, end: list.end }
      : (only ?? brackets.valueOf({ list, irregular: true }));
  }

  private opensData(): boolean {
    const { lexer, dialect } = this;
    if (dialect.prose && /^\{\s?(?:[-\d{]|"?\w+"? ?[:=] ?[-\d])/.test(lexer.text.slice(lexer.start, lexer.start + 40)))
      return true;
    if (dialect.braces !== 'either') return dialect.braces !== 'block';
    return BEFORE_VALUE.has(lexer.previousSymbol) || !opensBlock(lexer.text, lexer.start);
  }

  private blockOperand(): Value {
    const { start } = this.lexer;
    this.block([], 'block');
    return unknown(start, this.lexer.previousEnd);
  }

  private parenthesised(): Value {
    const { lexer, dialect, brackets } = this;
    const { start } = lexer;
    const compiled = dialect.backtick === 'template' ? lexer.groups(COMPILED_CALLEE, start) : null;
    if (compiled) {
      lexer.skipTo(start + compiled[0].length);
      return this.call({ value: unknown(start, lexer.previousEnd), path: compiled[1] }).value;
    }
    const firstName = this.state.names.length;
    const contents = brackets.contents();
    const { list, record, commas, irregular } = contents;
    if (dialect.arrow && !dialect.data && (dialect.typesFirst || this.atBody()) && lexer.at(dialect.arrow))
      return this.functionBody(start, firstName);
    if (dialect.bareLambdas && lexer.at('{')) return this.functionBody(start, firstName);
    if (dialect.sql && commas) return brackets.valueOf({ ...contents, irregular: true });
    if (list.items.length !== 1 || record || commas || irregular || list.incomplete) return brackets.valueOf(contents);
    const only = list.items.at(0)!;
    return isContainer(only) ? only : { ...only, start, end: list.end };
  }

  /** `(double) 1`, or C's `(Point){1, 2}`. */
  private castOperand(): Value | undefined {
    const { lexer, state } = this;
    const { start } = lexer;
    const [spelled, type] = lexer.groups(CAST, start) ?? [];
    if (!spelled || !type) return undefined;
    const literal = lexer.text[start + spelled.length] === '{' && !opensBlock(lexer.text, start + spelled.length);
    if (!literal && !state.types.numericType(type)) return undefined;
    lexer.skipTo(start + spelled.length);
    if (literal && lexer.at('{')) return this.typedLiteral(type, start).value;
    this.brackets.descend();
    const value = this.unary();
    this.brackets.ascend();
    return value?.kind === 'number'
      ? state.types.convert({ ...value, start }, type)
      : (value ?? unknown(start, lexer.previousEnd));
  }

  /** `[]Point{…}`, `[]struct{…}{…}` or `make([]Point, 0)`. */
  private goLiteral(): Value | undefined {
    const { lexer, state } = this;
    const { start } = lexer;
    const made = lexer.name === 'make' ? lexer.groups(GO_MAKE, start) : null;
    const type = made?.[0] ?? (lexer.at('[') || lexer.name === 'map' ? lexer.match(GO_TYPE, start) : undefined);
    if (!type) return undefined;
    lexer.skipTo(start + type.length);
    if (made) return state.types.convert(listOf([], { start, end: lexer.previousEnd }), made[1]);
    const members = lexer.end;
    if (/\](?:struct|interface)$/.test(type) && lexer.at('{')) this.block([], 'block');
    const fields = type.endsWith(']struct') && fieldsOf(lexer.text.slice(members, lexer.previousEnd - 1), this.dialect);
    if (!lexer.at('{') || lexer.spaced) return unknown(start, lexer.previousEnd);
    const { value } = this.typedLiteral(type, start);
    return fields && fields.length > 0 ? withRecords(state, value, fields) : value;
  }

  /** What follows `new` where types come first: `T(…)`, `T[] {…}`, `T(…) {…}`, `(…)` or `[] {…}`. */
  protected construction(start: number): Value {
    const { lexer, state, brackets } = this;
    const nameEnd = lexer.kind === 'name' ? endOfTypeName(lexer.text, lexer.start) : lexer.start;
    const dimensions = lexer.match(DIMENSIONS, nameEnd) ?? '';
    const name = lexer.text.slice(lexer.start, nameEnd);
    if (name || dimensions) lexer.skipTo(nameEnd + dimensions.length);
    const type = name && name + dimensions.replace(/[^[\],]/g, '').replaceAll(',', '][');
    let value = state.types.convert(listOf([], { start, end: lexer.previousEnd }), type);
    if (lexer.at('(') && !name) value = { ...brackets.argumentsOf(brackets.contents()), start };
    else if (lexer.at('(')) value = this.constructorCall(type, start);
    if (lexer.at('{')) {
      const empty = isContainer(value) && value.items.length === 0;
      if (empty && !opensBlock(lexer.text, lexer.start)) value = this.typedLiteral(type, start).value;
      else this.block([], 'block');
    }
    return this.suffixes({ value, path: '' });
  }

  private closure(pattern: RegExp): Value | undefined {
    const { lexer, state } = this;
    const { start } = lexer;
    const head = lexer.match(pattern, start);
    if (!head) return undefined;
    const firstName = state.names.length;
    state.names.push(...(head.match(/\w+/g) ?? []));
    lexer.skipTo(start + head.length);
    return this.functionBody(start, firstName);
  }
}
