import * as vscode from 'vscode';
import type { Panels } from '../panel/panels';
import { Sessions } from './sessions';
import { WatchList } from './watch-list';
import { WatchSource } from './watch-source';

/** What the commands for a paused program share. */
export class Debugging {
  readonly sessions = new Sessions();
  readonly list: WatchList;

  constructor(storage: vscode.Memento) {
    this.list = new WatchList(storage);
  }

  /** Whether expressions may be evaluated. If not, the user is told. */
  get isAllowed(): boolean {
    if (!vscode.workspace.isTrusted)
      void vscode.window.showWarningMessage('Planar Lens evaluates nothing in a workspace that is not trusted.');
    return vscode.workspace.isTrusted;
  }

  createSource(): WatchSource {
    return new WatchSource(this.sessions, this.list);
  }

  /** Adds watches, and shows all of them. */
  watch(panels: Panels, ...expressions: string[]): void {
    this.list.add(...expressions.map((expression) => expression.trim()).filter(Boolean));
    const panel = panels.reveal(vscode.window.activeTextEditor);
    if (!(panel.source instanceof WatchSource)) panel.setSource(this.createSource());
  }

  dispose(): void {
    this.sessions.dispose();
  }
}
