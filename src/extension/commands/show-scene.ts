import * as vscode from 'vscode';
import type { Panels } from '../panel/panels';

/** Behind the links in an editor: shows the scene around an offset, whatever is selected. */
export async function showScene(panels: Panels, address: unknown, offset: unknown): Promise<void> {
  if (typeof address !== 'string' || typeof offset !== 'number') return;
  panels.showDocument(await panels.editorFor(vscode.Uri.parse(address))).showScene({ offset });
}
