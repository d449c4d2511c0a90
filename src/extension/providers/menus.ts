import * as vscode from 'vscode';
import { isEnabled } from '../settings';
import type { OutlineCache } from './outline-cache';

const DELAY_MILLISECONDS = 300;

/** Tells menus which visible documents hold geometry, so that other editors get no button. */
export function trackDocumentsWithGeometry(
  outlines: OutlineCache,
  onDidChangeSettings: vscode.Event<void>,
): vscode.Disposable {
  let timer: NodeJS.Timeout | undefined;

  async function update(): Promise<void> {
    const documents = vscode.window.visibleTextEditors.map(({ document }) => document);
    const found = await Promise.all(
      documents.map(async (document) => {
        if (document.uri.scheme === 'output' || !isEnabled('editor.titleButton', document)) return [];
        // In a remote window the menu knows the document under another scheme, so only paths can be compared.
        return (await outlines.outline(document))?.length === 0 ? [] : [document.uri.path, document.uri.fsPath];
      }),
    );
    await vscode.commands.executeCommand('setContext', 'planarLens.documentsWithGeometry', found.flat());
  }

  const updateAfter = (delay: number) => () => {
    clearTimeout(timer);
    timer = setTimeout(() => void update(), delay);
  };
  updateAfter(0)();
  return vscode.Disposable.from(
    vscode.window.onDidChangeVisibleTextEditors(updateAfter(0)),
    vscode.workspace.onDidChangeTextDocument(updateAfter(DELAY_MILLISECONDS)),
    onDidChangeSettings(updateAfter(0)),
    { dispose: () => clearTimeout(timer) },
  );
}
