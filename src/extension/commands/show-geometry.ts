import * as vscode from 'vscode';
import type { Span } from '../../library/model';
import { baseName, caretOf, spanOf } from '../editors';
import type { Panels } from '../panel/panels';
import { addFileToScene } from './add-file';

/** Shows the selection if there is one, otherwise the file, starting with the scene under the cursor. */
export async function showGeometry(panels: Panels, argument?: unknown, others?: unknown): Promise<void> {
  const editor = argument instanceof vscode.Uri ? await panels.editorFor(argument) : vscode.window.activeTextEditor;
  if (!editor) return showWithoutEditor(panels);
  const clickedInPanel = panels.sourceOf(editor.document)?.text.madeSelectionOf(editor);
  const selection = clickedInPanel ? undefined : selectedSpan(editor);
  panels.showDocument(editor, selection).showScene({ offset: caretOf(editor) });
  // The explorer passes all the files that are selected.
  if (Array.isArray(others) && others.length > 1) await addFileToScene(panels, argument, others);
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
