/** Matches the arguments of a call, or the cells of a row, with the parameters that take them. */

import type { Span } from '../../../model/scene';
import { field, isContainer, listOf, resolve, toArray, usedAt, type Value } from '../../../model/value';
import type { Definition } from './index';
import type { Parameter } from './parameters';

export interface Binding {
  name: string;
  type?: string;
  value?: Value;
}

const NUMBER = /^-?(?:\d+\.?\d*|\.\d+)(?:e-?\d+)?$/i;

/** The number that a text spells, such as a default value or a cell of `@CsvSource`. */
export const numberIn = (text: string | undefined, { start, end }: Span): Value | undefined =>
  text && NUMBER.test(text)
    ? { kind: 'number', value: Number(text), integer: /^-?\d+$/.test(text), start, end }
    : undefined;

export function bindings(parameters: Parameter[], args: Value[], span: Span): Binding[] {
  const last = args.at(-1);
  const isKeyword = (key: string) => parameters.some(({ name }) => name === key);
  const keywords = last?.kind === 'record' && last.incidental && last.keys.some(isKeyword) ? last : undefined;
  const ordered = keywords ? args.slice(0, -1) : args;
  return parameters.flatMap((parameter, i) => {
    if (parameter.rest && !(ordered.length === i + 1 && parameter.type?.endsWith('[]') && isList(ordered[i])))
      return bound(parameter, listOf(ordered.slice(i), { start: ordered[i]?.start ?? span.end, end: span.end }));
    const given = (keywords && field(keywords, parameter.name)) ?? ordered[i];
    return bound(parameter, given ?? numberIn(parameter.fallback, span));
  });
}

const isList = (value: Value) => resolve(value).kind === 'list';

function bound({ name, type, parts, keyed }: Parameter, value: Value | undefined): Binding[] {
  if (!parts) return [{ name, type, value }];
  const whole = value && resolve(value);
  return parts.flatMap((part, i) => {
    const byKey = keyed && whole?.kind === 'record' ? field(whole, part.name) : undefined;
    const inOrder = !keyed && whole && isContainer(whole) && whole.kind !== 'call' ? whole.items.at(i) : undefined;
    const item = byKey ?? inOrder;
    // In `{ from: start }`, what looks like a type is the variable's name.
    const target = keyed && part.type ? { name: part.type } : part;
    return bound(target, item && whole !== value ? usedAt(item, item.start, item.end) : item);
  });
}

const SCALAR = /^(?:const )?(?:double|float|int|long|number|[fi](?:32|64)|float(?:32|64)|Double|Float|Int)\b[ &]*$/;

/** Whether a call with these arguments may mean this one of several definitions. */
export function accepts({ parameters }: Definition, args: Value[]): boolean {
  const last = args.at(-1);
  const count = args.length + (last?.kind === 'record' && last.incidental ? last.keys.length - 1 : 0);
  const needed = parameters.filter(({ fallback, rest }) => !fallback && !rest).length;
  if (count < needed || (count > parameters.length && !parameters.some(({ rest }) => rest))) return false;
  return parameters.every(({ type, rest }, i) => {
    const kind = args.at(i)?.kind;
    if (!type || rest || !kind || args[i] === last) return true;
    return kind === 'number'
      ? !/\[\]|^String$/i.test(type)
      : kind === 'unknown' || kind === 'call' || !SCALAR.test(type);
  });
}

export const argumentsIn = (value: Value): Value[] => {
  const target = resolve(value);
  return isContainer(target) ? toArray(target.items) : [];
};
