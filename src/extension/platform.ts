// What the extension needs from Node. The web bundle takes platform.web.ts instead.
import { open } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import * as vscode from 'vscode';
import { startNodeThread } from '../worker/node-thread';
import type { Thread, ThreadListener } from '../worker/thread';

/** Bytes that are copied before the host may do something else. */
const SLICE = 2 ** 22;

export const CAN_RUN_COMMANDS = true;

export const yieldToEventLoop = (): Promise<void> => setImmediate();

export function startThread(extensionUri: vscode.Uri, listener: ThreadListener): Thread {
  return startNodeThread(vscode.Uri.joinPath(extensionUri, 'dist', 'worker.js').fsPath, listener);
}

/** At least the first `size` bytes of a file that has them. VS Code's own file system reads only whole files. */
export async function headOf(uri: vscode.Uri, size: number): Promise<Uint8Array> {
  if (uri.scheme !== 'file') return vscode.workspace.fs.readFile(uri);
  const file = await open(uri.fsPath);
  try {
    const { buffer, bytesRead } = await file.read(new Uint8Array(size), 0, size, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** Copies the bytes into memory that the worker shares, so that no job copies them again. */
export async function forWorker(bytes: Uint8Array): Promise<Uint8Array> {
  const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
  for (let at = 0; at < bytes.length; at += SLICE) {
    if (at > 0) await yieldToEventLoop();
    shared.set(bytes.subarray(at, at + SLICE), at);
  }
  return shared;
}
