// Looking into the values of a JSON text.
import type { Warn } from '../../../model/draft';
import { field, type Value } from '../../../model/value';
import { notFinite, roundedInteger } from '../../../recognise/messages';
import type { Attributes } from '../maps/feature';
import { coordinateIn } from '../numbers';

export const fieldOf = (value: Value | undefined, key: string) =>
  value?.kind === 'record' ? field(value, key) : undefined;

export const textOf = (value: Value | undefined) => (value?.kind === 'text' ? value.value : undefined);

export const isIncomplete = (value: Value | undefined) =>
  (value?.kind === 'list' || value?.kind === 'record') && !!value.incomplete;

/** None for anything but a list. */
export function itemsOf(value: Value | undefined): Value[] {
  const items: Value[] = [];
  if (value?.kind === 'list') for (let i = 0; i < value.items.length; i++) items.push(value.items.at(i)!);
  return items;
}

/** A string's content, or any other value as it is written. */
export const writtenOf = (text: string, value: Value) => textOf(value) ?? text.slice(value.start, value.end);

export function attributesOf(text: string, record: Value | undefined): Attributes {
  if (record?.kind !== 'record') return [];
  return record.keys.flatMap((key, i): Attributes => {
    const value = record.items.at(i)!;
    const written = writtenOf(text, value);
    return value.kind === 'unknown' && written === 'null' ? [] : [[key, written]];
  });
}

/** The x and y that a list starts with. Warns of what it cannot use, which becomes NaN. */
export function positionOf(position: Value, warn: Warn): [number, number] {
  const items = position.kind === 'list' ? position.items : undefined;
  return [coordinateOf(items?.at(0), position, warn), coordinateOf(items?.at(1), position, warn)];
}

export function coordinateOf(value: Value | undefined, position: Value, warn: Warn): number {
  if (value?.kind === 'text')
    return coordinateIn(value.value, 0, value.value.length, (message) => warn(message, value));
  const number = value?.kind === 'number' ? value.value : NaN;
  if (!Number.isFinite(number)) warn(notFinite(number), position);
  else if (value?.kind === 'number' && value.rounded) warn(roundedInteger(number), value);
  return number;
}

/** Undoes quantisation: x and y are each multiplied by their scale, and then moved. */
export interface Grid {
  scale: number[];
  translate: number[];
}

/** Undefined unless the transform has two finite numbers in both of its lists. */
export function gridOf(transform: Value | undefined): Grid | undefined {
  const [scale, translate] = ['scale', 'translate'].map((key) =>
    itemsOf(fieldOf(transform, key)).map((item) => (item.kind === 'number' ? item.value : NaN)),
  );
  return [scale[0], scale[1], translate[0], translate[1]].every(Number.isFinite) ? { scale, translate } : undefined;
}

export const placedOn = ({ scale, translate }: Grid, x: number, y: number): [number, number] => [
  x * scale[0] + translate[0],
  y * scale[1] + translate[1],
];
