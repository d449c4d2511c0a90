import * as vscode from 'vscode';
import type { Order, PanelMessage, Question, TextTarget } from '../../protocol';
import type { Job, Update } from '../../worker/messages';
import type { SceneRequest } from '../../worker/scenes';
import { maxVertices, onDidChangeLimits } from '../settings';
import type { GeometrySource } from '../sources/source';
import { Channel } from './channel';
import { freshChoices, toMemento, type Choices } from './choices';
import { Computation } from './computation';
import { loadPage } from './page';

/** Long enough to gather a burst of edits, short enough not to be felt. */
const EDIT_DELAY_MILLISECONDS = 50;

/** Joins one webview to a source of geometry and to the worker. */
export class GeometryPanel {
  source?: GeometrySource;
  private choices = freshChoices();
  private readonly channel: Channel;
  private readonly computation: Computation;
  private sourceSubscriptions = vscode.Disposable.from();
  private pendingOrder?: Order;
  private readonly questions = new Map<number, AbortController>();
  private highlighting: 'idle' | 'asked' | 'moved' = 'idle';

  constructor(
    readonly view: vscode.WebviewPanel,
    extensionUri: vscode.Uri,
  ) {
    const file = (...path: string[]) => vscode.Uri.joinPath(extensionUri, ...path);
    this.channel = new Channel(view.webview);
    this.computation = new Computation(
      file('dist', 'worker.js').fsPath,
      () => this.prepareJob(),
      (update) => this.publish(update),
    );
    const parts = vscode.Disposable.from(
      this.channel,
      this.computation,
      view.webview.onDidReceiveMessage((message: PanelMessage) => this.receive(message)),
      view.onDidChangeViewState(() => this.computation.setPaused(!view.visible)),
      onDidChangeLimits(() => this.computation.restart()),
    );
    view.onDidDispose(() => vscode.Disposable.from(parts, this.sourceSubscriptions).dispose());
    view.iconPath = { light: file('media', 'lens-light.svg'), dark: file('media', 'lens-dark.svg') };
    loadPage(view.webview, extensionUri);
  }

  /** Takes the source over, and disposes of it in the end. */
  setSource(source: GeometrySource | undefined, choices: Choices = freshChoices()): void {
    this.sourceSubscriptions.dispose();
    this.source = source;
    this.choices = choices;
    this.pendingOrder = undefined;
    const subscriptions = [
      source,
      source?.onDidChange(() => this.computation.restart(EDIT_DELAY_MILLISECONDS)),
      source?.text?.onDidMoveCursor(() => void this.highlight()),
    ];
    this.sourceSubscriptions = vscode.Disposable.from(...subscriptions.filter((item) => item !== undefined));
    this.computation.restart();
  }

  showScene(scene: SceneRequest): void {
    this.choose({ scene });
  }

  /** Passes a command on to the page, as soon as there is a current picture to carry it out in. */
  order(order: Order): void {
    this.pendingOrder = order;
    this.sendOrder();
  }

  private choose(choices: Partial<Choices>): void {
    Object.assign(this.choices, choices);
    this.computation.restart();
  }

  private async prepareJob(): Promise<Job | { unavailable: string }> {
    const source = this.source;
    if (!source) return { unavailable: 'Open a file with coordinates and run "Planar Lens: Show Geometry".' };
    const input = await source.read();
    return 'unavailable' in input ? input : { input, title: source.title, maxVertices: maxVertices(), ...this.choices };
  }

  private publish(update: Update): void {
    const { revision } = this.computation;
    if (update.type === 'picture') {
      this.choices.scene = update.choice;
      this.remember();
      this.channel.post({ type: 'picture', revision, picture: update.picture });
      this.pictureArrived();
      return;
    }
    if (update.type === 'status' && update.status.kind !== 'computing') {
      if (!this.computation.hasPicture) this.pendingOrder = undefined;
      this.remember();
    }
    this.channel.post({ ...update, revision });
  }

  private remember(): void {
    this.view.title = this.source ? `Geometry: ${this.source.title}` : 'Geometry';
    this.channel.post({ type: 'memento', memento: toMemento(this.source?.save(), this.choices) });
  }

  private pictureArrived(): void {
    this.sendOrder();
    void this.highlight();
  }

  private receive(message: PanelMessage): void {
    switch (message.type) {
      case 'ready':
        this.channel.pageLoaded();
        return this.pictureArrived();
      case 'ask':
        return void this.answer(message.revision, message.id, message.question);
      case 'withdraw':
        return this.questions.get(message.id)?.abort();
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
      case 'cancel':
        return this.computation.cancel();
      case 'retry':
        return this.computation.restart();
      case 'openExample':
        return void vscode.commands.executeCommand('planarLens.openExample');
    }
  }

  private async answer(revision: number, id: number, question: Question): Promise<void> {
    const controller = new AbortController();
    this.questions.set(id, controller);
    const result = await this.computation.query(revision, 'answer', question, {
      signal: controller.signal,
      onProgress: (done) => this.channel.post({ type: 'progress', revision, id, done }),
    });
    this.questions.delete(id);
    if (!result || controller.signal.aborted) return;
    const answer = result instanceof Error ? { kind: 'unavailable' as const, reason: result.message } : result;
    this.channel.post({ type: 'answer', revision, id, answer });
  }

  private async selectText(revision: number, target: TextTarget): Promise<void> {
    const spans = await this.computation.query(revision, 'spansOf', target);
    if (spans instanceof Error) void vscode.window.showInformationMessage(spans.message);
    else if (spans) await this.source?.text?.select(spans, this.view.viewColumn);
  }

  /** One query at a time, so that a held arrow key builds no queue behind a busy worker. */
  private async highlight(): Promise<void> {
    if (this.highlighting !== 'idle') {
      this.highlighting = 'moved';
      return;
    }
    const cursor = this.source?.text?.cursor();
    if (!cursor || !this.computation.hasPicture) return;
    const { revision } = this.computation;
    this.highlighting = 'asked';
    const curves = await this.computation.query(revision, 'curvesUnder', cursor);
    if (curves)
      this.channel.post({ type: 'highlight', revision, curves: curves instanceof Error ? new Uint32Array() : curves });
    const moved = this.highlighting !== 'asked';
    this.highlighting = 'idle';
    if (moved) await this.highlight();
  }

  private sendOrder(): void {
    if (!this.pendingOrder || !this.computation.hasPicture || !this.channel.isOpen) return;
    this.channel.post({ type: 'order', order: this.pendingOrder });
    this.pendingOrder = undefined;
  }
}
