import type { Random } from '../shared/random';
import type { Split, Splitter } from './hull-tree';
import type { LineSet } from './line-set';

/** A point counted from `LineSet.origin`. In the dual plane it is a line. */
export type Test = [number, number];

const SAMPLE_SIZE = 24;
const TESTS = 16;
const DRAWS = 32;
const ALL = 2 ** SAMPLE_SIZE - 1;
const FLATTER_HALF = 2 ** (SAMPLE_SIZE / 2) - 1;

/**
 * Divides a cell of the dual plane along a test line, or vertically, whichever leaves the fewest tests crossing both
 * parts, as judged on a few of its points. `draw` offers tests for a cell. The lines must start in rank order.
 */
export function testSplitter(set: LineSet, random: Random, draw: (lines: Int32Array) => Test): Splitter {
  const inherited: Test[][] = [[]];
  const sample = new Int32Array(SAMPLE_SIZE);
  const spare = new Int32Array(set.count);

  return (lines, depth) => {
    for (let i = 0; i < SAMPLE_SIZE; i++)
      sample[i] = lines[((i * lines.length + random.below(lines.length)) / SAMPLE_SIZE) | 0];
    const tests: Test[] = [];
    const masks: number[] = [];
    const older = inherited[depth];
    for (let i = 0; i < older.length + DRAWS && tests.length < TESTS; i++) {
      const test = older[i] ?? draw(lines);
      let mask = 0;
      for (let j = 0; j < SAMPLE_SIZE; j++) if (set.heightAt(sample[j], test[0], test[1]) > 0) mask |= 1 << j;
      if (!divides(mask, ALL)) continue;
      tests.push(test);
      masks.push(mask);
    }
    inherited[depth + 1] = tests;

    let best = -1;
    let least = costOf(FLATTER_HALF, masks);
    masks.forEach((mask, i) => {
      const cost = costOf(mask, masks) + 1;
      if (cost < least) [best, least] = [i, cost];
    });
    return (best >= 0 && stack(set, lines, tests[best], spare)) || { size: lines.length >> 1, stacked: false };
  };
}

const divides = (test: number, part: number) => (test & part) !== 0 && (test & part) !== part;

/** Each test costs the square root of the size of each part that it crosses. */
function costOf(part: number, tests: number[]): number {
  let size = 0;
  for (let rest = part; rest !== 0; rest &= rest - 1) size++;
  if (3 * Math.min(size, SAMPLE_SIZE - size) < SAMPLE_SIZE) return Infinity;
  const [inside, outside] = [Math.sqrt(size / SAMPLE_SIZE), Math.sqrt(1 - size / SAMPLE_SIZE)];
  let cost = 0;
  for (const test of tests) cost += (divides(test, part) ? inside : 0) + (divides(test, ALL ^ part) ? outside : 0);
  return cost;
}

/** Moves the lines under a point to the front, exactly and in order, unless the parts would be far from even. */
function stack(set: LineSet, lines: Int32Array, test: Test, spare: Int32Array): Split | undefined {
  const { plane, origin } = set;
  const at: Test = [test[0] + origin[0], test[1] + origin[1]];
  if (!at.every(Number.isFinite)) return undefined;
  const [x, y] = [at[0] - origin[0], at[1] - origin[1]];
  const error = set.errorAt(x, y);
  const point = plane.point(...at);
  const count = lines.length;
  let size = 0;
  for (let i = 0, back = count; i < count; i++) {
    const height = set.heightAt(lines[i], x, y);
    const isUnder = Math.abs(height) > error ? height > 0 : plane.side(set.curves[lines[i]], point) > 0;
    spare[isUnder ? size++ : --back] = lines[i];
  }
  plane.release(point);
  if (8 * Math.min(size, count - size) < count) return undefined;
  for (let i = 0; i < count; i++) lines[i] = spare[i < size ? i : count - 1 - i + size];
  return { size, stacked: true };
}
