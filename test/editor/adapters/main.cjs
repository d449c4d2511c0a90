/* eslint-disable @typescript-eslint/no-require-imports -- VS Code supplies its API only through require. */
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const vscode = require('vscode');

exports.activate = (context) => {
  let server;
  async function createDebugAdapterDescriptor({ configuration: { adapter, listens } }) {
    const [program, ...args] = adapter;
    if (!listens) return new vscode.DebugAdapterExecutable(program, args);
    const started = spawn(program, args);
    server = started;
    context.subscriptions.push({ dispose: () => started.kill() });
    const [banner] = await once(server.stdout, 'data');
    return new vscode.DebugAdapterServer(Number(/:(\d+)\s/.exec(banner)[1]), '127.0.0.1');
  }
  // `activeDebugSession` may stay set after js-debug's two sessions end, so the living ones are counted.
  const living = new Set();
  context.subscriptions.push(
    vscode.debug.registerDebugAdapterDescriptorFactory('renamed', { createDebugAdapterDescriptor }),
    vscode.debug.onDidStartDebugSession(({ id }) => living.add(id)),
    vscode.debug.onDidTerminateDebugSession(({ id }) => living.delete(id)),
    vscode.commands.registerCommand('testAdapters.sessions', () => [...living]),
    vscode.commands.registerCommand('testAdapters.signalServer', (signal) => server.kill(signal)),
  );
};
