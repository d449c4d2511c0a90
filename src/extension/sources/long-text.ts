import * as vscode from 'vscode';
import { forWorker, yieldToEventLoop } from '../platform';

const SLICE = 2 ** 19;

/**
 * A long document's text as UTF-8 for the worker, or undefined for a short one. It is read a slice at a time, so that
 * the extension host stays free. An edit meanwhile aborts the signal.
 */
export async function longTextOf(
  document: vscode.TextDocument,
  signal: AbortSignal,
): Promise<Uint8Array[] | undefined> {
  const length = document.offsetAt(new vscode.Position(document.lineCount, 0));
  if (length <= SLICE) return undefined;
  const slices = [];
  for (let start = 0; start < length; start += SLICE) {
    const text = document.getText(new vscode.Range(document.positionAt(start), document.positionAt(start + SLICE)));
    slices.push(await forWorker(new TextEncoder().encode(text)));
    await yieldToEventLoop();
    signal.throwIfAborted();
  }
  return slices;
}
