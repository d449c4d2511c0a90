import * as vscode from 'vscode';
import type { Span } from '../../library/model';
import type { Input } from '../../worker/messages';
import { baseName, cellNumberOf, inputOf, sameUri, tabOf } from '../editors';
import { fieldsOf, isIndex } from '../json';
import { afterRenaming, watchFolderOf } from './disk';
import { EditorLink } from './editor-link';
import { fingerprintOf } from './fingerprint';
import { followEdit } from './follow-edit';
import { longTextOf } from './long-text';
import type { GeometrySource, ReadingOptions } from './source';

/** A document, or a range of it. It is followed through edits, renaming, and on disk after its editor closes. */
export class DocumentSource implements GeometrySource {
  readonly text = new EditorLink(() => this.uri);
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly subscriptions: vscode.Disposable[];
  private watcher: vscode.Disposable;
  /** The text as last read. It is null for a long text, which is not kept and so always counts as changed. */
  private lastText?: string | null;
  private deleted = false;

  static of(document: vscode.TextDocument, selection?: Span): DocumentSource {
    return new DocumentSource(document.uri, document, selection);
  }

  static restore(saved: unknown): DocumentSource | undefined {
    const { kind, uri, selection, fingerprint } = fieldsOf(saved);
    if (kind !== 'document' || typeof uri !== 'string') return undefined;
    const { start, end } = fieldsOf(selection);
    const span = isIndex(start) && isIndex(end) ? { start, end } : undefined;
    try {
      return new DocumentSource(vscode.Uri.parse(uri, true), undefined, span, String(fingerprint));
    } catch {
      return undefined;
    }
  }

  private constructor(
    private uri: vscode.Uri,
    /** The open document whose every edit `selection` has followed. */
    public document: vscode.TextDocument | undefined,
    private selection?: Span,
    /** A hash of the selected text, which tells whether the range is still right after the document is reopened. */
    private fingerprint?: string,
  ) {
    this.watcher = this.watchDisk();
    this.subscriptions = [
      this.changed,
      vscode.workspace.onDidChangeTextDocument((event) => this.edited(event)),
      vscode.workspace.onDidCloseTextDocument((closed) => closed === this.document && void this.closed(closed)),
      vscode.workspace.onDidRenameFiles(({ files }) => files.forEach((file) => this.renamed(file.oldUri, file.newUri))),
      vscode.window.tabGroups.onDidChangeTabs(({ opened, closed }) => {
        const tabsChanged = opened.length + closed.length > 0;
        if (tabsChanged && (this.deleted || this.lastText === undefined)) this.changed.fire();
      }),
    ];
  }

  get title(): string {
    const cell = cellNumberOf(this.uri);
    return baseName(this.uri) + (cell ? `, cell ${cell}` : '') + (this.selection ? ' (selection)' : '');
  }

  isOf(document: { uri: vscode.Uri }): boolean {
    return sameUri(this.uri, document.uri);
  }

  hasSelection(span: Span | undefined): boolean {
    return this.selection?.start === span?.start && this.selection?.end === span?.end;
  }

  async read({ signal }: ReadingOptions): Promise<Input | { unavailable: string }> {
    const document = await this.open();
    this.lastText = undefined;
    if (typeof document === 'string') return { unavailable: `${baseName(this.uri)} ${document}.` };
    const slices = await longTextOf(document, signal);
    const input = inputOf(document, slices && '');
    this.lastText = slices ? null : input.text;
    if (this.selection) {
      const range = new vscode.Range(
        document.positionAt(this.selection.start),
        document.positionAt(this.selection.end),
      );
      const fingerprint = await fingerprintOf(document.getText(range));
      signal.throwIfAborted();
      if (document !== this.document && fingerprint !== this.fingerprint) this.selection = undefined;
      this.fingerprint = fingerprint;
    }
    this.document = document;
    return { ...input, slices, selection: this.selection };
  }

  save(): unknown {
    return { kind: 'document', uri: this.uri.toString(), selection: this.selection, fingerprint: this.fingerprint };
  }

  dispose(): void {
    vscode.Disposable.from(this.watcher, ...this.subscriptions).dispose();
  }

  /** Returns the document, or words that say why it is gone, such as "was deleted". */
  private async open(): Promise<vscode.TextDocument | string> {
    if (this.deleted && !tabOf(this.uri)) return 'was deleted';
    if (this.document && !this.document.isClosed && this.isOf(this.document)) return this.document;
    // Opening an untitled document that is gone would make a new one.
    if (this.uri.scheme === 'untitled' && !tabOf(this.uri)) return 'was closed';
    try {
      return await vscode.workspace.openTextDocument(this.uri);
    } catch {
      return 'can no longer be opened';
    }
  }

  private edited({ document, contentChanges }: vscode.TextDocumentChangeEvent): void {
    if (contentChanges.length === 0 || !this.isOf(document)) return;
    if (this.selection && document === this.document)
      this.selection = contentChanges.reduce(followEdit, this.selection);
    this.changed.fire();
  }

  /** VS Code also reports a change of language as closing, and closes documents that no editor shows. */
  private async closed(document: vscode.TextDocument): Promise<void> {
    if (!document.isClosed) return this.changed.fire();
    const reopened = await this.open();
    if (typeof reopened !== 'string' && reopened.getText() === this.lastText) this.document = reopened;
    else this.changed.fire();
  }

  private renamed(from: vscode.Uri, to: vscode.Uri): void {
    const uri = afterRenaming(this.uri, from, to);
    if (!uri) return;
    this.uri = uri;
    this.deleted = false;
    this.watcher.dispose();
    this.watcher = this.watchDisk();
    this.changed.fire();
  }

  /** Watching also makes VS Code reload a document outside the workspace that no editor shows. */
  private watchDisk(): vscode.Disposable {
    const watcher = watchFolderOf(this.uri);
    if (!watcher) return vscode.Disposable.from();
    const mark = (deleted: boolean) => (uri: vscode.Uri) => {
      if (!sameUri(uri, this.uri) || (deleted === this.deleted && this.lastText !== undefined)) return;
      this.deleted = deleted;
      this.changed.fire();
    };
    return vscode.Disposable.from(watcher, watcher.onDidDelete(mark(true)), watcher.onDidCreate(mark(false)));
  }
}
