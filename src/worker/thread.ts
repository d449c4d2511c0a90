import type { Reply, Request } from './messages';

/** A running worker, on either platform. */
export interface Thread {
  post(request: Request): void;
  terminate(): void;
}

export interface ThreadListener {
  replied(reply: Reply): void;
  died(cause: unknown): void;
}

export type StartThread = (listener: ThreadListener) => Thread;
