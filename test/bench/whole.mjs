// Whole arrangements beside CGAL, geos-wasm and JSTS, process against process, at two sizes.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ScriptError } from '../../scripts/lib/run.mjs';
import { median, printRow, timed, times } from './support.mjs';
import { buildPlanar, compileCgal, peers, saveRows, scaled, WORKLOADS } from './workloads.mjs';

const LIMIT_SECONDS = 40;

function cgalIfAvailable() {
  try {
    return [compileCgal(), 'arrange'];
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    console.log(`${error.message}\nNot run: CGAL.`);
    return undefined;
  }
}

/** The median of three runs, or one run if that is slow. */
function measure([program, ...words], file) {
  const options = { encoding: 'utf8', timeout: 1000 * LIMIT_SECONDS };
  const run = () => timed(() => spawnSync(program, [...words, file], options));
  const { result, milliseconds } = run();
  if (result.status !== 0) return { failure: result.error ? `over ${LIMIT_SECONDS} s` : 'fails' };
  const more = milliseconds < 5000 ? times(2, () => run().milliseconds) : [];
  return { seconds: median([milliseconds, ...more]) / 1000, ...JSON.parse(result.stdout) };
}

const programs = Object.entries({
  'Planar Lens': [...buildPlanar(), 'arrange', '--json'],
  CGAL: cgalIfAvailable(),
  'geos-wasm': [process.execPath, join(peers, 'overlay.mjs'), 'geos'],
  JSTS: [process.execPath, join(peers, 'overlay.mjs'), 'jsts'],
}).filter(([, command]) => command);

console.log('In brackets: growth from a tenth of the size.');
printRow('Segments', ...programs.map(([name]) => name));
for (const [name, fullCount, row] of WORKLOADS) {
  const count = scaled(fullCount);
  const [tenth, full] = [Math.ceil(count / 10), count].map((size) => {
    const segments = times(size, () => row(size));
    const file = saveRows('segments.txt', segments);
    return programs.map(([, command]) => measure(command, file));
  });
  const agrees = (results, i) => ['edges', 'faces'].every((key) => results[i][key] === results[0][key]);
  const cells = full.map(({ failure, seconds }, i) => {
    const isRight = agrees(tenth, i) && agrees(full, i);
    assert.ok(i > 0 || !failure, `Planar Lens ${failure}`);
    assert.ok(programs[i][0] !== 'CGAL' || failure || isRight, `CGAL disagrees on ${name}`);
    return (
      failure ??
      `${seconds.toFixed(2)} s (${(seconds / tenth[i].seconds).toFixed(1)})${isRight ? '' : ', wrong counts'}`
    );
  });
  printRow(`${count} ${name}`, ...cells);
}
