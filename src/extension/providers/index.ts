import * as vscode from 'vscode';
import { codeLenses } from './code-lens';
import { hovers } from './hover';
import { trackDocumentsWithGeometry } from './menus';
import { Scout } from './outline-cache';

/** What an editor shows of its geometry before any command is run. */
export function registerGlances(workerScript: string): vscode.Disposable {
  const scout = new Scout(workerScript);
  const settingsChanged = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    scout,
    settingsChanged,
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (!event.affectsConfiguration('planarLens')) return;
      scout.forget();
      settingsChanged.fire();
    }),
    vscode.languages.registerCodeLensProvider('*', codeLenses(scout, settingsChanged.event)),
    vscode.languages.registerHoverProvider('*', hovers(scout)),
    trackDocumentsWithGeometry(scout, settingsChanged.event),
  );
}
