// Callers in JavaScript have no type checker, so each option is checked here.
import { InputError } from '../../model/errors';
import { FILL_RULES } from '../referee';
import type { RefereeOptions } from './types';

export function oneOf<Choice extends string>(name: string, value: unknown, choices: readonly Choice[]): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new InputError(`${name} must be one of ${choices.join(', ')}; got ${String(value)}.`);
}

export function checkedOptions({ fill, tolerance, maxVertices }: RefereeOptions): RefereeOptions {
  for (const [name, value] of Object.entries({ tolerance, maxVertices }))
    if (value !== undefined && !(Number.isFinite(value) && value >= 0))
      throw new InputError(`${name} needs a number that is not negative; got ${String(value)}.`);
  return { fill: fill === undefined ? undefined : oneOf('fill', fill, FILL_RULES), tolerance, maxVertices };
}
