import type { HostMessage, PageChoices, PageReply, PageRequest, PanelMessage, Status } from '../../src/protocol';
import type { Host } from '../state/panel';

type QueryRequest = Extract<PageRequest, { type: 'query' }>;

/** How long a query that is no longer wanted may keep the thread. Most end sooner than a new thread is ready. */
const GRACE_MILLISECONDS = 500;

/**
 * Answers the panel in a saved web page, as the extension does in the editor. A page on a disk has no shared memory
 * through which to interrupt its thread, so it cancels work by ending the thread.
 */
export class PageHost implements Host {
  readonly standalone = true;
  private revision = 0;
  private choices: PageChoices = { hidden: [] };
  private worker?: Worker;
  private computing = false;
  /** Queries are sent one at a time, so that those which are cancelled while they wait cost nothing. */
  private waiting: QueryRequest[] = [];
  private running?: QueryRequest;

  constructor(
    private readonly workerAddress: string,
    private readonly json: string,
    private readonly deliver: (message: HostMessage) => void,
  ) {}

  getState(): undefined {
    return undefined;
  }

  /** The page keeps no state, so that it opens the same for everyone. */
  setState(): void {}

  postMessage(message: PanelMessage): void {
    switch (message.type) {
      case 'ready':
      case 'retry':
        return this.show({});
      case 'setScene':
        return this.show({ scene: message.scene });
      case 'setVisible': {
        const keys = new Set(message.keys);
        const others = this.choices.hidden.filter((key) => !keys.has(key));
        return this.show({ hidden: message.visible ? others : [...others, ...keys] });
      }
      case 'cancel':
        return this.computing ? this.giveUp({ kind: 'cancelled' }) : undefined;
      case 'query':
        this.waiting.push(message);
        return this.sendNextQuery();
      case 'cancelQuery':
        return this.cancelQuery(message.id);
      case 'copy':
        return void copy(message.text);
    }
  }

  private show(changes: Partial<PageChoices>): void {
    if (this.computing || this.running) this.endWorker();
    this.choices = { ...this.choices, ...changes };
    this.revision++;
    this.waiting = [];
    this.receive({ type: 'status', status: { kind: 'computing', phase: 'Reading' } });
    if (!this.worker) this.startWorker();
    this.send({ type: 'show', choices: this.choices });
  }

  private receive(reply: PageReply): void {
    if (reply.type === 'status') this.computing = reply.status.kind === 'computing';
    if (reply.type === 'result') this.running = undefined;
    this.deliver({ ...reply, revision: this.revision });
    this.sendNextQuery();
  }

  private sendNextQuery(): void {
    if (this.computing || this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    if (!this.worker) {
      this.startWorker();
      this.send({ type: 'resume', choices: this.choices });
    }
    this.send(this.running);
  }

  private cancelQuery(id: number): void {
    this.waiting = this.waiting.filter((request) => request.id !== id);
    setTimeout(() => {
      if (this.running?.id !== id) return;
      this.endWorker();
      this.sendNextQuery();
    }, GRACE_MILLISECONDS);
  }

  private giveUp(status: Status): void {
    this.endWorker();
    this.receive({ type: 'status', status });
  }

  private startWorker(): void {
    const worker = new Worker(this.workerAddress);
    this.worker = worker;
    worker.addEventListener('message', ({ data }: MessageEvent<PageReply>) => {
      if (worker === this.worker) this.receive(data);
    });
    worker.addEventListener('error', ({ message = 'The browser did not start it.' }) => {
      if (worker !== this.worker) return;
      const reason = `The page's thread failed. ${message}`;
      const lost = this.running;
      if (!lost) return this.giveUp({ kind: 'error', message: reason });
      this.endWorker();
      this.receive({ type: 'result', id: lost.id, result: { kind: 'unavailable', reason } });
    });
    this.send({ type: 'open', json: this.json });
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.running = undefined;
  }

  private send(request: PageRequest): void {
    this.worker?.postMessage(request);
  }
}

/** A page that is shown inside another, or over plain HTTP, may have no clipboard. */
async function copy(text: string): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    prompt('Copy this text:', text);
  }
}
