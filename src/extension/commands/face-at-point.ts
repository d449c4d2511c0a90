import * as vscode from 'vscode';
import { pairAt, parsePoint } from '../../library/input/typed';
import { caretOf, targetEditor } from '../editors';
import type { Panels } from '../panel/panels';

type Pair = readonly [number, number];

/** How much text on each side of the cursor is searched for a pair. */
const REACH = 2000;

/** Asks for a point, offering the pair under the cursor, and shows what lies there. A key binding may pass "x, y". */
export async function faceAtPoint(panels: Panels, argument?: unknown): Promise<void> {
  const editor = targetEditor(argument);
  if (!panels.canShow(editor)) return;
  const underCursor = editor && pairUnderCursor(editor)?.join(', ');
  const given = typeof argument === 'string' ? argument : undefined;
  const typed = given !== undefined && parsePoint(given) ? given : await askForPoint(given ?? underCursor);
  const point = typed === undefined ? undefined : parsePoint(typed);
  if (!point) return;

  const panel = panels.panelFor(editor);
  // A typed point is located in the current scene. A pair from the text is located in the scene around it.
  if (editor && typed === underCursor && panels.sourceOf(editor.document)) panel.showScene({ offset: caretOf(editor) });
  panel.runCommand({ kind: 'locate', x: point[0], y: point[1] });
}

function pairUnderCursor(editor: vscode.TextEditor): Pair | undefined {
  const { document } = editor;
  const caret = caretOf(editor);
  const around = new vscode.Range(document.positionAt(Math.max(0, caret - REACH)), document.positionAt(caret + REACH));
  return pairAt(document.getText(around), caret - document.offsetAt(around.start));
}

function askForPoint(value: string | undefined): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    title: 'Face at Point',
    prompt: 'The coordinates of the point',
    placeHolder: 'x, y',
    value,
    validateInput: (text) => (parsePoint(text) ? undefined : 'Type two finite numbers, such as 1.5, -2'),
  });
}
