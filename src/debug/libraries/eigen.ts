import { ENCODINGS, type CapturedValue, type Encoding } from '../captured-value';
import type { DapClient } from '../client';
import { readBlock } from '../fast/bytes';
import { expect } from '../fast/layout';
import { MAX_BYTES } from '../fast/memory';
import { addressOf, targetOf } from '../general/identity';
import { MAX_ROW, transposed } from '../matrix';
import type { Variable } from '../port';
import { fieldsOf, member } from './members';

/** The scalar, the capacity, the rows, the columns and the options. A size that is not fixed is -1. */
const STORAGE = /DenseStorage<([^,]+), (-?\d+), (-?\d+), (-?\d+), (\d+)/;
const ROW_MAJOR = 1;
const SCALARS: Record<string, Encoding> = {
  double: 'f64',
  float: 'f32',
  int: 'i32',
  'unsigned int': 'u32',
  'long long': 'i64',
};

/** A matrix as a list of its rows, or a vector as a list of numbers. */
export async function readMatrix(client: DapClient, storage: Variable): Promise<CapturedValue> {
  const [, scalar, capacity, ...numbers] = STORAGE.exec(storage.type!)!;
  const fields = await fieldsOf(client, storage);
  const size = async (fixed: string, name: string) =>
    Number(fixed === '-1' ? (await member(client, fields, name)).value : fixed);
  const [rows, columns] = [await size(numbers[0], 'm_rows'), await size(numbers[1], 'm_cols')];
  const as = SCALARS[scalar];
  const bytes = ENCODINGS[as].size;
  expect(rows >= 0 && columns >= 0 && rows * columns * bytes <= MAX_BYTES);
  if (rows * columns === 0) return { items: [] };

  const data = await member(client, fields, 'm_data');
  const address = capacity === '-1' ? targetOf(data)! : await addressOf(client, data);
  const block = client.blocks.push(await readBlock(client, address, rows * columns * bytes)) - 1;
  if (numbers.slice(0, 2).includes('1')) return { count: rows * columns, each: { at: 0, step: bytes, as }, block };
  const steps = Number(numbers[2]) & ROW_MAJOR ? [columns * bytes, bytes] : [bytes, rows * bytes];
  const table = (count: number, length: number, [step, across]: number[]) => {
    expect(length <= MAX_ROW);
    return { count, each: { items: Array.from({ length }, (_, i) => ({ at: i * across, step, as })) }, block };
  };
  const [isByColumns, doubt] = transposed(rows, columns, as[0] === 'f');
  if (doubt) client.warnings.add(doubt);
  return isByColumns ? { keys: ['T'], items: [table(columns, rows, steps.toReversed())] } : table(rows, columns, steps);
}
