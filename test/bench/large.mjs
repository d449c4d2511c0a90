// Questions about arrangements that are too large to build, as whole processes.
import { main } from '../../scripts/lib/run.mjs';
import { ensurePrograms } from '../../scripts/lib/system-packages.mjs';
import { cost, measureProcess } from './processes.mjs';
import { printRow, times, unit } from './support.mjs';
import { buildPlanar, long, saveRows, scaled } from './workloads.mjs';

const line = () => ['line', ...long()];
const points = (count) =>
  `--points=${saveRows(
    'points.txt',
    times(count, () => times(2, unit)),
  )}`;
const QUESTIONS = [
  ['One face among segments', 200_000, long, () => ['face', '--at=0.5,0.5']],
  ['Their outer face', 200_000, long, () => ['face', '--at=2,2']],
  ['One face among lines', 1_000_000, line, () => ['face', '--at=0.5,0.5']],
  ['A zone among lines', 200_000, line, () => ['zone', '--line=0,0.1,1,0.7']],
  ['The faces of as many points among lines', 50_000, line, (count) => ['face', points(count)]],
  ['The faces of as many points among segments', 20_000, long, (count) => ['face', points(count)]],
];

await main(() => {
  ensurePrograms(['time'], 'to measure memory');
  const planar = buildPlanar();
  printRow('Question', 'Curves', 'Planar Lens');
  for (const [name, fullCount, curve, words] of QUESTIONS) {
    const count = scaled(fullCount);
    const file = saveRows('curves.txt', times(count, curve));
    printRow(name, count, cost(measureProcess(...planar, ...words(count), file, '--json')));
  }
});
