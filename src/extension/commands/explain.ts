import * as vscode from 'vscode';
import type { Ruling } from '../../worker/tasks';
import { inputOf } from '../editors';
import { fieldsOf } from '../json';
import type { Panels } from '../panel/panels';
import type { Verdicts } from '../providers/verdicts';
import { maxVertices } from '../settings';
import { runTask, withProgress } from '../tasks';

/** Runs from a hint or from the link above an assertion. */
export async function showExplanation(panels: Panels, verdicts: Verdicts, argument: unknown): Promise<void> {
  const { uri, version, index } = fieldsOf(argument);
  const document = vscode.workspace.textDocuments.find((open) => open.uri.toString() === uri);
  const hint = document && (await verdicts.hintAt(document, Number(version), Number(index)));
  if (hint) await showRuling(panels, document.uri, hint.ruling);
}

/** Gives the verdict on a test that failed within `place`. Returns false if there is none. */
export async function explainFailure(
  panels: Panels,
  verdicts: Verdicts,
  place: vscode.Location,
  message: string,
): Promise<boolean> {
  const document = await vscode.workspace.openTextDocument(place.uri).then(undefined, () => undefined);
  // What was run is the saved text.
  if (!document || document.isDirty) return false;
  const { version } = document;
  const lines: [number, number] = [place.range.start.line + 1, place.range.end.line + 1];
  const request = { input: inputOf(document), failure: { lines, message }, maxVertices: maxVertices() };
  const verdict = await withProgress('Judging the failure', (signal, onProgress) =>
    runTask(panels.extensionUri, 'failureVerdict', request, { signal, onProgress }),
  );
  if (!verdict || document.version !== version) return false;
  verdicts.markFailed(document, verdict.span);
  await showRuling(panels, document.uri, verdict.ruling);
  void vscode.window.showInformationMessage(verdict.message);
  return true;
}

async function showRuling(panels: Panels, uri: vscode.Uri, { scene, text, request, witness }: Ruling): Promise<void> {
  const panel = text === undefined ? panels.showDocument(await panels.editorFor(uri)) : await panels.showText(text);
  if (scene) panel.showScene(scene);
  panel.runCommand({ kind: 'explain', request, witness });
}
