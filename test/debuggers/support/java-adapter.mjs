// node java-adapter.mjs SERVER PLUGIN PROJECT [JVM OPTION...]: Java's real debug adapter, on the standard streams.
// Its port is open on every interface with no password, so this must run in a network namespace of its own.
import { spawn } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { connect } from 'node:net';
import { networkInterfaces } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node.js';

if (Object.keys(networkInterfaces()).join() !== 'lo') throw new Error('This needs a network namespace of its own.');

const [server, plugin, project, ...options] = process.argv.slice(2);
const launcher = readdirSync(join(server, 'plugins')).find((name) => name.startsWith('org.eclipse.equinox.launcher_'));
const places = ['-configuration', join(server, 'config_linux'), '-data', `${project}.data`];
const java = spawn('java', [...options, '-jar', join(server, 'plugins', launcher), ...places], {
  stdio: ['pipe', 'pipe', 'ignore'],
});
java.on('exit', () => process.exit(1));

const language = createMessageConnection(java.stdout, java.stdin);
language.onRequest(() => null);
const ready = new Promise((done) =>
  language.onNotification('language/status', ({ type }) => type === 'ServiceReady' && done()),
);
language.listen();
const rootUri = pathToFileURL(project).href;
await language.sendRequest('initialize', { rootUri, capabilities: {}, initializationOptions: { bundles: [plugin] } });
await language.sendNotification('initialized', {});
await ready;
const port = await language.sendRequest('workspace/executeCommand', { command: 'vscode.java.startDebugSession' });
const socket = connect({ port, host: '127.0.0.1', noDelay: true });
process.stdin.pipe(socket).pipe(process.stdout);
// This is the first process of its namespace, so the server and the program end with it.
socket.on('close', () => process.exit());
process.stdin.on('end', () => process.exit());
