import type * as vscode from 'vscode';
import { chunksOf, type HostMessage } from '../../protocol';

/** The latest message of each of these types is sent again, in this order, when the page loads. */
const REPLAYED: HostMessage['type'][] = ['memento', 'picture', 'arrangement', 'findings', 'status'];

/** Further chunks wait, since they would only queue up on the connection to a remote window. */
const MAX_IN_FLIGHT = 2;

/** Sends messages to the page in order. VS Code may load the page again at any time. */
export class Channel {
  private readonly latest = new Map<HostMessage['type'], HostMessage>();
  private listening = false;
  /** The first message in the queue is the one being sent. */
  private queue: HostMessage[] = [];
  private revision = 0;

  constructor(private webview: vscode.Webview | undefined) {}

  get isOpen(): boolean {
    return this.listening;
  }

  post(message: HostMessage): void {
    const isEmpty = message.type === 'status' && message.status.kind === 'empty';
    if (isEmpty) this.latest.delete('picture');
    if (isEmpty || message.type === 'picture')
      for (const type of ['arrangement', 'findings'] as const) this.latest.delete(type);
    if (REPLAYED.includes(message.type)) this.latest.set(message.type, message);
    if ('revision' in message) this.revision = message.revision;
    if (this.listening && this.queue.push(message) === 1) void this.send(this.queue);
  }

  pageLoaded(): void {
    this.listening = true;
    this.queue = REPLAYED.flatMap((type) => this.latest.get(type) ?? []);
    void this.send(this.queue);
  }

  dispose(): void {
    this.webview = undefined;
    this.latest.clear();
    this.queue = [];
  }

  private async send(queue: HostMessage[]): Promise<void> {
    for (; queue.length > 0; queue.shift()) {
      const [message] = queue;
      const inFlight = [];
      for (const item of chunksOf(message)) {
        if (queue !== this.queue) return;
        // Skip the chunks of an outdated message, so that the page learns of the new revision at once.
        if (item.type === 'chunk' && 'revision' in message && message.revision < this.revision) break;
        const delivery = this.webview?.postMessage(item);
        if (item.type === 'chunk' && inFlight.push(delivery) >= MAX_IN_FLIGHT) await inFlight.shift();
      }
    }
  }
}
