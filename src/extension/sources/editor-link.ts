import * as vscode from 'vscode';
import type { Span } from '../../library/model';
import type { Cursor } from '../../worker/messages';
import { columnFor, editorOf, sameUri, spanOf } from '../editors';
import type { TextLink } from './source';

/** Ties the picture to the editors of one document. */
export class EditorLink implements TextLink {
  private lastSelected?: vscode.Selection;

  constructor(private readonly uri: () => vscode.Uri) {}

  readonly onDidMoveCursor: vscode.Event<void> = (listener) =>
    vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
      if (sameUri(textEditor.document.uri, this.uri())) listener();
    });

  cursor(): Cursor | undefined {
    const editor = editorOf(this.uri());
    if (!editor) return undefined;
    const { document, selection, selections } = editor;
    const line = document.lineAt(document.validatePosition(selection.active)).range;
    return { selections: selections.map((range) => spanOf(document, range)), line: spanOf(document, line) };
  }

  async select(spans: Span[], panelColumn: vscode.ViewColumn | undefined): Promise<void> {
    const uri = this.uri();
    const editor =
      editorOf(uri) ??
      (await vscode.window.showTextDocument(uri, { viewColumn: columnFor(uri, panelColumn), preserveFocus: true }));
    const { document } = editor;
    const selections = spans.map(
      ({ start, end }) => new vscode.Selection(document.positionAt(start), document.positionAt(end)),
    );
    this.lastSelected = selections[0];
    editor.selections = selections;
    editor.revealRange(selections[0], vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  /** Whether a click in the panel made the editor's selection. Such a selection does not limit what is shown. */
  madeSelectionOf(editor: vscode.TextEditor): boolean {
    return this.lastSelected?.isEqual(editor.selection) ?? false;
  }
}
