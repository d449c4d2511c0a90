/** Follows a helper of the same file by reading its text again with its arguments known. Nothing is executed. */

import type { Span } from '../../../model/scene';
import {
  isContainer,
  listOf,
  resolve,
  toArray,
  typeOf,
  usedAt,
  type CallValue,
  type Value,
} from '../../../model/value';
import { holds } from '../findings';
import type { ParserState } from '../parser-state';
import { accepts, bindings, type Binding } from './arguments';
import type { Definition } from './index';
import { senseOf } from '../../../recognise/sense';
import { hintOfName } from '../../../recognise/names';

const OWN_CALL = /^(?:(this|self|cls|Self)\.|([A-Z]\w*)\.)?([\w$]+)(?:<.*>)?$/;
const FIXTURE = /^\s*@(?:\w+\.)*fixture\b[^]*$/m;
const SHORT_BODY = 200;
const MAX_NODES = 2000;
const MAX_ARGUMENTS = 64;

/** The helper's result if it is known, or else the call with what the definition says of it. */
export function followCall(state: ParserState, call: CallValue): Value {
  const { definitions, listener, dialect } = state;
  const [, self, owner, name] = OWN_CALL.exec(call.name) ?? [];
  if (!name || call.incomplete || call.items.length > MAX_ARGUMENTS || dialect.data) return call;
  const all = definitions.named(name);
  if (all.length === 0 || all.some(({ isType }) => isType) || (owner && !definitions.type(owner))) return call;
  const known = listener.lexicon.type(call.name);
  if (known?.source === 'taught' || (owner && known?.signatures?.length)) return call;
  const args = toArray(call.items);
  const isShadowed = !self && !owner && !!state.scopes.find(name);
  const fitting = all.filter((one) => (one.isVariable || !isShadowed) && (!one.isMethod || self) && accepts(one, args));
  const definition = fitting.length === 1 ? fitting[0] : fitting.findLast((one) => state.isNearby(one.start));
  if (!definition) return call;
  const { parameters, returns, body } = definition;
  call.signature = { parameters, returns };
  if (body && state.inTest) borrowFixtures(state, definition, body);
  if (!body || !isWorthFollowing(args, body.end - body.start, state.root !== state)) return call;
  const given = bindings(parameters, args, call);
  const inner = state.replay(body, given);
  if (!inner) return call;
  for (const { name, value } of given)
    if (value?.kind === 'reference' && inner.changed.has(name)) value.target.changedAt ??= spanOf(call);
  const result = inner.result && resultOf(state, inner.result, definition, call);
  if (result) return result;
  // A loop that pairs its numbers up is not followed, but the type of its result says as much.
  const pairsUp = parameters.length === 1 && parameters[0].rest && args.length >= 6 && args.length % 2 === 0;
  if (pairsUp && listener.lexicon.type(returns) && args.every(({ kind }) => kind === 'number'))
    return state.types.convert(listOf(args, call), returns);
  // A name that says how the helper reads a list goes before what it does with it.
  if (args.some(({ kind }) => kind === 'reference') && !senseOf(call.name).meaning)
    for (const { value } of inner.findings.values) state.discard(useWithin(value, body, call), '');
  if (isChecked(args) && !listener.lexicon.type(call.name)) {
    const { values, checks } = inner.findings;
    const borrowed = state.frames.slice(-1).map(({ scene }) => scene.span);
    state.findings.checks.push({ values, borrowed, checks: [], call, body });
    for (const check of checks) state.findings.checks.push({ ...check, borrowed, call });
  }
  return call;
}

const namesInBody = new WeakMap<Definition, string[]>();

/** The data outside functions that a helper uses is the data of the test that calls it. */
function borrowFixtures(state: ParserState, definition: Definition, body: Span): void {
  const outer = (name: string) => state.scopes.findOutside(name, state.frames[0].depth);
  if (!namesInBody.has(definition)) {
    const words = new Set(state.lexer.text.slice(body.start, body.end).match(/(?<![.\w])[A-Za-z_]\w*/g));
    for (const { name } of definition.parameters) words.delete(name);
    namesInBody.set(
      definition,
      [...words].filter((name) => outer(name)?.value),
    );
  }
  for (const name of namesInBody.get(definition)!) {
    const { value, type } = outer(name) ?? {};
    if (value && isContainer(value)) state.borrow(value, name, type);
  }
}

/** A short helper may build a shape from anything. A long one is read again only for coordinates that it is given. */
function isWorthFollowing(args: Value[], length: number, isNested: boolean): boolean {
  const numbers = args.filter(({ kind }) => kind === 'number').length;
  const hasList = args.some((arg) => resolve(arg).kind === 'list');
  const isConstant = args.every(({ kind }) => kind !== 'unknown');
  if (length > SHORT_BODY)
    return hasList
      ? !isNested || length < 3 * SHORT_BODY
      : !isNested && isConstant
        ? numbers > 0 || args.length === 0
        : numbers > 1;
  return args.length === 0 || hasList || numbers > 1 || (isConstant && args.some(({ kind }) => kind !== 'text'));
}

