import * as vscode from 'vscode';
import { companionsOf } from '../../library/input/files';
import type { Input } from '../../worker/messages';
import { baseName, sameUri } from '../editors';
import { fieldsOf } from '../json';
import { bytesOf } from './binary-files';
import { afterRenaming, watchFolderOf } from './disk';
import type { GeometrySource } from './source';

let lastSerial = 0;

/** A file that is read as bytes, with those that belong to it. It is followed on disk and through renaming. */
export class BinarySource implements GeometrySource {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changed.event;
  private readonly renames: vscode.Disposable;
  private watcher: vscode.Disposable;
  /** It is kept until the file changes, so that hiding a shape reads nothing again. */
  private content?: Input;
  private serial = ++lastSerial;

  static restore(saved: unknown): BinarySource | undefined {
    const { kind, uri } = fieldsOf(saved);
    if (kind !== 'binary' || typeof uri !== 'string') return undefined;
    try {
      return new BinarySource(vscode.Uri.parse(uri, true));
    } catch {
      return undefined;
    }
  }

  constructor(private uri: vscode.Uri) {
    this.watcher = this.watchDisk();
    this.renames = vscode.workspace.onDidRenameFiles(({ files }) =>
      files.forEach((file) => this.renamed(file.oldUri, file.newUri)),
    );
  }

  get title(): string {
    return baseName(this.uri);
  }

  isOf(file: { uri: vscode.Uri }): boolean {
    return sameUri(this.uri, file.uri);
  }

  async read(): Promise<Input | { unavailable: string }> {
    if (this.content) return this.content;
    const { serial, uri, title: fileName } = this;
    try {
      const bytes = await bytesOf(uri);
      if (!bytes) return { unavailable: `${fileName} was deleted.` };
      const companions = await this.readCompanions();
      const content = { text: '', bytes, companions, serial, fileName, languageId: '', id: uri.toString() };
      if (serial === this.serial) this.content = content;
      return content;
    } catch (error) {
      return { unavailable: `${fileName} cannot be opened. ${(error as Error).message}` };
    }
  }

  /** Reads the file again. */
  refresh(): void {
    this.content = undefined;
    this.serial = ++lastSerial;
    this.changed.fire();
  }

  save(): unknown {
    return { kind: 'binary', uri: this.uri.toString() };
  }

  dispose(): void {
    vscode.Disposable.from(this.watcher, this.renames, this.changed).dispose();
  }

  private async readCompanions(): Promise<Record<string, Uint8Array>> {
    const companions: Record<string, Uint8Array> = {};
    for (const [role, names] of companionsOf(this.title)) {
      for (const name of names) {
        const bytes = companions[role] ?? (await bytesOf(vscode.Uri.joinPath(this.uri, '..', name)));
        if (bytes) companions[role] = bytes;
      }
    }
    return companions;
  }

  private renamed(from: vscode.Uri, to: vscode.Uri): void {
    const uri = afterRenaming(this.uri, from, to);
    if (!uri) return;
    this.uri = uri;
    this.watcher.dispose();
    this.watcher = this.watchDisk();
    this.refresh();
  }

  private watchDisk(): vscode.Disposable {
    const watcher = watchFolderOf(this.uri);
    if (!watcher) return vscode.Disposable.from();
    const names = [this.title, ...companionsOf(this.title).flatMap(([, names]) => names)];
    const files = names.map((name) => vscode.Uri.joinPath(this.uri, '..', name));
    const notice = (uri: vscode.Uri) => files.some((file) => sameUri(file, uri)) && this.refresh();
    const events = [watcher.onDidChange, watcher.onDidCreate, watcher.onDidDelete];
    return vscode.Disposable.from(watcher, ...events.map((event) => event(notice)));
  }
}
