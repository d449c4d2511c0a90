// Finding one's way in a C++ object.
import type { DapClient } from '../client';
import { childrenOf } from '../general/children';
import type { Variable } from '../port';

const MAX_FIELDS = 100;

export const fieldsOf = async (client: DapClient, variable: Variable) =>
  (await childrenOf(client, variable, MAX_FIELDS)).items;

/** A debugger lists a base class as a field that has the name of its type. */
const isBase = ({ name }: Variable) => /<|::/.test(name);

async function search(client: DapClient, fields: Variable[], wanted: string): Promise<Variable | undefined> {
  const own = fields.find(({ name }) => name === wanted);
  for (const base of own ? [] : fields.filter(isBase)) {
    const inherited = await search(client, await fieldsOf(client, base), wanted);
    if (inherited) return inherited;
  }
  return own;
}

/** Follows a path of members, inherited ones too. Throws if one is missing. */
export async function member(client: DapClient, from: Variable | Variable[], ...path: string[]): Promise<Variable> {
  const fields = Array.isArray(from) ? from : await fieldsOf(client, from);
  const found = await search(client, fields, path[0]);
  if (!found) throw new Error(`There is no member ${path[0]}.`);
  return path.length > 1 ? member(client, found, ...path.slice(1)) : found;
}

/** Throws if the debugger does not tell. */
export const placeOfMember = ({ memoryReference }: Variable) => BigInt(memoryReference!);
