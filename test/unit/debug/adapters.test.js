import { expect, test } from 'vitest';
import { History } from '../../../src/extension/debugging/history';
import { times } from '../support/scenes';
import { scripted } from './scripted';

const pointsOf = (count) => times(count, (i) => ({ x: Math.sin(i), y: i / 3 }));
const coordsOf = (points) => points.flatMap(({ x, y }) => [x, y, x, y]);

test.each(['cppdbg', 'cppdbg with Natvis', 'CodeLLDB', 'Java', '.NET', 'vsdbg', 'netcoredbg'])(
  '%s gives every bit',
  async (name) => {
    const points = pointsOf(620);
    const adapter = scripted(name, { points });
    expect(await adapter.read('points')).toEqual({ route: 'variables', coords: coordsOf(points), warnings: [] });
    expect(adapter.log).not.toContain('readMemory');
  },
);

test.each([
  ['cppdbg', /gave 1000 of what may be more items of points/],
  ['CodeLLDB', /gave 700 of 1200 items of points/],
  ['cppdbg with an array', /gave 1000 of 1200 items of points/],
  ['Java without evaluation', /only six decimals/],
  ['netcoredbg without arithmetic', /too few digits/],
])('where %s gives less, a warning says so', async (name, warning) => {
  const { warnings } = await scripted(name, { points: pointsOf(1200) }).read('points');
  expect(warnings[0]).toMatch(warning);
});

test.each(['cppdbg with Natvis', 'cppdbg with an array'])('%s is read from memory in a few requests', async (name) => {
  const points = pointsOf(5000);
  const memory = Buffer.from(Float64Array.from(points.flatMap(({ x, y }) => [x, y])).buffer);
  const respond = (command, { expression = '' }) => {
    if (command === 'readMemory') return { data: memory.toString('base64') };
    const [, address, index, field] = /^(&\()?\(?points[).]\[(\d+)\](?:\.(\w))?/.exec(expression) ?? [];
    if (address) return { result: `0x${(4096 + 16 * index + (field === 'y' ? 8 : 0)).toString(16)}` };
  };
  const elements = Object.fromEntries([0, 1, 4999].map((i) => [`(points)[${i}]`, points[i]]));
  const options = { capabilities: { supportsReadMemoryRequest: true }, respond };
  const adapter = scripted(name, { points, ...elements }, options);
  expect(await adapter.read('points')).toEqual({ route: 'memory', coords: coordsOf(points), warnings: [] });
  expect(adapter.log.length).toBeLessThan(25);

  // If the last element is not what the bytes say, the bytes are not trusted.
  memory.writeDoubleLE(99, memory.length - 8);
  const { route, coords } = await adapter.read('points');
  expect([route, coords.slice(0, 4000)]).toEqual(['variables', coordsOf(points.slice(0, 1000))]);
});

test('a ring with no addresses, and a value that holds itself, both come to an end', async () => {
  const nodes = pointsOf(6);
  nodes.forEach((node, i) => (node.next = nodes[(i + 1) % 6]));
  const nested = { point: { x: 1, y: 2 } };
  nested.self = nested;
  const adapter = scripted('Java', { ring: nodes[0], nested });
  const { coords, warnings } = await adapter.read('ring');
  expect([coords.length, warnings]).toEqual([24, [expect.stringMatching(/no addresses/)]]);
  expect((await adapter.read('nested')).warnings[0]).toMatch(/nested more than 24 deep/);
});

test('the spare slots of a list that is shown by its fields are not drawn', async () => {
  const points = { _items: [...pointsOf(3), { x: 0, y: 0 }], _size: 3, _version: 3 };
  expect(await scripted('netcoredbg', { points }).read('points')).toMatchObject({
    coords: coordsOf(pointsOf(3)),
    warnings: [],
  });
});

test("Delve's unsigned integers are numbers", async () => {
  expect((await scripted('Delve', { p: { X: 4, Y: 27 } }).read('p')).coords).toEqual([4, 27, 4, 27]);
});

test('a null pointer with children ends a linked list', async () => {
  const list = { x: 1, y: 2, next: { x: 3, y: 5, next: { x: 4, y: 1, next: null } } };
  const found = await scripted('CodeLLDB with pointers', { list }).read('list');
  expect(found).toMatchObject({ coords: [1, 2, 3, 5, 3, 5, 4, 1], warnings: [] });
});

test('a name that is not there is out of scope', async () => {
  await expect(scripted('cppdbg with an array', {}).read('gone')).rejects.toThrow(/^Not in scope here\. -var-create/);
  await expect(scripted('.NET', {}).read('gone')).rejects.toThrow(/^Not in scope here\. error: cannot evaluate gone/);
});

test('several requests are in flight, and none is sent once the program has moved on', async () => {
  const controller = new AbortController();
  let [inFlight, most, sent] = [0, 0, 0];
  const onRequest = async () => {
    most = Math.max(most, ++inFlight);
    if (++sent === 40) controller.abort();
    await new Promise(setImmediate);
    inFlight--;
  };
  const adapter = scripted('.NET', { points: pointsOf(500) }, { onRequest });
  await expect(adapter.read('points', { signal: controller.signal })).rejects.toThrow(/abort/);
  expect([most, adapter.log.length]).toEqual([8, 40]);
});

test('the history drops its oldest stops past the limit, and those of another run', () => {
  const history = new History();
  const record = (stamp, run) =>
    history.record({ stamp, run, watches: [{ capture: { json: '1234', blocks: [] } }] }, 10);
  for (const stamp of 'abcc') record(stamp, 1);
  expect(history.stops.map(({ stamp }) => stamp)).toEqual(['b', 'c']);
  record('d', 2);
  expect(history.stops).toHaveLength(1);
});
