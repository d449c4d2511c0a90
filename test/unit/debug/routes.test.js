import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { runInThisContext } from 'node:vm';
import { expect, test } from 'vitest';
import { unquote } from '../../../src/debug/fast/go-heap';
import { captureVariable } from '../../../src/library';
import { times } from '../support/scenes';

/** Evaluates here, as js-debug would in the program. */
function watch(value) {
  const request = async (_, { expression }) => ({ result: runInThisContext(`(watched) => ${expression}`)(value) });
  return captureVariable(request, { expression: 'watched', frameId: 1, adapter: 'node' });
}
const counts = ({ shapes, warnings }) => [
  shapes.flatMap((shape) => shape.segments).length,
  shapes.flatMap((shape) => shape.points).length,
  warnings,
];

test('a list of all nodes of a ring shows the ring once', async () => {
  const nodes = times(20_000, (i) => ({ x: i, y: i % 7 }));
  nodes.forEach((node, i) => Object.assign(node, { next: nodes[(i + 1) % nodes.length], prev: nodes.at(i - 1) }));
  expect(counts(await watch(nodes))).toEqual([20_000, 0, []]);
});

test('a tree whose nodes know their parents shows each point once', async () => {
  const grow = (i, parent) => {
    const node = i < 32 ? { point: { x: i, y: i % 5 }, parent } : null;
    return node && Object.assign(node, { left: grow(2 * i, node), right: grow(2 * i + 1, node) });
  };
  const { shapes, warnings } = await watch(grow(1, null));
  expect([shapes.flatMap(({ points }) => points.map(([x]) => x)).sort((a, b) => a - b), warnings]).toEqual([
    times(31, (i) => i + 1),
    [],
  ]);
});

test('maps and sets of points are loose points', async () => {
  const points = times(20, (i) => ({ x: i, y: i % 3 }));
  for (const held of [new Set(points), new Map(points.entries()), new Map(points.map((point) => [point, 1]))])
    expect(counts(await watch(held))).toEqual([0, 20, []]);
});

test('objects that share objects without end are refused', async () => {
  const value = times(22, () => 0).reduce((inner) => [inner, inner, inner], [1, 2]);
  await expect(watch(value)).rejects.toThrow(/too large to read/);
});

test("Go's quoted strings give their bytes back", () => {
  const quoted = String.raw`"\x00a\"\\\n\x9a濚\u00a0\U000e0001\\x41"`;
  const bytes = Buffer.concat([Buffer.from('\0a"\\\n'), Buffer.of(0x9a), Buffer.from('濚\u00a0\u{e0001}\\x41')]);
  expect(Buffer.from(unquote(quoted), 'latin1')).toEqual(bytes);
});

test("Java's class was compiled from its present source", () => {
  const read = (extension) => readFileSync(new URL(`../../../src/debug/fast/Serialiser.${extension}`, import.meta.url));
  expect(JSON.parse(read('json')).source).toBe(createHash('sha256').update(read('java')).digest('hex'));
});
