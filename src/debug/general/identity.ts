// Where a debugger's variables lie, and which of them are one object.
import type { DapClient } from '../client';
import type { Language, Variable } from '../port';

const NOTHING = /^(<?(null(ptr)?|nil|undefined|none|0x0+|invalid address)\b)|\bnil$/i;
const POINTER = /^(?:\(.*?\) )?@?(0x[\da-f]+)\b/i;
/** Where a summary gives the object's own address or number. */
const SHOWN: Partial<Record<Language, RegExp>> = {
  java: /^[\w$.[\]]+@(\d+)/,
  python: /^<[\w.<>]+ object at (0x[\da-f]+)>$/i,
  ruby: /^#<[\w:]+:(0x[\da-f]+)/,
};

export const isNothing = ({ value, variablesReference }: Variable) => !variablesReference || NOTHING.test(value);

/** A type without what makes it a pointer. */
export const pointee = ({ type = '' }: Variable) => type.replace(/\b(const|mut|struct)\b|[*&\s]/g, '');

/** Where a pointer or a reference of C, C++ or Rust leads. */
export function targetOf({ value }: Variable): bigint | undefined {
  const [, address] = POINTER.exec(value.slice(0, 400)) ?? [];
  return address ? BigInt(address) : undefined;
}

export async function addressOf(client: DapClient, { memoryReference, evaluateName }: Variable): Promise<bigint> {
  const asked = client.language === 'go' ? `uintptr(&(${evaluateName}))` : `&(${evaluateName})`;
  const isGiven = memoryReference && client.language !== 'go';
  const shown = isGiven ? memoryReference : evaluateName && (await client.evaluate(asked)).value;
  return BigInt(/0x[\da-f]+|^\d+$/i.exec(shown ?? '')![0]);
}

/** The place of the object that a variable is or points to, if the debugger tells. */
export async function placeOf(client: DapClient, variable: Variable): Promise<string | undefined> {
  const { language } = client;
  const { value, type = '', evaluateName, memoryReference } = variable;
  if (language === 'go') {
    if (!client.mayEvaluate || !evaluateName || !type.startsWith('*')) return undefined;
    const shown = await client.attempt(() => client.evaluate(`uintptr(${evaluateName})`));
    return /0x[\da-f]+/.exec(shown?.value ?? '')?.[0];
  }
  if (language !== 'native') return language && SHOWN[language]?.exec(value.slice(0, 400))?.[1];
  const address = targetOf(variable) ?? (/^0x[\da-f]+$/i.test(memoryReference ?? '') ? BigInt(memoryReference!) : 0n);
  return address > 0n && address < 2n ** 64n - 1n ? `0x${address.toString(16)}` : undefined;
}
