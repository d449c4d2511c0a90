import * as vscode from 'vscode';
import { codeLenses } from './code-lens';
import { hovers } from './hover';
import { trackDocumentsWithGeometry } from './menus';
import { OutlineCache } from './outline-cache';
import { markUnreadCoordinates } from './unread';

/** Registers the code lenses, hovers, marks and title button, which appear before any command is run. */
export function registerEditorProviders(extensionUri: vscode.Uri): vscode.Disposable {
  const outlines = new OutlineCache(extensionUri);
  const settingsChanged = new vscode.EventEmitter<void>();
  return vscode.Disposable.from(
    outlines,
    settingsChanged,
    vscode.workspace.onDidChangeConfiguration((event) => {
      if (!event.affectsConfiguration('planarLens')) return;
      outlines.forget();
      settingsChanged.fire();
    }),
    vscode.languages.registerCodeLensProvider('*', codeLenses(outlines, settingsChanged.event)),
    vscode.languages.registerHoverProvider('*', hovers(outlines)),
    markUnreadCoordinates(outlines, settingsChanged.event),
    trackDocumentsWithGeometry(outlines, settingsChanged.event),
  );
}
