// How the engines' work grows, as the exponent of a fitted power law. Work is counted in calls of the kernel's tests,
// those that only rule curves out included, so no noise disturbs it.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { loadEngines, printRow, times, unit } from './support.mjs';

const NAMES = 'compare|side|turn|compareHeights|heightAt|crossing|curveMissesBox|lineMissesBox|missesQuad|rulesOut';
// The search of hulls has its side tests written out in its loops.
const TESTS = new RegExp(`^((?: {2}|export function )(?:${NAMES})\\(.*\\{| +const height = .*equations.*;)$`, 'gm');
const counting = {
  name: 'counting',
  setup(build) {
    build.onLoad({ filter: /(kernel.(plane|bounds)|hulls.(line-set|hull-search)|city-filter)\.ts$/ }, ({ path }) => {
      const contents = readFileSync(path, 'utf8').replace(TESTS, '$1 globalThis.calls[0]++;');
      assert.ok(contents.includes('globalThis.calls'), `No test is counted in ${path}.`);
      return { contents, loader: 'ts' };
    });
  },
};
globalThis.calls = new Float64Array(1);
const { LINE, Planner, SEGMENT } = await loadEngines([counting]);

const SIZES = [1000, 2000, 4000, 8000];
const centres = times(8, () => times(2, unit));
const POINTS = {
  random: () => times(2, unit),
  grid: (n) => times(2, () => Math.floor(unit() * Math.sqrt(n)) / 128),
  clustered: () => centres[Math.floor(8 * unit())].map((value) => value + 0.02 * unit()),
};

function curvesOf(kind, count, point) {
  const rows = times(2 * count, () => [...point(count), ...point(count)]).filter(([a, b, c, d]) => a !== c || b !== d);
  return { count, kinds: new Uint8Array(count).fill(kind), coords: Float64Array.from(rows.slice(0, count).flat()) };
}

/** Each gives the work to count, for a planner and a source of points. */
const faces = (engine, many) => (planner, point) => {
  const points = times(many ? planner.count : 1, point).flat();
  return () => planner.faces(points, engine);
};
const query = (engine) => (planner, point) => {
  const points = times(200, point);
  const work = () => points.forEach((at) => planner.faces(at, engine));
  work();
  return work;
};
const zone = (planner) => () => planner.zone({ kind: 'line', from: [0, 0.1], to: [1, 0.7] }, 'forests');
// One face needs several runs and more curves, or chance and the fixed cost of its filter hide its growth.
const ROWS = [
  ['`incremental`, one face', '1', faces('incremental', false), [LINE, SEGMENT], 5, 32],
  ['`sampling`, n faces', '4/3', faces('sampling', true), [LINE, SEGMENT]],
  ['`cutting`, n faces', '4/3', faces('cutting', true), [LINE, SEGMENT]],
  ['`partition-tree`, a query', '1/2, 1/3', query('partition-tree'), [LINE, SEGMENT]],
  ['`spanning-tree`, a query', '1/2', query('spanning-tree'), [LINE]],
  ['`forests`, a zone', '1', zone, [LINE]],
];

function slopeOf(values) {
  const [xs, ys] = [SIZES, values].map((list) => list.map(Math.log));
  const mean = xs.reduce((a, b) => a + b) / xs.length;
  const sum = (factors) => xs.reduce((total, x, i) => total + (x - mean) * factors[i], 0);
  return (sum(ys) / sum(xs)).toFixed(2);
}

printRow('Engine', "Paper's", ...Object.keys(POINTS));
for (const [name, claimed, prepare, kinds, runs = 1, larger = 1] of ROWS) {
  const cells = Object.values(POINTS).map((point) =>
    kinds.map((kind) => {
      const counts = SIZES.map((size) => {
        const n = larger * size;
        const near = () => point(n).map((value) => value + unit() / 256);
        const works = times(runs, () => prepare(new Planner(curvesOf(kind, n, point)), near));
        globalThis.calls[0] = 0;
        for (const work of works) work();
        return globalThis.calls[0];
      });
      return slopeOf(counts);
    }),
  );
  printRow(name, claimed, ...cells.map((pair) => pair.join(', ')));
}
