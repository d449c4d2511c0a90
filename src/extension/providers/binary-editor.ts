import * as vscode from 'vscode';
import type { Panels } from '../panel/panels';

const VIEW_TYPE = 'planarLens.binary';

/** The entry in Open With. A window has one panel, so the editor hands its file to that and closes. */
export function registerBinaryEditor(panels: Panels): vscode.Disposable {
  return vscode.window.registerCustomEditorProvider(VIEW_TYPE, {
    openCustomDocument: (uri) => ({ uri, dispose() {} }),
    resolveCustomEditor({ uri }, view) {
      // VS Code reports an error if an editor is closed while it is being resolved.
      setTimeout(() => {
        panels.showFile(uri, view.viewColumn);
        view.dispose();
      });
    },
  });
}
