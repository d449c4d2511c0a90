import type * as vscode from 'vscode';
import type { HostMessage } from '../../protocol';

/** What a page that has just loaded is told, in this order. */
const REPLAYED: HostMessage['type'][] = ['memento', 'picture', 'arrangement', 'findings', 'status'];

/** Sends messages to the page, which VS Code may load again at any time. */
export class Channel {
  private readonly latest = new Map<HostMessage['type'], HostMessage>();
  private listening = false;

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
    if (this.listening) void this.webview?.postMessage(message);
  }

  pageLoaded(): void {
    this.listening = true;
    for (const type of REPLAYED) {
      const message = this.latest.get(type);
      if (message) void this.webview?.postMessage(message);
    }
  }

  dispose(): void {
    this.webview = undefined;
    this.latest.clear();
  }
}
