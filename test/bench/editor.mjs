// Times in a real VS Code: activation, first picture, edits, blocks of the extension host, and frames in motion.
import { readFileSync } from 'node:fs';
import { setTimeout as rest } from 'node:timers/promises';
import { launch, until } from '../editor/harness/index.mjs';
import { closeEverything, command, panelWhen } from '../editor/support/user.mjs';
import { median, printRow, times, unit } from './support.mjs';

const example = readFileSync(new URL('../../media/examples/clipping.test.ts', import.meta.url), 'utf8');
const short = (count) =>
  times(count, (_, x = unit(), y = unit()) => {
    const near = (value) => value + (unit() - 0.5) * (2 / Math.sqrt(count));
    return `${[x, y, near(x), near(y)].map((value) => value.toFixed(6)).join(' ')}\n`;
  }).join('');
const points = times(1e5, (i) => `POINT (${i % 400} ${Math.floor(i / 400)})\n`).join('');
const files = {
  'points.wkt': points,
  'a.test.ts': example,
  'b.test.ts': example,
};
/** Sizes, with the runs of each. A run has a file of its own, so that no reading is remembered. */
const LARGE = [
  [100_000, 5],
  [1_000_000, 3],
];
for (const [count, runs] of LARGE) for (let run = 0; run < runs; run++) files[`${count}-${run}.txt`] = short(count);

/** In the panel's page: notes each time that a current picture is finished. Faces and findings finish it again. */
function noteDrawings() {
  let wasCurrent = false;
  window.drawnAt = [];
  const look = () => {
    const isCurrent = !!document.querySelector(
      '.panel:not(.stale, .blank) .stage[data-drawn=true] .layer.curves canvas:not([hidden])',
    );
    if (isCurrent && !wasCurrent) window.drawnAt.push(Date.now());
    wasCurrent = isCurrent;
  };
  // VS Code writes the page into a frame that exists already, so an observer would be lost.
  if (window.top !== window) setInterval(look, 8);
}

/** In the host: the longest block since the last call. */
function longestBlock() {
  const delays = (globalThis.delays ??= require('node:perf_hooks').monitorEventLoopDelay({ resolution: 2 })); // eslint-disable-line
  const longest = Math.round(delays.max / 1e6);
  delays.reset();
  delays.enable();
  return longest;
}

async function timeToPicture(action) {
  const started = await editor.inHost(action);
  await rest(1500);
  const panel = await editor.panel();
  const firstAfter = (started) => window.drawnAt.find((time) => time > started) - started;
  return until(() => panel.evaluate(firstAfter, started), { timeout: 120_000 });
}

function show(vscode) {
  const started = Date.now();
  void vscode.commands.executeCommand('planarLens.showGeometry');
  return started;
}

function openEmptyPanel(vscode) {
  const started = Date.now();
  const panel = vscode.window.createWebviewPanel(
    'empty',
    'Empty',
    { viewColumn: 2, preserveFocus: true },
    { enableScripts: true },
  );
  panel.webview.html = '<script>acquireVsCodeApi().postMessage(0)</script>';
  return new Promise((resolve) =>
    panel.webview.onDidReceiveMessage(() => resolve(Date.now() - started, panel.dispose())),
  );
}

function edit(vscode) {
  const { document } = vscode.window.activeTextEditor;
  const change = new vscode.WorkspaceEdit();
  change.insert(document.uri, document.positionAt(document.getText().search(/\d\]/) + 1), '1');
  return new Promise((resolve) => {
    const listener = vscode.workspace.onDidChangeTextDocument(() => resolve(Date.now(), listener.dispose()));
    void vscode.workspace.applyEdit(change);
  });
}

/** In the page: pans the picture a little, or scrolls the list of shapes by ten rows, in each of 150 frames. */
async function framesWhile(action) {
  const [stage, list] = ['.stage', '.shapes .rows'].map((selector) => document.querySelector(selector));
  const frames = [];
  for (let last = await new Promise(requestAnimationFrame); frames.length < 150;) {
    const key = frames.length % 60 < 30 ? 'ArrowLeft' : 'ArrowRight';
    if (action === 'scrolling') list.scrollTop += 240;
    else stage.dispatchEvent(new KeyboardEvent('keydown', { key, shiftKey: true }));
    frames.push(-last + (last = await new Promise(requestAnimationFrame)));
  }
  frames.sort((a, b) => a - b);
  return `frames ${Math.round(frames[75])} ms (95%: ${Math.round(frames[142])} ms)`;
}

async function medianOf(count, measure) {
  const values = [];
  while (values.length < count) values.push(await measure(values.length));
  return `${median(values)} ms`;
}

const editor = await launch({ files, settings: { 'typescript.validate.enable': false } });
try {
  await editor.page.addInitScript(noteDrawings);
  const activation = async () => {
    await editor.reload();
    await rest(6000);
    await command(editor, 'workbench.action.showRuntimeExtensions');
    const row = editor.page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: 'Planar Lens' });
    const shown = await row.locator('.activation-time').first().innerText();
    await closeEverything(editor);
    return Number(/\d+/.exec(shown));
  };
  printRow('Activation', await medianOf(5, activation));
  await editor.open('a.test.ts');
  await rest(8000);

  const afresh = async (measure) => {
    await closeEverything(editor);
    await editor.open('a.test.ts');
    await rest(1000);
    return measure();
  };
  await editor.inHost(longestBlock);
  printRow('An empty panel, for comparison', await medianOf(5, () => afresh(() => editor.inHost(openEmptyPanel))));
  printRow('Longest block of the host in that', `${await editor.inHost(longestBlock)} ms`);
  printRow('Command to first picture, new panel', await medianOf(5, () => afresh(() => timeToPicture(show))));
  const inOpenPanel = async (run) => {
    await editor.open(run & 1 ? 'a.test.ts' : 'b.test.ts');
    await rest(1000);
    return timeToPicture(show);
  };
  printRow('Command to first picture, open panel', await medianOf(5, inOpenPanel));
  printRow('Edit to picture', await medianOf(7, () => timeToPicture(edit)));
  printRow('Longest block of the host in all that', `${await editor.inHost(longestBlock)} ms`);

  for (const [count, runs] of LARGE) {
    const panel = await editor.panel();
    let block = 0;
    const first = await medianOf(runs, async (run) => {
      await editor.open(`${count}-${run}.txt`);
      await rest(5000);
      await editor.inHost(longestBlock);
      const milliseconds = await timeToPicture(show);
      await panel.locator('.panel:not([data-status=computing]) .stage[data-drawn=true]').waitFor({ timeout: 120_000 });
      block = Math.max(block, await editor.inHost(longestBlock));
      return milliseconds;
    });
    const frames = await panel.evaluate(framesWhile, 'panning');
    printRow(`${count} segments`, `picture ${first}, longest block ${block} ms, ${frames}`);
  }

  await editor.open('points.wkt');
  await timeToPicture(show);
  const panel = await panelWhen(editor);
  await panel.locator('.shape[aria-setsize="100000"]').first().scrollIntoViewIfNeeded();
  await rest(3000);
  printRow('Scrolling 100000 shapes', await panel.evaluate(framesWhile, 'scrolling'));
} finally {
  await editor.close();
}
