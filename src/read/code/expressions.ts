import { standsAlone, type Subject } from '../../model/recognise';
import type { Span } from '../../model/scene';
import { isContainer, unknown, usedAt, type Value } from '../../model/value';
import type { Region } from '../assemble';
import { isSpace } from '../chars';
import type { Source } from '../source';
import { Brackets, type ExpressionReader } from './brackets';
import type { Dialect } from './dialects';
import { foldBinary, foldCall, foldMember, PRECEDENCE } from './fold';
import { Lexer } from './lexer';
import { Scopes } from './scopes';

export interface Listener {
  /** Gets each list, record and call that is no part of another, in the order in which they end. */
  value(subject: Subject): void;
  /** Gets each named function and test. */
  region(region: Region): void;
}

const RETURN_TYPE = /: ?\w(?:[\w .,<>[\]]|\|(?!\|)){0,200}(?=\{|=>)/y;
const TITLE = /\(\s{0,200}(["'`])(?:(?!\1)[^\\\n]|\\.){1,300}\1(?=\s{0,9},)/y;
const CAST_TYPE = /[\w.]{1,200}(?:<[^;=(){}\n]{0,200}>)?(?:\[\]){0,9}/y;
const COMPOUND_ASSIGNMENT = /^(?:[-+*/%&|^]|\*\*|&&|\|\||\?\?|<<|>>>?)=$/;
const UNARY = new Set(['-', '+', '!', '~', '++', '--']);
const LONGEST_PATH = 200;

/** Reads expressions into Values, and folds those that are constant. */
export abstract class ExpressionParser implements ExpressionReader {
  protected readonly lexer: Lexer;
  protected readonly brackets: Brackets;
  protected readonly scopes = new Scopes();
  /** The names read in the current statement, some of which may turn out to be parameters. */
  protected readonly names: string[] = [];
  /** The variable or field that the current expression is given to. */
  private label: string | undefined;
  /** The text that the current call starts with, as in `test('title', …)`. */
  private title: string | undefined;
  private titleStart = 0;
  /** The dotted name that the last operand was, if it was nothing more. */
  private path = '';

  constructor(
    protected readonly source: Source,
    range: Span,
    protected readonly dialect: Dialect,
    taken: readonly Span[],
    protected readonly listener: Listener,
  ) {
    this.lexer = new Lexer(source, range, dialect, taken);
    this.brackets = new Brackets(this.lexer, dialect, this);
  }

  protected abstract block(parameters: string[], loop: boolean): void;

  /** Handing features on at once keeps a large collection of them out of memory. */
  retain(item: Value, index: number): Value {
    if (!this.dialect.data || !standsAlone(item)) return item;
    this.listener.value({ value: item, label: `${this.label ?? 'features'}[${index}]` });
    return unknown(item.start, item.end);
  }

  discard(value: Value | undefined): void {
    if (value && isContainer(value)) this.listener.value({ value, label: this.label });
  }

  expression(label?: string): Value | undefined {
    const { lexer } = this;
    const outerLabel = this.label;
    if (label) this.label = label;
    let value = this.binary(0);
    let targets: string[] | undefined;
    while (value && lexer.symbol.endsWith('=') && (lexer.symbol === '=' || COMPOUND_ASSIGNMENT.test(lexer.symbol))) {
      const { path } = this;
      const plain = lexer.symbol === '=';
      lexer.next();
      this.label = path.slice(path.lastIndexOf('.') + 1) || this.label;
      value = this.binary(0);
      if (plain && path) (targets ??= []).push(path);
      // After `p.x = 1` or `x += 1`, what was known of the variable no longer holds.
      this.scopes.assign(path.split('.', 1)[0], undefined);
      value ??= unknown(lexer.previousEnd, lexer.previousEnd);
    }
    if (value && targets) {
      for (const target of targets) if (!target.includes('.')) this.scopes.assign(target, value);
      this.listener.value({ value, label: this.label, name: this.label });
      value = unknown(value.start, value.end);
    }
    this.label = outerLabel;
    return value;
  }

  /** The parameters are the names read since `firstName`. */
  private functionBody(start: number, firstName: number, ownName?: string): Value {
    const { lexer, label, title } = this;
    const name = ownName ?? title ?? label;
    const parameters = this.names.splice(firstName);
    this.label = this.title = undefined;
    if (lexer.symbol === '=>') lexer.next();
    if (lexer.symbol === '{') this.block(parameters, false);
    else {
      this.brackets.descend();
      this.scopes.enter(parameters, false);
      this.discard(this.expression());
      this.scopes.leave();
      this.brackets.ascend();
    }
    [this.label, this.title, this.path] = [label, title, ''];
    if (name)
      this.listener.region({
        name,
        span: { start: ownName || !title ? start : this.titleStart, end: lexer.previousEnd },
      });
    return unknown(start, lexer.previousEnd);
  }

  protected binary(weakest: number): Value | undefined {
    const { lexer } = this;
    let left = this.unary();
    while (left && lexer.symbol !== ',') {
      const operator = lexer.symbol;
      const level = PRECEDENCE.get(operator);
      if (level === undefined || level <= weakest) break;
      if (
        this.dialect.prose &&
        (lexer.startsLine || (lexer.spaced && !isSpace(this.source.text.charCodeAt(lexer.end))))
      )
        break;
      lexer.next();
      this.brackets.descend();
      let right = this.binary(operator === '**' ? level - 1 : level);
      if (operator === '?' && lexer.symbol === ':') {
        this.discard(right);
        lexer.next();
        right = this.binary(level);
      }
      this.brackets.ascend();
      this.discard(left);
      this.discard(right);
      left = right ? foldBinary(operator, left, right) : unknown(left.start, lexer.previousEnd);
      this.path = '';
    }
    return left;
  }

  private unary(): Value | undefined {
    const { lexer } = this;
    const { start } = lexer;
    let sign = 1;
    let changes = false;
    let known = true;
    for (; UNARY.has(lexer.symbol) || (lexer.kind === 'name' && this.dialect.prefixes.has(lexer.word)); lexer.next()) {
      if (lexer.symbol === '-') sign = -sign;
      else if (lexer.symbol.length === 2) changes = true;
      else if (lexer.symbol === '!' || lexer.symbol === '~') known = false;
    }
    const prefixed = lexer.start > start;
    const value = this.operand();
    if (value && !lexer.startsLine && (lexer.symbol === '++' || lexer.symbol === '--')) {
      changes = true;
      lexer.next();
    }
    if (changes) this.scopes.assign(this.path.split('.', 1)[0], undefined);
    if (!value) return prefixed ? unknown(start, lexer.previousEnd) : undefined;
    if (value.kind !== 'number') return value;
    if (changes || !known) return unknown(start, value.end);
    if (prefixed) [value.start, value.value] = [start, sign * value.value];
    return value;
  }

  private operand(): Value | undefined {
    const { lexer } = this;
    const { kind, start, end, word } = lexer;
    const firstName = this.names.length;
    let path = '';
    let value: Value;
    if (lexer.symbol === '[') value = this.brackets.list(']');
    else if (lexer.symbol === '{') value = this.brackets.record();
    else if (lexer.symbol === '(') {
      const list = this.brackets.list(')');
      if (this.atFunctionBody() === '=>') return this.functionBody(start, firstName);
      const only = list.items.length === 1 ? list.items.at(0)! : undefined;
      value = !only ? list : isContainer(only) ? only : { ...only, start, end: list.end };
    } else if (kind === 'symbol' || kind === 'end') return undefined;
    else {
      if (kind === 'number') value = lexer.number!;
      else if (kind === 'string') value = { kind: 'text', value: word, start, end };
      else if (kind === 'opaque') value = unknown(start, end);
      else {
        this.names.push((path = word));
        value = this.named(this.scopes.lookup(word), word, start, end);
      }
      lexer.next();
      if (path && (lexer.symbol as string) === '=>') return this.functionBody(start, firstName);
    }
    return this.suffixes(value, path);
  }

  private named(bound: Value | undefined, path: string, start: number, end: number): Value {
    if (bound) return usedAt(bound, start, end);
    const value = this.dialect.constants.get(path);
    return value === undefined ? unknown(start, end) : { kind: 'number', value, start, end };
  }

  /** Members, indices, calls and casts. */
  private suffixes(value: Value, path: string): Value {
    const { lexer, dialect } = this;
    const { start } = value;
    for (;;) {
      const { symbol } = lexer;
      if ((symbol === '.' || symbol === '?.') && !(dialect.prose && isSpace(this.source.text.charCodeAt(lexer.end)))) {
        lexer.next();
        if (lexer.kind !== 'name') continue;
        this.discard(value);
        path = `${path.slice(0, LONGEST_PATH)}.${lexer.word}`;
        value =
          value.kind === 'reference'
            ? foldMember(value, lexer.word, lexer.end)
            : this.named(undefined, path, start, lexer.end);
        lexer.next();
      } else if (symbol === '[' && !lexer.spaced && !(dialect.prose && value.kind !== 'reference')) {
        this.discard(value);
        const { items, end } = this.brackets.list(']');
        const key = items.at(0);
        value = foldMember(value, key?.kind === 'number' || key?.kind === 'text' ? key.value : undefined, end);
        path &&= `${path.slice(0, LONGEST_PATH)}.`;
      } else if (symbol === '(' && !lexer.startsLine && (path || (value.kind === 'call' && !lexer.spaced))) {
        this.discard(value);
        value = this.call(path, start);
        path = '';
      } else if (symbol === '!' && !lexer.spaced) lexer.next();
      else if (lexer.kind === 'name' && dialect.casts.has(lexer.word) && !lexer.startsLine) {
        lexer.next();
        const type = lexer.match(CAST_TYPE, lexer.start);
        if (type) lexer.skipTo(lexer.start + type.length);
      } else break;
    }
    this.path = path;
    return value;
  }

  private call(name: string, start: number): Value {
    const { lexer, title, titleStart } = this;
    const firstName = this.names.length;
    const quoted = lexer.match(TITLE, lexer.start);
    [this.title, this.titleStart] = [quoted?.slice(1).trim().slice(1, -1).replace(/\\(.)/g, '$1'), start];
    const { items, end, incomplete } = this.brackets.list(')');
    [this.title, this.titleStart] = [title, titleStart];
    if (!incomplete && !name.includes('.') && this.atFunctionBody()) {
      const anonymous = name === 'function' || name === 'async' || !name;
      return this.functionBody(start, firstName, anonymous ? undefined : name);
    }
    const operation = this.dialect.functions.get(name);
    return operation ? foldCall(operation, items, start, end) : { kind: 'call', name, items, start, end };
  }

  /** After a closing parenthesis: steps over a return type, and gives the token that opens a body, if one follows. */
  private atFunctionBody(): string | undefined {
    const { lexer } = this;
    const type = lexer.symbol === ':' && !lexer.spaced ? lexer.match(RETURN_TYPE, lexer.start) : undefined;
    if (type) lexer.skipTo(lexer.start + type.length);
    return lexer.symbol === '=>' || lexer.symbol === '{' ? lexer.symbol : undefined;
  }
}
