// Seeded input, timing, and the engines as a module.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

/** The engines as a module, bundled with these esbuild plugins. */
export async function loadEngines(plugins = []) {
  const contents = `export * from './engines/planner'; export * from './engines/cross-check';
    export * from './engines/shared/random'; export * from './model/curves';
    export { faceSet } from './worker/results/face-arrays';`;
  const resolveDir = fileURLToPath(new URL('../../src', import.meta.url));
  const { outputFiles } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    write: false,
    format: 'esm',
    plugins,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].text).toString('base64')}`);
}

export const product = await loadEngines();

const random = new product.Random(1);
export const unit = () => (random.below(2 ** 26) + random.below(2 ** 26) / 2 ** 26) / 2 ** 26;
export const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

/** Curves through two random points of the unit square. */
export function longCurves(kind, count) {
  return { count, kinds: new Uint8Array(count).fill(kind), coords: Float64Array.from({ length: 4 * count }, unit) };
}

/** Points where such curves are dense, as x, y, x, y, ... */
export const innerPoints = (count) => times(2 * count, () => 0.3 + 0.4 * unit());

export function timed(work) {
  const started = performance.now();
  const result = work();
  return { result, milliseconds: performance.now() - started };
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
export const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
