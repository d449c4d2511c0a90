import { ItemCollector } from '../../../model/packed';
import type { Span } from '../../../model/scene';
import { isContainer, resolve, toArray, typeOf, unknown, usedAt } from '../../../model/value';
import type { Container, ListValue, RecordValue, Value } from '../../../model/value';
import type { ParserState } from '../parser-state';
import type { Variable } from './scopes';
import { hintOfName } from '../../../recognise/names';

/** A field, an index, or undefined for an index that is not known. */
export type Step = string | number | undefined;

/** A variable or a part of one: `poly.inners[0]`. */
export interface Place {
  root: string;
  steps: Step[];
}

type MutableValue = ListValue | RecordValue;

export const MAX_STEPS = 4;
/** A variable with more items is not copied when one of them changes. */
const MAX_COPIED = 64;
const WIDEST_GAP = 64;
const GEOMETRIC_FIELD =
  /^(?:[xy][012]?|(?:min|max)_?[xy]?|width|height|radius|left|right|top|bottom|start|end|[pv]\d|[ab])$/i;

export const labelOf = ({ root, steps }: Place) =>
  steps.findLast((step) => typeof step === 'string') ?? root.replace('this.', '');

/** Follows the statements that build a value piece by piece. The value is handed on once, and grows in place. */
export class Mutation {
  constructor(private readonly state: ParserState) {}

  /** Gives the list that has the items now, or undefined if the place holds something else. */
  append(place: Place, items: Value[], span: Span, incidental = false): ListValue | undefined {
    const list = this.reach(place.root, [...place.steps, 0], span, true);
    if (list?.kind !== 'list') {
      const isMade = this.state.scopes.find(place.root)?.value?.kind === 'call';
      if (isMade && this.holdsVertices(place.root)) this.spoil({ root: place.root, steps: [0] }, span);
      return undefined;
    }
    if (incidental) list.incidental = true;
    const held = list.items instanceof ItemCollector ? list.items : arrayOf(list);
    const { scopes } = this.state;
    // How often a loop appends is not known.
    const repeats = scopes.repeats(scopes.find(place.root)!);
    if (!repeats && scopes.isUncertain(scopes.find(place.root)))
      list.changedAt ??= { start: span.start, end: span.end };
    if (repeats) for (const item of items) this.state.discard(item);
    for (const item of repeats ? [unknown(span.start, span.end)] : items) {
      const circular = item.kind === 'reference' && item.target === list;
      held.push(circular ? unknown(item.start, item.end) : item);
    }
    return list;
  }

  /** Appends the items of another list. */
  extend(place: Place, source: Value, span: Span): ListValue | undefined {
    const other = resolve(source);
    if (other.kind !== 'list') {
      this.state.discard(source);
      return this.append(place, [unknown(source.start, source.end)], span);
    }
    const list = this.append(place, this.state.copyItems(other), span);
    if (list && other !== list) {
      list.includes ??= [];
      list.includes.push(other);
    }
    return list;
  }

  /** Whether the value became a part of the variable. If not, the variable is no longer known. */
  set({ root, steps }: Place, value: Value, span: Span): boolean {
    const { scopes } = this.state;
    const variable = scopes.find(root);
    const step = steps.at(-1);
    const tracked = !!variable?.value || !!variable?.type;
    const worthStarting = value.kind === 'number' || (isContainer(resolve(value)) && typeof step === 'number');
    if (!tracked && !worthStarting) return false;
    const old = variable && !steps.includes(undefined) ? this.peek(variable.value, steps) : undefined;
    if (variable && old && old.kind !== 'unknown') {
      // What is written out is worth more than what may replace it later.
      const sure = value.kind !== 'unknown' && variable.depth === scopes.depth;
      if (!sure || (variable.shared && !this.unshare(root, variable, steps, span)))
        return this.spoil({ root, steps }, span);
    }
    const owner = this.reach(root, steps, span, false);
    return (!!owner && put(owner, step, value, span)) || this.spoil({ root, steps }, span);
  }

  /** A part of the variable changes in a way that is not followed. A field such as `name` changes no shape. */
  spoil({ root, steps }: Place, { start, end }: Span): false {
    const { scopes, changed } = this.state;
    const held = scopes.find(root)?.value;
    const whole = held && resolve(held);
    const step = steps.at(-1);
    const matters = typeof step !== 'string' || GEOMETRIC_FIELD.test(step) || hintOfName(step).evidence;
    if (!whole || !isContainer(whole)) return this.forget(root);
    if (!matters) return whole.kind === 'record' && this.forget(root);
    const part = whole.kind === 'record' && steps.length > 1 ? this.peek(whole, steps.slice(0, 1)) : whole;
    const target = part && resolve(part);
    // A stretch that is read again must leave what it was given as it is.
    if (target && isContainer(target) && (held === whole || this.state.root === this.state))
      target.changedAt ??= { start, end };
    changed.add(root);
    return this.forget(root);
  }

  /** Whether its type is that of a figure of any number of points. */
  holdsVertices(root: string): boolean {
    const { value, type: declared } = this.state.scopes.find(root) ?? {};
    const type = this.state.listener.lexicon.type(value && isContainer(value) ? typeOf(value) : declared);
    return /^(?:polygons?|ring|loops?|paths?|points)$/.test(type?.product ?? '');
  }

  holdsList({ root, steps }: Place): boolean {
    const value = this.peek(this.state.scopes.find(root)?.value, steps);
    return !!value && resolve(value).kind === 'list';
  }

  /** The next statement that adds to the variable starts a new value. */
  forget(root: string): false {
    this.state.scopes.assign(root, undefined);
    return false;
  }

