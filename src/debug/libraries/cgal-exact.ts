// CGAL's exact kernel keeps an interval for each number, and computes the fraction only when it must. Its handles do
// not tell a debugger what they point to, so both are read from memory. Nothing is made to compute.
import { equalsFraction } from '../../numbers/rational';
import type { CapturedValue, Scalar } from '../captured-value';
import type { DapClient } from '../client';
import { readPointers, readView } from '../fast/bytes';
import { expect } from '../fast/layout';
import { fraction } from '../general/scalars';
import type { Variable } from '../port';
import { placeOfMember } from './members';

/** A table of virtual functions and a count of references come before the intervals. */
const INTERVALS_AT = 16n;
const [INTERVAL_BYTES, INTEGER_BYTES] = [16, 16];
const MAX_LIMBS = 4096;

type Interval = [low: number, high: number];
type Make = (numbers: CapturedValue[]) => CapturedValue;

export const pointOf: Make = (items) => ({ type: 'Point', keys: ['x', 'y'], items });
const figure =
  (type: string, ...keys: string[]): Make =>
  (numbers) => ({ type, keys, items: keys.map((_, i) => pointOf(numbers.slice(2 * i, 2 * i + 2))) });

/** How many numbers each kind has. A vector is no position. */
const KINDS: Record<string, [count: number, make: Make]> = {
  Interval_nt: [1, ([number]) => number],
  Point_2: [2, pointOf],
  Vector_2: [0, () => null],
  Segment_2: [4, figure('Segment', 'source', 'target')],
  Ray_2: [4, figure('Ray', 'source', 'target')],
  Iso_rectangle_2: [4, figure('Box', 'min', 'max')],
  Triangle_2: [6, figure('Triangle', 'a', 'b', 'c')],
  Line_2: [3, (items) => ({ type: 'Line', keys: ['a', 'b', 'c'], items })],
};

export const readLazy = (client: DapClient, base: Variable) =>
  lazyAt(client, placeOfMember(base), /^CGAL::Lazy<CGAL::(\w+)/.exec(base.name)![1]);

export async function lazyAt(client: DapClient, handle: bigint, kind: string): Promise<CapturedValue> {
  const [count, make] = KINDS[kind];
  if (count === 0) return make([]);
  const start = (await readPointers(client, handle))[0] + INTERVALS_AT;
  const view = await readView(client, start, count * INTERVAL_BYTES + 8);
  const [own, exact] = [intervalsIn(view, count), view.getBigUint64(count * INTERVAL_BYTES, true)];
  const isLazy = exact === 0n || exact === start;
  // A point or a number keeps its own intervals up to date. A larger object gets new ones beside its fractions.
  const isCurrent = isLazy || count <= 2;
  if (isCurrent && own.every(([low, high]) => low === high))
    return make(own.map(([, high]) => ({ number: String(high) })));
  const current = isCurrent ? own : intervalsIn(await readView(client, exact, count * INTERVAL_BYTES), count);
  const fractionsAt = isCurrent ? exact : exact + BigInt(count * INTERVAL_BYTES);
  const numbers = isLazy ? undefined : await client.attempt(() => fractionsWithin(client, fractionsAt, current));
  return make(numbers ?? current.map((interval) => middleOf(client, interval)));
}

/** The lower limit is stored with its sign turned. */
function intervalsIn(view: DataView, count: number): Interval[] {
  const at = (i: number) => view.getFloat64(8 * i, true);
  return Array.from({ length: count }, (_, i) => [-at(2 * i), at(2 * i + 1)]);
}

function middleOf(client: DapClient, [low, high]: Interval): Scalar {
  expect(low <= high);
  if (low < high)
    client.warnings.add(
      'CGAL has only an interval for some coordinates, and a double may not hold them. Their middles are shown. ' +
        'After CGAL::exact(), the nearest doubles are.',
    );
  return { number: String(low < high ? low / 2 + high / 2 : high) };
}

/** Throws unless each fraction lies in its interval, which shows that the layout is the expected one. */
function fractionsWithin(client: DapClient, address: bigint, intervals: Interval[]): Promise<Scalar[]> {
  const read = async ([low, high]: Interval, i: number) => {
    const [numerator, denominator] = await ratioAt(client, address + BigInt(2 * INTEGER_BYTES * i));
    const scalar = fraction(numerator, denominator);
    const value = Number(scalar.number);
    expect(low <= value && value <= high && (low < high || equalsFraction(value, numerator, denominator)));
    return scalar;
  };
  return Promise.all(intervals.map(read));
}

/** GMP's `mpq_t`: two integers, each a capacity, a signed count of limbs, and a pointer to those. */
async function ratioAt(client: DapClient, address: bigint): Promise<bigint[]> {
  const view = await readView(client, address, 2 * INTEGER_BYTES);
  const integer = async (at: number) => {
    const size = view.getInt32(at + 4, true);
    expect(Math.abs(size) <= Math.min(MAX_LIMBS, Math.max(1, view.getInt32(at, true))));
    const limbs = size === 0 ? [] : await readPointers(client, view.getBigUint64(at + 8, true), Math.abs(size));
    return BigInt(Math.sign(size)) * limbs.reduceRight((sum, limb) => (sum << 64n) + limb, 0n);
  };
  const ratio = await Promise.all([0, INTEGER_BYTES].map(integer));
  expect(ratio[1] > 0n);
  return ratio;
}

/** Boost's and GMP's rationals hold an `mpq_t`, and CGAL's `Gmpq` points to one. */
export async function readExactNumber(client: DapClient, holder: Variable): Promise<CapturedValue> {
  const place = placeOfMember(holder);
  const [address] = holder.name.startsWith('CGAL::') ? await readPointers(client, place) : [place];
  const [numerator, denominator] = await ratioAt(client, address);
  return fraction(numerator, denominator);
}
