import * as vscode from 'vscode';
import type { Exportable } from '../../protocol';
import type { Format } from '../../write';
import type { GeometryPanel } from './geometry-panel';

const NOUNS: Record<Exportable['kind'], string> = { face: 'Face', zone: 'Zone', curves: 'Selection', scene: 'Scene' };

interface Choice extends vscode.QuickPickItem {
  run?(): Promise<unknown>;
}

/** Offers each way to take away what the panel has picked, and the whole scene. */
export async function offerExports(
  panel: GeometryPanel,
  items: Exportable[],
  png: () => Promise<string>,
): Promise<void> {
  const language = (panel.source?.document ?? vscode.window.visibleTextEditors[0]?.document)?.languageId;
  const formats: [Format, string][] = [
    ['wkt', 'WKT'],
    ['geojson', 'GeoJSON'],
    ['plain', 'Plain Text'],
    ['literal', 'Code'],
  ];
  const choices = items.flatMap((what): Choice[] => [
    { label: NOUNS[what.kind], kind: vscode.QuickPickItemKind.Separator },
    ...formats.map(([format, name]) => ({
      label: `Copy ${NOUNS[what.kind]} as ${name}`,
      async run() {
        const written = await panel.query('export', { what, format, language });
        if (!written) return;
        await vscode.env.clipboard.writeText(written.text);
        if (written.notes.length > 0) void vscode.window.showWarningMessage(`Copied. ${written.notes.join(' ')}`);
        else vscode.window.setStatusBarMessage('Copied, with every digit.', 4000);
      },
    })),
  ]);
  const svg = async () => {
    const written = await panel.query('render', undefined);
    for (const note of written?.notes ?? []) void vscode.window.showWarningMessage(note);
    return written && Buffer.from(written.text);
  };
  choices.push(
    { label: 'Picture', kind: vscode.QuickPickItemKind.Separator },
    { label: 'Save Scene as SVG…', run: async () => save('svg', await svg()) },
    { label: 'Save View as PNG…', run: () => png().then((data) => save('png', Buffer.from(data, 'base64'))) },
  );
  await (await vscode.window.showQuickPick(choices, { title: 'Copy or Save' }))?.run?.();
}

async function save(extension: string, content: Uint8Array | undefined): Promise<void> {
  if (!content) return;
  const folder = vscode.workspace.workspaceFolders?.[0].uri;
  const defaultUri = folder && vscode.Uri.joinPath(folder, `geometry.${extension}`);
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters: { [extension.toUpperCase()]: [extension] } });
  if (uri)
    await vscode.workspace.fs
      .writeFile(uri, content)
      .then(undefined, (error: Error) => vscode.window.showErrorMessage(error.message));
}
