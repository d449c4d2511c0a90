import type { ToolName } from '../../protocol';
import { targetEditor } from '../editors';
import type { Panels } from '../panel/panels';

/** For the commands that only pick a tool in the panel. */
export async function selectTool(panels: Panels, tool: ToolName, argument?: unknown): Promise<void> {
  const editor = targetEditor(argument);
  if (panels.canShow(editor)) panels.panelFor(editor).runCommand({ kind: 'tool', tool });
}
