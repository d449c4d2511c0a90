import { setTimeout as rest } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { crossCheck } from '../../../src/engines/cross-check';
import { CURVED_MIXES, forAll, plannerOf, scenes, seeds } from '../support/scenes';

// With PROPERTY_RUNS=20 this is the long hunt of docs/figures.md. It comes in batches with a rest before each,
// because Vitest gives up on a worker that is silent for a minute.
test.for([...Array(12).keys()])('all engines that apply agree on degenerate scenes, batch %i', async (batch) => {
  await rest(10);
  const scene = fc.oneof(
    { arbitrary: scenes(10), weight: 6 },
    { arbitrary: scenes(30), weight: 2 },
    { arbitrary: scenes(6, CURVED_MIXES), weight: 2 },
  );
  forAll(
    [scene, seeds],
    ({ rows, queries }, seed) => {
      const ran = crossCheck(plannerOf(rows, { seed }), queries.flat()).filter(({ refusal }) => !refusal);
      expect(ran.length).toBeGreaterThan(1);
      expect(ran.filter(({ differing }) => differing > 0)).toEqual([]);
    },
    100,
    batch,
  );
});
