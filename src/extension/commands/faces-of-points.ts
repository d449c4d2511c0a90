import * as vscode from 'vscode';
import type { Debugging } from '../debugging';
import { targetEditor } from '../editors';
import type { Panels } from '../panel/panels';
import { addFileToScene } from './add-file';
import { watchExpression } from './watch';

const [SHAPE, FILE, WATCH] = ['A shape of the scene', 'A file…', 'A watch…'];

/** Asks where the points are. A file or a watch joins the scene, as its last shape. */
export async function facesOfPoints(panels: Panels, debugging: Debugging): Promise<void> {
  const isDebugging = debugging.sessions.anyRunning;
  // While debugging, the active editor holds the program's source, so the panel keeps the scene that it has.
  const editor = isDebugging && panels.current?.source ? undefined : targetEditor(undefined);
  if (!panels.canShow(editor)) return;
  const choices = isDebugging ? [SHAPE, FILE, WATCH] : [SHAPE, FILE];
  const choice = await vscode.window.showQuickPick(choices, {
    title: 'Faces of Points',
    placeHolder: 'Take the points from',
  });
  if (!choice) return;
  const panel = panels.panelFor(editor);
  if (choice === FILE) await addFileToScene(panels);
  if (choice === WATCH) await watchExpression(panels, debugging);
  panel.runCommand({ kind: 'tool', tool: 'points', query: choice === SHAPE ? undefined : { kind: 'points' } });
}
