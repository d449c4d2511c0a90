// What the exact oracle finds in polygon-clipping's xor of two random triangles.
import fc from 'fast-check';
import clipping from 'polygon-clipping';
import { build } from '../../scripts/lib/extension.mjs';

build('library');
const { check, judge } = await import('../../dist/library.mjs');

function outcomeOf(a, b) {
  let result;
  try {
    result = clipping.xor([a], [b]);
  } catch {
    return 'throws';
  }
  return judge(result, 'xor', [a, b]).verdict;
}

for (const divisor of [1, 10]) {
  const number = fc.integer({ min: 0, max: 9 }).map((digit) => digit / divisor);
  const corners = fc.array(fc.tuple(number, number), { minLength: 3, maxLength: 3 });
  const triangle = corners.filter((ring) => check(ring).shapes[0].valid);
  const outcomes = {};
  for (const pair of fc.sample(fc.tuple(triangle, triangle), { seed: 1, numRuns: 5000 }))
    (outcomes[outcomeOf(...pair)] ??= { count: 0, first: JSON.stringify(pair) }).count++;
  console.log(`Steps of ${1 / divisor}:`, outcomes);
}
