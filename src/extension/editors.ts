import * as vscode from 'vscode';
import type { Span } from '../library/model';
import type { Input } from '../worker/messages';
import { ownNames } from './settings';

export function sameUri(a: vscode.Uri, b: vscode.Uri): boolean {
  return a.toString() === b.toString();
}

export function baseName(uri: vscode.Uri): string {
  return uri.path.slice(uri.path.lastIndexOf('/') + 1);
}

export function inputOf(document: vscode.TextDocument, text = document.getText()): Input {
  const { uri, languageId } = document;
  return { text, fileName: baseName(uri), languageId, id: uri.toString(), names: ownNames() };
}

/** The number of a notebook's cell, from 1. */
export function cellNumberOf(uri: vscode.Uri): number | undefined {
  const cells = vscode.workspace.notebookDocuments.flatMap((notebook) => notebook.getCells());
  const cell = cells.find(({ document }) => sameUri(document.uri, uri));
  return cell && cell.index + 1;
}

export function spanOf(document: vscode.TextDocument, range: vscode.Range): Span {
  return { start: document.offsetAt(range.start), end: document.offsetAt(range.end) };
}

export function caretOf(editor: vscode.TextEditor): number {
  return editor.document.offsetAt(editor.selection.active);
}

/** A visible editor of the document, the active one if possible. */
export function editorOf(uri: vscode.Uri): vscode.TextEditor | undefined {
  const { activeTextEditor, visibleTextEditors } = vscode.window;
  return [activeTextEditor, ...visibleTextEditors].find((editor) => editor && sameUri(editor.document.uri, uri));
}

/** The editor that a command is meant for. Menus pass the document's address; the palette and keys pass nothing. */
export function targetEditor(argument: unknown): vscode.TextEditor | undefined {
  return (argument instanceof vscode.Uri ? editorOf(argument) : undefined) ?? vscode.window.activeTextEditor;
}

export function tabOf(uri: vscode.Uri): vscode.Tab | undefined {
  const tabs = vscode.window.tabGroups.all.flatMap((group) => group.tabs);
  return tabs.find(({ input }) => input instanceof vscode.TabInputText && sameUri(input.uri, uri));
}

/** A column in which to show a document without covering the panel. */
export function columnFor(uri: vscode.Uri, panelColumn: vscode.ViewColumn | undefined): vscode.ViewColumn {
  const { activeTabGroup, all } = vscode.window.tabGroups;
  const groups = [tabOf(uri)?.group, activeTabGroup, ...all];
  const columns = [editorOf(uri)?.viewColumn, ...groups.map((group) => group?.viewColumn)];
  return columns.find((column) => column !== undefined && column !== panelColumn) ?? vscode.ViewColumn.Beside;
}
