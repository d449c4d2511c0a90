/* eslint-disable @typescript-eslint/no-require-imports -- VS Code supplies its API only through require. */
const { execFile } = require('node:child_process');
const vscode = require('vscode');

// Runs one test of the open file with the real pytest, and reports it as a test extension does.
exports.activate = (context) => {
  const controller = vscode.tests.createTestController('pytest', 'pytest');
  const runTest = async (python, path, name) => {
    const item = controller.createTestItem(name, name, vscode.Uri.file(path));
    controller.items.replace([item]);
    const run = controller.createTestRun(new vscode.TestRunRequest([item]));
    const args = ['-B', '-m', 'pytest', '-q', '--tb=short', '-p', 'no:cacheprovider', `${path}::${name}`];
    const output = await new Promise((resolve) => execFile(python, args, (_, stdout) => resolve(stdout)));
    const line = /\.py:(\d+): in /.exec(output)?.[1];
    if (line) {
      const message = new vscode.TestMessage(output.match(/^E.*/gm).join('\n'));
      message.location = new vscode.Location(item.uri, new vscode.Position(line - 1, 0));
      run.failed(item, message);
    } else run.passed(item);
    run.end();
    return output;
  };
  context.subscriptions.push(controller, vscode.commands.registerCommand('pytest.run', runTest));
};
