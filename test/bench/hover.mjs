// Face under the Pointer and Shoot Ray among long segments, each query as the panel's worker answers it.
import { longCurves, median, printRow, product, timed, times, unit } from './support.mjs';

const planner = new product.Planner(longCurves(product.SEGMENT, 200_000));
const hover = (at) => planner.transient(() => product.faceSet(planner.faceInStream(...at).faces, planner));
const shoot = (at) => planner.transient(() => planner.curvesThrough(planner.shoot(at, [0.5, 0.5]).hit));
const anywhere = () => times(2, unit);
const ROWS = [
  ['Hover, anywhere among them', hover, anywhere],
  ['Hover, in the unbounded face', hover, () => [1 + unit(), unit()]],
  ['Ray', shoot, anywhere],
];

printRow('200,000 segments', 'First query', 'Median of the next 300', '95th percentile');
for (const [name, ask, place] of ROWS) {
  const [first, ...rest] = times(301, () => timed(() => ask(place())).milliseconds);
  printRow(name, ...[first, median(rest), rest.toSorted((a, b) => a - b)[285]].map((time) => `${time.toFixed(1)} ms`));
}
