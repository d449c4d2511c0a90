// The test's end of the connection to driver/, over a socket in the launch's private folder.
import { once } from 'node:events';
import { cpSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { basename, join } from 'node:path';
import { createInterface } from 'node:readline';
import { until } from './until.mjs';

export async function createDriverLink(folder) {
  const address = process.platform === 'win32' ? `\\\\.\\pipe\\${basename(folder)}` : join(folder, 'driver.sock');
  const extension = join(folder, 'driver');
  cpSync(new URL('driver', import.meta.url), extension, { recursive: true });
  writeFileSync(join(extension, 'address.json'), JSON.stringify(address));

  // Each window reload starts a new extension host, which connects again.
  const connections = [];
  const server = createServer((socket) => connections.push(openConnection(socket)));
  await once(server.listen(address), 'listening');

  return {
    extension,
    call: (action, arg) => connections.at(-1).call(action, arg),
    /** Runs `start`, then waits for the extension host that it brings up. */
    async connectAfter(start) {
      const known = connections.length;
      await start();
      await until(() => connections.length > known, { message: 'the extension host to start', timeout: 90_000 });
    },
    close() {
      connections.forEach((connection) => connection.close());
      server.close();
    },
  };
}

function openConnection(socket) {
  const pending = new Map();
  const ended = () => new Error('The extension host ended before it answered.');
  let nextId = 0;
  createInterface({ input: socket })
    .on('error', () => socket.destroy())
    .on('line', (line) => {
      const { id, value, error } = JSON.parse(line);
      const { resolve, reject } = pending.get(id);
      pending.delete(id);
      if (error) reject(new Error(`In the extension host: ${error}`));
      else resolve(value);
    });
  socket.on('close', () => pending.forEach(({ reject }) => reject(ended())));
  return {
    call: (action, arg) =>
      new Promise((resolve, reject) => {
        if (socket.destroyed) throw ended();
        const id = nextId++;
        socket.write(`${JSON.stringify({ id, source: String(action), arg })}\n`);
        pending.set(id, { resolve, reject });
        // A command that waits behind a dialog would otherwise hold up the whole file.
        setTimeout(() => reject(new Error(`The extension host did not answer: ${action}`)), 60_000).unref();
      }),
    close: () => socket.destroy(),
  };
}
