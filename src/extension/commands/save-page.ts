import * as vscode from 'vscode';
import { saveAsWebPage } from '../panel/export';
import type { Panels } from '../panel/panels';

export async function savePage({ current }: Panels): Promise<void> {
  if (current) await saveAsWebPage(current.exporter());
  else void vscode.window.showInformationMessage('There is no scene to save. Run "Planar Lens: Show Geometry" first.');
}
