import * as vscode from 'vscode';
import { addFileToScene } from './commands/add-file';
import { chooseEngine } from './commands/choose-engine';
import { showExplanation } from './commands/explain';
import { faceAtPoint } from './commands/face-at-point';
import { facesOfPoints } from './commands/faces-of-points';
import { findInScope } from './commands/find-in-scope';
import { openExample } from './commands/open-example';
import { readAs } from './commands/read-as';
import { judgeResult, locatePoint, overlayShapes } from './commands/referee';
import { savePage } from './commands/save-page';
import { showTerminalSelection, showTestItem, showTestMessage } from './commands/show-failure';
import { showFromClipboard } from './commands/show-from-clipboard';
import { showGeometry } from './commands/show-geometry';
import { showScene } from './commands/show-scene';
import { shrinkToFinding, shrinkWithCommand } from './commands/shrink';
import { selectTool } from './commands/select-tool';
import { stepUntilCommand } from './commands/step-until';
import { verticalDecomposition } from './commands/vertical-decomposition';
import { watchExpression, watchSelection, watchVariable } from './commands/watch';
import { zoneOfLine } from './commands/zone-of-line';
import { Debugging } from './debugging';
import { registerEditorProviders } from './providers';
import { registerBinaryEditor } from './providers/binary-editor';
import { terminalLinks } from './providers/terminal-links';
import { Verdicts } from './providers/verdicts';
import { Panels, VIEW_TYPE } from './panel/panels';

export function activate(context: vscode.ExtensionContext): void {
  const debugging = new Debugging(context.workspaceState);
  const panels = new Panels(context.extensionUri, debugging);
  const verdicts = new Verdicts(context.extensionUri);
  const commands: Record<string, (argument: unknown, more: unknown) => Promise<void>> = {
    'planarLens.showGeometry': (argument, more) => showGeometry(panels, argument, more),
    'planarLens.showScene': (address, offset) => showScene(panels, address, offset),
    'planarLens.readAs': (uri, place) => readAs(panels, uri, place),
    'planarLens.showFromClipboard': () => showFromClipboard(panels),
    'planarLens.addFileToScene': (argument, more) => addFileToScene(panels, argument, more),
    'planarLens.faceAtPoint': (argument) => faceAtPoint(panels, argument),
    'planarLens.zoneOfLine': (argument) => zoneOfLine(panels, argument),
    'planarLens.verticalDecomposition': (argument) => verticalDecomposition(panels, argument),
    'planarLens.lowerEnvelope': (argument) => selectTool(panels, 'lower', argument),
    'planarLens.upperEnvelope': (argument) => selectTool(panels, 'upper', argument),
    'planarLens.facesOfPoints': () => facesOfPoints(panels, debugging),
    'planarLens.faceUnderPointer': (argument) => selectTool(panels, 'pointer', argument),
    'planarLens.shootRay': (argument) => selectTool(panels, 'ray', argument),
    'planarLens.sameFace': (argument) => selectTool(panels, 'sameFace', argument),
    'planarLens.crossCheckEngines': (argument) => selectTool(panels, 'crossCheck', argument),
    'planarLens.chooseEngine': chooseEngine,
    'planarLens.watchExpression': (argument) => watchExpression(panels, debugging, argument),
    'planarLens.watchVariable': (argument) => watchVariable(panels, debugging, argument),
    'planarLens.watchSelection': () => watchSelection(panels, debugging),
    'planarLens.findGeometryInScope': () => findInScope(panels, debugging),
    'planarLens.stepUntil': (argument) => stepUntilCommand(panels, debugging, argument),
    'planarLens.compareShapes': (argument) => selectTool(panels, 'compare', argument),
    'planarLens.relateShapes': (argument) => selectTool(panels, 'relate', argument),
    'planarLens.overlayShapes': (argument) => overlayShapes(panels, argument),
    'planarLens.locatePoint': (argument) => locatePoint(panels, argument),
    'planarLens.judgeResult': (argument) => judgeResult(panels, argument),
    'planarLens.showExplanation': (argument) => showExplanation(panels, verdicts, argument),
    'planarLens.copyOrSave': async () => panels.current?.runCommand({ kind: 'export' }),
    'planarLens.saveAsWebPage': () => savePage(panels),
    'planarLens.shrinkToFinding': (argument) => shrinkToFinding(panels, argument),
    'planarLens.shrinkWithCommand': () => shrinkWithCommand(panels),
    'planarLens.showTestMessage': (argument) => showTestMessage(panels, verdicts, argument),
    'planarLens.showTestItem': (argument) => showTestItem(panels, argument),
    'planarLens.showTerminalSelection': () => showTerminalSelection(panels),
    'planarLens.openExample': (argument) => openExample(panels, context.globalStorageUri, argument),
  };
  context.subscriptions.push(
    debugging,
    ...Object.entries(commands).map(([id, run]) => vscode.commands.registerCommand(id, run)),
    vscode.window.registerWebviewPanelSerializer(VIEW_TYPE, panels),
    vscode.window.registerTerminalLinkProvider(terminalLinks(panels)),
    registerEditorProviders(context.extensionUri),
    registerBinaryEditor(panels),
    verdicts,
  );
}
