import * as vscode from 'vscode';
import { columnFor } from '../editors';
import type { Panels } from '../panel/panels';

const EXAMPLES = [
  { label: 'test_route.py', description: 'Python', detail: 'Failing tests, with the right answers' },
  { label: 'segments.txt', description: 'Plain text', detail: 'Crossings, a hole and a dangling edge' },
  { label: 'polygons.wkt', description: 'WKT', detail: 'Overlapping polygons, one with a hole' },
  { label: 'arcs.txt', description: 'Plain text', detail: 'Circles that touch, and two that only seem to' },
  { label: 'park.geojson', description: 'GeoJSON', detail: 'Named features' },
  { label: 'clipping.test.ts', description: 'TypeScript', detail: 'A scene for each test' },
];

/** Opens a copy of an example and shows it. The argument may name the example's file. */
export async function openExample(panels: Panels, storage: vscode.Uri, argument?: unknown): Promise<void> {
  const example =
    EXAMPLES.find(({ label }) => label === argument) ??
    (await vscode.window.showQuickPick(EXAMPLES, { title: 'Open Example', matchOnDescription: true }));
  if (!example) return;
  const original = vscode.Uri.joinPath(panels.extensionUri, 'media', 'examples', example.label);
  const copy = await untouchedCopy(await vscode.workspace.fs.readFile(original), storage, example.label);
  const viewColumn = columnFor(copy, panels.current?.view.viewColumn);
  panels.showDocument(await vscode.window.showTextDocument(copy, { viewColumn, preview: false }));
}

/** Finds or writes an unchanged copy of an example. A copy that the user has edited is never overwritten. */
async function untouchedCopy(content: Uint8Array, storage: vscode.Uri, name: string): Promise<vscode.Uri> {
  const { fs } = vscode.workspace;
  for (let n = 1; ; n++) {
    const copy = vscode.Uri.joinPath(storage, n === 1 ? 'examples' : `examples-${n}`, name);
    const existing = await fs.readFile(copy).then(undefined, () => undefined);
    if (!existing) await fs.writeFile(copy, content);
    if (!existing || sameBytes(existing, content)) return copy;
  }
}

const sameBytes = (a: Uint8Array, b: Uint8Array) => a.length === b.length && a.every((byte, i) => byte === b[i]);
