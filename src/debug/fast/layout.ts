// Where the numbers of an element lie in its bytes. It is learnt from a few elements, and checked against each.
import { ENCODINGS, type Cell, type Encoding, type Template } from '../captured-value';
import type { DapClient } from '../client';
import { childrenOf, type Children } from '../general/children';
import { complexParts } from '../general/complex';
import { sizeOf } from '../general/digits';
import { addressOf } from '../general/identity';
import { digitsOf } from '../general/scalars';
import type { Variable } from '../port';

const MAX_LEAVES = 64;
/** What an element leads to, or may hold in place of something else, cannot be read from its bytes. */
const INDIRECT =
  /[*&]|^(\[\]|map\[|interface)|_ptr<|\b(Box|Rc|Arc|Option|Result|Vec|vector|optional|variant|reference_wrapper)</;
/** Eigen's matrices need their order of storage. */
const MATRIX = /DenseStorage<\w+, \d+, (?!1,)\d+, (?!1,)/;
/** A list that is empty in the samples need not be so in the other elements. */
const EMPTY = /\b(size=0|len: 0|nil)\b/;
const ENCODING_OF: [RegExp, Encoding][] = [
  [/^(double|f64|float64)$/, 'f64'],
  [/^(float|f32|float32)$/, 'f32'],
  [/^(int|i32|int32_t|int32)$/, 'i32'],
  [/^(unsigned int|u32|uint32_t|uint32)$/, 'u32'],
  [/^(long long|i64|int64_t|int64)$/, 'i64'],
  [/^(unsigned long long|u64|uint64_t|uint64)$/, 'u64'],
];

interface Leaf {
  variable: Variable;
  cell: Cell;
}

export interface Sample {
  address: bigint;
  template: Template;
  leaves: Leaf[];
}

export function expect(condition: unknown): asserts condition {
  if (!condition) throw new Error('This list has no plain layout.');
}

export async function sample(client: DapClient, element: Variable): Promise<Sample> {
  const address = await addressOf(client, element);
  const leaves: Leaf[] = [];
  let visited = 0;
  async function describe(variable: Variable): Promise<Template> {
    const { type = '', value } = variable;
    expect(++visited <= 2 * MAX_LEAVES && !INDIRECT.test(type) && !MATRIX.test(type) && !EMPTY.test(value));
    if (digitsOf(variable) !== undefined && !/char|^([iu]8|u?int8|byte)$/.test(type)) {
      const cell: Cell = { at: Number((await addressOf(client, variable)) - address), step: 0, as: 'f64' };
      leaves.push({ variable, cell });
      return cell;
    }
    const parts = complexParts(variable);
    if (!parts && (!variable.variablesReference || /^(string|std::.*string.*)$/.test(type))) return null;
    const { items, isList, wanted }: Children = parts
      ? { items: parts, isList: false }
      : await childrenOf(client, variable, MAX_LEAVES);
    expect(wanted === undefined);
    const templates = [];
    for (const item of items) templates.push(await describe(item));
    return { type: variable.type, keys: isList ? undefined : items.map(({ name }) => name), items: templates };
  }
  return { address, template: await describe(element), leaves };
}

/** The template of elements that lie `step` bytes apart. `rows` holds the bytes of each sample. */
export async function templateOf(
  client: DapClient,
  samples: Sample[],
  rows: DataView[],
  step: number,
): Promise<Template> {
  const [{ template, leaves }] = samples;
  expect(leaves.length > 0 && samples.every((other) => JSON.stringify(other.template) === JSON.stringify(template)));
  for (const [i, { variable, cell }] of leaves.entries()) {
    const shown = samples.map((other) => other.leaves[i].variable);
    const fitting = (await candidates(client, variable)).filter((as) =>
      shown.every((leaf, k) => holds(rows[k], cell.at, as, leaf)),
    );
    // Samples of zero fit several encodings, and the wrong one would misread the rest.
    expect(fitting.length === 1);
    Object.assign(cell, { step, as: fitting[0] });
  }
  return template;
}

/** The encodings that a number's type allows. Behind a typedef, its size narrows them down. */
async function candidates(client: DapClient, variable: Variable): Promise<Encoding[]> {
  const { type = '' } = variable;
  if (client.language === 'go' && /^u?int$/.test(type)) return [type === 'int' ? 'i64' : 'u64'];
  const named = ENCODING_OF.find(([names]) => names.test(type.replace(/^const /, '')));
  if (named) return [named[1]];
  if (client.language === 'go') return ['f64', 'f32'];
  const size = await sizeOf(client, variable);
  const sign = /unsigned|size|^u/.test(type) ? 'u' : 'i';
  const all = Object.keys(ENCODINGS) as Encoding[];
  return all.filter((as) => ENCODINGS[as].size === size && (as[0] === 'f' || as[0] === sign));
}

function holds(row: DataView, at: number, as: Encoding, leaf: Variable): boolean {
  if (at < 0 || at + ENCODINGS[as].size > row.byteLength) return false;
  const [held, shown] = [Number(ENCODINGS[as].read(row, at)), Number(digitsOf(leaf))];
  // Some adapters show too few digits, which is one reason to read the bytes.
  return Object.is(held, shown) || Math.abs(held - shown) <= (as[0] === 'f' ? 1e-5 * Math.abs(shown) : 0);
}
