import * as vscode from 'vscode';
import type { Debugging } from '../debugging';
import { fieldsOf } from '../json';
import type { Panels } from '../panel/panels';

/** Asks for an expression, unless a key binding passes one. With none typed, it shows the remembered watches. */
export async function watchExpression(panels: Panels, debugging: Debugging, argument?: unknown): Promise<void> {
  if (!debugging.isAllowed) return;
  const prompt = 'A variable, an expression, or "pointer, count". Leave it empty to see the present watches.';
  const expression =
    typeof argument === 'string'
      ? argument
      : await vscode.window.showInputBox({ title: 'Watch Expression', prompt, placeHolder: 'polygon.points' });
  if (expression !== undefined) debugging.watch(panels, expression);
}

/** From the menu of the Variables view. */
export async function watchVariable(panels: Panels, debugging: Debugging, argument?: unknown): Promise<void> {
  const { evaluateName, name } = fieldsOf(fieldsOf(argument).variable);
  await watchExpression(panels, debugging, evaluateName ?? name);
}

/** The selection, or else the dotted name under the cursor. */
export async function watchSelection(panels: Panels, debugging: Debugging): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const name = editor?.document.getWordRangeAtPosition(editor.selection.active, /[\w$]+(?:(?:\.|->)[\w$]+)*/);
  const range = editor?.selection.isEmpty ? name : editor?.selection;
  await watchExpression(panels, debugging, range && editor?.document.getText(range));
}
