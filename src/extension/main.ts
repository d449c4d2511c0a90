import * as vscode from 'vscode';
import { addFileToScene } from './commands/add-file';
import { envelope } from './commands/envelope';
import { faceAtPoint } from './commands/face-at-point';
import { openExample } from './commands/open-example';
import { showFromClipboard } from './commands/show-from-clipboard';
import { showGeometry } from './commands/show-geometry';
import { showScene } from './commands/show-scene';
import { verticalDecomposition } from './commands/vertical-decomposition';
import { zoneOfLine } from './commands/zone-of-line';
import { registerGlances } from './glance';
import { Panels, VIEW_TYPE } from './panel/panels';

export function activate(context: vscode.ExtensionContext): void {
  const panels = new Panels(context.extensionUri);
  const commands: Record<string, (argument: unknown, more: unknown) => Promise<void>> = {
    'planarLens.showGeometry': (argument, more) => showGeometry(panels, argument, more),
    'planarLens.showScene': (address, offset) => showScene(panels, address, offset),
    'planarLens.showFromClipboard': () => showFromClipboard(panels),
    'planarLens.addFileToScene': (argument, more) => addFileToScene(panels, argument, more),
    'planarLens.faceAtPoint': (argument) => faceAtPoint(panels, argument),
    'planarLens.zoneOfLine': (argument) => zoneOfLine(panels, argument),
    'planarLens.verticalDecomposition': (argument) => verticalDecomposition(panels, argument),
    'planarLens.lowerEnvelope': (argument) => envelope(panels, 'lower', argument),
    'planarLens.upperEnvelope': (argument) => envelope(panels, 'upper', argument),
    'planarLens.openExample': (argument) => openExample(panels, context.globalStorageUri, argument),
  };
  context.subscriptions.push(
    ...Object.entries(commands).map(([id, run]) => vscode.commands.registerCommand(id, run)),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, panels),
    registerGlances(context.asAbsolutePath('dist/worker.js')),
  );
}
