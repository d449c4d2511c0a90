import { targetEditor } from '../editors';
import type { Panels } from '../panel/panels';
import { askForPoint } from '../point-input';

/** Asks for a point, offering the pair under the cursor, and shows what lies there. A key binding may pass "x, y". */
export async function faceAtPoint(panels: Panels, argument?: unknown): Promise<void> {
  const editor = targetEditor(argument);
  if (!panels.canShow(editor)) return;
  const point = await askForPoint('Face at Point', { editor, argument });
  if (!point?.at) return;
  panels.panelFor(editor, point.isUnderCursor).runCommand({ kind: 'locate', x: point.at[0], y: point.at[1] });
}
