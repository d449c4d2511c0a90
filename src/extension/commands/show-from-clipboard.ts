import * as vscode from 'vscode';
import type { Panels } from '../panel/panels';

export async function showFromClipboard(panels: Panels): Promise<void> {
  const text = await vscode.env.clipboard.readText();
  if (text.trim()) await panels.showText(text);
  else void vscode.window.showInformationMessage('The clipboard holds no text.');
}
