import { ItemCollector } from '../../model/packed';
import type { Subject } from '../../model/recognise';
import type { Span } from '../../model/scene';
import { isContainer, unknown, usedAt, type ListValue, type Value } from '../../model/value';
import type { Region } from '../assemble';
import { isSpace } from '../chars';
import type { Source } from '../source';
import { Brackets, isCloser, type Expressions } from './brackets';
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

const RECORD_START = /\{\s{0,200}(?:[\w$]{1,200}|"[^"\n]{0,200}"|'[^'\n]{0,200}')\s{0,200}:/y;
const RETURN_TYPE = /: ?\w(?:[\w .,<>[\]]|\|(?!\|)){0,200}(?=\{|=>)/y;
const TITLE = /\(\s{0,200}(["'`])(?:(?!\1)[^\\\n]|\\.){1,300}\1(?=\s{0,9},)/y;
const CAST_TYPE = /[\w.]{1,200}(?:<[^;=(){}\n]{0,200}>)?(?:\[\]){0,9}/y;
const COMPOUND_ASSIGNMENT = /^(?:[-+*/%&|^]|\*\*|&&|\|\||\?\?|<<|>>>?)=$/;
const UNARY = new Set(['-', '+', '!', '~', '++', '--']);
const LONGEST_PATH = 200;

/**
 * Finds the constant data in source code. It knows expressions, declarations and blocks, and steps over whatever else
 * it meets, so half-typed code gives what can be read. It looks at each token once.
 */
export class Parser implements Expressions {
  private readonly lexer: Lexer;
  private readonly brackets: Brackets;
  private readonly scopes = new Scopes();
  /** The names read in the current statement, some of which may turn out to be parameters. */
  private readonly names: string[] = [];
  /** The variable or field that the current expression is given to. */
  private label: string | undefined;
  /** The text that the current call starts with, as in `test('title', …)`. */
  private title: string | undefined;
  private titleStart = 0;
  /** The dotted name that the last operand was, if it was nothing more. */
  private path = '';

  constructor(
    private readonly source: Source,
    range: Span,
    private readonly dialect: Dialect,
    taken: readonly Span[],
    private readonly listener: Listener,
  ) {
    this.lexer = new Lexer(source, range, dialect, taken);
    this.brackets = new Brackets(this.lexer, dialect, this);
  }

  /** Reads a piece cut from a list: its items make a list, and a closing bracket closes one that began before it. */
  fragment(): void {
    const { lexer } = this;
    const { start } = lexer;
    let items = new ItemCollector();
    const gather = (): ListValue => ({ kind: 'list', items: items.finish(), start, end: lexer.previousEnd });
    for (let wraps = 0; lexer.kind !== 'end' && lexer.symbol !== ';';) {
      const item = this.expression();
      if (item) items.push(item);
      else if (lexer.symbol === ']' && wraps++ < 4) {
        lexer.next();
        const inner = gather();
        items = new ItemCollector();
        items.push(inner);
      } else lexer.next();
    }
    const all = gather();
    this.discard(all.items.length === 1 ? all.items.at(0) : all);
    this.statements();
  }

  statements(): void {
    const { lexer, dialect } = this;
    const namesBefore = this.names.length;
    let bodyFollows = false;
    while (!this.brackets.atCloser()) {
      this.names.length = namesBefore;
      const word = lexer.kind === 'name' ? lexer.word : '';
      const declarer = dialect.declarers.get(word);
      if (declarer) this.declarations(declarer.mutable);
      else if (dialect.controls.has(word) && lexer.peek() === '(') this.control(dialect.controls.get(word)!.loop);
      else if (lexer.symbol === '{' && (bodyFollows || !lexer.match(RECORD_START, lexer.start))) {
        bodyFollows = false;
        this.block([], false);
      } else if ((word || lexer.kind === 'string') && lexer.peek() === ':') this.labelled();
      else {
        bodyFollows ||= !dialect.prose && dialect.bodies.has(word);
        const value = this.expression();
        if (value) this.discard(value);
        else lexer.next();
      }
    }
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

  private declarations(mutable: boolean): void {
    const { lexer } = this;
    do {
      lexer.next();
      if (lexer.symbol === '[' || lexer.symbol === '{') {
        const first = this.names.length;
        this.binary(0);
        for (const name of this.names.splice(first)) this.scopes.declare(name, undefined, mutable);
      }
      if (lexer.kind !== 'name') return;
      const name = lexer.word;
      lexer.next();
      const type = lexer.symbol === ':' ? this.declaredType() : undefined;
      this.scopes.declare(name, this.initialiser(name, type), mutable);
    } while (lexer.symbol === ',');
  }

  private initialiser(name: string, type: string | undefined): Value | undefined {
    if (this.lexer.symbol !== '=') return undefined;
    this.lexer.next();
    const value = this.expression(name);
    if (value) this.listener.value({ value, label: name, name, type });
    return value;
  }

  private declaredType(): string {
    const { lexer } = this;
    const start = lexer.end;
    lexer.next();
    for (let depth = 0; lexer.kind !== 'end' && lexer.symbol !== '='; lexer.next()) {
      const { symbol } = lexer;
      if (depth <= 0 && (symbol === ';' || symbol === ',' || isCloser(symbol) || lexer.startsLine)) break;
      if (symbol && '([{<'.includes(symbol)) depth++;
      else if (isCloser(symbol) || symbol.startsWith('>')) depth -= symbol.length;
    }
    return this.source.text.slice(start, Math.min(lexer.previousEnd, start + LONGEST_PATH));
  }

  /** `name: value` outside braces, or a class's `name: Type = value`. */
  private labelled(): void {
    const { lexer } = this;
    const name = lexer.word;
    lexer.next();
    lexer.next();
    if (lexer.symbol === '{' && !lexer.match(RECORD_START, lexer.start)) return;
    if (lexer.kind === 'name' && (this.dialect.declarers.has(lexer.word) || this.dialect.controls.has(lexer.word)))
      return;
    const value = this.binary(0);
    if (!value) return;
    if (lexer.symbol === '=')
      this.initialiser(name, this.source.text.slice(value.start, Math.min(value.end, value.start + LONGEST_PATH)));
    else this.listener.value({ value, label: name, name });
  }

  private control(loop: boolean): void {
    const { lexer, brackets } = this;
    lexer.next();
    if (lexer.symbol !== '(') return;
    this.scopes.enter([], false);
    brackets.open(')');
    this.statements();
    brackets.close(')');
    if ((lexer.symbol as string) === '{') this.block([], loop);
    else if (lexer.kind === 'name' && !this.dialect.controls.has(lexer.word)) {
      this.scopes.enter([], loop);
      this.discard(this.expression());
      this.scopes.leave();
    }
    this.scopes.leave();
  }

  private block(parameters: string[], loop: boolean): void {
    this.scopes.enter(parameters, loop);
    this.brackets.open('}');
    this.statements();
    this.brackets.close('}');
    this.scopes.leave();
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

  private binary(weakest: number): Value | undefined {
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
