// Linked lists and rings among a debugger's variables.
import { LINK_FIELDS } from '../captured-value';
import type { Variable } from '../port';

const NOTHING = /^(null(ptr)?|nil|undefined|none|0x0+)\b|\bnil$/i;
const POINTER = /^(0x[\da-f]+)\b|\(0x([\da-f]+)\)|@(\w+)/i;

export const isNothing = ({ value, variablesReference }: Variable) => !variablesReference || NOTHING.test(value);

export const isLink = ({ name }: Variable) => LINK_FIELDS.includes(name.toLowerCase().replace(/^m_|[_#]/g, ''));

/** A type without what makes it a pointer. */
export const pointee = ({ type = '' }: Variable) => type.replace(/\b(const|mut|struct)\b|[*&\s]/g, '');

/** What tells an object from every other, where the adapter shows that. */
export function identityOf(variable: Variable): string {
  const [, ...shown] = POINTER.exec(variable.value.split('{', 1)[0].slice(0, 200)) ?? [];
  const place = shown.find(Boolean) ?? variable.memoryReference;
  if (place === undefined) return `#${variable.variablesReference}`;
  return `${place.toLowerCase().replace(/^(0x)?0*/, '')} ${pointee(variable)}`;
}
