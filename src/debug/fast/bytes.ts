// A paused program's memory.
import { byteLengthOf, viewOf } from '../base64';
import type { DapClient } from '../client';
import { readGoHeap } from './go-heap';

export const hasMemory = ({ adapter, language }: DapClient) =>
  language === 'go' || (language === 'native' && !!adapter.capabilities.supportsReadMemoryRequest);

/** So many bytes in base64. Throws unless all can be read. */
export async function readBlock(client: DapClient, address: bigint, count: number): Promise<string> {
  // lldb-dap 19 exits on a request that it does not offer.
  const isOffered = client.adapter.capabilities.supportsReadMemoryRequest;
  const request = { memoryReference: `0x${address.toString(16)}`, count };
  const offered = isOffered
    ? await client.attempt(() => client.request<{ data?: string }>('readMemory', request))
    : undefined;
  const data = offered?.data ?? (client.language === 'go' ? await readGoHeap(client, address, count) : '');
  if (byteLengthOf(data) !== count) throw new Error('This memory cannot be read.');
  return data;
}

export const readView = async (client: DapClient, address: bigint, count: number) =>
  viewOf(await readBlock(client, address, count));

/** Programs are taken to have pointers of 64 bits. */
export async function readPointers(client: DapClient, address: bigint, count = 1): Promise<bigint[]> {
  const view = await readView(client, address, 8 * count);
  return Array.from({ length: count }, (_, i) => view.getBigUint64(8 * i, true));
}
