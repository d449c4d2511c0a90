// Contiguous arrays in C, C++, Rust and Go: the layout is learnt from the first elements and checked against the last.
import { viewOf } from '../base64';
import type { Table } from '../captured-value';
import type { DapClient } from '../client';
import { indexOf } from '../general/children';
import { declaredLength } from '../general/length';
import type { Variable } from '../port';
import { hasMemory, readBlock } from './bytes';
import { expect, sample, templateOf } from './layout';

export interface Elements {
  count: number;
  at(index: number): Promise<Variable>;
  /** Reaching an element takes a step for each one before it. */
  isLinked?: boolean;
}

/** Shorter arrays take fewer requests by the general route. */
const MIN_ELEMENTS = 16;
export const MAX_BYTES = 256 * 2 ** 20;
const LINKED_TYPE = /^[^<]*(list|set|map)</i;
/** A typedef hides the container, but the way to its elements does not. */
const LINKED_PATH = /(_M_next|_M_nxt|_M_header[^[]*|__next_)(->|\.)\[\d+\]$/;
/** On anything else, such as a map, a subscript may insert. */
const SUBSCRIPTED = /^[^<]*(vector|array|span)<|\[\d+\]$/;

export function elementsOf(client: DapClient, variable: Variable): Elements {
  const { type = '', evaluateName, variablesReference } = variable;
  const at = async (index: number) => {
    const page = await client.variables(variablesReference, { start: index, count: 1 });
    const listed = page.find((item) => indexOf(item) === index);
    expect(listed ?? SUBSCRIPTED.test(type));
    return listed ?? client.evaluate(`(${evaluateName})[${index}]`);
  };
  return { count: declaredLength(variable) ?? 0, at, isLinked: LINKED_TYPE.test(type) || type.startsWith('map[') };
}

/** The last element, unless that is slow to reach. */
async function lastOf({ count, at, isLinked }: Elements): Promise<Variable> {
  expect(!isLinked && !LINKED_PATH.test((await at(0)).evaluateName ?? ''));
  return at(count - 1);
}

/** Whether a long list ends outside the program's memory. */
export async function isUnmapped(client: DapClient, elements: Elements): Promise<boolean> {
  if (!hasMemory(client) || elements.count < MIN_ELEMENTS) return false;
  const address = (await client.attempt(() => lastOf(elements)))?.memoryReference;
  return !!address && !(await client.attempt(() => readBlock(client, BigInt(address), 1)));
}

/** Undefined if the array cannot be read this way. */
export async function readTable(client: DapClient, elements: Elements): Promise<Table | undefined> {
  const { count, at, isLinked } = elements;
  if (!hasMemory(client) || isLinked || count < MIN_ELEMENTS || count > MAX_BYTES / 4) return undefined;
  return client.attempt(async () => {
    const [first, second] = await Promise.all([0, 1].map(async (index) => sample(client, await at(index))));
    const step = Number(second.address - first.address);
    expect(step > 0 && step * count <= MAX_BYTES);
    const last = await sample(client, await lastOf(elements));
    expect(last.address === first.address + BigInt(step * (count - 1)));
    const data = await readBlock(client, first.address, step * count);
    const rows = [0, 1, count - 1].map((index) => rowOf(data, index * step, step));
    const each = await templateOf(client, [first, second, last], rows, step);
    return { count, each, block: client.blocks.push(data) - 1 };
  });
}

/** Decodes one element's bytes without decoding the whole block. */
function rowOf(data: string, start: number, size: number): DataView {
  const group = Math.floor(start / 3);
  const view = viewOf(data.slice(4 * group, 4 * Math.ceil((start + size) / 3)));
  return new DataView(view.buffer, view.byteOffset + start - 3 * group, size);
}
