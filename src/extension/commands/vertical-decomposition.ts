import * as vscode from 'vscode';
import type { PanelCommand } from '../../protocol';
import { targetEditor } from '../editors';
import type { Panels } from '../panel/panels';

const SCOPES: { label: string; description?: string; id: string; command: PanelCommand }[] = [
  { label: 'Everything', id: 'all', command: { kind: 'tool', tool: 'trapezoids' } },
  {
    label: 'The chosen face',
    description: 'or the next one you click',
    id: 'face',
    command: { kind: 'decomposeFace' },
  },
];

/** A key binding may pass "all" or "face". */
export async function verticalDecomposition(panels: Panels, argument?: unknown): Promise<void> {
  const editor = targetEditor(argument);
  if (!panels.canShow(editor)) return;
  const scope =
    SCOPES.find(({ id }) => id === argument) ??
    (await vscode.window.showQuickPick(SCOPES, { title: 'Vertical Decomposition' }));
  if (scope) panels.panelFor(editor).runCommand(scope.command);
}
