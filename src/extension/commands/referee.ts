import * as vscode from 'vscode';
import { OPERATION_NAMES, OVERLAY_NAMES, type Operation } from '../../protocol';
import type { Panels } from '../panel/panels';
import { askForPoint } from '../point-input';

/** Asks for the operation, unless a key binding passes one. */
export async function overlayShapes(panels: Panels, argument?: unknown): Promise<void> {
  const editor = panels.editorForTool(argument);
  if (!panels.canShow(editor)) return;
  const op = await askForOperation('Overlay Shapes', 'The operation', OVERLAY_NAMES, argument);
  if (op) panels.panelFor(editor).runCommand({ kind: 'referee', request: { kind: 'overlay', op } });
}

/** Asks which operation the result should come from, unless a key binding passes one. */
export async function judgeResult(panels: Panels, argument?: unknown): Promise<void> {
  const editor = panels.editorForTool(argument);
  if (!panels.canShow(editor)) return;
  const op = await askForOperation('Judge Result', 'What the result should be', OPERATION_NAMES, argument);
  if (op) panels.panelFor(editor).runCommand({ kind: 'referee', request: { kind: 'judge', op } });
}

/** Asks for a point, offering the pair under the cursor. A key binding may pass "x, y", or "" for the loose points. */
export async function locatePoint(panels: Panels, argument?: unknown): Promise<void> {
  const editor = panels.editorForTool(argument);
  if (!panels.canShow(editor)) return;
  const ifEmpty = "Leave it empty for the scene's loose points, or to click one in the panel.";
  const point = await askForPoint('Locate Point', { editor, argument, ifEmpty });
  if (!point) return;
  const request = { kind: 'locatePoint', at: point.at } as const;
  panels.panelFor(editor, point.isUnderCursor).runCommand({ kind: 'referee', request });
}

async function askForOperation<Op extends Operation>(
  title: string,
  placeHolder: string,
  names: Record<Op, string>,
  argument: unknown,
): Promise<Op | undefined> {
  const items = (Object.keys(names) as Op[]).map((op) => ({ op, label: names[op] }));
  const item =
    items.find(({ op }) => op === argument) ?? (await vscode.window.showQuickPick(items, { title, placeHolder }));
  return item?.op;
}
