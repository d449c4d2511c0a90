import { dirname } from 'node:path';
import * as vscode from 'vscode';
import type { Kind } from '../../library/check/findings';
import type { ShrinkRequest } from '../../worker/tasks';
import { inputOf } from '../editors';
import type { Panels } from '../panel/panels';
import { shrinkSeconds } from '../settings';
import { runTask, withProgress } from '../tasks';

const SECONDS_PER_RUN = 10;
let lastCommand: string | undefined;

/** Shrinks the current scene while keeping one kind of finding. The user picks the kind if none is given. */
export async function shrinkToFinding(panels: Panels, argument?: unknown): Promise<void> {
  const scene = await panels.current?.query('shrinkable', undefined);
  if (!scene?.kinds.length) return void vscode.window.showInformationMessage('Show a scene with findings first.');
  const given = scene.kinds.find((kind) => kind === argument);
  const kind = given ?? (await vscode.window.showQuickPick(scene.kinds, { title: 'Shrink, Keeping This Finding' }));
  if (kind) await run(panels, { text: scene.text, reading: {}, kind: kind as Kind, tolerance: scene.tolerance });
}

/** Shrinks a copy of the file while the user's own command fails on it in the same way. */
export async function shrinkWithCommand(panels: Panels): Promise<void> {
  const document = vscode.window.activeTextEditor?.document ?? panels.current?.source?.document;
  if (!vscode.workspace.isTrusted)
    return void vscode.window.showWarningMessage('Planar Lens runs no command in a workspace that is not trusted.');
  if (!document) return void vscode.window.showInformationMessage('Open the file that makes your program fail first.');
  const workspace = vscode.workspace.getWorkspaceFolder(document.uri) ?? vscode.workspace.workspaceFolders?.[0];
  const line = await vscode.window.showInputBox({
    title: 'Shrink While a Command Fails',
    prompt: 'A command that fails on this file. {} stands for a smaller copy of it.',
    placeHolder: 'python check.py {}',
    value: lastCommand,
    validateInput: (text) => (text.includes('{}') ? undefined : 'Put {} where the file goes.'),
  });
  if (!line) return;
  lastCommand = line;
  const { text, ...reading } = inputOf(document);
  const folder = workspace?.uri.fsPath ?? dirname(document.uri.fsPath);
  await run(panels, { text, reading, command: { line, folder, seconds: SECONDS_PER_RUN } }, document.languageId);
}

async function run(panels: Panels, request: Omit<ShrinkRequest, 'seconds'>, language?: string): Promise<void> {
  const result = await withProgress('Shrinking', (signal, onProgress) =>
    runTask(panels.extensionUri, 'shrink', { ...request, seconds: shrinkSeconds() }, { signal, onProgress }),
  );
  if (!result) return;
  await panels.showText(result.text, language);
  const early = result.finished ? '' : ' The time ran out, so it may shrink further.';
  void vscode.window.showInformationMessage(
    `From ${result.verticesBefore} vertices to ${result.vertices}, keeping: ${result.kept}.${early}`,
  );
}
