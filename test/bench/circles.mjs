// One face among large circles, in this process.
import assert from 'node:assert/strict';
import { median, printRow, product, timed, times, unit } from './support.mjs';

printRow('Circles', 'One face');
for (const count of [2000, 20_000]) {
  const runs = times(7, () => {
    const coords = Float64Array.from(times(count, () => [unit(), unit(), 0.2 + 0.4 * unit(), 0]).flat());
    const curves = {
      count,
      kinds: new Uint8Array(count).fill(product.CIRCLE),
      coords,
      through: new Float64Array(2 * count),
    };
    const { result, milliseconds } = timed(() => new product.Planner(curves).faces([0.5, 0.5], 'incremental'));
    assert.ok(result.faces[0].area < 1000 / count ** 2);
    return milliseconds;
  });
  printRow(count, `${Math.round(median(runs))} ms`);
}
