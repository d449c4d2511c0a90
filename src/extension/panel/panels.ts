import * as vscode from 'vscode';
import type { Span } from '../../library/model';
import type { Debugging } from '../debugging';
import { WatchSource } from '../debugging/watch-source';
import { caretOf, columnFor, editorOf, targetEditor } from '../editors';
import { fieldsOf } from '../json';
import { BinarySource } from '../sources/binary-source';
import { DocumentSource } from '../sources/document-source';
import { restoreSource } from '../sources/restore';
import { fromMemento } from './choices';
import { GeometryPanel } from './geometry-panel';

export const VIEW_TYPE = 'planarLens.geometry';

/** Keeps the window's one panel. */
export class Panels implements vscode.WebviewPanelSerializer {
  current?: GeometryPanel;

  constructor(
    readonly extensionUri: vscode.Uri,
    private readonly debugging: Debugging,
  ) {}

  /** Brings the panel into view, beside the editor if one is given, and leaves the focus where it is. */
  reveal(editor?: vscode.TextEditor): GeometryPanel {
    if (this.current) {
      const { view } = this.current;
      const wouldCover = editor !== undefined && view.viewColumn === editor.viewColumn;
      view.reveal(wouldCover ? vscode.ViewColumn.Beside : view.viewColumn, true);
      return this.current;
    }
    return this.create({ viewColumn: vscode.ViewColumn.Beside, preserveFocus: true });
  }

  /** Shows a binary file. It has no editor, so the panel takes the focus, and a new one opens in the given column. */
  showFile(uri: vscode.Uri, viewColumn = vscode.ViewColumn.Active): GeometryPanel {
    this.current?.view.reveal();
    const panel = this.current ?? this.create({ viewColumn, preserveFocus: false });
    if (panel.source instanceof BinarySource && panel.source.isOf({ uri })) panel.source.refresh();
    else panel.setSource(new BinarySource(uri));
    return panel;
  }

  /** The panel's source, if it is this document or a part of it. */
  sourceOf(document: vscode.TextDocument): DocumentSource | undefined {
    const source = this.current?.source;
    return source instanceof DocumentSource && source.isOf(document) ? source : undefined;
  }

  /** Whether the document is part of the picture, also as an added file. */
  isShown(document: { uri: vscode.Uri }): boolean {
    return !!this.current?.sources.all.some((source) => source.isOf?.(document));
  }

  /** A visible editor of the document, opened where it does not cover the panel if there is none. */
  async editorFor(uri: vscode.Uri): Promise<vscode.TextEditor> {
    const viewColumn = columnFor(uri, this.current?.view.viewColumn);
    return editorOf(uri) ?? vscode.window.showTextDocument(uri, { viewColumn, preview: false });
  }

  /** Shows text that is in no file. It opens in a new editor, where it can be followed and changed. */
  async showText(content: string, language = 'plaintext'): Promise<GeometryPanel> {
    const { uri } = await vscode.workspace.openTextDocument({ content, language });
    return this.showDocument(await this.editorFor(uri));
  }

  /** Shows the editor's document or a part of it. If that is shown already, the user's choices stay. */
  showDocument(editor: vscode.TextEditor, selection?: Span): GeometryPanel {
    const panel = this.reveal(editor);
    if (!this.sourceOf(editor.document)?.hasSelection(selection))
      panel.setSource(DocumentSource.of(editor.document, selection));
    return panel;
  }

  /** The editor whose shapes a tool is meant for. While watches are on show it is none: it holds the program. */
  editorForTool(argument: unknown): vscode.TextEditor | undefined {
    const isWatching = this.current?.source instanceof WatchSource && this.debugging.sessions.anyRunning;
    return isWatching && !(argument instanceof vscode.Uri) ? undefined : targetEditor(argument);
  }

  /** Whether a command has any geometry to work on. If not, the user is told. */
  canShow(editor: vscode.TextEditor | undefined): boolean {
    if (editor || this.current?.source) return true;
    void vscode.window.showInformationMessage('Open a file with coordinates first.');
    return false;
  }

  /**
   * Reveals the panel. Unless it shows the editor's document already, it gets the scene under the cursor.
   * With `atCursor` it also leaves another scene of that document for the one under the cursor.
   */
  panelFor(editor: vscode.TextEditor | undefined, atCursor = false): GeometryPanel {
    const isNew = !!editor && !this.isShown(editor.document);
    const panel = isNew ? this.showDocument(editor) : this.reveal(editor);
    if (editor && (isNew || (atCursor && this.sourceOf(editor.document)))) panel.showScene({ offset: caretOf(editor) });
    return panel;
  }

  async deserializeWebviewPanel(view: vscode.WebviewPanel, state: unknown): Promise<void> {
    // VS Code restores a tab only when it is shown, and by then a command may have opened another panel.
    if (this.current) return void view.dispose();
    const { sources, choices } = fromMemento(fieldsOf(state).memento);
    const [first, ...added] = sources.flatMap((saved) => restoreSource(saved, this.debugging) ?? []);
    const panel = this.adopt(view);
    panel.setSource(first, choices);
    for (const source of added) panel.addSource(source);
  }

  private create(place: { viewColumn: vscode.ViewColumn; preserveFocus: boolean }): GeometryPanel {
    // A large picture would otherwise be sent again each time its tab comes to the front.
    return this.adopt(
      vscode.window.createWebviewPanel(VIEW_TYPE, 'Geometry', place, { retainContextWhenHidden: true }),
    );
  }

  private adopt(view: vscode.WebviewPanel): GeometryPanel {
    view.onDidDispose(() => {
      this.current = undefined;
      void vscode.commands.executeCommand('setContext', 'planarLens.hasScene', false);
    });
    this.current = new GeometryPanel(view, this.extensionUri);
    return this.current;
  }
}