  private peek(value: Value | undefined, steps: Step[]): Value | undefined {
    for (const step of steps) {
      const owner = value && resolve(value);
      value = owner && isContainer(owner) ? owner.items.at(indexOf(owner, step)) : undefined;
    }
    return value;
  }

  /** A point that is changed after each use stands for several. */
  private unshare(root: string, variable: Variable, steps: Step[], span: Span): boolean {
    const old = resolve(variable.value!);
    if (steps.length > 1 || !isContainer(old) || old.items.length > MAX_COPIED) return false;
    variable.value = usedAt(old, span.start, span.end);
    return !!this.reach(root, steps, span, false);
  }

  /** The container that the last step applies to. Those that are missing on the way are made. */
  private reach(root: string, steps: Step[], span: Span, appending: boolean): MutableValue | undefined {
    const { scopes, types } = this.state;
    if (steps.length > MAX_STEPS || steps.includes(undefined)) return undefined;
    let variable = scopes.find(root);
    if (!variable || variable.depth < scopes.functionDepth) {
      // Each function fills a field or a global for itself.
      const value = variable?.value && usedAt(variable.value, span.start, span.end);
      variable = scopes.declare(root, { type: variable?.type, value, assigned: true }, scopes.functionDepth);
    }
    const held = variable.value;
    let owner = this.draftOf(held, steps[0], { start: variable.declaredAt ?? span.start, end: span.end });
    if (owner) {
      if (owner !== held) {
        this.state.changed.add(root);
        if (held?.kind === 'reference') this.state.listener.calls?.touch(held, true);
        Object.assign(variable, { value: types.convert(owner, variable.type), shared: false, declaredAt: undefined });
        const label = labelOf({ root, steps: [] });
        this.state.report({ value: owner, label, name: label, type: variable.type });
      }
    } else if (appending && held?.kind === 'call' && steps[0] === 'holes') owner = keywordsOf(held, span);
    for (let i = 0; owner; i++) {
      owner.end = Math.max(owner.end, span.end);
      if (i === steps.length - 1) break;
      // Packed items are made anew each time, so a change to one would be lost.
      const old = arrayOf(owner)[indexOf(owner, steps[i])];
      const inner = this.draftOf(old, steps[i + 1], span);
      owner = inner && put(owner, steps[i], inner, span) ? inner : undefined;
    }
    return owner;
  }

  /** The value as a list or record that may be changed: itself, a copy, or a new one in place of an empty one. */
  private draftOf(value: Value | undefined, step: Step, { start, end }: Span): MutableValue | undefined {
    const kind = typeof step === 'string' ? 'record' : 'list';
    const old = value && resolve(value);
    if (old?.kind === kind) {
      if (old === value) return old;
      const items = this.state.copyItems(old);
      return old.kind === 'list' ? { ...old, items, includes: undefined, start, end } : { ...old, items, start, end };
    }
    if (old?.kind === 'call' && /^[xy]$/i.test(String(step)) && old.items.length === 2) {
      const { product, signatures } = this.state.listener.lexicon.type(old.name) ?? {};
      const keys = /[xy]/.test(String(step)) ? ['x', 'y'] : ['X', 'Y'];
      const [type, float] = [old.name, old.float];
      if (product === 'point' && !signatures)
        return { kind: 'record', keys, items: this.state.copyItems(old), type, float, start, end };
    }
    if (old && old.kind !== 'unknown' && !(isContainer(old) && isBlank(old))) return undefined;
    const traits = old && isContainer(old) ? { type: typeOf(old), float: old.float } : {};
    if (kind === 'list') return { kind, items: new ItemCollector(), start, end, ...traits };
    return { kind, keys: [], items: [], incidental: true, start, end, ...traits };
  }
}

/** `Polygon()`, `Paths(1)` and `Polygon(null, RED)` hold nothing yet. */
function isBlank({ kind, items }: Container): boolean {
  if (kind !== 'call' || items.length > 4) return items.length === 0;
  const all = toArray(items).map(resolve);
  return !all.some(isContainer) && all.filter((item) => item.kind === 'number').length < 2;
}

function indexOf(owner: Container, step: Step): number {
  const none = owner.items.length;
  if (owner.kind === 'record') {
    const index = typeof step === 'string' && none <= MAX_COPIED ? owner.keys.lastIndexOf(step) : -1;
    return index < 0 ? none : index;
  }
  if (typeof step !== 'number' || owner.kind === 'call') return none;
  return step < 0 ? Math.max(0, none + step) : step;
}

function arrayOf(owner: MutableValue): Value[] {
  if (!Array.isArray(owner.items)) owner.items = toArray(owner.items);
  return owner.items as Value[];
}

function put(owner: MutableValue, step: Step, value: Value, { start, end }: Span): boolean {
  const index = indexOf(owner, step);
  if (!Number.isInteger(index) || index > owner.items.length + WIDEST_GAP) return false;
  if (owner.kind === 'record' && index >= MAX_COPIED) return false;
  if (owner.items instanceof ItemCollector && index === owner.items.length) {
    owner.items.push(value);
    return true;
  }
  const items = arrayOf(owner);
  if (owner.kind === 'record' && index === items.length) owner.keys = [...owner.keys, String(step)];
  while (items.length < index) items.push(unknown(start, end));
  items[index] = value;
  return true;
}

/** What is added to a constructed value joins the constructor's arguments. */
function keywordsOf(call: Container, { start, end }: Span): RecordValue | undefined {
  const last = call.items.at(call.items.length - 1);
  if (last?.kind === 'record' && last.incidental) return last;
  if (call.items.length > MAX_COPIED) return undefined;
  const keywords: RecordValue = { kind: 'record', keys: [], items: [], incidental: true, start, end };
  call.items = [...toArray(call.items), keywords];
  return keywords;
}
