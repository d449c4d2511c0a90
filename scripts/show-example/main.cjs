// eslint-disable-next-line @typescript-eslint/no-require-imports -- VS Code supplies its API only through require.
const { commands, TabInputWebview, Uri, ViewColumn, window, workspace } = require('vscode');

exports.activate = async () => {
  const folder = workspace.workspaceFolders?.[0];
  // After a reload the panel comes back by itself, on whatever it showed.
  const restored = window.tabGroups.all.some(({ tabs }) => tabs.some((tab) => tab.input instanceof TabInputWebview));
  if (!folder || restored) return;
  const example = Uri.joinPath(folder.uri, 'segments.txt');
  await window.showTextDocument(example, { viewColumn: ViewColumn.One, preview: false });
  await commands.executeCommand('planarLens.showGeometry');
};
