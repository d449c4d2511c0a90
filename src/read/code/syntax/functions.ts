import type { Span } from '../../../model/scene';
import { unknown, type Value } from '../../../model/value';
import { Tests } from '../definitions/tests';
import type { Rows } from '../definitions/tables';
import { Brackets, isCloser, type ExpressionReader } from './brackets';
import type { Dialect } from '../languages/dialect';
import type { Lexer } from '../tokens/lexer';
import type { Place } from '../values/mutation';
import type { ParserState } from '../parser-state';
import type { BlockKind } from '../values/scopes';

const RETURN_TYPE = /: ?\w(?:[\w .,<>[\]]|\|(?!\|)){0,200}(?=\{|=>)/y;
const SPECIFIERS =
  /(?:(?:const|noexcept|override|final|mutable)\b\s{0,80}){0,4}(?:(?:throws|where|->)[^;{}=]{1,200}|:[^;{}=]{1,300}\)\s{0,80})?(?=\{)/y;
const TEST_MACRO = /^[A-Z_]*(?:TEST|CASE|SCENARIO|SECTION)[A-Z_]*$/;
const MACRO = /^[A-Z][A-Z_\d]{3,}$/;
const QUOTED = /^\(\s*"((?:[^"\\]|\\.)*)"/;

/** Reads functions, whose bodies make scenes. */
export abstract class FunctionParser implements ExpressionReader {
  place: Place | undefined;
  protected readonly lexer: Lexer;
  protected readonly dialect: Dialect;
  protected readonly brackets: Brackets;
  /** The text that the current call starts with, as in `test('title', …)`. */
  protected title: { name: string; start: number } | undefined;
  /** The rows that the current call gives to a function among its arguments, as in `cases.forEach(…)`. */
  protected rows: Rows | undefined;
  protected readonly tests: Tests;

  constructor(protected readonly state: ParserState) {
    this.lexer = state.lexer;
    this.dialect = state.dialect;
    this.tests = new Tests(state);
    this.brackets = new Brackets(state, this);
  }

  abstract expression(label?: string): Value | undefined;
  protected abstract block(parameters: string[], kind: BlockKind): void;
  /** Reads the lines that are indented further than `column`. */
  protected abstract indentedBlock(parameters: string[], kind: BlockKind, column: number): void;

  /** Reads a body. The parameters are the names read since `firstName`. */
  protected functionBody(start: number, firstName: number, ownName?: string, column?: number): Value {
    const { lexer, state, title, rows } = this;
    const { label } = state;
    const parameters = state.names.splice(firstName);
    state.label = undefined;
    [this.title, this.rows] = [undefined, undefined];
    const name = ownName ?? title?.name ?? label;
    const scene = { name: name ?? '', span: { start: ownName || !title ? start : title.start, end: Infinity } };
    const head = { start, end: lexer.previousEnd };
    const opened = this.tests.enter(scene, head, !!ownName, rows);
    if (lexer.at('=>') || lexer.at('->') || lexer.at('=')) lexer.next();
    const body = this.spanOfBody(column !== undefined, () => {
      const unknowns = parameters.filter((parameter) => !opened.fixtures.some((one) => one.name === parameter));
      if (column !== undefined) return this.indentedBlock(unknowns, 'function', column);
      if (lexer.at('{')) return this.block(unknowns, 'function');
      this.brackets.descend();
      state.scopes.enter(unknowns, 'function');
      state.discard(this.expression());
      state.scopes.leave();
      this.brackets.ascend();
    });
    scene.span.end = lexer.previousEnd;
    this.tests.leave(opened, body);
    this.rows = rows;
    [state.label, this.title, this.place] = [label, title, undefined];
    if (name && state.root === state) state.listener.region(scene);
    return unknown(start, lexer.previousEnd);
  }

