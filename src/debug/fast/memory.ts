// Contiguous arrays in C, C++ and Rust: the layout is learnt from the first elements and checked against the last.
import { byteLengthOf, viewOf } from '../base64';
import type { DapClient } from '../client';
import { ENCODINGS, type Cell, type Encoding, type Table, type Template } from '../captured-value';
import { childrenOf } from '../general/children';
import { digitsOf, sizeOf } from '../general/scalars';
import type { Variable } from '../port';

export interface Elements {
  count: number;
  at(index: number): Promise<Variable>;
}

/** Shorter arrays take fewer requests by the general route. */
const MIN_ELEMENTS = 16;
const MAX_BYTES = 256 * 2 ** 20;
const MAX_LEAVES = 64;
/** What an element leads to, or may hold in place of something else, cannot be read from its bytes. */
const INDIRECT = /[*&]|_ptr<|\b(Box|Rc|Arc|Option|Result|Vec|vector|optional|variant|reference_wrapper)</;
const ENCODING_OF: [RegExp, Encoding][] = [
  [/^(double|f64)$/, 'f64'],
  [/^(float|f32)$/, 'f32'],
  [/^(int|i32|int32_t)$/, 'i32'],
  [/^(unsigned int|u32|uint32_t)$/, 'u32'],
  [/^(long long|i64|int64_t)$/, 'i64'],
  [/^(unsigned long long|u64|uint64_t)$/, 'u64'],
];

interface Leaf {
  variable: Variable;
  cell: Cell;
}

interface Sample {
  address: bigint;
  template: Template;
  leaves: Leaf[];
}

/** Undefined if the array cannot be read this way. */
export async function readTable(client: DapClient, elements: Elements): Promise<Table | undefined> {
  const { count } = elements;
  if (!client.adapter.capabilities.supportsReadMemoryRequest || client.language !== 'native' || count < MIN_ELEMENTS)
    return undefined;
  return client.attempt(async () => {
    const indices = [0, 1, count - 1];
    const samples = await Promise.all(indices.map(async (index) => sample(client, await elements.at(index))));
    const [{ address, template, leaves }, second, last] = samples;
    const step = Number(second.address - address);
    expect(step > 0 && step * count <= MAX_BYTES && last.address === address + BigInt(step * (count - 1)));
    expect(leaves.length > 0 && samples.every((other) => JSON.stringify(other.template) === JSON.stringify(template)));

    const request = { memoryReference: `0x${address.toString(16)}`, count: step * count };
    const { data = '' } = await client.request<{ data?: string }>('readMemory', request);
    expect(byteLengthOf(data) === step * count);
    const rows = indices.map((index) => rowOf(data, index * step, step));
    for (const [i, { variable, cell }] of leaves.entries()) {
      const shown = samples.map((other) => other.leaves[i].variable);
      const fitting = (await candidates(client, variable)).filter((as) =>
        shown.every((leaf, k) => holds(rows[k], cell.at, as, leaf)),
      );
      // Samples of zero fit several encodings, and the wrong one would misread the rest.
      expect(fitting.length === 1);
      Object.assign(cell, { step, as: fitting[0] });
    }
    return { count, each: template, block: client.blocks.push(data) - 1 };
  });
}

function expect(condition: boolean): asserts condition {
  if (!condition) throw new Error('This array has no plain layout.');
}

async function sample(client: DapClient, element: Variable): Promise<Sample> {
  const address = await addressOf(client, element);
  const leaves: Leaf[] = [];
  let visited = 0;
  async function describe(variable: Variable): Promise<Template> {
    expect(++visited <= 2 * MAX_LEAVES && !INDIRECT.test(variable.type ?? ''));
    if (digitsOf(variable) !== undefined && !/char|^[iu]8$/.test(variable.type ?? '')) {
      const cell: Cell = { at: Number((await addressOf(client, variable)) - address), step: 0, as: 'f64' };
      leaves.push({ variable, cell });
      return cell;
    }
    if (!variable.variablesReference) return null;
    const { items, isList, wanted } = await childrenOf(client, variable, MAX_LEAVES);
    expect(wanted === undefined);
    const templates = [];
    for (const item of items) templates.push(await describe(item));
    return { type: variable.type, keys: isList ? undefined : items.map(({ name }) => name), items: templates };
  }
  return { address, template: await describe(element), leaves };
}

async function addressOf(client: DapClient, { memoryReference, evaluateName }: Variable): Promise<bigint> {
  const shown = memoryReference ?? (evaluateName && (await client.evaluate(`&(${evaluateName})`)).value);
  return BigInt(/0x[\da-f]+/i.exec(shown ?? '')![0]);
}

/** The encodings that a number's type allows. Behind a typedef, its size narrows them down. */
async function candidates(client: DapClient, variable: Variable): Promise<Encoding[]> {
  const { type = '' } = variable;
  const named = ENCODING_OF.find(([names]) => names.test(type.replace(/^const /, '')));
  if (named) return [named[1]];
  const size = await sizeOf(client, variable);
  const sign = /unsigned|size|^u/.test(type) ? 'u' : 'i';
  const all = Object.keys(ENCODINGS) as Encoding[];
  return all.filter((as) => ENCODINGS[as].size === size && (as[0] === 'f' || as[0] === sign));
}

/** Decodes one element's bytes without decoding the whole block. */
function rowOf(data: string, start: number, size: number): DataView {
  const group = Math.floor(start / 3);
  const view = viewOf(data.slice(4 * group, 4 * Math.ceil((start + size) / 3)));
  return new DataView(view.buffer, view.byteOffset + start - 3 * group, size);
}

function holds(row: DataView, at: number, as: Encoding, leaf: Variable): boolean {
  if (at < 0 || at + ENCODINGS[as].size > row.byteLength) return false;
  const [held, shown] = [Number(ENCODINGS[as].read(row, at)), Number(digitsOf(leaf))];
  // Some adapters show too few digits, which is one reason to read the bytes.
  return Object.is(held, shown) || Math.abs(held - shown) <= (as[0] === 'f' ? 1e-5 * Math.abs(shown) : 0);
}
