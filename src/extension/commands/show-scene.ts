import * as vscode from 'vscode';
import type { Panels } from '../panel/panels';

/** Shows the scene around an offset, whatever is selected. Code lenses and hovers link to this command. */
export async function showScene(panels: Panels, address: unknown, offset: unknown): Promise<void> {
  if (typeof address !== 'string' || typeof offset !== 'number') return;
  panels.showDocument(await panels.editorFor(vscode.Uri.parse(address))).showScene({ offset });
}
