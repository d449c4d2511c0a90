import * as vscode from 'vscode';
import { refuseMeaning } from '../../library/input/typed';
import { spanOf } from '../editors';
import type { Panels } from '../panel/panels';
import { teachName } from '../settings';

const MEANINGS: [meaning: string, description: string][] = [
  ['point', 'x and y'],
  ['points', 'loose points'],
  ['segment', 'two ends'],
  ['path', 'points that are joined in order'],
  ['polygon', 'a ring, or a shell and its holes'],
  ['rectangle(x, y, width, height)', 'a corner and a size'],
  ['box', 'two opposite corners'],
  ['circle', 'a centre and a radius'],
  ['line', 'a line with no ends'],
  ['other', 'no geometry: never read it, and never warn'],
];
const [SIGNATURE, ONCE] = ['Another signature…', 'Show just these coordinates'];

/** Teaches the name of a type or function for good, or shows some coordinates once, as selecting them does. */
export async function readAs(panels: Panels, uri: unknown, place: unknown): Promise<void> {
  const { range, name } = (place ?? {}) as { range?: vscode.Range; name?: string };
  if (!(uri instanceof vscode.Uri) || !range) return;
  const items = [
    ...MEANINGS.map(([label, description]) => ({ label, description })),
    { label: SIGNATURE },
    { label: ONCE },
  ];
  const placeHolder = 'What it makes. This is saved in the setting planarLens.reading.names.';
  const choice = name
    ? (await vscode.window.showQuickPick(items, { title: `Read ${name} as`, placeHolder }))?.label
    : ONCE;
  if (choice === ONCE) {
    const editor = await panels.editorFor(uri);
    const span = spanOf(editor.document, range);
    return panels.showDocument(editor, span).showScene({ offset: span.start });
  }
  const prompt = 'The shape, and which number is which, as in rectangle(x, y, width, height)';
  const meaning =
    choice === SIGNATURE
      ? await vscode.window.showInputBox({ title: `Read ${name} as`, prompt, validateInput: refuseMeaning })
      : choice;
  if (meaning) await teachName(name!, meaning);
}
