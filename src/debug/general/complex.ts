// C's complex numbers, which debuggers print as one text with six digits.
import type { Variable } from '../port';

const COMPLEX = /^(\S+) \+ (\S+?)(?: \* I|i)$/;

/** The two parts as variables of their own, if this is a complex number. Their digits are rounded. */
export function complexParts(variable: Variable): Variable[] | undefined {
  const { value, type = '', memoryReference } = variable;
  const [, ...digits] = (/complex/i.test(type) && COMPLEX.exec(value)) || [];
  if (digits.length === 0) return undefined;
  const [part, size] = /long double/.test(type)
    ? ['long double', 16n]
    : /float/.test(type)
      ? ['float', 4n]
      : ['double', 8n];
  return ['real', 'imag'].map((name, i) => ({
    name,
    value: digits[i],
    type: part,
    variablesReference: 0,
    memoryReference: memoryReference && `0x${(BigInt(memoryReference) + BigInt(i) * size).toString(16)}`,
  }));
}
