import { InputError } from '../../model/errors';
import type { Lexicon } from '../../recognise/lexicon';
import type { NamedValue } from '../../recognise';
import type { Span } from '../../model/scene';
import { isContainer, resolve, toArray, usedAt, type CallValue, type Container, type Value } from '../../model/value';
import type { Region } from '../assemble';
import type { Binding } from './definitions/arguments';
import { Definitions } from './definitions';
import { holds, noFindings, type Borrowed, type Findings } from './findings';
import type { Source } from '../source';
import type { Dialect } from './languages/dialect';
import { Lexer } from './tokens/lexer';
import { Members } from './values/members';
import { Scopes, type Used, type Variable } from './values/scopes';
import { Types } from './values/types';

/** A call or a property, with its arguments as they are known where it stands. */
export interface CallSite {
  callee: string;
  receiver?: Value;
  args: Value[];
  span: Span;
  isProperty?: boolean;
}

export interface CallObserver {
  /** Gets each call. Returns whether it is a known one. */
  see(state: ParserState, site: CallSite): boolean;
  /** Gets each call whose effect on its arguments is not followed. */
  pass(state: ParserState, site: CallSite, isStatement: boolean): void;
  /** Gets a value that may be changed through another name. */
  touch(value: Value, isStatement: boolean): void;
}

export interface Listener {
  calls?: CallObserver;
  /** Gets a value that cannot wait for the end of the text. */
  value(named: NamedValue): void;
  /** Gets each named function and test. */
  region(region: Region): void;
  lexicon: Lexicon;
  /** What the whole text is about. */
  topics: readonly string[];
  /** Reads the statements of a helper or a test again. */
  read(state: ParserState): void;
}

/** A function that is being read. */
export interface Frame {
  scene: Region;
  /** How many blocks lie around it. */
  depth: number;
  topics?: readonly string[];
  /** The row of a table that it is read for. */
  row?: Span;
  /** It is a test, or lies in one. */
  test?: { span: Span; borrowed: Map<number, Borrowed> };
}

/** Items that may be copied from list to list, for each character of the text and in addition. */
const [COPIES_A_CHARACTER, SPARE_COPIES] = [2, 500_000];

/** Characters that may be read again, for each character of the text and in addition. */
const [REPLAYS_A_CHARACTER, SPARE_REPLAYS] = [0.2, 400_000];
const IN_BRANCH = 'This shape is made in a branch that may not be taken.';
const MAX_SOURCES = 8;
const [REPLAY_COST, MAX_REPLAY_DEPTH] = [60, 4];

/** The state that the parts of the scanner share while they read one stretch of text. */
export class ParserState {
  readonly lexer: Lexer;
  readonly scopes: Scopes;
  readonly types: Types;
  /** The names read in the current statement, some of which may turn out to be parameters. */
  readonly names: string[] = [];
  /** The data that the current statement has used, outside tests. */
  used: Used[] = [];
  /** The variable or field that the current expression is given to. */
  label: string | undefined;
  readonly definitions: Definitions;
  readonly frames: Frame[] = [];
  /** The state of the whole text, of which this one may read a part again. */
  readonly root: ParserState;
  /** The attributes that give the next test its rows. */
  attributes: CallValue[] = [];
  /** Where the current statement starts. */
  statementStart = -1;
  /** What the statements that are read again give, and which of their parameters they change. */
  result: Value | undefined;
  readonly yielded: Value[] = [];
  readonly changed = new Set<string>();
  readonly members: Members;
  private readonly depth: number;
  private copies: number;
  private replays: number;

  constructor(
    private readonly source: Source,
    readonly range: Span,
    readonly dialect: Dialect,
    private readonly taken: readonly Span[],
    readonly listener: Listener,
    /** Later statements may add to a value, so none is handed on before the end. */
    readonly findings: Findings,
    private readonly caller?: ParserState,
  ) {
    this.lexer = new Lexer(source, range, dialect, taken);
    this.root = caller?.root ?? this;
    this.depth = caller ? caller.depth + 1 : 0;
    this.scopes = new Scopes(
      source.text.slice(range.start, range.end),
      caller && ((name) => caller.seenFrom(range, name)),
    );
    this.definitions = caller?.definitions ?? new Definitions(source.text, range, dialect);
    this.types = caller?.types ?? new Types(dialect, listener.lexicon, this.definitions);
    this.members = caller?.members ?? new Members(source.text);
    this.replays = SPARE_REPLAYS + REPLAYS_A_CHARACTER * (range.end - range.start);
    this.copies = SPARE_COPIES + COPIES_A_CHARACTER * (range.end - range.start);
  }

  report(named: NamedValue): void {
    if (named.value.kind === 'reference' || isContainer(named.value)) this.keep(named);
  }

  /** Hands on a value that becomes no part of another. */
  discard(value: Value | undefined, label = this.label): void {
    if (value && isContainer(value) && mayHoldNumbers(value)) this.keep({ value, label });
  }

  private keep(named: NamedValue): void {
    named.topics = this.topics;
    named.test = this.frames.at(-1)?.test;
    if (this.caller && named.value.kind !== 'call' && this.scopes.isInBranch) named.doubt = IN_BRANCH;
    this.findings.values.push(named);
  }

  get topics(): readonly string[] {
    return this.frames.at(-1)?.topics ?? this.caller?.topics ?? this.listener.topics;
  }

  /** As references, the copies add no depth to the tree. */
  copyItems({ items }: Container): Value[] {
    this.root.copies -= items.length;
    if (this.root.copies < 0) throw new InputError('Lists that repeat other lists make this too large to read.');
    return toArray(items).map((item) => usedAt(item, item.start, item.end));
  }

