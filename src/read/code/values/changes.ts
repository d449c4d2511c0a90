/** Statements that change a value other than by adding to it, and the calls that draw a path. */

import type { Span } from '../../../model/scene';
import { isContainer, listOf, PEN, resolve, toArray, unknown } from '../../../model/value';
import type { CallValue, ListValue, Value } from '../../../model/value';
import { senseOf } from '../../../recognise/sense';
import type { ParserState } from '../parser-state';
import { isPenCommand } from '../pen';
import { labelOf, type Mutation, type Place } from './mutation';

const MOVES =
  /^(?:translat|mov|offset|shift|scal|rotat|transform|affine|appl(?:y_?(?:trans|matrix))|mirror|flip|revers|sort|shuffl|inflat|grow|expand|shrink|inset|simplif|snap|swap)/i;
const SETS =
  /^set_?(?:[xy][12]?|to|xy|location|position|center|centre|radius|width|height|size|rect|line|coord\w*|ordinate|points?|vert\w+|start|end|p[12])?$/i;
const EDITS = /^(?:add|append|insert|remove|delete|extend)_?(?:points?|vertex|vertices|coordinates?)$/i;
const LENT = /^[^(]*\((?:(\w+)\.begin\(\), ?\1\.end\(\)|&mut \w+)\)$/;
const PEN_START = /^move_?to$/i;

const spanOf = ({ start, end }: Span): Span => ({ start, end });

/** Marks a value as changed, so that it is not taken for what the program holds from here on. */
export function markChanged(value: Value | undefined, where: Span): void {
  const target = value && resolve(value);
  if (target && isContainer(target)) target.changedAt ??= spanOf(where);
}

/** Whether a call of this name gives, or makes in place, a changed version of a shape. */
export const isChange = (callee: string) => MOVES.test(callee.slice(callee.lastIndexOf('.') + 1));

/** A call whose result nothing takes is there for its effect. Returns whether that was followed. */
export function applyEffect(
  state: ParserState,
  mutation: Mutation,
  call: CallValue,
  place: Place | undefined,
): boolean {
  const method = call.name.slice(call.name.lastIndexOf('.') + 1);
  const subject = call.receiver ?? call.items.at(0);
  if (
    place &&
    (SETS.test(method) || method === 'x' || method === 'y') &&
    setCoordinates(state, mutation, call, place, method)
  )
    return true;
  if (subject?.kind !== 'reference') return false;
  const { target } = subject;
  // A list that was used before would seem to have been reversed there too.
  const isFresh = place?.steps.length === 0 && state.scopes.isFresh(place.root);
  if (/^reverse$/i.test(method) && isFresh && target.kind === 'list' && call.items.length === 0) {
    const items = state.copyItems(target).map((_, i) => target.items.at(i)!);
    if (items.every(({ kind }) => kind !== 'number')) {
      target.items = items.reverse();
      return true;
    }
  }
  // A free `transform` writes to another argument, and the `transform` of another object takes the shape as one.
  const changes = call.receiver
    ? MOVES.test(method) || SETS.test(method) || (EDITS.test(method) && target.kind === 'call')
    : (MOVES.test(method) && !/^transform/i.test(method)) || isLentToChange(state, call, method);
  if (changes) markChanged(subject, call);
  return false;
}

/** A call that gives nothing back, and gets only a list's mutable iterators or a mutable borrow, is there to change it. */
function isLentToChange({ lexer }: ParserState, { start, end, name }: CallValue, method: string): boolean {
  const text = end - start < 200 ? lexer.text.slice(start, end) : '';
  return LENT.test(text) && !senseOf(name).isNeutral && !/^(?:for_each|copy|insert|add|assign)/.test(method);
}

/** `corners[0].Set(1, 2)`, `p.set(1, 2)` and `p.setX(1)`, and for a figure `s.a.set(1, 2)` and `c.setRadius(3)`. */
function setCoordinates(
  state: ParserState,
  mutation: Mutation,
  call: CallValue,
  place: Place,
  method: string,
): boolean {
  const args = toArray(call.items);
  const variable = state.scopes.find(place.root);
  const type = state.listener.lexicon.type(
    variable?.type ?? (variable?.value?.kind === 'call' ? variable.value.name : ''),
  );
  if (type?.levels === 0 && /^(?:segment|line|ray|polygon|box|rect|circle)$/.test(type.product))
    return isBeingFilled(variable!.value) && setField(mutation, call, place, method);
  if (!/^(?:point|vector)$/.test(type?.product ?? '') || args.some(({ kind }) => kind !== 'number')) return false;
  const axis = /^(?:set_?)?([xy])$/i.exec(method)?.[1].toLowerCase();
  if (axis) return args.length === 1 && mutation.set({ ...place, steps: [...place.steps, axis] }, args[0], call);
  if (args.length !== 2 || !/^set_?(?:location|position|coord\w*|to|xy)?$/i.test(method)) return false;
  const point = state.types.convert(listOf(args, call), type!.element);
  if (place.steps.length > 0) return mutation.set(place, point, call);
  state.scopes.assign(place.root, point);
  state.report({ value: point, label: labelOf(place), name: labelOf(place) });
  return true;
}

const isBeingFilled = (value: Value | undefined) =>
  !value || (value.kind === 'record' ? !!value.incidental : isContainer(value) && value.items.length === 0);

function setField(mutation: Mutation, call: CallValue, { root, steps }: Place, method: string): boolean {
  const args = toArray(call.items);
  const key = method.replace(/^set_?(?:to$|xy$)?/i, '');
  const isPair = args.length === 2 && args.every(({ kind }) => kind === 'number');
  const path = key ? [...steps, key] : steps;
  if (path.length === 0 || !(isPair ? !/point|vert|coord|ordinate/i.test(key) : args.length === 1)) return false;
  return mutation.set({ root, steps: path }, isPair ? listOf(args, call) : args[0], call);
}

/** A path builder may have `begin(point)` and `end(true)` for a pen's `moveTo` and `close`. */
function usualName({ items }: CallValue, method: string, text: string): string {
  const only = (method === 'begin' || method === 'end') && items.length === 1 ? items.at(0)! : undefined;
  if (!only) return method;
  if (method === 'begin') return isContainer(resolve(only)) ? 'moveTo' : method;
  return text.startsWith('true', only.start) ? 'close' : method;
}

/** Gathers the commands that are given to each pen. */
export class Pens {
  private readonly open = new Map<string, { list: ListValue; calls: Value[]; owner: unknown }>();

  constructor(private readonly state: ParserState) {}

  /** Whether the call is a pen's command. Without a `place`, the pen is the chain that the call ends. */
  take(given: CallValue, spelled: string, place: Place | undefined, isChained: boolean): boolean {
    const { state } = this;
    const method = usualName(given, spelled, state.lexer.text);
    const call = method === spelled ? given : { ...given, name: method };
    const starts = PEN_START.test(method) || (method === 'move' && call.items.at(0)?.kind === 'record');
    if (!starts && (this.open.size === 0 || !isPenCommand(method))) return false;
    const key = place ? [place.root, ...place.steps].join('.') : isChained ? `@${call.start}` : '';
    const variable = place && state.scopes.find(place.root);
    const owner = variable ?? state.frames.at(-1);
    let pen = this.open.get(key);
    if (!pen || pen.owner !== owner) {
      // A shape has a `moveTo` too.
      const subject = call.receiver && resolve(call.receiver);
      const isShape =
        subject && isContainer(subject) && subject.items.at(0)?.kind === 'number' && subject.kind === 'call';
      if (!starts || (isShape && state.listener.lexicon.type(subject.name))) return false;
      const calls: Value[] = [];
      pen = { list: { ...listOf(calls, call), type: PEN }, calls, owner };
      this.open.set(key, pen);
      state.report({ value: pen.list, label: place ? labelOf(place) : state.label });
    }
    pen.calls.push(state.scopes.isUncertain(variable) ? unknown(call.start, call.end) : call);
    pen.list.end = call.end;
    return true;
  }

  /** A later move of the pen's path changes what was drawn. */
  pathOf(place: Place): Value | undefined {
    const pen = this.open.get([place.root, ...place.steps].join('.'));
    return pen && pen.owner === (this.state.scopes.find(place.root) ?? this.state.frames.at(-1)) ? pen.list : undefined;
  }
}
