import { ItemCollector } from '../../model/packed';
import type { ListValue, Value } from '../../model/value';
import { isCloser } from './brackets';
import { ExpressionParser } from './expressions';

const RECORD_START = /\{\s{0,200}(?:[\w$]{1,200}|"[^"\n]{0,200}"|'[^'\n]{0,200}')\s{0,200}:/y;
const LONGEST_TYPE = 200;

/**
 * Finds the constant data in source code. It knows expressions, declarations and blocks, and steps over whatever else
 * it meets, so half-typed code gives what can be read. It looks at each token once.
 */
export class Parser extends ExpressionParser {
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
    return this.source.text.slice(start, Math.min(lexer.previousEnd, start + LONGEST_TYPE));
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
      this.initialiser(name, this.source.text.slice(value.start, Math.min(value.end, value.start + LONGEST_TYPE)));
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

  protected block(parameters: string[], loop: boolean): void {
    this.scopes.enter(parameters, loop);
    this.brackets.open('}');
    this.statements();
    this.brackets.close('}');
    this.scopes.leave();
  }
}