/** A call within a helper, with only the lists that came from outside. It says how they are read. */
function useWithin(value: Value, body: Span, call: CallValue): Value | undefined {
  if (value.kind !== 'call' || value.items.length > MAX_ARGUMENTS) return undefined;
  const outside = toArray(call.items).filter((arg) => arg.kind === 'reference' && arg.target.kind === 'list');
  const items = toArray(value.items).map(
    (item): Value => outside.find((arg) => resolve(arg) === resolve(item)) ?? { kind: 'unknown', ...spanOf(body) },
  );
  return items.some(({ kind }) => kind === 'reference')
    ? { kind: 'call', name: value.name, items, ...spanOf(call) }
    : undefined;
}

/** A shape that has a variable is shown already. Bare numbers only become shapes within the helper. */
const isChecked = (args: Value[]) =>
  !args.some(({ kind }) => kind === 'reference') &&
  (args.filter(({ kind }) => kind === 'number').length > 1 || args.some((arg) => arg.kind === 'list' && !arg.type));

const spanOf = ({ start, end }: Span): Span => ({ start, end });

function resultOf(state: ParserState, result: Value, definition: Definition, call: CallValue): Value | undefined {
  const { lexicon } = state.listener;
  if (result.kind === 'number') return state.types.convert({ ...result, ...spanOf(call) }, definition.returns);
  const target = resolve(result);
  if (!isContainer(target) || (target.kind === 'call' && !lexicon.type(target.name))) return undefined;
  const copy = new Copy(definition.body!, call);
  const value = copy.of(result);
  if (!copy.isWhole || copy.numbers === 0) return undefined;
  for (const start of copy.starts) state.root.findings.absorbed.add(start);
  if (!isContainer(value)) return { ...value, ...spanOf(call) };
  const whole = state.types.convert({ ...value, ...spanOf(call) }, definition.returns);
  // Rust's `Self { vertices }` is of the type whose `new` makes it.
  if (whole.kind === 'record' && !lexicon.type(whole.type) && lexicon.type(call.name)?.levels === 0 && whole.type)
    return { ...whole, type: call.name };
  if (whole.kind !== 'list' || lexicon.type(typeOf(whole))) return whole;
  // A bare list is what the helper's name says it is.
  const { meaning, evidence } = hintOfName(call.name);
  const product = lexicon.type(call.name)?.product ?? (evidence ? meaning : undefined);
  const isFlat = whole.items.at(0)?.kind === 'number';
  if (isFlat) return product === 'point' ? { ...whole, type: 'Point' } : whole;
  const isRing = /^(?:polygon|ring|box|rect)$/.test(product ?? '') && whole.items.length > 2;
  return isRing ? { ...whole, type: 'Polygon' } : whole;
}

/** The value of the pytest fixture of this name. It keeps its own place in the text. */
export function fixtureNamed(state: ParserState, name: string, depth = 0): Value | undefined {
  const fixtures = state.definitions.named(name).filter(({ start }) => FIXTURE.test(state.attributesBefore(start)));
  const definition = fixtures.length === 1 ? fixtures[0] : undefined;
  if (!definition?.body || depth > 2) return undefined;
  const given = definition.parameters.map((parameter): Binding => ({
    name: parameter.name,
    value: fixtureNamed(state, parameter.name, depth + 1),
  }));
  const result = state.replay(definition.body, given)?.result;
  if (!result || result.kind === 'unknown') return undefined;
  const copy = new Copy(definition.body);
  const value = copy.of(result);
  if (copy.nodes > MAX_NODES) return undefined;
  for (const start of copy.starts) state.root.findings.absorbed.add(start);
  return value.kind === 'text' ? value : usedAt(value, value.start, value.end);
}

/** Copies a result out of a helper's body. With a `call`, what was written in the body then stands at that call. */
class Copy {
  nodes = 0;
  numbers = 0;
  isWhole = true;
  readonly starts: number[] = [];

  constructor(
    private readonly body: Span,
    private readonly call?: Span,
  ) {}

  of(given: Value, depth = 0): Value {
    const { body, call } = this;
    const value = resolve(given);
    const span = call && holds(body, value) ? spanOf(call) : spanOf(value);
    if (++this.nodes > MAX_NODES || depth > 20) {
      [this.isWhole, this.nodes] = [false, Infinity];
      return { kind: 'unknown', ...span };
    }
    if (value.kind === 'number') this.numbers++;
    if (!isContainer(value)) return { ...value, ...span };
    if (!holds(body, value) && !(call && holds(call, value))) {
      this.numbers++;
      return usedAt(value, (call ?? given).start, (call ?? given).end);
    }
    if (holds(body, value)) this.starts.push(value.start);
    const items = value.items.length > MAX_NODES ? [] : toArray(value.items).map((item) => this.of(item, depth + 1));
    // Further arguments of a constructor may well be a factory or a flag.
    const needed = value.kind === 'list' ? items : items.slice(0, items[0]?.kind === 'number' ? 2 : 1);
    if (items.length < value.items.length) this.nodes = Infinity;
    if (this.nodes > MAX_NODES || needed.some(({ kind }) => kind === 'unknown')) this.isWhole = false;
    return { ...value, items, ...span };
  }
}
