import * as vscode from 'vscode';
import type { PanelCommand, PanelMessage, Query, TextTarget } from '../../protocol';
import type { Job, Queries, Update } from '../../worker/messages';
import type { SceneRequest } from '../../library/input/scenes';
import { copyAs, offerExports, type Exporter } from './export';
import { columnFor } from '../editors';
import { askForPoint } from '../point-input';
import { faceEngine, maxVertices, onDidChangeJobSettings, tolerance } from '../settings';
import type { GeometrySource, ReadingOptions } from '../sources/source';
import { createWorker } from '../tasks';
import { Channel } from './channel';
import { freshChoices, toMemento, type Choices } from './choices';
import { Computation } from './computation';
import { loadPage } from './page';
import { Problems } from './problems';
import { Sources } from './sources';

/** Joins one webview to a source of geometry and to the worker. */
export class GeometryPanel {
  readonly sources = new Sources({
    changed: () => this.computation.restartSoon(),
    cursorMoved: () => void this.highlight(),
  });
  private choices = freshChoices();
  private readonly channel: Channel;
  private readonly computation: Computation;
  private readonly problems = new Problems();
  private takeSnapshot?: (data: string) => void;
  private pendingCommand?: PanelCommand;
  private readonly runningQueries = new Map<number, AbortController>();
  private highlighting: 'idle' | 'pending' | 'moved' = 'idle';

  constructor(
    readonly view: vscode.WebviewPanel,
    private readonly extensionUri: vscode.Uri,
  ) {
    const file = (...path: string[]) => vscode.Uri.joinPath(extensionUri, ...path);
    this.channel = new Channel(view.webview);
    this.computation = new Computation(
      createWorker(extensionUri),
      (options) => this.prepareJob(options),
      (update) => this.publish(update),
    );
    const parts = vscode.Disposable.from(
      this.channel,
      this.sources,
      this.problems,
      this.computation,
      view.webview.onDidReceiveMessage((message: PanelMessage) => this.receive(message)),
      view.onDidChangeViewState(() => this.computation.setPaused(!view.visible)),
      onDidChangeJobSettings(() => this.computation.restart()),
    );
    view.onDidDispose(() => parts.dispose());
    view.iconPath = { light: file('media', 'lens-light.svg'), dark: file('media', 'lens-dark.svg') };
    loadPage(view.webview, extensionUri);
  }

  /** The main source, whose scenes are shown. */
  get source(): GeometrySource | undefined {
    return this.sources.all[0];
  }

  get readings(): Choices['readings'] {
    return this.choices.readings;
  }

  /** Replaces all sources with this one. The panel owns the source and disposes of it. */
  setSource(source: GeometrySource | undefined, choices: Choices = freshChoices()): void {
    this.sources.dispose();
    if (source) this.sources.add(source);
    this.choices = choices;
    this.pendingCommand = undefined;
    void vscode.commands.executeCommand('setContext', 'planarLens.hasScene', source !== undefined);
    this.computation.restart();
  }

  addSource(source: GeometrySource): void {
    this.sources.add(source);
    this.computation.restart();
  }

  showScene(scene: SceneRequest): void {
    this.choose({ scene });
  }

  /** Passes a command on to the page, as soon as there is a current picture to carry it out in. */
  runCommand(command: PanelCommand): void {
    this.pendingCommand = command;
    this.sendPendingCommand();
  }

  /** Queries the worker about the current picture. If there is no result, the user has been told why. */
  async query<Name extends keyof Queries>(
    name: Name,
    argument: Parameters<Queries[Name]>[0],
  ): Promise<ReturnType<Queries[Name]> | undefined> {
    const result = this.computation.hasPicture
      ? await this.computation.query(this.computation.revision, name, argument)
      : undefined;
    if (result && !(result instanceof Error)) return result;
    void vscode.window.showErrorMessage(result?.message ?? 'The panel has no current picture. Try again when it has.');
    return undefined;
  }

  private choose(choices: Partial<Choices>): void {
    Object.assign(this.choices, choices);
    this.computation.restart();
  }

  private async prepareJob(options: ReadingOptions): Promise<Job | { unavailable: string }> {
    const inputs = await this.sources.read(options);
    return 'unavailable' in inputs
      ? inputs
      : { ...inputs, maxVertices: maxVertices(), tolerance: tolerance(), engine: faceEngine(), ...this.choices };
  }

  private publish(update: Update): void {
    const { revision } = this.computation;
    if (!this.computation.hasPicture) this.problems.clear();
    if (update.type === 'findings') {
      this.problems.show(update.problems, this.sources.all);
      return this.channel.post({ type: 'findings', revision, findings: update.findings });
    }
    if (update.type === 'picture') {
      this.choices.scene = update.choice;
      this.remember();
      this.channel.post({ type: 'picture', revision, picture: update.picture });
      this.pictureArrived();
      return;
    }
    if (update.type === 'status' && update.status.kind !== 'computing') {
      if (!this.computation.hasPicture) this.pendingCommand = undefined;
      this.remember();
    }
    this.channel.post({ ...update, revision });
  }

  private remember(): void {
    this.view.title = this.source ? `Geometry: ${this.source.title}` : 'Geometry';
    this.channel.post({
      type: 'memento',
      memento: toMemento(
        this.sources.all.map((source) => source.save()),
        this.choices,
      ),
    });
  }

