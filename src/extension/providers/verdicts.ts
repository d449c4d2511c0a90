import * as vscode from 'vscode';
import type { Span } from '../../library/model';
import type { WorkerClient } from '../../worker/client';
import type { Hint } from '../../worker/tasks';
import { inputOf } from '../editors';
import { isEnabled } from '../settings';
import { createWorker } from '../tasks';
import { imageOf, isShort, sketchColours } from './sketches';

const SHOW = 'planarLens.showExplanation';

interface Computed {
  stamp: string;
  hints: Promise<Hint[]>;
  controller: AbortController;
}

/** Gives the exact answer after each call of a known library, and a link above each assertion that is at fault. */
export class Verdicts implements vscode.InlayHintsProvider, vscode.CodeLensProvider, vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeInlayHints = this.changed.event;
  readonly onDidChangeCodeLenses = this.changed.event;
  private readonly worker: WorkerClient;
  private readonly subscriptions: vscode.Disposable;
  private computed = new WeakMap<vscode.TextDocument, Computed>();
  /** The calls whose assertions are known to have failed. An edit makes that unknown again. */
  private readonly failed = new WeakMap<vscode.TextDocument, { version: number; ends: Set<number> }>();

  constructor(extensionUri: vscode.Uri) {
    this.worker = createWorker(extensionUri);
    const renew = () => {
      this.computed = new WeakMap();
      this.changed.fire();
    };
    this.subscriptions = vscode.Disposable.from(
      this.changed,
      vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('planarLens') && renew()),
      vscode.window.onDidChangeActiveColorTheme(renew),
      vscode.languages.registerInlayHintsProvider('*', this),
      vscode.languages.registerCodeLensProvider('*', this),
    );
  }

  markFailed(document: vscode.TextDocument, { end }: Span): void {
    const before = this.failed.get(document);
    const ends = before?.version === document.version ? before.ends : new Set<number>();
    this.failed.set(document, { version: document.version, ends: ends.add(end) });
    this.changed.fire();
  }

  /** The hint at this place of the list, unless the text has changed since it was made. */
  async hintAt(document: vscode.TextDocument, version: number, index: number): Promise<Hint | undefined> {
    return document.version === version ? (await this.hintsOf(document))[index] : undefined;
  }

  async provideInlayHints(document: vscode.TextDocument, range: vscode.Range): Promise<vscode.InlayHint[]> {
    const groups = new Map<number, [Hint, number][]>();
    (await this.hintsOf(document)).forEach((hint, i) =>
      groups.set(hint.span.end, [...(groups.get(hint.span.end) ?? []), [hint, i]]),
    );
    return [...groups].flatMap(([end, rows]) => {
      const place = document.lineAt(document.positionAt(end)).range.end;
      if (!range.contains(place)) return [];
      // Of a table's rows, the first that is at fault speaks.
      const [hint, index] = rows.find(([{ agrees }]) => agrees === false) ?? rows[0];
      const part = new vscode.InlayHintLabelPart(hint.row ? `line ${hint.row}: ${hint.brief}` : hint.brief);
      part.command = commandFor('Show why', document, index);
      part.tooltip = tooltipOf(hint, this.verdictOf(document, hint), rows.length);
      return Object.assign(new vscode.InlayHint(place, [part]), { paddingLeft: true });
    });
  }

  async provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
    return (await this.hintsOf(document)).flatMap((hint, index) => {
      const verdict = this.verdictOf(document, hint);
      if (!verdict || (hint.agrees !== false && verdict === hint.verdict)) return [];
      const { range } = document.lineAt(hint.row ? hint.row - 1 : document.positionAt(hint.span.start).line);
      // A failed test's badge covers the hint, so the link repeats it.
      return new vscode.CodeLens(range, commandFor(`${hint.brief}. ${verdict} Show why`, document, index));
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
    this.worker.dispose();
  }

  private verdictOf(document: vscode.TextDocument, hint: Hint): string | undefined {
    const failed = this.failed.get(document);
    return failed?.version === document.version && failed.ends.has(hint.span.end) ? hint.failedVerdict : hint.verdict;
  }

  /** Empty if the text changes before they are ready. Such a change cancels the work. */
  private async hintsOf(document: vscode.TextDocument): Promise<Hint[]> {
    if (!isEnabled('editor.verdicts', document) || !isShort(document)) return [];
    const { version } = document;
    const stamp = `${version} ${document.languageId}`;
    let computed = this.computed.get(document);
    if (computed?.stamp !== stamp) {
      computed?.controller.abort();
      const controller = new AbortController();
      const work = this.worker.task(
        'hints',
        { input: inputOf(document), colours: sketchColours() },
        { signal: controller.signal },
      );
      computed = { stamp, controller, hints: work.catch(() => []) };
      this.computed.set(document, computed);
      void showIfSlow(computed.hints);
    }
    const hints = await computed.hints;
    return document.version === version ? hints : [];
  }
}

const SLOW_MILLISECONDS = 1000;

async function showIfSlow(work: Promise<unknown>): Promise<void> {
  const options = { location: vscode.ProgressLocation.Window, title: 'Planar Lens: answering calls' };
  const timer = setTimeout(() => void vscode.window.withProgress(options, () => work), SLOW_MILLISECONDS);
  await work;
  clearTimeout(timer);
}

const commandFor = (title: string, { uri, version }: vscode.TextDocument, index: number): vscode.Command => ({
  title,
  command: SHOW,
  arguments: [{ uri: uri.toString(), version, index }],
});

/** The sentences hold the user's names, so they go in as text. */
function tooltipOf({ message, svg }: Hint, verdict: string | undefined, rows: number): vscode.MarkdownString {
  const sentences = [message, verdict, rows > 1 && `This is one of ${rows} rows.`].filter(Boolean).join('\n');
  return new vscode.MarkdownString(imageOf(svg)).appendText(sentences);
}
