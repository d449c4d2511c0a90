import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import { buttonOf, clickAt, closeEverything, panelWhen, reads, select, show, square } from './support/user.mjs';

const PYTHON = `def test_small():
    ring = [(0, 0), (2, 0), (0, 2)]

def test_large():
    ring = [(0, 0), (6, 0), (0, 6)]
`;
const cell = (source) => ({ cell_type: 'code', metadata: {}, outputs: [], execution_count: null, source });
const files = {
  'shapes.py': PYTHON,
  'ordinary.js': 'const size = [640, 480];\n',
  'own.js': 'const fence = [new Knot(0, 0), new Knot(4, 0), new Knot(0, 3)];\n',
  'square.txt': square(4),
  'cut.wkt': 'LINESTRING (1 -1, 1 5)\n',
  'box.svg': '<svg xmlns="http://www.w3.org/2000/svg"><rect width="5" height="2"/></svg>',
  'notes.ipynb': JSON.stringify({
    nbformat: 4,
    nbformat_minor: 2,
    metadata: { language_info: { name: 'python' } },
    cells: [cell('size = 3'), cell('ring = [(0, 0), (4, 0), (0, 3)]')],
  }),
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

const configure = (name, value) =>
  editor.inHost(
    (vscode, [name, value]) => vscode.workspace.getConfiguration('planarLens').update(name, value, true),
    [name, value],
  );
const lenses = () => editor.page.locator('.codelens-decoration').getByText('Show geometry');

test('a link above each scene shows it, a hover sketches a shape, and a setting removes the links', async () => {
  await editor.open('shapes.py');
  await until(async () => (await lenses().count()) === 2);
  await lenses().nth(1).click();
  const panel = await panelWhen(editor);
  await clickAt(panel, 1, 1);
  await reads(panel, '.facts .area', '18');

  await select(editor, '(2, 0)', 2);
  await editor.inHost((vscode) => vscode.commands.executeCommand('editor.action.showHover'));
  const hover = editor.page.locator('.monaco-hover:visible');
  await until(() => hover.locator('img').evaluate((image) => image.naturalWidth > 0));
  assert.match(await hover.innerText(), /ring:\spolygon,\s3\spieces/);
  await editor.screenshot('lens-and-hover');
  await configure('editor.codeLens', false);
  await until(async () => (await lenses().count()) === 0);
  await configure('editor.codeLens', true);
});

test("ordinary code has no link, until a setting names the user's own type", async () => {
  const count = (file) =>
    editor.inHost(async (vscode, path) => {
      const { uri } = await vscode.workspace.openTextDocument(path);
      const found = await vscode.commands.executeCommand('vscode.executeCodeLensProvider', uri);
      return found.filter(({ command }) => command?.title === 'Show geometry').length;
    }, editor.path(file));
  assert.deepEqual([await count('ordinary.js'), await count('own.js')], [0, 0]);
  await configure('reading.names', { Knot: 'point' });
  await until(async () => (await count('own.js')) === 1);
});

test('the clipboard is shown', async () => {
  await editor.inHost((vscode) => vscode.env.clipboard.writeText('bad ring: POLYGON ((0 0, 4 0, 0 3, 0 0))'));
  await editor.runCommand('Planar Lens: Show from Clipboard');
  await reads(await panelWhen(editor), '.counts', '3 vertices · 3 edges · 2 faces');
});

test("the explorer's menu shows a file that is not open, and SVG has y down", async () => {
  await editor.inHost((vscode) => vscode.commands.executeCommand('workbench.view.explorer'));
  await editor.page.getByRole('treeitem', { name: 'box.svg' }).click({ button: 'right' });
  await editor.page.getByRole('menuitem', { name: 'Show Geometry' }).hover();
  await editor.page.keyboard.press('Enter');
  await reads(await panelWhen(editor), '.statusbar', /2 faces\s+y down/);
  await editor.inHost((vscode) => vscode.commands.executeCommand('workbench.action.closeSidebar'));
});

test('a second file joins the scene, leads to its own text, and can be removed', async () => {
  await editor.open('cut.wkt');
  const panel = await show(editor, 'square.txt');
  await buttonOf(panel, 'Add a file…').click();
  await editor.page.locator('.quick-input-list').getByText('cut.wkt').first().click();
  await reads(panel, '.counts', '8 vertices · 9 edges · 3 faces');
  await clickAt(panel, 1, 2);
  await until(() =>
    editor.inHost((vscode) =>
      vscode.window.visibleTextEditors.some((e) => e.document.getText(e.selection) === '1 -1, 1 5'),
    ),
  );
  await editor.screenshot('second-file');
  await buttonOf(panel, 'Remove cut.wkt').click();
  await reads(panel, '.counts', '4 vertices · 4 edges · 2 faces');
});

test('a notebook cell is shown', async () => {
  await editor.inHost(async (vscode, path) => {
    await vscode.window.showNotebookDocument(await vscode.workspace.openNotebookDocument(vscode.Uri.file(path)));
  }, editor.path('notes.ipynb'));
  await lenses().click();
  const panel = await panelWhen(editor);
  await reads(panel, '.toolbar .title', 'notes.ipynb, cell 2');
  await reads(panel, '.counts', '3 vertices · 3 edges · 2 faces');
  await editor.screenshot('notebook');
});
