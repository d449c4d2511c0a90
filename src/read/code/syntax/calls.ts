import {
  isContainer,
  resolve,
  toArray,
  unknown,
  usedAt,
  type CallValue,
  type ListValue,
  type Value,
} from '../../../model/value';
import { isSpace } from '../../chars';
import { followCall } from '../definitions/helpers';
import { nameSides } from '../definitions/literals';
import { isTableAttribute, rowsOfAttributes, rowsOfLoop } from '../definitions/tables';
import { applyEffect, isChange, markChanged, Pens } from '../values/changes';
import { constantNamed } from '../values/builtins';
import { foldMember } from '../values/fold';
import { isPenCommand } from '../pen';
import { FunctionParser } from './functions';
import { complexAsPair, converted, foldCall, foldMethod } from '../values/library';
import { endOfGenerics, opensBlock } from '../tokens/lookahead';
import { lengthOfPointMaker, listInString, mapped } from '../values/mapping';
import { applyAdder, applyAppend, applyMethod, chained } from '../values/methods';
import { labelOf, MAX_STEPS, Mutation, type Place, type Step } from '../values/mutation';

const TITLE = /\(\s{0,200}(["'`])((?:(?!\1)[^\\\n]|\\.){1,300})\1(?=\s{0,9}[,)])/y;
const PRINTED_FIELDS = /\[[A-Za-z_]\w{0,40}=/y;
const TYPE_ARGUMENTS = /\[(?:u?int\d{0,2}|float\d\d|[A-Z]\w{0,40})\](?=[{(])/y;
const ORIGIN = /^(?:zero|origin)$/i;
const WHOLE_SLICE = /\[(?::|\.\.)\](?! ?=[^=])/y;
const CAST_TYPE = /[\w.]{1,200}(?:<[^;=(){}\n]{0,200}>)?(?:\[\]){0,9}/y;
const FIELDS =
  /\{\s{0,200}(?:(?:\/\/[^\n]{0,200}|\/\*[^*]{0,200}\*\/)\s{1,200}){0,4}(?:\w{1,200}\s{0,9}(?::(?!:)|,|\})|\.\.)/y;
/** They give their owner back, so the variable that takes their result names it. */
const KEEPS_OWNER = /^(?:addTo|build|expect|get|value|normalize|with[A-Z_]\w*)$/;
const TEXT_READER = /(?:^|\.)(?:read_?wkt|read_?wkb|from_?wkt)$/i;
const JSON_READER = /^(?:JSON\.parse|json\.loads|json_decode)$/;
const MAX_PATH_LENGTH = 200;

/** An operand so far. */
export interface Chain {
  value: Value;
  /** The dotted name that it is, if it is nothing more. */
  path: string;
  place?: Place;
}

/** Reads what follows an operand: members, indices, calls, typed braces and casts. */
export abstract class CallParser extends FunctionParser {
  protected readonly mutation = new Mutation(this.state);
  private readonly pens = new Pens(this.state);
  /** In a condition without parentheses, a brace after a space opens the block. */
  protected conditionDepth = -1;

  protected suffixes(chain: Chain): Value {
    for (let next: Chain | undefined = chain; next; next = this.suffix(chain)) chain = next;
    const { value, place } = chain;
    const variable = value.kind === 'reference' && place && this.state.scopes.find(place.root);
    if (variable) variable.shared = true;
    if (!this.lexer.at('=')) this.borrow(chain);
    this.place = place;
    return value;
  }

  /** A test shares its scene with the fixtures, fields and constants that it uses. */
  private borrow({ value, place }: Chain): void {
    if (!place || (value.kind !== 'reference' && value.kind !== 'text')) return;
    const variable = this.state.scopes.find(place.root);
    const isWhole = place.steps.length === 0;
    const held = value.kind === 'text' ? isWhole && variable?.value : value;
    if (held) this.state.borrow(held, labelOf(place), isWhole ? variable?.type : undefined);
  }

  private suffix(chain: Chain): Chain | undefined {
    const { lexer, dialect } = this;
    const { value, path } = chain;
    switch (lexer.symbol) {
      case '->':
        return dialect.cpp && !lexer.spaced && path ? this.member(chain) : undefined;
      case '.':
      case '?.':
      case '::':
        return dialect.prose && isSpace(lexer.text.charCodeAt(lexer.end)) ? undefined : this.member(chain);
      case '[':
        if (lexer.spaced || (dialect.prose && !path)) return undefined;
        if (dialect.go && !dialect.data && lexer.match(TYPE_ARGUMENTS, lexer.start) && /(?:^|\.)[A-Z]\w*$/.test(path))
          return this.instantiated(chain);
        // Java prints a record as `Point[x=1, y=2]`.
        if (dialect.prose && lexer.match(PRINTED_FIELDS, lexer.start)) return this.typedLiteral(path, value.start);
        return dialect.prose && dialect.data && !this.atIndex() ? undefined : this.index(chain);
      case '(':
        if (lexer.startsLine || (lexer.spaced && dialect.prose && (dialect.data || !path))) return undefined;
        return path || (value.kind === 'call' && !lexer.spaced) ? this.call(chain) : undefined;
      case '{':
        return path && this.atTypedBraces(path) ? this.typedLiteral(path, value.start) : undefined;
      case '<':
        return path && dialect.generics ? this.generics(chain) : undefined;
      case '!':
        if (lexer.spaced) return undefined;
        lexer.next();
        if (!dialect.rust || !path || !/^[([{]$/.test(lexer.symbol)) return chain;
        return lexer.at('{') && opensBlock(lexer.text, lexer.start)
          ? undefined
          : this.call({ value, path: `${path}!` });
      default:
        return dialect.casts.has(lexer.name) && !lexer.startsLine ? this.cast(chain) : undefined;
    }
  }

  /** In prose, `[` after a word is an index only if it holds one thing. */
  private atIndex(): boolean {
    return /^\[-?\w{1,20}\]/.test(this.lexer.text.slice(this.lexer.start, this.lexer.start + 24));
  }

  private atTypedBraces(path: string): boolean {
    const { lexer, dialect } = this;
    if (!dialect.typedBraces || lexer.startsLine || /^(?:else|do|try|const|unsafe|async|loop)$/.test(path))
      return false;
    if (lexer.spaced && lexer.listDepth === this.conditionDepth) return false;
    const capital = /(?:^|\.)[A-Z][^.]*$/.test(path);
    if (dialect.data) return (capital || !lexer.spaced) && !opensBlock(lexer.text, lexer.start);
    if (dialect.rust) return capital && !!lexer.match(FIELDS, lexer.start);
    return dialect.go || !opensBlock(lexer.text, lexer.start);
  }

  protected typedLiteral(type: string, start: number): Chain {
    const value = this.brackets.literal();
    value.start = start;
    return { value: this.state.types.construct(value, type, this.lexer.listDepth > 0), path: '' };
  }

  private generics(chain: Chain): Chain | undefined {
    const { lexer } = this;
    const end = endOfGenerics(lexer.text, lexer.start);
    if (end === lexer.start || !/^(?: ?[({]|::|\.)/.test(lexer.text.slice(end, end + 2))) return undefined;
    const path = chain.path + lexer.text.slice(lexer.start, end);
    lexer.skipTo(end);
    return { value: unknown(chain.value.start, end), path };
  }

  /** Go's `Point[int]`. */
  private instantiated({ value, path }: Chain): Chain {
    const { lexer } = this;
    const spelled = lexer.match(TYPE_ARGUMENTS, lexer.start)!;
    lexer.skipTo(lexer.start + spelled.length);
    return { value: unknown(value.start, lexer.previousEnd), path: `${path}<${spelled.slice(1, -1)}>` };
  }

  private cast({ value }: Chain): Chain {
    const { lexer } = this;
    lexer.next();
    const type = lexer.match(CAST_TYPE, lexer.start);
    if (type) lexer.skipTo(lexer.start + type.length);
    const applies = type !== 'const' && (value.kind !== 'number' || this.dialect.integers);
    return { value: applies ? this.state.types.convert(value, type) : value, path: '' };
  }

  private member(owner: Chain): Chain {
    const { lexer, state } = this;
    const scoped = lexer.at('::');
    const { start } = owner.value;
    lexer.next();
    if (scoped && lexer.at('<')) return this.generics(owner) ?? owner;
    if (lexer.kind !== 'name') return owner;
    const { word, end } = lexer;
    const path = `${owner.path.slice(-MAX_PATH_LENGTH)}.${word}`;
    lexer.next();
    if (owner.path === 'this' || owner.path === 'self' || owner.path === 'cls') {
      if (!lexer.at('(')) return this.variable(state.scopes.nameOfField(word), start, end);
    }
    if (owner.value.kind === 'unknown' && !lexer.at('(') && state.inTest && state.hasStatic(owner.path, word))
      return this.variable(`this.${word}`, start, end);
    const origin = ORIGIN.test(word) && this.origin(owner.path, start);
    if (origin) return { value: origin, path: '' };
    if (lexer.at('<') && this.dialect.generics && !scoped) return { value: unknown(start, end), path };
    if (lexer.at('(') && !lexer.startsLine && !scoped)
      return this.call({ value: unknown(start, end), path }, owner, word);
    const block = word === 'map' && isContainer(resolve(owner.value)) && lengthOfPointMaker(state);
    if (block) {
      lexer.skipTo(lexer.start + block);
      this.borrow(owner);
      return { value: owner.value, path: '' };
    }
    const folded = word === 'T' ? foldMethod(owner.value, word, [], { start, end }, state.types) : undefined;
    if (folded) return { value: folded, path: '' };
    const site = state.listener.calls &&
      !scoped && { callee: path, receiver: owner.value, args: [], span: { start, end } };
    if (site) state.listener.calls!.see(state, { ...site, isProperty: true });
    state.discard(owner.value, '');
    const value = owner.value.kind === 'reference' ? foldMember(owner.value, word, end) : constantAt(path, start, end);
    if (value.kind === 'unknown' && !lexer.at('=') && !/^[xy]$/i.test(word)) this.borrow(owner);
    return { value, path, place: scoped ? undefined : within(owner.place, word) };
  }

  /** `Point.ZERO` or `Point::origin()`, after its last word. As a bare pair it is no shape by itself. */
  private origin(type: string, start: number): Value | undefined {
    const { lexer, state } = this;
    const product = /(?:^|\.)[A-Z]\w*$/.test(type) && state.listener.lexicon.type(type)?.product;
    if (product !== 'point' && product !== 'vector') return undefined;
    if (lexer.at('(') && lexer.peek() === ')') lexer.skipTo(lexer.following() + 1);
    const span = { start, end: lexer.previousEnd };
    const zero: Value = { kind: 'number', value: 0, ...span };
    return { kind: 'list', items: [zero, zero], float: state.types.holdsFloats(type), ...span };
  }

  protected abstract variable(name: string, start: number, end: number): Chain;

  private index(owner: Chain): Chain {
    const { state, lexer } = this;
    const whole = owner.value.kind === 'reference' && lexer.match(WHOLE_SLICE, lexer.start);
    if (whole) {
      lexer.skipTo(lexer.start + whole.length);
      return { ...owner, path: '' };
    }
    const contents = this.brackets.contents();
    const { list } = contents;
    const span = { start: owner.value.start, end: list.end };
    const folded = owner.path.endsWith('.c_') && foldCall(owner.path, list, span, state.types, this.lexer.text);
    if (folded) return { value: folded, path: '' };
    state.discard(owner.value);
    let { value, place } = owner;
    const plain = !contents.irregular && list.items.length > 0 && list.items.length <= 2;
    for (const key of plain ? toArray(list.items) : [undefined]) {
      const step = key?.kind === 'number' || key?.kind === 'text' ? key.value : undefined;
      [value, place] = [foldMember(value, step, list.end), within(place, step)];
    }
    if (value.kind === 'unknown' && !lexer.at('=')) this.borrow(owner);
    return { value, path: owner.path && `${owner.path.slice(-MAX_PATH_LENGTH)}.`, place };
  }

  /** Reads the arguments of `callee`, which may be the `method` of an `owner`. */
  protected call({ value: before, path: callee }: Chain, owner?: Chain, method = ''): Chain {
    const { lexer, state, dialect, title, rows } = this;
    const { start } = before;
    const firstName = state.names.length;
    state.discard(before);
    const quoted = lexer.groups(TITLE, lexer.start)?.[2].replace(/\\(.)/g, '$1');
    this.title = quoted ? { name: quoted, start } : undefined;
    if (before.kind === 'call' && before.name.endsWith('.each')) this.rows = rowsOfAttributes(state, [before], '');
    else
      this.rows = owner && (method === 'forEach' || method === 'for_each') ? rowsOfLoop(state, owner.value) : undefined;
    const isStatement = start === state.statementStart;
    const contents = this.brackets.contents();
    const args = this.brackets.argumentsOf(contents);
    const span = { start, end: args.end };
    if (dialect.trailingBlocks && quoted && lexer.at('{')) this.functionBody(start, firstName);
    [this.title, this.rows] = [title, rows];
    if (dialect.bareFunctions && !owner && !args.incomplete && this.atBody()) {
      const spelled = lexer.text.slice(args.start, Math.min(args.end, args.start + MAX_PATH_LENGTH));
      return { value: this.definition(callee, spelled, start, firstName), path: '' };
    }
    const isAlone = isStatement && (lexer.startsLine || lexer.at(';') || lexer.at('}') || lexer.kind === 'end');
    const { calls } = state.listener;
    const site = calls && { callee, receiver: owner?.value, args: toArray(args.items), span };
    const isOpaque = site && (contents.irregular || args.incomplete || !calls.see(state, site));
    if (isOpaque && site.args.length === 0) calls.pass(state, site, isAlone);
    if (isAlone && !owner && contents.firstPlace && applyAdder(this.mutation, contents.firstPlace, callee, args, span))
      return { value: unknown(start, span.end), path: '' };
    const appended = !owner && /^(?:\w+\.)*append$/.test(callee) && contents.firstPlace;
    const known = owner
      ? this.method(owner, method, args)
      : appended && { value: applyAppend(this.mutation, appended, args, span) ?? args, path: '' };
    if (known) return known;
    const parsed = args.items.length === 1 && JSON_READER.test(callee) && listInString(state, args.items.at(0)!);
    if (parsed) return { value: { ...parsed, ...span }, path: '' };
    const folded = contents.irregular ? undefined : foldCall(callee, args, span, state.types, lexer.text);
    if (folded) return { value: folded, path: '' };
    const value = this.callOf(callee, args, start, contents.irregular);
    if (value.kind !== 'call' || dialect.data) return { value, path: '' };
    if (isOpaque) calls.pass(state, site, isAlone);
    return this.used(value, owner, method || callee, isAlone);
  }

  /** Follows what a call does: it may draw, change its owner, name a text, give rows to a test or be a helper's. */
  private used(call: CallValue, owner: Chain | undefined, method: string, isAlone: boolean): Chain {
    const { state, pens } = this;
    const { start, end, name, items } = call;
    const place = owner?.place;
    if (owner && isContainer(resolve(owner.value)))
      call.receiver = usedAt(owner.value, owner.value.start, owner.value.end);
    if (pens.take(call, method, place, !!owner)) return { value: unknown(start, end), path: '', place };
    if (isAlone && place && isChange(method)) markChanged(pens.pathOf(place), call);
    if (isAlone && applyEffect(state, this.mutation, call, place)) return { value: unknown(start, end), path: '' };
    const isAttribute =
      isTableAttribute(name) && /[@[,]\s*$/.test(this.lexer.text.slice(Math.max(0, start - 40), start));
    if (isAttribute && !name.endsWith('.each')) state.attributes.push(call);
    if (items.length === 2 && TEXT_READER.test(name)) {
      const [text, target] = toArray(items);
      const variable = this.lexer.text.slice(target.start, target.end);
      if (/^\w+$/.test(variable)) {
        state.findings.targets.push({ start: text.start, end: text.end, name: variable });
        state.scopes.assign(variable, { ...call, items: [text] });
      }
    }
    return { value: call.receiver ? call : followCall(state, call), path: '' };
  }

  /** The arguments after `new Type`, which no function's body can follow. */
  protected constructorCall(type: string, start: number): Value {
    const contents = this.brackets.contents();
    const args = this.brackets.argumentsOf(contents);
    const folded = foldCall(type, args, { start, end: args.end }, this.state.types, this.lexer.text);
    return folded ?? this.callOf(type, args, start, contents.irregular);
  }

  protected callOf(name: string, args: ListValue, start: number, irregular?: boolean): Value {
    const { end, incomplete, includes } = args;
    const { types, listener } = this.state;
    const takesComplex = this.dialect.indented && args.items.length <= 8 && listener.lexicon.type(name)?.levels === 0;
    const items = takesComplex ? toArray(args.items).map((item) => complexAsPair(item, this.lexer.text)) : args.items;
    if (irregular) return this.brackets.valueOf({ list: args, irregular });
    const only = items.length === 1 ? items.at(0)! : undefined;
    // `Node(x=1, y=2)` makes a record with those fields.
    if (only?.kind === 'record' && only.incidental && /(?:^|\.)(?:[A-Z][^.]*|dict)$/.test(name))
      return types.convert({ ...only, incidental: false, start, end }, name === 'dict' ? undefined : name);
    if (includes) return types.convert({ ...args, start, incidental: true }, name);
    const call: CallValue = { kind: 'call', name, items, start, end };
    if (incomplete) call.incomplete = true;
    if (items.length === 4 && items.at(0)!.kind === 'number') nameSides(call, listener.lexicon, this.lexer.text);
    return types.construct(call, name);
  }

  private method(owner: Chain, method: string, args: ListValue): Chain | undefined {
    const { state } = this;
    const { value, place } = owner;
    const span = { start: value.start, end: args.end };
    const built = (!place || value.kind === 'unknown') && chained(state, value, owner.path, method, args);
    if (built) return { value: built, path: '' };
    if (place && applyMethod(this.mutation, place, method, args, span))
      return { value: unknown(span.start, span.end), path: '' };
    const first = args.items.at(0);
    const type = method === 'astype' && first && this.lexer.text.slice(first.start, first.end);
    // A list whose first use is a cast only builds the list of floats.
    if (
      type &&
      place &&
      value.kind === 'reference' &&
      state.scopes.isFresh(place.root) &&
      state.types.holdsFloats(type)
    )
      value.target.float = true;
    const folded = type
      ? converted(value, type, state.types)
      : value.kind !== 'unknown' && foldMethod(value, method, toArray(args.items), span, state.types);
    this.borrow(owner);
    // A smart pointer gives what it points to.
    if (this.dialect.cpp && method === 'get' && !first && value.kind === 'reference')
      return { value: { ...value, ...span }, path: '' };
    if (folded) return { value: folded, path: '' };
    const mapping = /^(?:map|Select)$/.test(method);
    const results = mapping && mapped(state, value, args);
    if (results) return { value: results, path: '' };
    // A list that is mapped to points is described by the name that gets them.
    if (isContainer(value) && mapping) state.report({ value, label: state.label, name: state.label });
    else state.discard(value, KEEPS_OWNER.test(method) ? state.label : '');
    if (first || !place || constantNamed(`${owner.path}.${method}`) !== undefined || /^[A-Z]..|^create/.test(method))
      return undefined;
    if (isChange(method) || (isPenCommand(method) && this.pens.pathOf(place))) return undefined;
    // `ring.area()` says how a bare list is read.
    if (value.kind === 'reference' && (value.target.kind !== 'call' || /path$/i.test(value.target.name)))
      state.discard({ kind: 'call', name: `${owner.path}.${method}`, items: [], receiver: value, ...span }, '');
    // An accessor: `poly.outer()`, `ring.front()`.
    const step = method === 'back' || method === 'last' ? -1 : method === 'front' || method === 'first' ? 0 : method;
    return { value: foldMember(value, step, span.end), path: `${owner.path}.${method}`, place: within(place, step) };
  }
}

export function constantAt(path: string, start: number, end: number): Value {
  const value = constantNamed(path);
  return value === undefined ? unknown(start, end) : { kind: 'number', value, start, end };
}

const within = (place: Place | undefined, step: Step): Place | undefined =>
  place && { root: place.root, steps: place.steps.length > MAX_STEPS ? place.steps : [...place.steps, step] };
