import * as vscode from 'vscode';
import { pairAt, parsePoint } from '../library/input/typed';
import type { Pair } from '../protocol';
import { caretOf } from './editors';

/** How much text on each side of the cursor is searched for a pair. */
const REACH = 2000;

export interface PointOptions {
  /** The pair under its cursor is offered. */
  editor?: vscode.TextEditor;
  /** What the command was given. If it is a point, nothing is asked. */
  argument?: unknown;
  /** Says what happens if nothing is typed. Without it, a point is required. */
  ifEmpty?: string;
}

/** Asks for a point. Resolves to undefined if the user cancels. */
export async function askForPoint(
  title: string,
  { editor, argument, ifEmpty }: PointOptions = {},
): Promise<{ at?: Pair; isUnderCursor: boolean } | undefined> {
  const underCursor = editor && pairUnderCursor(editor)?.join(', ');
  const given = typeof argument === 'string' ? argument : undefined;
  const isUsable = (text: string) => !!parsePoint(text) || (!!ifEmpty && !text.trim());
  const typed =
    given !== undefined && isUsable(given)
      ? given
      : await vscode.window.showInputBox({
          title,
          prompt: ifEmpty ? `The coordinates of the point. ${ifEmpty}` : 'The coordinates of the point',
          placeHolder: 'x, y',
          value: given ?? underCursor,
          validateInput: (text) => (isUsable(text) ? undefined : 'Type two finite numbers, such as 1.5, -2'),
        });
  if (typed === undefined) return undefined;
  const point = parsePoint(typed);
  return { at: point && [point[0], point[1]], isUnderCursor: typed === underCursor };
}

function pairUnderCursor(editor: vscode.TextEditor): Readonly<Pair> | undefined {
  const { document } = editor;
  const caret = caretOf(editor);
  const around = new vscode.Range(document.positionAt(Math.max(0, caret - REACH)), document.positionAt(caret + REACH));
  return pairAt(document.getText(around), caret - document.offsetAt(around.start));
}
