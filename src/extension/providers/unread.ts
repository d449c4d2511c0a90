import * as vscode from 'vscode';
import { isEnabled } from '../settings';
import type { OutlineCache } from './outline-cache';
import { followVisibleDocuments } from './visible-documents';

const CODE = 'unread-coordinates';

/** Marks coordinates that are in no shape, and offers the quick fix "Read as…". */
export function markUnreadCoordinates(
  outlines: OutlineCache,
  onDidChangeSettings: vscode.Event<void>,
): vscode.Disposable {
  const collection = vscode.languages.createDiagnosticCollection('planarLens.unread');
  const marks = new WeakMap<vscode.TextDocument, { version: number; list: [vscode.Diagnostic, string?][] }>();

  async function mark(document: vscode.TextDocument): Promise<void> {
    const { version } = document;
    const warnings = isEnabled('editor.unreadCoordinates', document) ? await outlines.unread(document) : [];
    // A file with no shape may have nothing to do with geometry, so there the mark stays out of the Problems view.
    const hasShapes = warnings.length > 0 && !!(await outlines.outline(document))?.length;
    if (document.version !== version || document.isClosed) return;
    const severity = hasShapes ? vscode.DiagnosticSeverity.Warning : vscode.DiagnosticSeverity.Hint;
    const list = warnings.map(({ span, message, unread }): [vscode.Diagnostic, string?] => {
      const range = new vscode.Range(document.positionAt(span.start), document.positionAt(span.end));
      const diagnostic = new vscode.Diagnostic(range, message, severity);
      return [Object.assign(diagnostic, { source: 'Planar Lens', code: CODE }), unread?.name];
    });
    marks.set(document, { version, list });
    collection.set(
      document.uri,
      list.map(([diagnostic]) => diagnostic),
    );
  }

  function provideCodeActions(document: vscode.TextDocument, range: vscode.Range): vscode.CodeAction[] {
    const known = marks.get(document);
    const found = known?.version === document.version && known.list.find(([mark]) => mark.range.intersection(range));
    if (!found) return [];
    const [diagnostic, name] = found;
    const action = new vscode.CodeAction('Read as…', vscode.CodeActionKind.QuickFix);
    action.diagnostics = [diagnostic];
    action.command = {
      title: action.title,
      command: 'planarLens.readAs',
      arguments: [document.uri, { range: diagnostic.range, name }],
    };
    return [action];
  }

  return vscode.Disposable.from(
    collection,
    followVisibleDocuments(onDidChangeSettings, async (documents) => void (await Promise.all(documents.map(mark)))),
    vscode.workspace.onDidCloseTextDocument(({ uri }) => collection.delete(uri)),
    vscode.languages.registerCodeActionsProvider(
      '*',
      { provideCodeActions },
      { providedCodeActionKinds: [vscode.CodeActionKind.QuickFix] },
    ),
  );
}
