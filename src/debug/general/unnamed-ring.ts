// Linked lists where the debugger shows no addresses, and numbers an object anew each time it is met.
import { fieldsFor } from '../../recognise/mesh/fields';
import type { Compound } from '../captured-value';
import type { DapClient } from '../client';
import type { Variable } from '../port';
import { isNothing, pointee } from './identity';

export interface NodeReader {
  client: DapClient;
  fieldsOf(node: Variable): Promise<Variable[]>;
  /** Reads a node without the fields that lead to other nodes. */
  read(node: Variable, fields: Variable[]): Promise<Compound>;
  /** Whether one more node may be read. */
  admit(count: number): boolean;
}

/** The name of the field that leads to the next node. */
export function linkIn(node: Variable, fields: Variable[]): string | undefined {
  const links = fieldsFor(
    'next',
    fields.map(({ name }) => name),
  ).map((index) => fields[index]);
  return links.find((field) => !isNothing(field) && pointee(field) === pointee(node))?.name;
}

/** Gives a ring if the link comes back to its start. */
export async function readChain(
  reader: NodeReader,
  first: Variable,
  firstFields: Variable[],
  link: string,
): Promise<Compound> {
  const items: Compound[] = [];
  const same = (a: number, b: number) => JSON.stringify(items[a].items) === JSON.stringify(items[b].items);
  let comparable = false;
  for (let node = first, fields = firstFields; ; fields = await reader.fieldsOf(node)) {
    items.push(await reader.read(node, fields));
    const last = items.length - 1;
    const isFirst = last > 0 && same(last, 0) ? await areOne(reader.client, node, first) : undefined;
    if (isFirst) return { type: 'Ring', items: items.slice(0, -1) };
    comparable ||= isFirst === false;
    if (!comparable && last > 3 && same(last - 1, 0) && same(last, 1)) {
      reader.client.warnings.add('The debugger shows no addresses, so the ring ends where its first two nodes recur.');
      return { type: 'Ring', items: items.slice(0, -2) };
    }
    const next = fields.find(({ name }) => name === link);
    if (!next || isNothing(next)) return { items };
    if (!reader.admit(items.length)) return { items, cut: true };
    node = next;
  }
}

/** Undefined if the debugger cannot tell. */
async function areOne(client: DapClient, a: Variable, b: Variable): Promise<boolean | undefined> {
  if (!a.evaluateName || !b.evaluateName || !client.mayEvaluate) return undefined;
  const reply = await client.attempt(() => client.evaluate(`(${a.evaluateName}) == (${b.evaluateName})`));
  return /^(true|false)$/i.test(reply?.value ?? '') ? /^t/i.test(reply!.value) : undefined;
}
