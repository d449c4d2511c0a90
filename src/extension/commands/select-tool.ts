import type { ToolName } from '../../protocol';
import type { Panels } from '../panel/panels';

/** Selects a tool in the panel, for the commands that do nothing else. */
export async function selectTool(panels: Panels, tool: ToolName, argument?: unknown): Promise<void> {
  const editor = panels.editorForTool(argument);
  if (panels.canShow(editor)) panels.panelFor(editor).runCommand({ kind: 'tool', tool });
}
