// The worker's end of the connection to the host, in Node.
import { parentPort } from 'node:worker_threads';
import type { Reply, Request } from './messages';

export function listen(receive: (request: Request) => void): void {
  parentPort?.on('message', receive);
}

export function post(reply: Reply, transfer: ArrayBuffer[]): void {
  parentPort?.postMessage(reply, transfer);
}
