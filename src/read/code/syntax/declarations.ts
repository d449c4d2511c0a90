import { isContainer, resolve, usedAt, type Value } from '../../../model/value';
import { endOfDirective } from '../tokens/directives';
import { ExpressionParser, settled } from './expressions';
import { declarationAt, endOfAnnotation, opensBlock } from '../tokens/lookahead';

const DIMENSIONS = /(?:\[[^[\]\r\n]{0,80}\] ?){1,4}/y;
const TARGETS = /[([]? ?((?:mut )?[\w.]{1,80}(?: ?, ?(?:mut )?[\w.]{1,80}){1,20}) ?[)\]]? ?(:?=)(?![=>])/y;
const ENDS_STATEMENT = /[^;\r\n]{0,400}(?:;|[{,(]\r?\n)/y;
const INFERRED = /^(?:auto|var|val|const)\b/;
const OPERAND = /[-+]?[\w.']{1,80}(?:[eEpP][-+]\w{1,9})?$|\((?:[^()]|\([^()]{0,80}\)){0,200}\)$/y;

/** Reads the statements that give a name a type or a value. */
export abstract class DeclarationParser extends ExpressionParser {
  /** `const a = …, b: T = …`, `let mut a`, `var a T`, and Go's groups in parentheses. */
  protected keywordDeclarations(mutable: boolean): void {
    const { lexer, dialect, brackets } = this;
    lexer.next();
    if (!(dialect.go && !dialect.data && lexer.at('('))) {
      while (this.namedFirst(mutable) && lexer.at(',')) lexer.next();
      return;
    }
    brackets.open(')');
    while (!brackets.atCloser()) if (!this.namedFirst(mutable)) lexer.next();
    brackets.close(')');
  }

  /** Whether anything was read. */
  private namedFirst(mutable: boolean): boolean {
    const { lexer, dialect, state } = this;
    if (lexer.name === 'mut') lexer.next();
    if (this.unpacking(true)) return true;
    if (lexer.at('[') || lexer.at('{') || lexer.at('(')) {
      const first = state.names.length;
      this.brackets.contents();
      for (const name of state.names.splice(first)) state.scopes.declare(name, {});
      return true;
    }
    const { name, start } = lexer;
    if (!name || name === dialect.functionKeyword || dialect.declarers.has(name)) return false;
    lexer.next();
    const bare =
      dialect.go && !dialect.data && !lexer.startsLine && (lexer.kind === 'name' || /^[[*]$/.test(lexer.symbol));
    const type = lexer.at(':') ? this.annotation(lexer.end) : bare ? this.annotation(lexer.start) : undefined;
    this.initialise(name, start, type, !mutable);
    return true;
  }

  protected annotation(start: number): string {
    const { lexer } = this;
    const end = endOfAnnotation(lexer.text, start);
    lexer.skipTo(end);
    return lexer.text.slice(start, end).trim();
  }

  /** Declares a variable, with the value after `=` if there is one. */
  protected initialise(name: string, start: number, type: string | undefined, constant: boolean): void {
    const assigned = this.lexer.at('=');
    if (assigned) this.lexer.next();
    this.declare(name, start, type, constant, assigned ? this.expression(name) : undefined);
  }

  private declare(name: string, start: number, type: string | undefined, constant: boolean, given?: Value): void {
    const { state } = this;
    if (given) state.types.aliasByValue(name, given, this.lexer.text);
    const isBraced = type && (given?.kind === 'record' || given?.kind === 'list') && !given.type;
    const converted = isBraced ? state.types.construct(given, type) : given && state.types.convert(given, type);
    const value = converted && !constant ? settled(converted) : converted;
    state.scopes.declare(name, { value, type, constant, declaredAt: start });
    if (!value) return;
    state.noteSources(name, value);
    state.report({ value, label: name, name, type });
  }

  /** `a, b = …`. Returns whether that is what stood here. */
  protected unpacking(declares: boolean): boolean {
    const { lexer, state, dialect } = this;
    const [spelled, targets, operator] = lexer.groups(TARGETS, lexer.start) ?? [];
    const bare = !lexer.symbol && !dialect.indented && !dialect.exactConstants && !dialect.bareTuples;
    if (!spelled || bare) return false;
    const names = targets.split(',').map((name) =>
      name
        .trim()
        .replace('mut ', '')
        .replace(/^self\./, 'this.'),
    );
    lexer.skipTo(lexer.start + spelled.length);
    // Go's `i, item := range list` takes one item at a time.
    const isLoop = lexer.name === 'range' && dialect.go;
    let values: (Value | undefined)[] = [];
    for (const name of names) {
      values.push(this.expression(isLoop ? '' : name));
      if (!lexer.at(',') || lexer.previousSymbol === ',' || (declares && dialect.braces === 'record')) break;
      lexer.next();
    }
    const [only] = values;
    const list = values.length === 1 && only ? resolve(only) : undefined;
    if (only && list?.kind === 'list' && list.items.length === names.length && !isLoop) {
      const items = names.map((_, i) => list.items.at(i)!);
      values = only === list ? items : items.map((item) => usedAt(item, item.start, item.end));
    } else if (only && list) {
      state.report({ value: only, label: isLoop ? '' : names[0] });
      values = [];
    }
    names.forEach((name, i) => {
      const value = values[i];
      if (value) this.bind(name, value, declares || operator === ':=');
      else if (declares || operator === ':=') state.scopes.declare(name, {});
      else state.scopes.assign(name, undefined);
      if (value && isContainer(value)) state.report({ value, label: name, name });
    });
    return true;
  }

  /** `Type a(…), b = …, c{…};` or a function. Returns whether that is what stood here. */
  protected typedDeclarations(): boolean {
    const { lexer, dialect } = this;
    const { start } = lexer;
    const found = declarationAt(lexer.text, start);
    // Two words and a bracket are also how sentences go.
    if (!found || (dialect.prose && !lexer.match(ENDS_STATEMENT, found.nameStart))) return false;
    if (dialect.prose && /[\r\n]/.test(lexer.text.slice(start, found.nameStart))) return false;
    lexer.skipTo(found.nameStart);
    const type = INFERRED.test(found.type) ? undefined : found.type;
    while (lexer.kind === 'name' && this.declarator(type, found.constant, start) && lexer.at(',')) {
      do lexer.next();
      while (lexer.at('*') || lexer.at('&'));
    }
    return true;
  }

  /** Returns whether it was a variable, which more may follow. */
  private declarator(base: string | undefined, constant: boolean, statementStart: number): boolean {
    const { lexer, state, brackets } = this;
    const { start } = lexer;
    let name = lexer.word;
    for (lexer.next(); lexer.at('::') && lexer.peek() !== '('; lexer.next()) {
      lexer.next();
      name = `${name.slice(-200)}::${lexer.word}`;
    }
    const dimensions = lexer.at('[') ? lexer.match(DIMENSIONS, lexer.start) : undefined;
    if (dimensions) lexer.skipTo(lexer.start + dimensions.length);
    const type = base && base + (dimensions?.replace(/[^[\]]/g, '') ?? '');
    const outerLabel = state.label;
    let value: Value | undefined;
    if (lexer.at('(')) {
      const firstName = state.names.length;
      state.label = name;
      const contents = brackets.contents();
      state.label = outerLabel;
      if (this.atBody()) {
        this.functionBody(statementStart, firstName, name);
        return false;
      }
      value = this.callOf(type ?? '', brackets.argumentsOf(contents), start, contents.irregular);
    } else if (lexer.at('{') && this.dialect.cpp && !opensBlock(lexer.text, lexer.start)) value = brackets.literal();
    if (!value) this.initialise(name, start, type, constant);
    else {
      const only = isContainer(value) && value.items.length === 1 ? value.items.at(0) : undefined;
      const scalar = only?.kind === 'number' && (!type || state.types.numericType(type));
      this.declare(name, start, type, constant, scalar ? only : value);
    }
    return true;
  }

  /** `#define NAME value`, where the value is on that line. */
  protected macro(): void {
    const { lexer, state } = this;
    const end = endOfDirective(lexer.text, lexer.start);
    lexer.next();
    const { word: name } = lexer;
    const bodyStart = lexer.following();
    const body = lexer.text
      .slice(bodyStart, Math.min(end, bodyStart + 1000))
      .replace(/\/[/*].*/s, '')
      .trim();
    let value: Value | undefined;
    if (isArithmetic(body)) {
      const outer = lexer.narrow(end);
      lexer.next();
      value = this.expression(name);
      if (lexer.kind !== 'end') value = undefined;
      lexer.widen(outer, end);
    } else lexer.skipTo(end);
    OPERAND.lastIndex = 0;
    state.scopes.declare(name, { value, constant: true, textual: value?.kind === 'number' && !OPERAND.test(body) });
    if (value) state.report({ value, label: name, name });
  }
}

const isArithmetic = (body: string) => /^[-+\w({.]/.test(body) && !/[;#"]/.test(body);
