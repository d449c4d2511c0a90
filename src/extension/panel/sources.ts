import * as vscode from 'vscode';
import type { Job } from '../../worker/messages';
import type { GeometrySource, ReadingOptions } from '../sources/source';

/** The source whose scenes are shown, and those that were added to it. Each is disposed of when it leaves. */
export class Sources {
  private entries: { source: GeometrySource; subscriptions: vscode.Disposable }[] = [];

  constructor(private readonly listener: { changed(): void; cursorMoved(): void }) {}

  get all(): GeometrySource[] {
    return this.entries.map(({ source }) => source);
  }

  add(source: GeometrySource): void {
    const listeners = [
      source.onDidChange(this.listener.changed),
      source.text?.onDidMoveCursor(this.listener.cursorMoved),
    ];
    const subscriptions = vscode.Disposable.from(source, ...listeners.filter((item) => item !== undefined));
    this.entries.push({ source, subscriptions });
  }

  remove(index: number): void {
    this.entries.splice(index, 1)[0]?.subscriptions.dispose();
  }

  async read(
    options: ReadingOptions,
  ): Promise<Pick<Job, 'input' | 'added' | 'title' | 'addedTitles'> | { unavailable: string }> {
    const { all } = this;
    if (all.length === 0) return { unavailable: 'Open a file with coordinates and run "Planar Lens: Show Geometry".' };
    const [input, ...added] = await Promise.all(all.map((source) => source.read(options)));
    const [title, ...addedTitles] = all.map((source) => source.title);
    return 'unavailable' in input ? input : { input, added: added as Job['added'], title, addedTitles };
  }

  dispose(): void {
    while (this.entries.length > 0) this.remove(0);
  }
}
