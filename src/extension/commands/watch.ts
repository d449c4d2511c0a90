import * as vscode from 'vscode';
import type { Debugging } from '../debugging';
import { WatchSource } from '../debugging/watch-source';
import { fieldsOf } from '../json';
import type { GeometryPanel } from '../panel/geometry-panel';
import type { Panels } from '../panel/panels';

/** Asks for an expression, unless a key binding passes one. With none typed, it shows the remembered watches. */
export async function watchExpression(panels: Panels, debugging: Debugging, argument?: unknown): Promise<void> {
  if (!debugging.isAllowed) return;
  const prompt = 'A variable, an expression, or "pointer, count". Leave it empty to see the present watches.';
  const expression =
    typeof argument === 'string'
      ? argument
      : await vscode.window.showInputBox({ title: 'Watch Expression', prompt, placeHolder: 'polygon.points' });
  if (expression !== undefined) addWatches(panels, debugging, expression);
}

/** Runs from the menu of the Variables view. */
export async function watchVariable(panels: Panels, debugging: Debugging, argument?: unknown): Promise<void> {
  const { evaluateName, name } = fieldsOf(fieldsOf(argument).variable);
  await watchExpression(panels, debugging, evaluateName ?? name);
}

/** Watches the selection, or else the dotted name under the cursor. */
export async function watchSelection(panels: Panels, debugging: Debugging): Promise<void> {
  const editor = vscode.window.activeTextEditor;
  const name = editor?.document.getWordRangeAtPosition(editor.selection.active, /[\w$]+(?:(?:\.|->)[\w$]+)*/);
  const range = editor?.selection.isEmpty ? name : editor?.selection;
  await watchExpression(panels, debugging, range && editor?.document.getText(range));
}

/** Adds the expressions to the watch list, and shows all watches in the panel. */
export function addWatches(panels: Panels, debugging: Debugging, ...expressions: string[]): GeometryPanel {
  debugging.list.add(...expressions.map((expression) => expression.trim()).filter(Boolean));
  const panel = panels.reveal(vscode.window.activeTextEditor);
  if (!(panel.source instanceof WatchSource)) panel.setSource(debugging.createSource());
  return panel;
}
