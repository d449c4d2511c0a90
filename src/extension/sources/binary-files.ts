import * as vscode from 'vscode';
import { detectBinary, HEAD_SIZE, refuseBytes } from '../../library/input/files';
import { baseName } from '../editors';
import { forWorker, headOf } from '../platform';

/** Whether the file is in a binary format that is known, whether or not it is read. */
export async function isBinary(uri: vscode.Uri): Promise<boolean> {
  if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return false;
  try {
    return detectBinary(await headOf(uri, HEAD_SIZE), baseName(uri)) !== undefined;
  } catch {
    // Opening it as text will say what is wrong.
    return false;
  }
}

/** A file's bytes, ready for the worker. Undefined if there is no such file. */
export async function bytesOf(uri: vscode.Uri): Promise<Uint8Array | undefined> {
  try {
    refuseBytes((await vscode.workspace.fs.stat(uri)).size);
    return await forWorker(await vscode.workspace.fs.readFile(uri));
  } catch (error) {
    if (error instanceof vscode.FileSystemError && error.code === 'FileNotFound') return undefined;
    throw error;
  }
}
