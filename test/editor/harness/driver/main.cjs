// Runs the functions that ../driver-link.mjs sends, one JSON message a line.
/* eslint-disable @typescript-eslint/no-require-imports -- VS Code supplies its API only through require. */
const { connect } = require('node:net');
const { createInterface } = require('node:readline');
const { compileFunction } = require('node:vm');
const vscode = require('vscode');

exports.activate = (context) => {
  const socket = connect(require('./address.json'));
  context.subscriptions.push({ dispose: () => socket.destroy() });
  createInterface({ input: socket }).on('line', async (line) => {
    const { id, source, arg } = JSON.parse(line);
    const reply = (message) => socket.write(`${JSON.stringify({ id, ...message })}\n`);
    try {
      const action = compileFunction(`return (${source})`, ['require'])(require);
      reply({ value: await action(vscode, arg) });
    } catch (error) {
      reply({ error: String(error?.stack ?? error) });
    }
  });
};
