import * as vscode from 'vscode';

const DELAY_MILLISECONDS = 300;

/** Calls `update` now, when other documents come into view or settings change, and a moment after typing stops. */
export function followVisibleDocuments(
  onDidChangeSettings: vscode.Event<void>,
  update: (documents: vscode.TextDocument[]) => Promise<void>,
): vscode.Disposable {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const visible = () =>
    vscode.window.visibleTextEditors.map(({ document }) => document).filter(({ uri }) => uri.scheme !== 'output');
  const updateAfter = (delay: number) => () => {
    clearTimeout(timer);
    timer = setTimeout(() => void update(visible()), delay);
  };
  updateAfter(0)();
  return vscode.Disposable.from(
    vscode.window.onDidChangeVisibleTextEditors(updateAfter(0)),
    vscode.workspace.onDidChangeTextDocument(updateAfter(DELAY_MILLISECONDS)),
    onDidChangeSettings(updateAfter(0)),
    { dispose: () => clearTimeout(timer) },
  );
}
