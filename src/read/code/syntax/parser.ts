import { ItemCollector } from '../../../model/packed';
import type { Span } from '../../../model/scene';
import { isContainer, listOf, unknown, type Value } from '../../../model/value';
import { captionBefore } from '../../log/captions';
import { endOfQuietLine } from '../../log/margins';
import { DeclarationParser } from './declarations';
import { opensBlock } from '../tokens/lookahead';
import type { BlockKind } from '../values/scopes';
import { DEFINERS } from '../values/types';

const RECORD_START = /\{\s{0,200}(?:[\w$]{1,200}|"[^"\n]{0,200}"|'[^'\n]{0,200}')\s{0,200}:(?![:=])/y;
const NUMBERS_START = /\{[\s{]{0,200}-?\.?\d/y;
const LOOP_VARIABLES = /\(?([\w, ()&]{1,80}) in\b/y;
const LAMBDA_PARAMETERS = /\{ ?([\w, ()]{1,80})->/y;
const IMPORTED_AS = /(\w{1,80}) as (\w{1,80})/g;
const IMPORT = /(?:from [\w.]{1,200} import|use|import) [^\r\n]{1,300}/y;
const DESCRIBED = /(?:RSpec\.)?describe[ (]([A-Z][\w:]{0,80})/y;
const WORD = /\w{1,200}/y;
const ANNOTATED = /:[^=;\r\n]{1,200}=(?![=>])/y;
const BRANCHES = new Set('if elif else except catch switch match when select'.split(' '));
const MAX_WRAPS = 4;

/**
 * Finds the constant data in source code. It knows expressions, declarations and blocks, and steps over whatever else
 * it meets, so half-typed code gives what can be read. It never goes back.
 */
export class Parser extends DeclarationParser {
  /** Reads a piece cut from a list: its items make a list, and a closing bracket closes one that began before it. */
  fragment(): void {
    const { lexer } = this;
    const { start } = lexer;
    let items = new ItemCollector();
    const gather = () => listOf(items.finish(), { start, end: lexer.previousEnd });
    for (let wraps = 0; lexer.kind !== 'end' && !lexer.at(';');) {
      const item = this.expression();
      if (item) items.push(item);
      else if ((lexer.at(']') || lexer.at('}')) && wraps++ < MAX_WRAPS) {
        lexer.next();
        const inner = gather();
        items = new ItemCollector();
        items.push(inner);
      } else lexer.next();
    }
    const all = gather();
    this.state.discard(all.items.length === 1 ? all.items.at(0) : all);
    this.statements();
  }

  /** Reads up to a closing bracket, or until `done`. */
  statements(done?: () => boolean): void {
    const { lexer, state } = this;
    const namesBefore = state.names.length;
    while (!this.brackets.atCloser() && !done?.()) {
      const { start } = lexer;
      state.names.length = namesBefore;
      if (lexer.startsLine) this.statementColumn = lexer.column;
      state.statementStart = start;
      if (state.used.length > 0) state.used = [];
      this.statement();
      if (lexer.start === start) lexer.next();
    }
  }

  private statement(): void {
    const { lexer, dialect } = this;
    const { name } = lexer;
    const quiet = dialect.prose && lexer.startsLine ? endOfQuietLine(lexer.text, lexer.start) : undefined;
    if (quiet) return lexer.skipTo(quiet);
    if (lexer.at('#define')) return this.macro();
    if (lexer.at('{') && this.atBlock()) return this.bareBlock();
    if ((name === 'return' || name === 'yield') && this.givesResult()) return this.result(name);
    if (name && this.keywordStatement(name)) return;
    if (lexer.startsLine && (name || lexer.at('(')) && !dialect.data && this.unpacking(false)) return;
    if ((name || lexer.kind === 'string') && lexer.peek() === ':') {
      if (!/[:=]/.test(lexer.text.charAt(lexer.following() + 1))) return this.labelled();
    }
    const value = this.expression();
    // The last expression is the result of a macro, a short function and a block in Rust.
    const isLast = lexer.kind === 'end' || (lexer.at(';') && !dialect.rust && !lexer.peek());
    if (isLast && this.givesResult() && this.state.scopes.depth === 1) this.state.result ??= value;
    this.loose(value);
  }

  /** Whether this is the function that is read again, and none within it. */
  private givesResult(): boolean {
    return this.state.root !== this.state && this.state.frames.length === 1;
  }

  /** A function that may end in several places has no known result. */
  private result(keyword: string): void {
    const { lexer, state } = this;
    lexer.next();
    const isRow = keyword === 'yield' && lexer.name === 'return';
    if (isRow) lexer.next();
    const value = this.assignedValue();
    if (isRow && value) state.yielded.push(value);
    const isSure = value && !state.result && !isRow && !state.scopes.isUncertain(undefined);
    state.result = isSure ? value : unknown(lexer.previousEnd, lexer.previousEnd);
    if (isSure || isRow) state.discard(value);
  }

  /** In prose, the words before a value say what it is. */
  private loose(value: Value | undefined): void {
    if (!value || !this.dialect.prose || !isContainer(value)) return this.state.discard(value);
    this.state.report({ value, label: this.state.label, name: captionBefore(this.lexer.text, value.start) });
  }

  private atBlock(): boolean {
    const { lexer, dialect } = this;
    if (dialect.braces === 'data' || lexer.match(NUMBERS_START, lexer.start)) return false;
    if (dialect.data && dialect.prose)
      return opensBlock(lexer.text, lexer.start) && !lexer.match(RECORD_START, lexer.start);
    return (dialect.braces !== 'record' && !dialect.prose) || !lexer.match(RECORD_START, lexer.start);
  }

  private bareBlock(): void {
    const { lexer, dialect, state } = this;
    // A log may have any number of braces that never close.
    if (dialect.prose && state.scopes.depth === 0) return lexer.next();
    const { start } = lexer;
    this.block([], 'block');
    this.tests.keepSetUp(start);
  }

  /** Whether the word started a statement of its own kind. */
  private keywordStatement(word: string): boolean {
    const { lexer, dialect, state } = this;
    if (DEFINERS.has(word)) state.types.define(lexer.text, lexer.start);
    if (word === 'from' || word === 'import' || word === 'use') {
      for (const [, type, alias] of lexer.match(IMPORT, lexer.start)?.matchAll(IMPORTED_AS) ?? [])
        state.types.alias(alias, type);
    }
    const described = word === 'describe' || word === 'RSpec' ? lexer.groups(DESCRIBED, lexer.start) : null;
    if (described) state.types.alias('described_class', described[1]);
    const control = dialect.controls.get(word);
    const declarer = dialect.declarers.get(word);
    if (control && this.atControl(word)) this.control(control.loop ? 'loop' : BRANCHES.has(word) ? 'branch' : 'block');
    else if (dialect.typesFirst && this.typedDeclarations()) return true;
    else if (declarer && /[\w$([{]/.test(lexer.peek())) this.keywordDeclarations(declarer.mutable);
    else if (dialect.bodies.has(word) && /[\w{<]/.test(lexer.peek())) this.typeBody();
    else return false;
    return true;
  }

  private atControl(word: string): boolean {
    const { lexer, dialect } = this;
    // In printed output, these are words like any other.
    if (dialect.prose && !lexer.startsLine) return false;
    return dialect.bareConditions || lexer.peek() === (word === 'do' ? '{' : '(');
  }

  /** Steps over the head of a class or the like, and reads its block. */
  private typeBody(): void {
    const { lexer } = this;
    const name = lexer.match(WORD, lexer.following());
    let angles = 0;
    for (lexer.next(); lexer.kind === 'name' || /^(?:[<>]+|::?|[,.&'+])$/.test(lexer.symbol); lexer.next()) {
      if (lexer.startsLine && lexer.kind === 'name' && !/^(?:extends|implements|where|public)$/.test(lexer.word))
        return;
      if (lexer.at('<')) angles++;
      else if (lexer.symbol.startsWith('>')) angles -= lexer.symbol.length;
      if (angles < 0) return;
    }
    if (!lexer.at('{')) return;
    const body = this.spanOfBody(false, () => this.block([], 'block'));
    this.tests.keepFields(name, body);
  }

  /** `name: value` outside braces, or `name: Type = value`. */
  private labelled(): void {
    const { lexer, dialect } = this;
    const { word: name, start, startsLine } = lexer;
    const annotates = !dialect.typesFirst && !dialect.exactConstants && (startsLine || !dialect.prose);
    lexer.next();
    if (annotates && lexer.match(ANNOTATED, lexer.start) && /[A-Za-z(]/.test(lexer.peek()))
      return this.initialise(name, start, this.annotation(lexer.end), false);
    lexer.next();
    if (lexer.kind === 'name' && !dialect.prose) return;
    if (lexer.at('{') ? this.atBlock() : lexer.kind === 'name' && !/[([{]/.test(lexer.text.charAt(lexer.end))) return;
    const value = this.binary(0);
    if (value) this.state.report({ value, label: name, name });
  }

  private control(kind: BlockKind): void {
    const { lexer, brackets, dialect, state } = this;
    const column = this.statementColumn;
    const className = lexer.word === 'class' ? lexer.match(WORD, lexer.following()) : undefined;
    lexer.next();
    const variables = kind === 'loop' ? (lexer.groups(LOOP_VARIABLES, lexer.start)?.[1].match(/\w+/g) ?? []) : [];
    const head = { start: lexer.start, end: lexer.start };
    const earlier = state.findings.values.length;
    brackets.descend();
    state.scopes.enter(variables, 'block');
    if (dialect.bareConditions) this.bareCondition();
    else if (lexer.at('(')) {
      brackets.open(')');
      this.statements();
      brackets.close(')');
    }
    head.end = lexer.previousEnd;
    const loop = kind === 'loop' && state.inTest ? this.tests.loopOf(head, earlier) : undefined;
    // A loop over a list may change its items through the loop's variable.
    if (kind === 'loop' && !loop?.rows && state.listener.calls) {
      const names = lexer.text.slice(head.start, Math.min(head.end, head.start + 200)).match(/\w+/g) ?? [];
      for (const value of names.flatMap((name) => state.scopes.find(name)?.value ?? []))
        state.listener.calls.touch(value, false);
    }
    let body: Span | undefined;
    if (dialect.indented) {
      if (lexer.at(':')) lexer.next();
      body = this.spanOfBody(true, () => this.indentedBlock([], kind, column));
      if (className) this.tests.keepFields(className);
    } else if (lexer.at('{')) body = this.spanOfBody(false, () => this.block([], kind));
    else if (lexer.kind === 'name') {
      state.scopes.enter([], kind);
      if (dialect.controls.has(lexer.word)) this.statement();
      else state.discard(this.expression());
      state.scopes.leave();
    }
    state.scopes.leave();
    brackets.ascend();
    if (loop && body) this.tests.loop(loop, body);
  }

  private bareCondition(): void {
    const { lexer, dialect, state, conditionDepth } = this;
    this.conditionDepth = lexer.listDepth;
    while (!this.brackets.atCloser() && !lexer.startsLine && !lexer.at(dialect.indented ? ':' : '{')) {
      const { start } = lexer;
      if (lexer.name === 'let') this.keywordDeclarations(true);
      else if (!(dialect.go && this.unpacking(false))) state.discard(this.expression());
      if (lexer.start === start) lexer.next();
    }
    this.conditionDepth = conditionDepth;
  }

  protected block(parameters: string[], kind: BlockKind): void {
    const { lexer, state, conditionDepth } = this;
    const { listDepth } = lexer;
    const lambda = this.dialect.trailingBlocks ? lexer.groups(LAMBDA_PARAMETERS, lexer.start) : null;
    state.scopes.enter([...parameters, ...(lambda?.[1].match(/\w+/g) ?? [])], kind);
    [lexer.listDepth, this.conditionDepth] = [0, -1];
    this.brackets.open('}');
    this.statements();
    [lexer.listDepth, this.conditionDepth] = [listDepth, conditionDepth];
    this.brackets.close('}');
    state.scopes.leave();
  }

  protected indentedBlock(parameters: string[], kind: BlockKind, column: number): void {
    const { lexer, state, brackets } = this;
    brackets.descend();
    state.scopes.enter(parameters, kind);
    this.statements(() => lexer.startsLine && lexer.column <= column);
    state.scopes.leave();
    brackets.ascend();
  }
}
