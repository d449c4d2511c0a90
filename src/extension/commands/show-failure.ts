import * as vscode from 'vscode';
import { fieldsOf } from '../json';
import type { Panels } from '../panel/panels';
import type { Verdicts } from '../providers/verdicts';
import { explainFailure } from './explain';

/** Runs from the button on a failed test's message. */
export async function showTestMessage(panels: Panels, verdicts: Verdicts, argument?: unknown): Promise<void> {
  const { message, expectedOutput, actualOutput, location } = fieldsOf(fieldsOf(argument).message);
  const indented = (value: unknown) =>
    String(value)
      .trim()
      .replace(/\n\s*\n/g, '\n')
      .replaceAll('\n', '\n  ');
  const words = typeof message === 'string' ? message : String(fieldsOf(message).value ?? '');
  // The two values are whole, where the message may have cut them.
  const hasValues = typeof expectedOutput === 'string' && typeof actualOutput === 'string';
  const text = hasValues ? `Expected: ${indented(expectedOutput)}\nActual: ${indented(actualOutput)}\n` : words;
  const { uri, range } = (location ?? fieldsOf(argument).test ?? {}) as Partial<vscode.Location>;
  const isExplained = uri && range && (await explainFailure(panels, verdicts, { uri, range }, text));
  if (!isExplained) await panels.showText(text);
}

/** Runs from a test's menu. VS Code passes no results there, so this shows the geometry in the test's own code. */
export async function showTestItem(panels: Panels, argument?: unknown): Promise<void> {
  const { uri, range } = (argument ?? {}) as Partial<vscode.TestItem>;
  if (!uri) return void vscode.window.showInformationMessage('This test does not say which file it is in.');
  const editor = await panels.editorFor(uri);
  const offset = range ? editor.document.offsetAt(editor.document.lineAt(range.start.line).range.end) : 0;
  panels.showDocument(editor).showScene({ offset });
}

/** An extension can read the terminal's selection only through the clipboard, which is put back. */
export async function showTerminalSelection(panels: Panels): Promise<void> {
  const { clipboard } = vscode.env;
  const before = await clipboard.readText();
  await clipboard.writeText('');
  await vscode.commands.executeCommand('workbench.action.terminal.copySelection');
  const text = await clipboard.readText();
  await clipboard.writeText(before);
  if (text.trim()) await panels.showText(text);
  else void vscode.window.showInformationMessage('Select some text in the terminal first.');
}
