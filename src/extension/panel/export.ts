import * as vscode from 'vscode';
import type { Exportable } from '../../protocol';
import type { Format } from '../../library/export/exports';

const NOUNS: Record<Exportable['kind'], string> = {
  face: 'Face',
  zone: 'Zone',
  overlay: 'Overlay',
  curves: 'Selection',
  scene: 'Scene',
};

interface Written {
  text: string;
  notes: string[];
}

/** What the export menu needs from the panel. A method that gives undefined has already told the user why. */
export interface Exporter {
  extensionUri: vscode.Uri;
  /** The document on show, whose language is used for copying as code. */
  document: vscode.TextDocument | undefined;
  text(request: { what: Exportable; format: Format; language?: string }): Promise<Written | undefined>;
  svg(): Promise<Written | undefined>;
  /** The scene in the viewer, whose text is `template`. */
  webPage(template: string): Promise<Written | undefined>;
  /** The view as PNG, in base64. */
  png(): Promise<string>;
}

interface Choice extends vscode.QuickPickItem {
  run?(): Promise<unknown>;
}

/** Shows a quick pick of the ways to copy or save the selected items and the whole scene. */
export async function offerExports(exporter: Exporter, items: Exportable[]): Promise<void> {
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
      run: () => copyAs(exporter, what, format),
    })),
  ]);
  choices.push(
    { label: 'Picture', kind: vscode.QuickPickItemKind.Separator },
    { label: 'Save Scene as SVG…', run: async () => saveText('svg', await exporter.svg()) },
    { label: 'Save View as PNG…', run: () => exporter.png().then((data) => save('png', fromBase64(data))) },
    { label: 'Save Scene as Web Page…', run: () => saveAsWebPage(exporter) },
  );
  await (await vscode.window.showQuickPick(choices, { title: 'Copy or Save' }))?.run?.();
}

/** Copies an item, and tells the user what the text does not hold exactly. */
export async function copyAs(exporter: Exporter, what: Exportable, format: Format): Promise<void> {
  const language = (exporter.document ?? vscode.window.visibleTextEditors[0]?.document)?.languageId;
  const written = await exporter.text({ what, format, language });
  if (!written) return;
  await vscode.env.clipboard.writeText(written.text);
  if (written.notes.length > 0) void vscode.window.showWarningMessage(`Copied. ${written.notes.join(' ')}`);
  else vscode.window.setStatusBarMessage('Copied, with every digit.', 4000);
}

/** Saves the scene with the viewer, as one HTML file. */
export async function saveAsWebPage(exporter: Exporter): Promise<void> {
  const template = await vscode.workspace.fs.readFile(vscode.Uri.joinPath(exporter.extensionUri, 'dist', 'page.html'));
  const options = { location: vscode.ProgressLocation.Window, title: 'Planar Lens: making the web page' };
  const written = await vscode.window.withProgress(options, () => exporter.webPage(new TextDecoder().decode(template)));
  await saveText('html', written);
}

const fromBase64 = (data: string) => Uint8Array.from(atob(data), (character) => character.charCodeAt(0));

async function saveText(extension: string, written: Written | undefined): Promise<void> {
  if (!written) return;
  for (const note of written.notes) void vscode.window.showWarningMessage(note);
  await save(extension, new TextEncoder().encode(written.text));
}

async function save(extension: string, content: Uint8Array): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0].uri;
  const defaultUri = folder && vscode.Uri.joinPath(folder, `geometry.${extension}`);
  const uri = await vscode.window.showSaveDialog({ defaultUri, filters: { [extension.toUpperCase()]: [extension] } });
  if (uri)
    await vscode.workspace.fs
      .writeFile(uri, content)
      .then(undefined, (error: Error) => vscode.window.showErrorMessage(error.message));
}
