// One face query after preprocessing, beside one pass of half-plane clipping in plain doubles.
import assert from 'node:assert/strict';
import { innerPoints, longCurves, median, printRow, product, timed, times } from './support.mjs';

const QUERIES = 2000;

/** Cuts a large square down to the face of (x, y). A line that leaves every corner inside costs one test a corner. */
function clip({ count, coords }, x, y) {
  let corners = [-9, -9, 9, -9, 9, 9, -9, 9];
  for (let at = 0; at < 4 * count; at += 4) {
    let a = coords[at + 1] - coords[at + 3];
    let b = coords[at + 2] - coords[at];
    let c = -a * coords[at] - b * coords[at + 1];
    const sign = a * x + b * y + c < 0 ? -1 : 1;
    a *= sign;
    b *= sign;
    c *= sign;
    let i = 0;
    while (i < corners.length && a * corners[i] + b * corners[i + 1] + c >= 0) i += 2;
    if (i < corners.length) corners = cut(corners, a, b, c);
  }
  return corners.length / 2;
}

function cut(corners, a, b, c) {
  return times(corners.length / 2, (i) => {
    const [x1, y1, x2, y2] = times(4, (k) => corners[(2 * i + k) % corners.length]);
    const [from, to] = [a * x1 + b * y1 + c, a * x2 + b * y2 + c];
    const t = from / (from - to);
    return [...(from >= 0 ? [x1, y1] : []), ...(from >= 0 !== to >= 0 ? [x1 + t * (x2 - x1), y1 + t * (y2 - y1)] : [])];
  }).flat();
}

printRow('Lines', 'Preprocessing', 'Query', 'Clipping', 'Times as fast');
for (const count of [100_000, 1_000_000]) {
  const planner = new product.Planner(longCurves(product.LINE, count));
  const preprocessing = timed(() => planner.implicitFace(0, 0)).milliseconds;
  const rounds = times(7, () => {
    const points = times(QUERIES, () => innerPoints(1));
    const ours = timed(() => planner.transient(() => points.map((at) => planner.implicitFace(...at).sideCount)));
    const theirs = timed(() => points.slice(0, 10).map((at) => clip(planner.curves, ...at)));
    assert.deepEqual(ours.result.slice(0, 10), theirs.result);
    return [ours.milliseconds / QUERIES, theirs.milliseconds / 10];
  });
  const [query, pass] = [0, 1].map((column) => median(rounds.map((round) => round[column])));
  const cells = [`${(preprocessing / 1000).toFixed(1)} s`, `${Math.round(1000 * query)} µs`, `${pass.toFixed(1)} ms`];
  printRow(count, ...cells, Math.round(pass / query));
}
