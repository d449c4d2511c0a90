// Pauses a program of test/fixtures in its real adapter, with no editor between.
import { spawn } from 'node:child_process';
import { EventEmitter, on, once } from 'node:events';
import { copyFileSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { connect } from 'node:net';
import { tmpdir } from 'node:os';
import { basename, extname, join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { StreamMessageReader, StreamMessageWriter } from 'vscode-jsonrpc/node.js';
import { root } from '../../../scripts/lib/paths.mjs';
import { LAUNCH } from './launch.mjs';

const CLIENT = {
  clientID: 'vscode',
  pathFormat: 'path',
  linesStartAt1: true,
  columnsStartAt1: true,
  supportsVariableType: true,
  supportsVariablePaging: true,
  supportsMemoryReferences: true,
};
const TYPES = {
  py: 'debugpy',
  cpp: 'lldb-dap',
  rs: 'lldb-dap',
  go: 'go',
  java: 'java',
  rb: 'rdbg',
  cell: 'Python Kernel Debug Adapter',
};

async function streamsOf(child, { listens, socket }) {
  if (!listens && !socket) return [child.stdout, child.stdin];
  // rdbg loses a client that comes before the program is loaded.
  if (socket) for await (const [text] of on(child.stderr, 'data')) if (/wait for debugger/.test(text)) break;
  const banner = listens && String((await once(child.stdout, 'data'))[0]);
  const link = connect(socket ?? { port: Number(/:(\d+)\s/.exec(banner)[1]), host: '127.0.0.1', noDelay: true });
  return [link, link];
}

function clientOf(input, output) {
  const [events, writer] = [new EventEmitter(), new StreamMessageWriter(output)];
  const reader = new StreamMessageReader(input);
  reader.listen((message) => events.emit(message.event ?? `reply ${message.request_seq}`, message));
  reader.onClose(() => events.emit('error', new Error('The adapter has ended.')));
  events.setMaxListeners(0).on('error', () => {});
  let seq = 0;
  async function request(command, args = {}) {
    const replied = once(events, `reply ${++seq}`);
    writer.write({ seq, type: 'request', command, arguments: args }).catch(() => {});
    const [{ success, body, message }] = await replied;
    if (!success) throw new Error(body?.error?.format ?? message);
    return body;
  }
  return { events, request };
}

/** Runs to the first line that ends in PAUSE. The result has `request`, and the options that `captureVariable` needs. */
export async function pauseProgram(name, { args = [], options = [] } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'planar-program-'));
  const [copy, language] = [join(folder, basename(name)), extname(name).slice(1)];
  copyFileSync(resolve(root, 'test', 'fixtures', name), copy);
  const { adapter, source = copy, ...configuration } = LAUNCH[language](copy, ...options);
  const child = spawn(adapter[0], adapter.slice(1), { cwd: folder });
  child.stderr.resume();
  const { events, request } = clientOf(...(await streamsOf(child, configuration)));
  async function end() {
    await Promise.race([request('disconnect', { terminateDebuggee: true }).catch(() => {}), sleep(3000)]);
    if (child.kill('SIGKILL')) await once(child, 'exit');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }

  async function start() {
    const [initialized, capabilities] = [once(events, 'initialized'), {}];
    events.on('capabilities', ({ body }) => Object.assign(capabilities, body.capabilities));
    Object.assign(capabilities, await request('initialize', { ...CLIENT, adapterID: TYPES[language] }));
    const given = language === 'java' ? args.join(' ') : args;
    const launched = request(configuration.request ?? 'launch', { cwd: folder, args: given, ...configuration });
    await Promise.race([initialized, launched.then(() => initialized)]);
    const lines = readFileSync(source, 'utf8').split('\n');
    const line = lines.findIndex((text) => text.endsWith('PAUSE')) + 1;
    await request('setBreakpoints', { source: { path: source }, breakpoints: [{ line }] });
    const stopped = once(events, 'stopped');
    await request('configurationDone');
    const { threadId } = (await stopped)[0].body;
    const [frame] = (await request('stackTrace', { threadId, levels: 1 })).stackFrames;
    if (frame.line !== line) throw new Error(`${name} stopped at line ${frame.line}, not at its PAUSE.`);
    return { request, end, folder, place: { frameId: frame.id, adapter: TYPES[language], capabilities, source, line } };
  }
  return start().catch((error) => end().then(() => Promise.reject(error)));
}
