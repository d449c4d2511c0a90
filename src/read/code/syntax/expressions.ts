import { ItemCollector } from '../../../model/packed';
import { isContainer, lazyItems, listOf, resolve, typeOf, unknown, type Value } from '../../../model/value';
import { isSpace } from '../../chars';
import { isChange, markChanged } from '../values/changes';
import { foldBinary, GO_PRECEDENCE, PRECEDENCE, type Fraction } from '../values/fold';
import { broadcast } from '../values/mapping';
import { applyPlusEquals, applyShift, joinLists, repeated } from '../values/methods';
import { labelOf, type Place } from '../values/mutation';
import type { Scanned } from '../tokens/numbers';
import { OperandParser } from './operands';

const ASSIGNMENT = /^(?:[-+*/%&|^:]|\*\*|\/\/|&&|\|\||\?\?|<<|>>>?)?=$/;
const UNARY = new Set(['-', '+', '!', '~', '++', '--', '&', '*']);
/** Tells the keyword `new` from the word. */
const CONSTRUCTED = / ?[\w.:]{0,80}[<([]| [A-Z]\w{0,80} ?\{/y;
const POWER = PRECEDENCE.get('**')!;

/** Reads expressions into Values, and folds those that are constant. */
export abstract class ExpressionParser extends OperandParser {
  private readonly precedence = this.dialect.exactConstants ? GO_PRECEDENCE : PRECEDENCE;

  expression(label?: string): Value | undefined {
    const { lexer, state } = this;
    const outerLabel = state.label;
    if (label) state.label = label;
    const root = lexer.kind === 'name' ? state.scopes.find(lexer.word) : undefined;
    const shared = root?.shared;
    let value = this.binary(0);
    if (value && lexer.symbol.endsWith('=') && ASSIGNMENT.test(lexer.symbol)) {
      // Being assigned to is no use of a value.
      if (root) root.shared = shared;
      value = this.assignment(value);
    }
    state.label = outerLabel;
    return value;
  }

  /** Reads `= value`, and what further assignments follow in a chain. */
  private assignment(target: Value): Value {
    const { lexer, state } = this;
    const targets: { place: Place | undefined; operator: string; old: Value }[] = [];
    let value: Value = target;
    while (ASSIGNMENT.test(lexer.symbol)) {
      const { place } = this;
      targets.push({ place, operator: lexer.symbol, old: value });
      if (!place) state.discard(value);
      lexer.next();
      if (place) state.label = labelOf(place);
      value = this.assignedValue() ?? unknown(lexer.previousEnd, lexer.previousEnd);
    }
    const span = { start: target.start, end: Math.max(value.end, lexer.previousEnd) };
    let placed = false;
    for (const { place, operator, old } of targets) {
      if (!place) continue;
      const plain = operator === '=' || operator === ':=';
      if (operator === '+=' && applyPlusEquals(state, this.mutation, place, value, span)) placed = true;
      else if (place.steps.length > 0) {
        placed =
          plain && targets.length === 1 ? this.mutation.set(place, value, span) : this.mutation.spoil(place, span);
      } else {
        if (!plain || derives(value, old)) markChanged(old, span);
        const result = plain ? value : foldBinary(operator.slice(0, -1), old, value, this.dialect);
        placed = this.bind(place.root, result, operator === ':=') || placed;
      }
    }
    if (!placed) state.report({ value, label: state.label, name: state.label });
    this.place = undefined;
    return unknown(span.start, span.end);
  }

  /** Gives a variable a value. Returns whether it held that very value already, as after `a = append(a, b)`. */
  protected bind(name: string, value: Value, declares: boolean): boolean {
    const { scopes, types } = this.state;
    const variable = scopes.find(name);
    if (value.kind === 'reference' && variable?.value === value.target) return true;
    // `a = a.astype(float32)` changes how the same numbers are held.
    const old = variable?.value;
    if (value.kind === 'reference' && value.target.float && old?.kind === 'list' && old.items === value.target.items) {
      old.float = true;
      return true;
    }
    types.aliasByValue(name, value, this.lexer.text);
    const held = settled(declares ? value : types.convert(value, variable?.type));
    if (declares) scopes.declare(name, { value: held });
    else scopes.assign(name, held);
    this.state.noteSources(name, held);
    return false;
  }

  /** Python needs no parentheses around a tuple here. */
  protected assignedValue(): Value | undefined {
    const { lexer } = this;
    const first = this.binary(0);
    if (!first || !this.dialect.indented || lexer.listDepth > 0 || !lexer.at(',')) return first;
    const items = new ItemCollector();
    for (let item: Value | undefined = first; item; item = lexer.startsLine ? undefined : this.binary(0)) {
      items.push(item);
      if (!lexer.at(',')) break;
      lexer.next();
    }
    return listOf(items.finish(), { start: first.start, end: lexer.previousEnd });
  }

  protected binary(weakest: number): Value | undefined {
    const { lexer } = this;
    let left = this.unary();
    while (left && lexer.symbol !== ',') {
      const operator = lexer.symbol || lexer.name;
      const level = lexer.symbol ? this.precedence.get(operator) : this.dialect.infixes.has(operator) ? 1 : undefined;
      if (level === undefined || level <= weakest || !this.continues(left)) break;
      const { place } = this;
      lexer.next();
      this.brackets.descend();
      let right = this.binary(level === POWER ? level - 1 : level);
      if (operator === '?' && lexer.at(':')) {
        this.state.discard(right);
        lexer.next();
        right = this.binary(level);
      }
      this.brackets.ascend();
      const shifted =
        operator === '<<' && (this.dialect.cpp || this.dialect.shifts) && right && this.shift(left, place, right);
      left = shifted || this.combine(operator, left, right);
      this.place = shifted ? place : undefined;
    }
    return left;
  }

  /** Whether the operator goes on with `left`, rather than starting something new. */
  private continues(left: Value): boolean {
    const { lexer, dialect } = this;
    if (lexer.at('<<')) return true;
    if (lexer.startsLine && lexer.listDepth === 0 && (dialect.prose || dialect.indented || !lexer.symbol)) return false;
    if (!dialect.prose) return true;
    if (lexer.startsLine || (dialect.data && lexer.listDepth === 0 && lexer.at('<'))) return false;
    // `[1 -2]` is two numbers, and a dash between words and brackets is punctuation.
    if (lexer.spaced && !isSpace(lexer.text.charCodeAt(lexer.end))) return false;
    return left.kind === 'number' || lexer.listDepth > 0 || !dialect.data || lexer.at('+');
  }

  private shift(left: Value, place: Place | undefined, item: Value): Value | undefined {
    const span = { start: left.start, end: item.end };
    if (place)
      return applyShift(this.state, this.mutation, place, item, span) ? unknown(span.start, span.end) : undefined;
    // `Path() << a << b`.
    if (left.kind === 'call' && left.items.length === 0 && /(?:^|\.)[A-Z]/.test(left.name))
      left = { ...listOf([], span), type: left.name, incidental: true };
    if (left.kind !== 'list' || !left.incidental || !Array.isArray(left.items)) return undefined;
    left.items.push(item);
    left.end = item.end;
    return left;
  }

  private combine(operator: string, left: Value, right: Value | undefined): Value {
    const { state, dialect } = this;
    if (right && operator === 'to' && left.kind !== 'text')
      return listOf([left, right], { start: left.start, end: right.end });
    // The respelled text has two dots in R's range of two literal integers.
    if (operator === '‥' && left.kind === 'number' && right?.kind === 'number' && left.value <= right.value) {
      const span = { start: left.start, end: right.end };
      const first = left.value;
      const number = (i: number): Value => ({ kind: 'number', value: first + i, ...span });
      return { ...listOf(lazyItems(right.value - left.value + 1, number), span), incidental: true };
    }
    const joined = right && operator === '+' && dialect.joinsLists && joinLists(state, left, right);
    if (joined) return joined;
    const repeats = operator === '*' && dialect.indented && right && repeated(state, left, right);
    if (repeats) return repeats;
    const moved = right && broadcast(state, operator, left, right);
    if (moved) return moved;
    if (
      operator === 'in' &&
      left.kind === 'list' &&
      right?.kind === 'reference' &&
      state.listener.lexicon.type(typeOf(right.target))?.levels === 0
    )
      left = { kind: 'call', name: 'contains', items: [left], receiver: right, start: left.start, end: right.end };
    // The variable that takes a comparison's answer names neither side.
    const label = /^(?:[=!]==?|[<>]=?|in|is)$/.test(operator) ? '' : state.label;
    state.discard(left, label);
    state.discard(right, label);
    return right ? foldBinary(operator, left, right, dialect) : unknown(left.start, this.lexer.previousEnd);
  }

  protected unary(): Value | undefined {
    const { lexer, dialect } = this;
    const { start } = lexer;
    const printed = lexer.listDepth === 0 && lexer.at('-') ? this.printedValue() : undefined;
    if (printed) return printed;
    let [sign, changes, known, constructs] = [1, false, true, false];
    for (; !constructs && (UNARY.has(lexer.symbol) || dialect.prefixes.has(lexer.name)); lexer.next()) {
      if (lexer.at('-')) sign = -sign;
      else if (lexer.symbol.length === 2) changes = true;
      else if (lexer.at('!') || lexer.at('~') || lexer.name === 'not' || lexer.name === 'typeof') known = false;
      // A function may change a number whose address it gets.
      else if (lexer.at('&')) changes = !dialect.rust && dialect.integers === 'truncated' && this.namesNumber();
      else
        constructs =
          lexer.name === 'new' && !!dialect.typesFirst && (!dialect.data || !!lexer.match(CONSTRUCTED, lexer.end));
    }
    const prefixed = lexer.start > start;
    let value = constructs ? this.construction(start) : this.operand();
    if (value && sign < 0 && lexer.at('**')) value = this.power(value);
    if (value && !lexer.startsLine && (lexer.at('++') || lexer.at('--')) && this.place) {
      changes = true;
      lexer.next();
    }
    if (changes && this.place) this.mutation.forget(this.place.root);
    if (!value) return prefixed ? unknown(start, lexer.previousEnd) : undefined;
    if (value.kind !== 'number') {
      if (sign > 0 || dialect.prose || !isContainer(resolve(value))) return value;
      this.state.discard(value);
      return unknown(start, value.end);
    }
    if (changes || !known) return unknown(start, value.end);
    // An integer has no negative zero.
    if (prefixed) [value.start, value.value] = [start, value.integer ? sign * value.value + 0 : sign * value.value];
    return value;
  }

  private namesNumber(): boolean {
    const name = this.lexer.match(/\w{1,200}/y, this.lexer.end) ?? '';
    return this.state.scopes.find(name)?.value?.kind === 'number';
  }

  /** A power binds more tightly than the minus before it. */
  private power(base: Value): Value {
    this.lexer.next();
    this.brackets.descend();
    const exponent = this.binary(POWER - 1);
    this.brackets.ascend();
    return this.combine('**', base, exponent);
  }
}

/** Whether `value` is a moved or scaled version of `old`, as in `ring = translate(ring, 2)`. */
function derives(value: Value, old: Value): boolean {
  if (value.kind !== 'call' || old.kind !== 'reference' || !isChange(value.name)) return false;
  const subject = value.receiver ?? value.items.at(0);
  return subject?.kind === 'reference' && subject.target === old.target;
}

/** A variable holds a rounded number, where a constant may hold an exact one. */
export function settled(value: Value): Value {
  return value.kind === 'number' && !value.integer && (value as Scanned).exact && !(value as Fraction).fraction
    ? ({ ...value, exact: undefined } as Scanned)
    : value;
}
