import * as vscode from 'vscode';
import { fieldsOf } from '../json';

const KEY = 'watches';
const FORMAT_VERSION = 1;

/** The watched expressions, remembered per workspace. */
export class WatchList {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  expressions: readonly string[];

  constructor(private readonly storage: vscode.Memento) {
    const { expressions } = fieldsOf(storage.get(KEY));
    this.expressions = Array.isArray(expressions) ? expressions.filter((item) => typeof item === 'string') : [];
  }

  add(...expressions: string[]): void {
    this.set([...new Set([...this.expressions, ...expressions])]);
  }

  remove(expression: string): void {
    this.set(this.expressions.filter((other) => other !== expression));
  }

  private set(expressions: string[]): void {
    this.expressions = expressions;
    void this.storage.update(KEY, { version: FORMAT_VERSION, expressions });
    this.changed.fire();
  }
}
