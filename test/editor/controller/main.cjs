/* eslint-disable @typescript-eslint/no-require-imports -- VS Code supplies its API only through require. */
const vscode = require('vscode');

exports.activate = (context) => {
  const controller = vscode.tests.createTestController('shapes', 'Shapes');
  const item = controller.createTestItem(
    'clips',
    'clips',
    vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, 'clip.test.js'),
  );
  item.range = new vscode.Range(3, 0, 5, 3);
  controller.items.add(item);
  controller.createRunProfile('Run', vscode.TestRunProfileKind.Run, (request) => {
    const printed = (y) =>
      JSON.stringify(
        [
          [0, 0],
          [4, 0],
          [4, y],
          [0, 3],
          [0, 0],
        ],
        null,
        2,
      );
    const message = vscode.TestMessage.diff('The rings differ', printed(3), printed(3.5));
    message.location = new vscode.Location(item.uri, item.range.start);
    const run = controller.createTestRun(request);
    run.failed(item, message);
    run.end();
  });
  context.subscriptions.push(controller);
};
