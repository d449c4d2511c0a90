import * as vscode from 'vscode';
import { faceAtPoint } from './commands/face-at-point';
import { openExample } from './commands/open-example';
import { showGeometry } from './commands/show-geometry';
import { Panels, VIEW_TYPE } from './panel/panels';

export function activate(context: vscode.ExtensionContext): void {
  const panels = new Panels(context.extensionUri);
  const commands: Record<string, (argument: unknown) => Promise<void>> = {
    'planarLens.showGeometry': (argument) => showGeometry(panels, argument),
    'planarLens.faceAtPoint': (argument) => faceAtPoint(panels, argument),
    'planarLens.openExample': (argument) => openExample(panels, context.globalStorageUri, argument),
  };
  context.subscriptions.push(
    ...Object.entries(commands).map(([id, run]) => vscode.commands.registerCommand(id, run)),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, panels),
  );
}
