import * as vscode from 'vscode';
import { isEnabled } from '../settings';
import type { OutlineCache } from './outline-cache';
import { followVisibleDocuments } from './visible-documents';

/** Tells menus which visible documents hold geometry, so that other editors get no button. */
export function trackDocumentsWithGeometry(
  outlines: OutlineCache,
  onDidChangeSettings: vscode.Event<void>,
): vscode.Disposable {
  return followVisibleDocuments(onDidChangeSettings, async (documents) => {
    const found = await Promise.all(
      documents.map(async (document) => {
        if (!isEnabled('editor.titleButton', document)) return [];
        // In a remote window the menu knows the document under another scheme, so only paths can be compared.
        return (await outlines.outline(document))?.length === 0 ? [] : [document.uri.path, document.uri.fsPath];
      }),
    );
    await vscode.commands.executeCommand('setContext', 'planarLens.documentsWithGeometry', found.flat());
  });
}
