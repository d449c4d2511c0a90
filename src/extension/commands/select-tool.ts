import type { ToolName } from '../../protocol';
import { targetEditor } from '../editors';
import type { Panels } from '../panel/panels';

/** Selects a tool in the panel, for the commands that do nothing else. */
export async function selectTool(panels: Panels, tool: ToolName, argument?: unknown): Promise<void> {
  const editor = targetEditor(argument);
  if (panels.canShow(editor)) panels.panelFor(editor).runCommand({ kind: 'tool', tool });
}
