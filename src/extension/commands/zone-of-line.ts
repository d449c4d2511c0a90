import * as vscode from 'vscode';
import { parseLine } from '../../library/input/typed';
import { targetEditor } from '../editors';
import type { Panels } from '../panel/panels';

const FORMS = 'Type two points (0 0 4 1), an equation (y = 2x + 1), or "segment" and two points';

/** Asks for a line; with none typed, it is dragged or picked in the panel. A key binding may pass the text. */
export async function zoneOfLine(panels: Panels, argument?: unknown): Promise<void> {
  const editor = targetEditor(argument);
  if (!panels.canShow(editor)) return;
  const given = typeof argument === 'string' ? argument : undefined;
  const typed = given !== undefined && isUsable(given) ? given : await askForLine(given);
  if (typed === undefined) return;
  const query = parseLine(typed);
  panels.panelFor(editor).runCommand({ kind: 'tool', tool: 'zone', query: query && { kind: 'zone', query } });
}

const isUsable = (text: string) => !text.trim() || parseLine(text) !== undefined;

function askForLine(value: string | undefined): Thenable<string | undefined> {
  return vscode.window.showInputBox({
    title: 'Zone of a Line',
    prompt: `${FORMS}. Leave it empty to drag a line or click a curve in the panel.`,
    placeHolder: 'x1 y1 x2 y2',
    value,
    validateInput: (text) => (isUsable(text) ? undefined : `${FORMS}. The points must differ.`),
  });
}
