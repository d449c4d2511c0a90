import * as vscode from 'vscode';
import type { WorkerClient } from '../../worker/client';
import type { Preview, SceneOutline } from '../../library/input/preview';
import type { Warning } from '../../library/model';
import { inputOf } from '../editors';
import { createWorker } from '../tasks';
import { isShort } from './sketches';

/** Finds the geometry in open documents as they are edited, on a thread of its own. */
export class OutlineCache {
  private readonly worker: WorkerClient;
  private known = new WeakMap<vscode.TextDocument, { stamp: string; outline: Promise<SceneOutline[] | undefined> }>();

  constructor(extensionUri: vscode.Uri) {
    this.worker = createWorker(extensionUri);
  }

  /** The document's scenes and shapes, or undefined if it is too long or cannot be read. */
  outline(document: vscode.TextDocument): Promise<SceneOutline[] | undefined> {
    const stamp = `${document.version} ${document.languageId}`;
    if (this.known.get(document)?.stamp !== stamp) this.known.set(document, { stamp, outline: this.read(document) });
    return this.known.get(document)!.outline;
  }

  preview(document: vscode.TextDocument, scene: number, shape: number, colour: string): Promise<Preview> {
    return this.worker.task('preview', { input: inputOf(document), scene, shape, colour });
  }

  /** Empty for a document that is too long or cannot be read. */
  async unread(document: vscode.TextDocument): Promise<Warning[]> {
    if (!(await this.outline(document))) return [];
    return this.worker.task('unread', inputOf(document)).catch(() => []);
  }

  forget(): void {
    this.known = new WeakMap();
  }

  dispose(): void {
    this.worker.dispose();
  }

  private async read(document: vscode.TextDocument): Promise<SceneOutline[] | undefined> {
    if (!isShort(document)) return undefined;
    const input = inputOf(document);
    return /\d/.test(input.text) ? this.worker.task('outline', input).catch(() => undefined) : [];
  }
}
