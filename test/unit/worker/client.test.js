import { build } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { WorkerClient } from '../../../src/worker/client';
import { startNodeThread } from '../../../src/worker/node-thread';
import { grid, jobOf } from './jobs';

const folder = mkdtempSync(join(tmpdir(), 'planar-lens-worker-'));
const script = join(folder, 'worker.cjs');
const options = { bundle: true, platform: 'node', mainFields: ['module', 'main'] };
beforeAll(() => build({ ...options, entryPoints: ['src/worker/main.ts'], outfile: script }));
afterAll(() => rmSync(folder, { recursive: true }));

const SMALL = jobOf(grid(2));
const LARGE = jobOf(grid(1900), { maxVertices: 4e6 });
const IN_THE_SQUARE = { kind: 'locate', x: 0.5, y: 0.5 };

/** `client.threads` counts the threads that it has started. */
function start({ resourceLimits, ...options } = {}, file = script) {
  const client = new WorkerClient((listener) => {
    client.threads++;
    return startNodeThread(file, listener, resourceLimits);
  }, options);
  client.threads = 0;
  onTestFinished(() => client.dispose());
  return client;
}

/** Runs a job, and resolves to its updates so far once one passes the test. */
function runUntil(client, job, isAwaited = ({ status }) => status && status.kind !== 'computing') {
  const updates = [];
  return new Promise((resolve) =>
    client.run(job, (update) => updates.push(update) && isAwaited(update) && resolve(updates)),
  );
}

const isArranging = ({ status }) => status?.phase === 'Arranging' && status.progress !== undefined;

test('a job sends its picture, then its arrangement, and then takes queries', async () => {
  const client = start();
  const updates = await runUntil(client, SMALL);
  const order = updates.map(({ type, status }) => status?.kind ?? type).filter((kind) => kind !== 'computing');
  expect(order).toEqual(['picture', 'arrangement', 'findings', 'ready']);
  expect(await client.query('answer', IN_THE_SQUARE)).toMatchObject({ area: '1' });
});

test('a cancelled job stops by itself and falls silent, and still takes queries', async () => {
  const client = start({ graceMilliseconds: 1e6 });
  const updates = await runUntil(client, LARGE, isArranging);
  client.cancel();
  const heard = updates.length;
  expect(await client.query('answer', IN_THE_SQUARE)).toMatchObject({ area: '1', engine: 'incremental' });
  expect(await client.query('answer', { kind: 'curve', curve: 2 })).toMatchObject({ curve: { line: 3 } });
  expect(updates).toHaveLength(heard);
});

test.each([1e6, 0])('of jobs in quick succession only the last answers, with a grace of %d ms', async (grace) => {
  const client = start({ graceMilliseconds: grace });
  await runUntil(client, LARGE, isArranging);
  const superseded = [];
  for (let n = 3; n < 20; n++) client.run(jobOf(grid(n)), (update) => superseded.push(update));
  const updates = await runUntil(client, SMALL);
  expect(updates.find(({ arrangement }) => arrangement).arrangement.counts.faces).toBe(2);
  expect(superseded).toEqual([]);
});

test('running out of memory is reported, and the next job works', async () => {
  const client = start({ resourceLimits: { maxOldGenerationSizeMb: 24 } });
  const updates = await runUntil(client, jobOf('POINT (1 2)\n'.repeat(300_000)));
  expect(updates.at(-1).status).toMatchObject({ kind: 'error', message: expect.stringContaining('out of memory') });
  await expect(client.query('answer', IN_THE_SQUARE)).rejects.toThrow('computed again');
  expect((await runUntil(client, SMALL)).at(-1).status.kind).toBe('ready');
});

test('a worker that cannot start is reported', async () => {
  const updates = await runUntil(start({}, join(folder, 'missing.cjs')), SMALL);
  expect(updates).toMatchObject([{ status: { kind: 'error', message: expect.stringContaining('missing.cjs') } }]);
});

test('a slow query reports progress, can be withdrawn, and leaves the worker ready', async () => {
  const client = start();
  await runUntil(client, jobOf(grid(900), { maxVertices: 4e6 }));
  const controller = new AbortController();
  const options = { signal: controller.signal, onProgress: () => controller.abort() };
  await expect(client.query('answer', { kind: 'decomposition' }, options)).rejects.toThrow('Cancelled.');
  expect(await client.query('answer', IN_THE_SQUARE)).toMatchObject({ area: '1' });
});

describe('without shared memory', () => {
  const unshared = () => start({ sharesMemory: false, graceMilliseconds: 1e6 });

  test('a cancelled job ends its thread, and the next thread answers from the input alone', async () => {
    const client = unshared();
    const updates = await runUntil(client, LARGE, isArranging);
    client.cancel();
    const heard = updates.length;
    expect(await client.query('answer', IN_THE_SQUARE)).toMatchObject({ area: '1', engine: 'incremental' });
    expect(await client.query('answer', { kind: 'curve', curve: 2 })).toMatchObject({ curve: { line: 3 } });
    expect(updates).toHaveLength(heard);
    expect(client.threads).toBe(2);
  });

  test('a new job ends the thread of a slow one, and only the last answers', async () => {
    const client = unshared();
    await runUntil(client, LARGE, isArranging);
    const superseded = [];
    for (let n = 3; n < 20; n++) client.run(jobOf(grid(n)), (update) => superseded.push(update));
    const updates = await runUntil(client, SMALL);
    expect(updates.find(({ arrangement }) => arrangement).arrangement.counts.faces).toBe(2);
    expect(superseded).toEqual([]);
    expect(client.threads).toBe(2);
  });

  test('a slow query is withdrawn, and the one behind it is answered from the whole job', async () => {
    const client = unshared();
    await runUntil(client, jobOf(grid(600), { maxVertices: 4e6 }));
    const before = await client.query('shrinkable', undefined);
    expect(before.kinds).not.toEqual([]);
    const controller = new AbortController();
    const options = { signal: controller.signal, onProgress: () => controller.abort() };
    const slow = client.query('answer', { kind: 'decomposition' }, options);
    const behind = client.query('shrinkable', undefined);
    await expect(slow).rejects.toThrow('Cancelled.');
    expect(await behind).toEqual(before);
    expect(client.threads).toBe(2);
  });

  test('a query that is withdrawn while it waits does not disturb the job', async () => {
    const client = unshared();
    const finished = runUntil(client, jobOf(grid(600), { maxVertices: 4e6 }));
    const controller = new AbortController();
    client.query('answer', { kind: 'curve', curve: 2 }, { signal: controller.signal }).catch(() => {});
    controller.abort();
    expect((await finished).at(-1).status.kind).toBe('ready');
    expect(client.threads).toBe(1);
  });
});
