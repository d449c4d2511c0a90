import * as vscode from 'vscode';
import type { Engine } from '../library/engines';
import { fieldsOf } from './json';

/** These repeat package.json, because VS Code does not enforce its limits on values typed into settings.json. */
const MAX_VERTICES = { default: 1_000_000, maximum: 4_000_000 };

export function maxVertices(): number {
  const value = vscode.workspace.getConfiguration('planarLens').get<unknown>('arrangement.maxVertices');
  return typeof value === 'number' && value >= 0
    ? Math.min(Math.floor(value), MAX_VERTICES.maximum)
    : MAX_VERTICES.default;
}

export const FACE_ENGINES: Record<Engine, string> = {
  auto: 'Chooses by the kind and size of the input, and by the number of points',
  arrangement: 'Builds the whole arrangement, if it fits',
  incremental: 'Inserts the curves in random order; best for a few points',
  sampling: 'Solves each trapezoid of a random sample',
  cutting: 'Merges dual hulls within the cells of a cutting; best for many points',
  'partition-tree': 'Prepares once, then answers each point in about √n time',
  'spanning-tree': 'Merges hulls along a spanning path of the dual points; whole lines only',
};

export function faceEngine(): Engine {
  const value = String(vscode.workspace.getConfiguration('planarLens').get('faces.engine'));
  return Object.hasOwn(FACE_ENGINES, value) ? (value as Engine) : 'auto';
}

/** Writes to the workspace settings if they set the engine, since they would override the user's settings. */
export async function setFaceEngine(engine: string): Promise<void> {
  const settings = vscode.workspace.getConfiguration('planarLens');
  await settings.update('faces.engine', engine, settings.inspect('faces.engine')?.workspaceValue === undefined);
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

export function stepLimit(): number {
  return Math.max(1, Math.floor(Number(vscode.workspace.getConfiguration('planarLens').get('debug.stepLimit'))) || 1);
}

export function isEnabled(setting: string, document: vscode.TextDocument): boolean {
  return vscode.workspace.getConfiguration('planarLens', document).get(setting) !== false;
}

/** A plain copy, since the configuration's own objects cannot be sent to a worker. */
export function ownNames(): Record<string, string> {
  const entries = Object.entries(fieldsOf(vscode.workspace.getConfiguration('planarLens').get('reading.names')));
  return Object.fromEntries(entries.map(([name, meaning]) => [name, String(meaning)]));
}

/** Names belong to a project, so they go into the workspace's settings if there is a workspace. */
export async function teachName(name: string, meaning: string): Promise<void> {
  const settings = vscode.workspace.getConfiguration('planarLens');
  const isGlobal = !vscode.workspace.workspaceFolders?.length;
  const stored = settings.inspect('reading.names')?.[isGlobal ? 'globalValue' : 'workspaceValue'];
  await settings.update('reading.names', { ...fieldsOf(stored), [name]: meaning }, isGlobal);
}

export function onDidChangeJobSettings(listener: () => void): vscode.Disposable {
  return vscode.workspace.onDidChangeConfiguration((event) => {
    if (
      ['arrangement', 'faces', 'reading', 'findings'].some((group) => event.affectsConfiguration(`planarLens.${group}`))
    )
      listener();
  });
}
