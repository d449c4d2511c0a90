/** Completes a constructed value from what its type says. */

import { isContainer, toArray, type CallValue, type Container, type Value } from '../../../model/value';
import type { Lexicon } from '../../../recognise/lexicon';
import { plainField } from '../../../recognise/names';
import type { Parameter } from './parameters';

const AXES = /(?:^| )(?:x (?:.+ )?y|y (?:.+ )?x|lat\w* lo?ng?\w*|lo?ng?\w* lat\w*)(?: |$)/;
/** Longer lists are written by programs, which omit nothing. */
const MAX_ITEMS = 500;

/** Where the fields of a type say which number is x and which y, they become keys. Otherwise they are a signature. */
export function withFields(value: Container, type: string, fields: Parameter[], lexicon: Lexicon): Container {
  const { items, start, end, float } = value;
  const known = lexicon.type(type);
  if (items.length > fields.length || value.incomplete || known?.source === 'taught' || known?.levels) return value;
  const keys = fields.slice(0, items.length).map(({ name }) => name);
  const plain = keys.map(plainField).join(' ');
  const isUsual = known?.product === 'point' && /^x y\b/.test(plain);
  const hasKeywords = items.at(items.length - 1)!.kind === 'record';
  if (AXES.test(plain) && !isUsual && !hasKeywords && (!known || known.product === 'point' || value.kind === 'list'))
    return { kind: 'record', keys, items, type, float, start, end };
  return value.kind === 'call' ? { ...value, signature: { parameters: fields } } : value;
}

/** The variables in `Rect(left, top, right, bottom)` say what its numbers are, where no library does. */
export function nameSides(call: CallValue, lexicon: Lexicon, text: string): void {
  const type = lexicon.type(call.name);
  if ((type?.product !== 'rect' && type?.product !== 'box') || type.signatures) return;
  const names = toArray(call.items).map(({ start, end }) => text.slice(start, Math.min(end, start + 40)));
  if (names.every((name) => /^[A-Za-z]\w*$/.test(name)))
    call.signature = { parameters: names.map((name) => ({ name })) };
}

/** In Go, C and C#, a field that a literal omits is zero. An empty literal is a point only if `mayBeEmpty`. */
export function withZeros(value: Container, lexicon: Lexicon, mayBeEmpty: boolean): Container {
  const type = value.kind === 'call' ? undefined : lexicon.type(value.type);
  if (!type) return value;
  const isPoint = type.levels === 0 && (type.product === 'point' || type.product === 'vector');
  return isPoint && value.items.length === 0 && mayBeEmpty ? zeroed(value, []) : completed(value, isPoint ? 0 : 3);
}

function completed(value: Container, depth: number): Container {
  if (value.kind === 'record' && value.keys.length === 1 && /^[xy]$/i.test(value.keys[0]))
    return zeroed(value, value.keys);
  if (depth === 0 || value.items.length > MAX_ITEMS || value.items.at(0)?.kind === 'number') return value;
  const items = toArray(value.items);
  const hasAxes = items.some((item) => item.kind === 'record' && /^[xy]$/i.test(item.keys[0]));
  const filled = items.map((item) => {
    if (!isContainer(item) || item.kind === 'call' || item.type) return item;
    return hasAxes && item.items.length === 0 ? zeroed(item, []) : completed(item, depth - 1);
  });
  return filled.some((item, i) => item !== items[i]) ? { ...value, items: filled } : value;
}

function zeroed(value: Container, given: readonly string[]): Container {
  const { start, end, float } = value;
  const keys = /[xy]/.test(given[0] ?? '') ? ['x', 'y'] : ['X', 'Y'];
  const items = keys.map((key): Value =>
    key === given[0] ? value.items.at(0)! : { kind: 'number', value: 0, start, end },
  );
  return { kind: 'record', keys, items, type: value.kind === 'call' ? undefined : value.type, float, start, end };
}
