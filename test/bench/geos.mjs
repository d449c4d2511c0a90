// The referee's time and peak memory beside GEOS, process against process, with the answers compared.
import assert from 'node:assert/strict';
import { main } from '../../scripts/lib/run.mjs';
import { ensurePrograms } from '../../scripts/lib/system-packages.mjs';
import { cost, measureProcess } from './processes.mjs';
import { printRow, times, unit } from './support.mjs';
import { buildPlanar, compilePeer, saveRows, scaled } from './workloads.mjs';

const ringText = (corners) =>
  `((${corners
    .concat([corners[0]])
    .map((corner) => corner.join(' '))
    .join()}))`;
const multipolygon = (rings) => `MULTIPOLYGON (${rings.map(ringText).join()})`;
const rectangle = (x, y, width, height) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

function squares(count, offset) {
  const side = Math.ceil(Math.sqrt(count));
  return multipolygon(times(count, (i) => rectangle(offset + 6 * (i % side), offset + 6 * Math.floor(i / side), 4, 4)));
}

/** Parallel strips around the origin, turned by an angle. */
function slats(count, angle) {
  const turn = ([x, y]) => [x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle)];
  return multipolygon(times(count, (i) => rectangle(-count / 2, i - count / 2, count, 0.5).map(turn)));
}

function triangles(count) {
  const size = 3.5 / Math.sqrt(count);
  const triangle = (_, x = unit(), y = unit()) => times(3, () => [x + size * unit(), y + size * unit()]);
  return `GEOMETRYCOLLECTION (${times(count, triangle)
    .map((corners) => `POLYGON ${ringText(corners)}`)
    .join()})`;
}

/** A ring whose radius has waves of every length, the shorter ones lower. */
function coast(count) {
  const phases = times(15, () => 2 * Math.PI * unit());
  const corner = (i) => {
    const angle = (2 * Math.PI * i) / count;
    const radius = phases.reduce((sum, phase, k) => sum + 0.15 * 0.6 ** k * Math.cos((2 << k) * angle + phase), 1);
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  };
  return multipolygon([times(count, corner)]);
}

const WORKLOADS = [
  ['xor', 'squares', 80_000, (count) => [squares(count >> 1, 0), squares(count >> 1, 3)]],
  ['intersection', 'slats', 500, (count) => [slats(count >> 1, 0.01), slats(count >> 1, 1.55)]],
  ['union', 'triangles', 30_000, (count) => [triangles(count)]],
  ['intersection', 'edges in two coasts', 500_000, (count) => times(2, () => coast(count >> 1))],
  ['relate', 'edges in two coasts', 500_000, (count) => times(2, () => coast(count >> 1))],
];

await main(() => {
  ensurePrograms(['time'], 'to measure memory');
  const planar = buildPlanar();
  const geos = compilePeer('GEOS', 'geos.c', 'geos_c.h', 'libgeos-dev', ['-lgeos_c']);
  printRow('Operation', 'Input', 'Planar Lens', 'GEOS', 'Times as fast');
  for (const [operation, name, fullCount, operandsOf] of WORKLOADS) {
    const file = saveRows(
      'operands.wkt',
      operandsOf(scaled(fullCount)).map((text) => [text]),
    );
    const words = operation === 'relate' ? [operation] : ['overlay', `--op=${operation}`];
    const [ours, theirs] = [measureProcess(...planar, ...words, file, '--json'), measureProcess(geos, operation, file)];
    const [{ matrix, area }] = ours.answer.results;
    assert.ok(matrix ? matrix === theirs.answer.matrix : Math.abs(area / theirs.answer.area - 1) < 1e-9, name);
    printRow(
      operation,
      `${scaled(fullCount)} ${name}`,
      cost(ours),
      cost(theirs),
      (theirs.seconds / ours.seconds).toFixed(1),
    );
  }
});