  private pictureArrived(): void {
    this.sendPendingCommand();
    void this.highlight();
  }

  private receive(message: PanelMessage): void {
    switch (message.type) {
      case 'ready':
        this.channel.pageLoaded();
        return this.pictureArrived();
      case 'query':
        return void this.runQuery(message.revision, message.id, message.query);
      case 'cancelQuery':
        return this.runningQueries.get(message.id)?.abort();
      case 'reveal':
        return void this.selectText(message.revision, message.target);
      case 'setScene':
        if (message.revision === this.computation.revision) this.showScene({ index: message.scene });
        return;
      case 'setVisible': {
        const keys = new Set(message.keys);
        const others = this.choices.hidden.filter((key) => !keys.has(key));
        return this.choose({ hidden: message.visible ? others : [...others, ...keys] });
      }
      case 'setReading':
        return this.choose({ readings: { ...this.choices.readings, [message.key]: message.reading } });
      case 'watch':
        return this.source?.receive?.(message);
      case 'saveAsText':
        return void this.openAsText();
      case 'export':
        return void offerExports(this.exporter(), message.items);
      case 'copyAs':
        return void copyAs(this.exporter(), message.item, message.format);
      case 'snapshot':
        return this.takeSnapshot?.(message.data);
      case 'copy':
        return void vscode.env.clipboard.writeText(message.text);
      case 'shrink':
        return void vscode.commands.executeCommand('planarLens.shrinkToFinding', message.kind);
      case 'chooseEngine':
        return void vscode.commands.executeCommand('planarLens.chooseEngine');
      case 'askForPoint':
        return void this.locateTypedPoint();
      case 'addFile':
        return void vscode.commands.executeCommand('planarLens.addFileToScene');
      case 'removeFile':
        if (message.revision !== this.computation.revision) return;
        this.sources.remove(message.file + 1);
        return this.computation.restart();
      case 'cancel':
        return this.computation.cancel();
      case 'retry':
        return this.computation.restart();
      case 'openExample':
        return void vscode.commands.executeCommand('planarLens.openExample');
    }
  }

  private async runQuery(revision: number, id: number, query: Query): Promise<void> {
    const controller = new AbortController();
    this.runningQueries.set(id, controller);
    const outcome = await this.computation.query(revision, 'answer', query, {
      signal: controller.signal,
      onProgress: (done) => this.channel.post({ type: 'progress', revision, id, done }),
    });
    this.runningQueries.delete(id);
    if (!outcome || controller.signal.aborted) return;
    const result = outcome instanceof Error ? { kind: 'unavailable' as const, reason: outcome.message } : outcome;
    this.channel.post({ type: 'result', revision, id, result });
  }

  private async selectText(revision: number, target: TextTarget): Promise<void> {
    const found = await this.computation.query(revision, 'spansOf', target);
    if (found instanceof Error) void vscode.window.showInformationMessage(found.message);
    else if (found?.spans.length) await this.sources.all[found.owner]?.text?.select(found.spans, this.view.viewColumn);
  }

  private async openAsText(): Promise<void> {
    const written = await this.query('export', { what: { kind: 'scene' }, format: 'plain' });
    if (!written) return;
    const document = await vscode.workspace.openTextDocument({ content: written.text, language: 'plaintext' });
    await vscode.window.showTextDocument(document, columnFor(document.uri, this.view.viewColumn));
  }

  private async locateTypedPoint(): Promise<void> {
    const at = (await askForPoint('Locate Point'))?.at;
    if (at) this.runCommand({ kind: 'referee', request: { kind: 'locatePoint', at } });
  }

  exporter(): Exporter {
    return {
      extensionUri: this.extensionUri,
      document: this.source?.document,
      text: (request) => this.query('export', request),
      svg: () => this.query('render', undefined),
      webPage: (template) => this.query('webPage', template),
      png: () => this.snapshot(),
    };
  }

  private snapshot(): Promise<string> {
    this.runCommand({ kind: 'snapshot' });
    return new Promise((resolve) => {
      this.takeSnapshot = resolve;
    });
  }

  /** Highlights the curves under the cursor. One query runs at a time, so a held arrow key builds no queue. */
  private async highlight(): Promise<void> {
    if (this.highlighting !== 'idle') {
      this.highlighting = 'moved';
      return;
    }
    const cursors = this.sources.all.map((source) => source.text?.cursor());
    if (!cursors.some(Boolean) || !this.computation.hasPicture) return;
    const { revision } = this.computation;
    this.highlighting = 'pending';
    const curves = await this.computation.query(revision, 'curvesUnder', cursors);
    if (curves)
      this.channel.post({ type: 'highlight', revision, curves: curves instanceof Error ? new Uint32Array() : curves });
    const moved = this.highlighting !== 'pending';
    this.highlighting = 'idle';
    if (moved) await this.highlight();
  }

  private sendPendingCommand(): void {
    if (!this.pendingCommand || !this.computation.hasPicture || !this.channel.isOpen) return;
    this.channel.post({ type: 'command', command: this.pendingCommand });
    this.pendingCommand = undefined;
  }
}
