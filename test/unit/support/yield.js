// Vitest's worker fails the run if a reply to one of its reports waits for a minute, and it reads replies only when the
// event loop turns. Synchronous tests never turn it, so a long file of them would fail on a busy machine.
import { setImmediate } from 'node:timers/promises';
import { beforeEach } from 'vitest';

beforeEach(() => setImmediate());
