// What platform.ts gives, in the extension host of a browser.
import * as vscode from 'vscode';
import { startBrowserThread } from '../worker/browser-thread.web';
import type { Thread, ThreadListener } from '../worker/thread';

let workerAddress: Promise<string> | undefined;

export const CAN_RUN_COMMANDS = false;

export const yieldToEventLoop = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

export function startThread(extensionUri: vscode.Uri, listener: ThreadListener): Thread {
  workerAddress ??= addressOf(vscode.Uri.joinPath(extensionUri, 'dist', 'worker.web.js')).catch((error: unknown) => {
    // The next thread tries again, since the connection may have come back.
    workerAddress = undefined;
    throw error;
  });
  return startBrowserThread(workerAddress, listener);
}

/** A browser reads only whole files. */
export const headOf = async (uri: vscode.Uri, _size: number): Promise<Uint8Array> => vscode.workspace.fs.readFile(uri);

/** The bytes stay unshared, because a browser's TextDecoder refuses shared memory. */
export const forWorker = async (bytes: Uint8Array): Promise<Uint8Array> => bytes;

/** The extension may be installed under a scheme that only VS Code can read, so the script is served from memory. */
async function addressOf(script: vscode.Uri): Promise<string> {
  const bytes = await vscode.workspace.fs.readFile(script);
  return URL.createObjectURL(new Blob([bytes.slice()], { type: 'text/javascript' }));
}
