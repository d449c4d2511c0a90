import * as vscode from 'vscode';
import { isEnabled } from '../settings';
import type { OutlineCache } from './outline-cache';

export function codeLenses(outlines: OutlineCache, onDidChangeCodeLenses: vscode.Event<void>): vscode.CodeLensProvider {
  return {
    onDidChangeCodeLenses,
    async provideCodeLenses(document) {
      if (!isEnabled('editor.codeLens', document)) return [];
      return ((await outlines.outline(document)) ?? [])
        .filter(({ shapes }) => shapes.length > 0)
        .map(({ start, shapes }) => {
          const { range } = document.lineAt(document.positionAt(start));
          const command = { command: 'planarLens.showScene', arguments: [document.uri.toString(), shapes[0].start] };
          return new vscode.CodeLens(range, { ...command, title: 'Show geometry' });
        });
    },
  };
}
