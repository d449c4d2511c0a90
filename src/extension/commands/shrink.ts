import * as vscode from 'vscode';
import type { Kind } from '../../library/check/findings';
import type { Shrunk } from '../../library/check/shrink';
import type { ShrinkRequest } from '../../worker/tasks';
import { inputOf } from '../editors';
import type { Panels } from '../panel/panels';
import { CAN_RUN_COMMANDS } from '../platform';
import { shrinkSeconds } from '../settings';
import { runTask, withProgress } from '../tasks';

const SECONDS_PER_RUN = 10;
const [COPY, OPEN] = ['Copy Bug Report', 'Open Bug Report'];
let lastCommand: string | undefined;
let channel: vscode.OutputChannel | undefined;

/** Shrinks the current scene while keeping one kind of finding. The user picks the kind if none is given. */
export async function shrinkToFinding(panels: Panels, argument?: unknown): Promise<void> {
  const scene = await panels.current?.query('shrinkable', undefined);
  if (!scene?.kinds.length) return void vscode.window.showInformationMessage('Show a scene with findings first.');
  const given = scene.kinds.find((kind) => kind === argument);
  const kind = given ?? (await vscode.window.showQuickPick(scene.kinds, { title: 'Shrink, Keeping This Finding' }));
  if (!kind) return;
  const origin = { languageId: panels.current?.source?.document?.languageId };
  await run(panels, { text: scene.text, reading: {}, origin, kind: kind as Kind, tolerance: scene.tolerance });
}

/** Shrinks a copy of the file while the user's own command fails on it in the same way. */
export async function shrinkWithCommand(panels: Panels): Promise<void> {
  const document = vscode.window.activeTextEditor?.document ?? panels.current?.source?.document;
  if (!CAN_RUN_COMMANDS)
    return void vscode.window.showWarningMessage(
      'A browser cannot run your command. Use Shrink to a Finding here, or open the folder in desktop VS Code.',
    );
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
  const folder = (workspace?.uri ?? vscode.Uri.joinPath(document.uri, '..')).fsPath;
  await run(panels, { text, reading, command: { line, folder, seconds: SECONDS_PER_RUN } }, document.languageId);
}

async function run(panels: Panels, request: Omit<ShrinkRequest, 'seconds'>, language?: string): Promise<void> {
  const result = await withProgress('Shrinking', async (signal, onProgress) => {
    const shrink = (seconds: number) =>
      runTask(panels.extensionUri, 'shrink', { ...request, seconds }, { signal, onProgress });
    if (request.command) showFailure(request.command.line, await shrink(0));
    // A task hears only of a cancellation that comes after its start.
    signal.throwIfAborted();
    return shrink(shrinkSeconds());
  });
  if (!result) return;
  await panels.showText(result.text, language);
  void offerReport(result);
}

/** Shows the failure before shrinking starts, so that the user can cancel if it is the wrong one. */
function showFailure(line: string, { kept, output }: Shrunk): void {
  channel ??= vscode.window.createOutputChannel('Planar Lens: Shrink');
  channel.replace(`${line}\nOn the whole input the command fails (${kept}):\n${output || 'It prints nothing.'}\n`);
  channel.show(true);
}

async function offerReport({ verticesBefore, vertices, kept, finished, report }: Shrunk): Promise<void> {
  const early = finished ? '' : ' The time ran out, so it may shrink further.';
  const summary = `From ${verticesBefore} vertices to ${vertices}, keeping: ${kept}.${early}`;
  const choice = await vscode.window.showInformationMessage(summary, COPY, OPEN);
  if (choice === COPY) await vscode.env.clipboard.writeText(report);
  if (choice !== OPEN) return;
  const document = await vscode.workspace.openTextDocument({ content: report, language: 'markdown' });
  await vscode.window.showTextDocument(document, { viewColumn: vscode.ViewColumn.One, preview: false });
}
