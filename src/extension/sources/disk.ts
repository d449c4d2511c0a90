// Following a file on disk.
import * as vscode from 'vscode';

/** Reports on every file in the same folder. Undefined where the address belongs to no file system. */
export function watchFolderOf(uri: vscode.Uri): vscode.FileSystemWatcher | undefined {
  if (vscode.workspace.fs.isWritableFileSystem(uri.scheme) === undefined) return undefined;
  return vscode.workspace.createFileSystemWatcher(new vscode.RelativePattern(vscode.Uri.joinPath(uri, '..'), '*'));
}

/** The file's new address, if the renaming is of it or of a folder above it. */
export function afterRenaming(uri: vscode.Uri, from: vscode.Uri, to: vscode.Uri): vscode.Uri | undefined {
  const isAffected = `${uri.toString()}/`.startsWith(`${from.toString()}/`);
  return isAffected ? to.with({ path: to.path + uri.path.slice(from.path.length) }) : undefined;
}
