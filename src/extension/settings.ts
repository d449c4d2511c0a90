import * as vscode from 'vscode';

/** As in package.json, which VS Code does not enforce on values typed into settings.json. */
const MAX_VERTICES = { default: 1_000_000, maximum: 4_000_000 };

export function maxVertices(): number {
  const value = vscode.workspace.getConfiguration('planarLens').get<unknown>('arrangement.maxVertices');
  return typeof value === 'number' && value >= 0
    ? Math.min(Math.floor(value), MAX_VERTICES.maximum)
    : MAX_VERTICES.default;
}

export function onDidChangeLimits(listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((event) => {
    if (event.affectsConfiguration('planarLens.arrangement')) listener();
  });
}