  /** Gives the text of the statements that `read` reads, without their braces. */
  protected spanOfBody(isIndented: boolean, read: () => void): Span {
    const { lexer } = this;
    const isBraced = !isIndented && lexer.at('{');
    const start = isBraced ? lexer.end : isIndented ? lexer.previousEnd : lexer.start;
    read();
    return { start, end: Math.max(start, lexer.previousEnd - +(isBraced && lexer.previousSymbol === '}')) };
  }

  /** After a closing parenthesis: steps over what may stand before a body, and says whether one follows. */
  protected atBody(): boolean {
    const { lexer, dialect } = this;
    const between = dialect.typesFirst
      ? !lexer.at(';') && lexer.match(SPECIFIERS, lexer.start)
      : lexer.at(':') && !lexer.spaced && lexer.match(RETURN_TYPE, lexer.start);
    if (between) lexer.skipTo(lexer.start + between.length);
    return lexer.at('{') || (lexer.at('=>') && dialect.arrow === '=>');
  }

  /** `name(…) {`, of which `args` is the text in parentheses. A test macro has its name there. */
  protected definition(name: string, args: string, start: number, firstName: number): Value {
    if (name === 'function' || name === 'async' || !name) return this.functionBody(start, firstName);
    if (TEST_MACRO.test(name)) {
      const title = QUOTED.exec(args)?.[1] ?? args.match(/\w+/g)?.slice(0, 2).join('.');
      return this.functionBody(start, firstName, title || name);
    }
    if (!MACRO.test(name) || !this.lexer.at('{'))
      return this.functionBody(start, firstName, name.replaceAll('.', '::'));
    this.block([], /EACH|FOR/.test(name) ? 'loop' : 'block');
    return unknown(start, this.lexer.previousEnd);
  }

  /** A function that starts with `def`, `fn`, `func` or `fun`. */
  protected keywordFunction(column: number): Value {
    const { lexer, dialect, state } = this;
    const { start } = lexer;
    const firstName = state.names.length;
    let name: string | undefined;
    let [depth, groups, constrained] = [0, 0, false];
    for (lexer.next(); lexer.kind !== 'end'; lexer.next()) {
      const { symbol } = lexer;
      const word = lexer.name;
      constrained ||= word === 'where';
      if (lexer.startsLine && this.endsHeader(depth, constrained, column)) break;
      if (depth === 0 && (dialect.indented ? symbol === ':' : symbol === '{' || symbol === '=')) {
        // Go's `interface{}` may be the type of the result.
        if (symbol === '{' && dialect.go && !lexer.spaced && lexer.peek() === '}' && !lexer.previousSymbol) depth++;
        else {
          if (dialect.indented) lexer.next();
          return this.functionBody(start, firstName, name, dialect.indented ? column : undefined);
        }
      } else if (symbol === '(' || symbol === '[' || symbol === '{' || (symbol === '<' && !dialect.indented)) {
        if (depth++ === 0 && symbol === '(') groups++;
      } else if (isCloser(symbol) || (/^>+$/.test(symbol) && !dialect.indented)) {
        depth -= symbol.length;
        if (depth < 0) break;
      } else if (depth === 0 && (symbol === ';' || (symbol === ',' && !constrained))) break;
      else if (word && depth > 0) {
        if (!lexer.previousSymbol.endsWith('=')) state.names.push(word);
      } else if (word && (groups === 0 || (dialect.go && !name && lexer.text[lexer.end] === '('))) name = word;
    }
    state.names.length = firstName;
    return unknown(start, lexer.previousEnd);
  }

  /** Whether a new line belongs to the next statement, since this function has no body or is half typed. */
  private endsHeader(depth: number, constrained: boolean, column: number): boolean {
    const { lexer, dialect } = this;
    if (lexer.name === dialect.functionKeyword) return true;
    if (depth === 0) return !constrained && !lexer.at('{') && !lexer.at('->');
    return lexer.column <= column && !isCloser(lexer.symbol) && !lexer.at('>');
  }
}
