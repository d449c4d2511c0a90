import * as vscode from 'vscode';
import { Sessions } from './sessions';
import { WatchList } from './watch-list';
import { WatchSource } from './watch-source';

/** The state that the debugging commands share. */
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

  dispose(): void {
    this.sessions.dispose();
  }
}
