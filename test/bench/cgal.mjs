// Time and peak memory beside CGAL, process against process, with the counts compared.
import assert from 'node:assert/strict';
import { main } from '../../scripts/lib/run.mjs';
import { ensurePrograms } from '../../scripts/lib/system-packages.mjs';
import { cost, measureProcess } from './processes.mjs';
import { printRow, times } from './support.mjs';
import { buildPlanar, compileCgal, DEGENERATE, long, saveRows, scaled, WORKLOADS } from './workloads.mjs';

await main(() => {
  ensurePrograms(['time'], 'to measure memory');
  const [planar, cgal] = [buildPlanar(), compileCgal()];

  function compare(command, [name, fullCount, segment]) {
    const count = scaled(fullCount);
    const segments = times(count, () => segment(count));
    const file = saveRows('segments.txt', segments);
    const [ours, theirs] = [measureProcess(...planar, command, file, '--json'), measureProcess(cgal, command, file)];
    for (const [key, value] of Object.entries(theirs.answer)) assert.equal(ours.answer[key], value, `${name}: ${key}`);
    printRow(command, `${count} ${name}`, cost(ours), cost(theirs), (theirs.seconds / ours.seconds).toFixed(1));
  }

  printRow('Command', 'Segments', 'Planar Lens', 'CGAL', 'Times as fast');
  for (const workload of [...WORKLOADS, ...DEGENERATE]) compare('arrange', workload);
  compare('decompose', ['long', 1500, long]);
});
