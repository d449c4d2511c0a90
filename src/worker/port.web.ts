// The worker's end of the connection to the host, in a browser.
import type { Reply, Request } from './messages';

export function listen(receive: (request: Request) => void): void {
  addEventListener('message', ({ data }: MessageEvent<Request>) => receive(data));
}

export function post(reply: Reply, transfer: ArrayBuffer[]): void {
  postMessage(reply, transfer);
}
