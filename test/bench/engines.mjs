// Every engine on m points among n curves, in this process, with the answers compared. Sizes may be given as n:m.
import assert from 'node:assert/strict';
import { innerPoints, longCurves, printRow, product, timed } from './support.mjs';

const { countDifferences, LINE, Planner, SEGMENT } = product;
const given = process.argv.slice(2).map((size) => size.split(':').map(Number));
const SIZES = [[5000, 5000], ...[1, 30, 300, 3000, 50_000].map((m) => [50_000, m])];
const ENGINES = ['incremental', 'sampling', 'cutting', 'partition-tree', 'spanning-tree'];

printRow('Curves', 'Points', ...ENGINES, 'auto');
for (const [name, kind] of Object.entries({ lines: LINE, segments: SEGMENT })) {
  for (const [n, m] of given.length ? given : SIZES) {
    const [planner, points] = [new Planner(longCurves(kind, n)), innerPoints(m)];
    const { engine: chosen } = new Planner(planner.curves).faces(points);
    let first;
    const cells = ENGINES.map((engine) => {
      if (engine === 'spanning-tree' && kind !== LINE) return '';
      const { result, milliseconds } = timed(() => planner.faces(points, engine));
      assert.equal(countDifferences(planner.plane, (first ??= result), result), 0);
      return `${Math.round(milliseconds)} ms`;
    });
    printRow(`${n} ${name}`, m, ...cells, chosen);
  }
}
