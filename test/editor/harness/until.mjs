import { setTimeout as sleep } from 'node:timers/promises';
import { inspect } from 'node:util';

/** Polls until `probe` gives something truthy, and returns that. A probe that throws is tried again. */
export async function until(probe, options = {}) {
  const { message = String(probe), timeout = 30_000 } = typeof options === 'string' ? { message: options } : options;
  const deadline = Date.now() + timeout;
  for (;;) {
    let last;
    try {
      last = await probe();
      if (last) return last;
    } catch (error) {
      last = error;
    }
    if (Date.now() > deadline) {
      throw new Error(`Waited ${timeout} ms for ${message}\nLast result: ${last?.message ?? inspect(last)}`);
    }
    await sleep(50);
  }
}
