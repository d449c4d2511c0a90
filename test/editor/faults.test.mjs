// Whatever goes wrong, the panel says so and goes on working.
import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import {
  clickAt,
  closeEverything,
  command,
  grid,
  panelWhen,
  reads,
  select,
  selectedText,
  show,
  square,
} from './support/user.mjs';

const MARKUP = '<img src=x onerror=alert(1)> [link](command:x)';
// Windows allows no angle brackets in a name.
const MARKED_FILE = `${process.platform === 'win32' ? '&lt;b&gt;' : '<b>'}bold.geojson`;
const SQUARE = '4 vertices · 4 edges · 2 faces';
/** The threads that stay once a document has been open: one finds its shapes, and one answers its calls. */
const RESIDENT = 2;
const files = {
  'square.txt': square(4),
  'huge.txt': grid(1990),
  'long.txt': `${'# é and 𝑥 make bytes and characters differ\r\n'.repeat(30_000)}${square(4)}`,
  [MARKED_FILE]: JSON.stringify({
    type: 'Feature',
    properties: { name: MARKUP },
    geometry: { type: 'Point', coordinates: [12.5, 3] },
  }),
};

let editor;
before(async () => {
  editor = await launch({ files, settings: { 'planarLens.arrangement.maxVertices': 4_000_000 } });
  await editor.inHost(() => {
    globalThis.threads = new Set();
    process.on('worker', (thread) =>
      globalThis.threads.add(thread.once('exit', () => globalThis.threads.delete(thread))),
    );
  });
  // This starts the threads that stay.
  await show(editor, 'square.txt');
  await closeEverything(editor);
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

const threadCount = () => editor.inHost(() => globalThis.threads.size);

/** The panel is opened first, as that can take longer than the job. */
async function startLongJob(open = () => editor.open('huge.txt')) {
  const panel = await show(editor, 'square.txt');
  await open();
  await command(editor, 'planarLens.showGeometry');
  await reads(panel, '.notice', /Arranging|Colouring/);
  return panel;
}

const openUntitled = (content) =>
  editor.inHost(
    async (vscode, content) =>
      void (await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }), 1)),
    content,
  );

test('a worker that dies is reported, and the panel recovers', async () => {
  const panel = await startLongJob();
  await editor.inHost(() => void [...globalThis.threads].at(-1).terminate());
  await reads(panel, '.notice', /its worker stopped[^]*Retry/);
  await show(editor, 'square.txt');
  await reads(panel, '.counts', SQUARE);
});

test('closing the panel in the middle of a job ends its worker', async () => {
  await until(async () => (await threadCount()) === RESIDENT);
  await startLongJob();
  await closeEverything(editor);
  await until(async () => (await threadCount()) === RESIDENT);
  await reads(await show(editor, 'square.txt'), '.counts', SQUARE);
});

test('closing an unsaved document in the middle of a job empties the panel', async () => {
  const panel = await startLongJob(() => openUntitled(files['huge.txt']));
  await command(editor, 'workbench.action.revertAndCloseActiveEditor');
  await reads(panel, '.empty', /was closed/);
});

test('of edits that come faster than answers, the last is shown', async () => {
  const panel = await startLongJob();
  await editor.inHost(
    async (vscode, texts) => {
      const { document } = vscode.window.visibleTextEditors[0];
      for (const text of texts) {
        const edit = new vscode.WorkspaceEdit();
        edit.replace(document.uri, new vscode.Range(0, 0, document.lineCount, 0), text);
        await vscode.workspace.applyEdit(edit);
      }
    },
    [...Array.from({ length: 30 }, (_, i) => grid(40 + 10 * i)), square(4)],
  );
  await reads(panel, '.panel[data-status=ready]:not(.stale) .counts', SQUARE);
});

test('a long text keeps its offsets, and a large picture arrives whole', async () => {
  const panel = await show(editor, 'long.txt');
  await clickAt(panel, 2, 4);
  await until(async () => (await selectedText(editor)) === '4 4 0 4');
  await openUntitled(grid(200));
  await command(editor, 'planarLens.showGeometry');
  await reads(panel, '.panel[data-status=ready] .counts', '40,800 vertices · 80,400 edges · 39,602 faces');
});

test("markup in a file's name or a shape's stays text, in the panel and in a hover", async () => {
  const panel = await show(editor, MARKED_FILE);
  await reads(panel, '.toolbar .title', MARKED_FILE);
  assert.equal(await panel.locator('img, b').count(), 0);
  await select(editor, '12.5', 1);
  await command(editor, 'editor.action.showHover');
  const hover = editor.page.locator('.monaco-editor .monaco-hover:visible');
  await until(async () => (await hover.innerText()).replaceAll('\u00a0', ' ').includes(MARKUP));
  assert.deepEqual(
    [await hover.locator('img').count(), await hover.locator('a').allInnerTexts()],
    [1, ['Show geometry']],
  );
});

test('a file of a virtual file system is shown', async () => {
  await editor.inHost(async (vscode, text) => {
    const bytes = Buffer.from(text);
    const provider = {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => vscode.Disposable.from(),
      stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: bytes.length }),
      readFile: () => bytes,
    };
    for (const method of ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'])
      provider[method] = () => Promise.reject(vscode.FileSystemError.NoPermissions());
    vscode.workspace.registerFileSystemProvider('elsewhere', provider, { isReadonly: true });
    await vscode.window.showTextDocument(vscode.Uri.parse('elsewhere:/square.txt'));
  }, square(4));
  await command(editor, 'planarLens.showGeometry');
  await reads(await panelWhen(editor), '.counts', SQUARE);
});

test('two hundred times of showing and closing leave memory flat', async () => {
  await editor.open('square.txt');
  const cycle = (vscode, { count, resident }) =>
    (async () => {
      const tabs = () =>
        vscode.window.tabGroups.all
          .flatMap((group) => group.tabs)
          .filter(({ input }) => input instanceof vscode.TabInputWebview);
      const wait = async (isDone) => {
        while (!isDone()) await new Promise((resolve) => setTimeout(resolve, 5));
      };
      for (let i = 0; i < count; i++) {
        await vscode.commands.executeCommand(
          'planarLens.showGeometry',
          vscode.window.visibleTextEditors[0].document.uri,
        );
        // The tab is named after its file once the worker has answered.
        await wait(() => tabs()[0]?.label.includes('square.txt'));
        await vscode.window.tabGroups.close(tabs());
        await wait(() => tabs().length === 0);
      }
      await wait(() => globalThis.threads.size <= resident);
      require('node:v8').setFlagsFromString('--expose-gc'); // eslint-disable-line
      require('node:vm').runInNewContext('gc')(); // eslint-disable-line
      const { heapUsed, arrayBuffers } = process.memoryUsage();
      return heapUsed + arrayBuffers;
    })();
  const used = [];
  while (used.length < 11) used.push(await editor.inHost(cycle, { count: 20, resident: RESIDENT }));
  assert.ok(used.at(-1) - used[0] < 3 * 2 ** 20, `Bytes in use after each twenty: ${used}`);
  await reads(await show(editor, 'square.txt'), '.counts', SQUARE);
});
