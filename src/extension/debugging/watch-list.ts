import * as vscode from 'vscode';
import { fromStoredWatches, toStoredWatches, WATCHES_KEY } from './stored-watches';

/** The watched expressions, remembered per workspace. */
export class WatchList {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  expressions: readonly string[];

  constructor(private readonly storage: vscode.Memento) {
    this.expressions = fromStoredWatches(storage.get(WATCHES_KEY));
  }

  add(...expressions: string[]): void {
    this.set([...new Set([...this.expressions, ...expressions])]);
  }

  remove(expression: string): void {
    this.set(this.expressions.filter((other) => other !== expression));
  }

  private set(expressions: string[]): void {
    this.expressions = expressions;
    void this.storage.update(WATCHES_KEY, toStoredWatches(expressions));
    this.changed.fire();
  }
}
