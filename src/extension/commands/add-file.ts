import * as vscode from 'vscode';
import { baseName } from '../editors';
import type { Panels } from '../panel/panels';
import { isBinary } from '../sources/binary-files';
import { BinarySource } from '../sources/binary-source';
import { DocumentSource } from '../sources/document-source';

/** Adds files to the current scene. The explorer passes the clicked file and the list of selected files. */
export async function addFileToScene(panels: Panels, clicked?: unknown, selected?: unknown): Promise<void> {
  if (!panels.current?.source) return void vscode.window.showInformationMessage('Show some geometry first.');
  const given = (Array.isArray(selected) ? selected : [clicked]).filter((item) => item instanceof vscode.Uri);
  for (const uri of given.length > 0 ? given : await askForFiles(panels)) {
    const document = (await isBinary(uri)) ? undefined : await vscode.workspace.openTextDocument(uri);
    if (panels.isShown(document ?? { uri })) continue;
    panels.reveal().addSource(document ? DocumentSource.of(document) : new BinarySource(uri));
  }
}

async function askForFiles(panels: Panels): Promise<vscode.Uri[]> {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  const uris = tabs.flatMap(({ input }) => (input instanceof vscode.TabInputText ? [input.uri] : []));
  const open = uris
    .filter((uri) => !panels.isShown({ uri }))
    .map((uri) => ({ label: baseName(uri), description: vscode.workspace.asRelativePath(uri), uri }));
  const title = 'Add File to Scene';
  const choice = await vscode.window.showQuickPick([...open, { label: 'Browse…', uri: undefined }], { title });
  if (!choice) return [];
  return choice.uri ? [choice.uri] : ((await vscode.window.showOpenDialog({ title, canSelectMany: true })) ?? []);
}
