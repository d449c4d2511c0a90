// LLDB stops counting a `std::list` at a limit, 24 by default, and shows that as its size. Its nodes tell the rest.
import { ENCODINGS, type Table } from '../captured-value';
import { viewOf } from '../base64';
import type { DapClient } from '../client';
import type { Variable } from '../port';
import { hasMemory, readBlock, readPointers } from './bytes';
import { sample, templateOf } from './layout';
import type { Elements } from './memory';

const LIST_TYPE = /^[^<]*list</;
const LIST_PATH = /(_M_next|__next_)(->|\.)\[\d+\]$/;
/** The limits that LLDB's versions have by default. */
const USUAL_LIMITS = [24, 256];
/** Where a node has its element and its link: in libstdc++'s list, in libc++'s, and in a `forward_list`. */
const NODES = [
  [16n, 0n],
  [16n, 8n],
  [8n, 0n],
];

/** All elements of a linked list of which only `listed` were given. Undefined if that is all, or all that can be had. */
export async function restOfList(
  client: DapClient,
  list: Variable,
  listed: Variable[],
  limit: number,
): Promise<Table | Elements | undefined> {
  const isList = LIST_TYPE.test(list.type ?? '') || LIST_PATH.test(listed[0]?.evaluateName ?? '');
  if (client.language !== 'native' || !isList || listed.length < 2) return undefined;
  const addresses = hasMemory(client) ? await client.attempt(() => follow(client, listed, limit)) : undefined;
  if (addresses ? addresses.length === listed.length : !USUAL_LIMITS.includes(listed.length)) return undefined;
  const rest =
    addresses &&
    ((await client.attempt(() => asTable(client, listed, addresses))) ??
      (await client.attempt(() => asCasts(client, listed, addresses))));
  const total = addresses && addresses.length <= limit ? addresses.length : 'what may be more';
  if (!rest || typeof total === 'string')
    client.warnings.add(`The debugger gave ${rest?.count ?? listed.length} of ${total} items of ${list.name}.`);
  return rest;
}

/** The address of each element, up to one more than `limit`. */
async function follow(client: DapClient, listed: Variable[], limit: number): Promise<bigint[] | undefined> {
  const addresses = listed.map(({ memoryReference }) => BigInt(memoryReference!));
  for (const [element, link] of NODES) {
    const after = async (address: bigint) => (await readPointers(client, address - element + link))[0] + element;
    if ((await after(addresses[0])) !== addresses[1]) continue;
    const seen = new Set(addresses);
    // A `forward_list` ends at null. A `list` is a ring through a head, which holds no element.
    for (let next = await after(addresses.at(-1)!); next !== element && seen.size <= limit;) {
      const beyond = await after(next);
      if (beyond === addresses[0]) break;
      if (seen.has(next)) return undefined;
      seen.add(next);
      next = beyond;
    }
    return [...seen];
  }
  return undefined;
}

async function asTable(client: DapClient, listed: Variable[], addresses: bigint[]): Promise<Table> {
  const indices = [0, 1, listed.length - 1];
  const samples = await Promise.all(indices.map((index) => sample(client, listed[index])));
  const extent = Math.max(...samples[0].leaves.map(({ cell }) => cell.at)) + ENCODINGS.f64.size;
  // Rows of a multiple of three bytes join in base64.
  const step = 3 * Math.ceil(extent / 3);
  const rows = await Promise.all(addresses.map((address) => readBlock(client, address, step)));
  const each = await templateOf(
    client,
    samples,
    indices.map((index) => viewOf(rows[index])),
    step,
  );
  return { count: addresses.length, each, block: client.blocks.push(rows.join('')) - 1 };
}

/** For elements that lead elsewhere, such as polygons. */
async function asCasts(client: DapClient, listed: Variable[], addresses: bigint[]): Promise<Elements> {
  const at = async (index: number) => listed[index] ?? client.evaluate(`*(${listed[0].type} *)${addresses[index]}`);
  await at(listed.length);
  return { count: addresses.length, at };
}
