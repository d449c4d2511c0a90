// Reading alone, in this process, at two sizes. PLANAR_LENS_BENCH_BASE names another checkout to compare with.
import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { median, printRow, timed, times, unit } from './support.mjs';

async function readerOf(checkout) {
  const entryPoints = [join(checkout, 'src/read/index.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, write: false, format: 'esm', external: ['node:*'] });
  const code = Buffer.from(outputFiles[0].text).toString('base64');
  return (await import(`data:text/javascript;base64,${code}`)).readGeometry;
}

const n = () => (100 * unit()).toFixed(3);
const rows = (count, make, separator = '\n') => times(count, make).join(separator);
const ring = (point) => rows(6, point, ', ');

/** Each gives a text of about 10 MB for a share of 1. */
const TEXTS = {
  'list.py': (share) => `ring = [${rows(550_000 * share, () => `(${n()}, ${n()})`, ', ')}]`,
  'records.ts': (share) => `const ring = [${rows(400_000 * share, () => `{ x: ${n()}, y: ${n()} }`, ',\n')}];`,
  'appends.cpp': (share) =>
    `void f() {\n  std::vector<Point> ring;\n${rows(240_000 * share, () => `  ring.push_back(Point(${n()}, ${n()}));`)}\n}`,
  'tests.py': (share) =>
    rows(
      45_000 * share,
      (i) =>
        `def test_${i}():\n    lot = Polygon([${ring(() => `(${n()}, ${n()})`)}])\n    p = Point(${n()}, ${n()})\n    assert lot.contains(p)\n`,
    ),
  'Helpers.java': (share) =>
    `class Helpers {\n  static Point at(double x, double y) { return new Point(x, y); }\n${rows(
      35_000 * share,
      (i) =>
        `  @Test void test${i}() {\n    Polygon lot = new Polygon(${ring(() => `new Point(${n()}, ${n()})`)});\n    assertTrue(lot.contains(at(${n()}, ${n()})));\n  }`,
    )}\n}`,
  'strings.go': (share) =>
    rows(
      60_000 * share,
      (i) =>
        `func Test${i}(t *testing.T) {\n\tg := read("LINESTRING (${ring(() => `${n()} ${n()}`)})")\n\tcheck(t, g)\n}`,
    ),
};

const here = fileURLToPath(new URL('../..', import.meta.url));
const readers = await Promise.all([here, process.env.PLANAR_LENS_BENCH_BASE].filter(Boolean).map(readerOf));

printRow('Text', 'MB/s', 'Growth from a tenth', ...readers.slice(1).map(() => 'Time against the base'));
for (const [fileName, make] of Object.entries(TEXTS)) {
  const [small, large] = [make(0.02), make(0.2)];
  const time = (read, text) => {
    const { result, milliseconds } = timed(() => read(text, { fileName }));
    assert.ok(result.scenes.length > 0);
    return milliseconds;
  };
  const runs = times(5, () => [time(readers[0], small), ...readers.map((read) => time(read, large))]);
  const [tenth, whole, ...others] = runs[0].map((_, i) => median(runs.map((run) => run[i])));
  const figures = [large.length / 1000 / whole, whole / tenth, ...others.map((other) => whole / other)];
  printRow(fileName, ...figures.map((figure) => figure.toFixed(1)));
}
