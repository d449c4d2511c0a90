// How long an adapter says that a list is.
import type { Variable } from '../port';

/** As lldb, Natvis, .NET, Java, Delve, gdb, js-debug and cppdbg put it. A pointer's address may come first. */
const IN_SUMMARY = new RegExp(
  [
    /^(?:0x\w+ |[\w$.]+@\d+ )?(?:\{ ?)?(?:size|count|length|len) ?[=:] ?(-?\d+)/,
    /^[^{]*?\b(?:len: |of length |with )(-?\d+)(?:,| element|$)/,
    /^\w*\((\d+)\) ?\[/,
    /^\{?[\w.<>, ]*\[(\d+)\]\}?$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);
const CAPACITY = /^[^{]*?\b(?:cap: |capacity )(-?\d+)/;

/** Undefined if nothing tells, and for an empty list. */
export function declaredLength({ indexedVariables, value }: Variable): number | undefined {
  const [, ...digits] = IN_SUMMARY.exec(value.slice(0, 200)) ?? [];
  const stated = Number(digits.find(Boolean) ?? 0);
  return (stated < 0 ? stated : Math.max(indexedVariables ?? 0, stated)) || undefined;
}

/** No list that was properly made has such a length. */
export function isSenseless(variable: Variable): boolean {
  const length = declaredLength(variable) ?? 0;
  return length < 0 || length > Number(CAPACITY.exec(variable.value.slice(0, 200))?.[1] ?? Infinity);
}
