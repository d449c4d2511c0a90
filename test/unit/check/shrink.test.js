import { expect, test } from 'vitest';
import { shrink } from '../../../src/system/shrink';
import { read } from '../read/support';
import { times } from '../support/scenes';

const circle = (count) =>
  times(count, (i) => [Math.cos((2 * Math.PI * i) / count), Math.sin((2 * Math.PI * i) / count)]);
const wktOf = (ring) => `POLYGON ((${[...ring, ring[0]].map((point) => point.join(' ')).join(', ')}))`;
const shrunk = (text, options, progress) => shrink({ text, reading: {}, seconds: 600, ...options }, progress);
const node = (script) => ({ line: `"${process.execPath}" -e "${script}" {}`, folder: '.', seconds: 60 });

test('a polygon of 5,000 vertices with one self-crossing shrinks to four', async () => {
  const ring = circle(5000);
  [ring[3210], ring[3211]] = [ring[3211], ring[3210]];
  const result = await shrunk(wktOf(ring));
  expect(result).toMatchObject({ kept: 'self-intersection', verticesBefore: 5001, finished: true });
  expect(result.vertices).toBeLessThanOrEqual(5);
  expect(read(result.text)).toMatchObject({ warnings: [], shapes: [{ type: 'polygon' }] });
});

test('digits go as far as the finding allows, and a count stays true', async () => {
  const { text } = await shrunk('3\n5.123 5.456 6 7\n0 0 2.1 1.2\n0.7 0.4 0.123456 3.987654\n', { kind: 'near-miss' });
  expect(text).toBe('2\n0 0 2.1 1.2\n0.7 0.4 0.1 4\n');
});

test("the user's command sees the user's own format, and must go on failing in the same way", async () => {
  const feature = (coordinates) => ({ type: 'Feature', geometry: { type: 'LineString', coordinates } });
  const lines = [circle(6), [...circle(4), [77, 1], ...circle(3)]];
  const text = JSON.stringify({ type: 'FeatureCollection', features: lines.map(feature) });
  const script = "process.exit(JSON.stringify(JSON.parse(fs.readFileSync(process.argv[1]))).includes('77') ? 3 : 0)";
  const result = await shrunk(text, { reading: { fileName: "it's a; file.json" }, command: node(script) });
  expect(result).toMatchObject({ kept: 'exit status 3', vertices: 2 });
  expect(JSON.parse(result.text).features).toHaveLength(1);
});

test('with nothing to keep it says so, and it can be stopped', async () => {
  await expect(shrunk(wktOf(circle(5)))).rejects.toThrow(/no error or warning/);
  await expect(shrunk('0 0 1 1', { command: node('') })).rejects.toThrow(/succeeds on the input/);
  const cancel = () => expect.fail('cancelled');
  await expect(shrunk('0 0 1 1', { command: node('setInterval(Date, 99)') }, cancel)).rejects.toThrow('cancelled');
  expect(await shrunk('0 0 0 0\n1 1 2 2', { seconds: 0 })).toMatchObject({ finished: false, vertices: 4 });
});
