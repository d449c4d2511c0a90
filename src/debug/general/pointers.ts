// Pointers that an adapter does not open as what they point to.
import type { DapClient } from '../client';
import type { Variable } from '../port';
import { targetOf } from './identity';
import { declaredLength } from './length';

/** Rust's formatters do not look through a reference to these. */
const RUST_COLLECTION = /^[\w:]*\b(Vec|VecDeque|HashMap|HashSet|BTreeMap|BTreeSet)<.* \*$/;
const MAX_NAME_LENGTH = 200;

export async function dereferenced(client: DapClient, variable: Variable): Promise<Variable> {
  const { type = '', evaluateName, variablesReference } = variable;
  // Delve gives a pointer one nameless child.
  if (client.language === 'go' && type.startsWith('*'))
    return (await client.variables(variablesReference))[0] ?? variable;
  if (!client.mayEvaluate || !RUST_COLLECTION.test(type) || declaredLength(variable)) return variable;
  const target = await client.attempt(() => client.evaluate(`*${evaluateName}`));
  const place = target?.memoryReference;
  if (place && BigInt(place) === targetOf(variable)) return target;
  if (variable.value.startsWith('0x'))
    client.warnings.add(`The debugger cannot open the collection behind ${variable.name}.`);
  return variable;
}

/** Delve's name for a node grows with each link that leads to it, so a long one is replaced by the node's address. */
export async function shortened(client: DapClient, variable: Variable, place: string): Promise<Variable> {
  if (client.language !== 'go' || (variable.evaluateName ?? '').length < MAX_NAME_LENGTH) return variable;
  return (await client.attempt(() => client.evaluate(`(*"${variable.type!.slice(1)}")(${place})`))) ?? variable;
}
