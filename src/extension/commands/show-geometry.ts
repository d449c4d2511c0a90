import * as vscode from 'vscode';
import type { Span } from '../../library/model';
import { baseName, caretOf, spanOf } from '../editors';
import type { Panels } from '../panel/panels';
import { isBinary } from '../sources/binary-files';
import { addFileToScene } from './add-file';

/** Shows the selection if there is one, otherwise the file, starting with the scene under the cursor. */
export async function showGeometry(panels: Panels, argument?: unknown, others?: unknown): Promise<void> {
  const uri = argument instanceof vscode.Uri ? argument : undefined;
  const file = uri ?? activeFile();
  if (file && (await isBinary(file))) panels.showFile(file);
  else {
    const editor = uri ? await panels.editorFor(uri) : vscode.window.activeTextEditor;
    if (!editor) return showWithoutEditor(panels);
    showEditor(panels, editor);
  }
  // The explorer passes all the files that are selected.
  if (Array.isArray(others) && others.length > 1) await addFileToScene(panels, argument, others);
}

/** The file of the active tab, where VS Code shows no text of it. */
function activeFile(): vscode.Uri | undefined {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  const isFile = input instanceof vscode.TabInputText || input instanceof vscode.TabInputCustom;
  return isFile && !vscode.window.activeTextEditor ? input.uri : undefined;
}

function showEditor(panels: Panels, editor: vscode.TextEditor): void {
  const clickedInPanel = panels.sourceOf(editor.document)?.text.madeSelectionOf(editor);
  const selection = clickedInPanel ? undefined : selectedSpan(editor);
  panels.showDocument(editor, selection).showScene({ offset: caretOf(editor) });
}

/** The selection less the white space around it, so that typing on the next line does not extend it. */
function selectedSpan({ document, selection }: vscode.TextEditor): Span | undefined {
  const text = document.getText(selection);
  const length = text.trim().length;
  const start = spanOf(document, selection).end - text.trimStart().length;
  return length > 0 ? { start, end: start + length } : undefined;
}

async function showWithoutEditor(panels: Panels): Promise<void> {
  const input = vscode.window.tabGroups.activeTabGroup.activeTab?.input;
  if (input instanceof vscode.TabInputText) {
    const reason = `VS Code does not pass ${baseName(input.uri)} to extensions: it is over 50 MB, or not text.`;
    void vscode.window.showWarningMessage(`${reason} The "planar" command line can read large files.`);
  } else if (panels.current) {
    panels.reveal();
  } else {
    panels.reveal().setSource(undefined);
  }
}
