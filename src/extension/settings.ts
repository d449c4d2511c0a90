import * as vscode from 'vscode';
import { fieldsOf } from './json';

/** As in package.json, which VS Code does not enforce on values typed into settings.json. */
const MAX_VERTICES = { default: 1_000_000, maximum: 4_000_000 };

export function maxVertices(): number {
  const value = vscode.workspace.getConfiguration('planarLens').get<unknown>('arrangement.maxVertices');
  return typeof value === 'number' && value >= 0
    ? Math.min(Math.floor(value), MAX_VERTICES.maximum)
    : MAX_VERTICES.default;
}

export function tolerance(): number | undefined {
  const value = vscode.workspace.getConfiguration('planarLens').get('findings.tolerance');
  return typeof value === 'number' && value >= 0 ? Math.min(value, 0.01) : undefined;
}

export function shrinkSeconds(): number {
  return Math.max(1, Number(vscode.workspace.getConfiguration('planarLens').get('shrink.seconds')) || 1);
}

export function historyBytes(): number {
  return (Number(vscode.workspace.getConfiguration('planarLens').get('debug.historyMegabytes')) || 0) * 2 ** 20;
}

export function isEnabled(setting: string, document: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration('planarLens', document).get(setting) !== false;
}

/** A plain copy, since the configuration's own objects cannot be sent to a worker. */
export function ownNames(): Record<string, string> {
  const entries = Object.entries(fieldsOf(vscode.workspace.getConfiguration('planarLens').get('reading.names')));
  return Object.fromEntries(entries.map(([name, meaning]) => [name, String(meaning)]));
}

export function onDidChangeJobSettings(listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((event) => {
    if (['arrangement', 'reading', 'findings'].some((group) => event.affectsConfiguration(`planarLens.${group}`)))
      listener();
  });
}
