import { targetEditor } from '../editors';
import type { Panels } from '../panel/panels';

export async function envelope(panels: Panels, tool: 'lower' | 'upper', argument?: unknown): Promise<void> {
  const editor = targetEditor(argument);
  if (panels.canShow(editor)) panels.panelFor(editor).order({ kind: 'tool', tool });
}
