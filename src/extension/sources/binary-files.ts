import { open } from 'node:fs/promises';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import * as vscode from 'vscode';
import { detectBinary, HEAD_SIZE, refuseBytes } from '../../library/input/files';
import { baseName } from '../editors';

/** Bytes that are copied before the host may do something else. */
const SLICE = 2 ** 22;

/** Whether the file is in a binary format that is known, whether or not it is read. */
export async function isBinary(uri: vscode.Uri): Promise<boolean> {
  if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return false;
  try {
    return detectBinary(await headOf(uri), baseName(uri)) !== undefined;
  } catch {
    // Opening it as text will say what is wrong.
    return false;
  }
}

/** VS Code's own file system reads only whole files. */
async function headOf(uri: vscode.Uri): Promise<Uint8Array> {
  if (uri.scheme !== 'file') return vscode.workspace.fs.readFile(uri);
  const file = await open(uri.fsPath);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(HEAD_SIZE), 0, HEAD_SIZE, 0);
    return buffer.subarray(0, bytesRead);
  } finally {
    await file.close();
  }
}

/** A file's bytes in memory that the worker shares, so that no job copies them. Undefined if there is no such file. */
export async function sharedBytesOf(uri: vscode.Uri): Promise<Uint8Array | undefined> {
  try {
    refuseBytes((await vscode.workspace.fs.stat(uri)).size);
    const bytes = await vscode.workspace.fs.readFile(uri);
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    for (let at = 0; at < bytes.length; at += SLICE) {
      shared.set(bytes.subarray(at, at + SLICE), at);
      await yieldToEventLoop();
    }
    return shared;
  } catch (error) {
    if (error instanceof vscode.FileSystemError && error.code === 'FileNotFound') return undefined;
    throw error;
  }
}