  get inTest(): boolean {
    return !this.caller && !!this.frames.at(-1)?.test;
  }

  /** Declares a name that a test uses and that is not in force, if a field has it. No verdict rests on that. */
  inherit(name: string): Variable | undefined {
    const { scopes, members, lexer } = this;
    if ((!this.caller && !this.inTest) || this.listener.calls) return undefined;
    const bare = name.startsWith('this.') ? name.slice('this.'.length) : undefined;
    const ofClass = bare ? scopes.findOutside(bare, scopes.functionDepth - 1) : undefined;
    const field = ofClass && (ofClass.depth > 0 || this.caller) ? ofClass : members.find(bare ?? name, lexer.start);
    const value = field?.value && usedAt(field.value, field.value.start, field.value.end);
    return value && scopes.declare(name, { value, type: field!.type, sources: field!.sources }, scopes.functionDepth);
  }

  /** Whether `Owner.field` is a field of a class of this text. */
  hasStatic(owner: string, field: string): boolean {
    const { scopes, members, definitions, lexer } = this;
    if (!definitions.named(owner, true).some(({ isType }) => isType)) return false;
    return !!(scopes.findOutside(field, scopes.functionDepth - 1) ?? members.find(field, lexer.start))?.value;
  }

  /** Notes what a variable outside tests is made from, unless it is geometry itself. */
  noteSources(name: string, value: Value): void {
    if (this.used.length === 0) return;
    const isOpaque = value.kind === 'unknown' || (value.kind === 'call' && !this.listener.lexicon.type(value.name));
    const variable = isOpaque ? this.scopes.find(name) : undefined;
    if (variable) variable.sources = this.used;
  }

  /** Shows a value that stands outside the current test in its scene too. */
  borrow(given: Value, name: string, type?: string): void {
    const test = this.frames.at(-1)?.test;
    const value = resolve(given);
    if (value.kind === 'number' || value.kind === 'unknown') return;
    if (!test) {
      if (this.used.length < MAX_SOURCES) this.used.push({ value, name, type });
      return;
    }
    if (holds(test.span, value) || test.borrowed.has(value.start)) return;
    if (!this.spend((value.end - value.start) / 4)) return;
    test.borrowed.set(value.start, { start: value.start, end: value.end, name });
    this.report({ value, label: name, name, type });
  }

  /** Reads `body` again with these variables, if the bound on such work allows. A table's `row` makes it a test. */
  replay(body: Span, given: Binding[], row?: Span): ParserState | undefined {
    const { source, dialect, taken, listener, types } = this;
    if (this.depth >= MAX_REPLAY_DEPTH || !this.spend(body.end - body.start)) return undefined;
    const inner = new ParserState(source, body, dialect, taken, listener, noFindings(), this);
    const test = row && { span: body, borrowed: new Map<number, Borrowed>() };
    inner.frames.push({ scene: { name: '', span: body }, depth: 0, test, row });
    inner.scopes.enter([], 'function');
    for (const { name, type, value: passed } of given) {
      const value = passed && types.convert(isContainer(passed) ? { ...passed } : passed, type);
      inner.scopes.declare(name, { type, value: value && usedAt(value, value.start, value.end) });
      if (value && row) inner.borrow(value, name, type);
      else if (value && isContainer(value)) inner.report({ value, label: name, name, type });
    }
    listener.read(inner);
    inner.findings.borrowed = [...(test?.borrowed.values() ?? [])];
    return inner;
  }

  private spend(characters: number): boolean {
    const { root } = this;
    root.replays -= characters + REPLAY_COST;
    if (root.replays < 0) root.findings.exhaustedAt ??= { start: root.lexer.start, end: root.lexer.end };
    return root.replays >= 0;
  }

  /** Whether the offset lies before this place in the same function. */
  isNearby(offset: number): boolean {
    return offset < this.lexer.start && offset >= (this.frames.at(-1)?.scene.span.start ?? 0);
  }

  /** The variable that a name means in `body`, which does not see those of the functions that call it. */
  private seenFrom(body: Span, name: string): Variable | undefined {
    const isLater = body.start >= this.lexer.start;
    if (this.caller && !holds(this.range, body)) return this.caller.seenFrom(body, name);
    const hidden = this.frames.find(({ scene }) => isLater || scene.span.start > body.start);
    return this.scopes.findOutside(name, hidden?.depth ?? Infinity);
  }

  /** The decorators and attributes on the lines before a definition. */
  attributesBefore(start: number): string {
    const near = this.source.text.slice(Math.max(this.root.range.start, start - 300), start);
    let from = near.lastIndexOf('\n') + 1;
    while (from > 1) {
      const above = near.lastIndexOf('\n', from - 2) + 1;
      if (!/^\s*(?:@|#?\[)/.test(near.slice(above, from))) break;
      from = above;
    }
    return near.slice(from);
  }
}

/** Most calls in a test pass on only the results of others, or one number. */
function mayHoldNumbers(value: Container): boolean {
  const { items } = value;
  const isCall = value.kind === 'call';
  if (isCall && value.receiver) return true;
  for (let i = 0, numbers = 0; i < items.length; i++) {
    const item = items.at(i)!;
    const { kind } = item;
    if (kind === 'unknown' || (kind === 'text' && items.length > 1)) continue;
    if (!isCall || (kind === 'call' ? mayHoldNumbers(item) : kind !== 'number' || ++numbers > 1)) return true;
  }
  return false;
}
