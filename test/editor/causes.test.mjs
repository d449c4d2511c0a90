import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import {
  buttonOf,
  cameraOf,
  clickAt,
  closeEverything,
  command,
  panelWhen,
  reads,
  retype,
  show,
  square,
} from './support/user.mjs';

// Its third vertex is 1e-12 above its first edge, which runs up and to the right.
const TRIANGLE = 'POLYGON ((100000 100000, 100007 100001.00000000001, 100000.5 100000.07142857143, 100000 100000))';
const files = {
  'thin.wkt': TRIANGLE,
  'bow.wkt': 'POLYGON ((0 0, 2 2.5, 4 4, 5 2, 4 0, 0 4, -1 2, 0 0))',
  'three.txt': '0 0 0.3 0.9\n0 0.2 0.7 0.9\n-0.2 0.6 0.4 0\n',
  'cut.txt': `${square(4)}0 0 3 7\n`,
  'clip.test.js':
    "test('other', () => {\n  const ring = [[0, 0], [1, 0], [0, 1]];\n});\ntest('clips', () => {\n  const ring = [[0, 0], [4, 0], [4, 3], [0, 3]];\n});\n",
};

let editor;
before(async () => {
  const extensions = [fileURLToPath(new URL('controller', import.meta.url))];
  editor = await launch({
    files,
    extensions,
    settings: {
      'terminal.integrated.gpuAcceleration': 'off',
      'testing.automaticallyOpenPeekView': 'failureAnywhere',
      'testing.automaticallyOpenTestResults': 'neverOpen',
    },
  });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

const clipboard = () => editor.inHost((vscode) => vscode.env.clipboard.readText());
const pick = (label) => editor.page.locator('.quick-input-list').getByText(label).click();
const problems = () =>
  editor.inHost(async (vscode) => {
    const all = vscode.languages.getDiagnostics().flatMap(([uri, list]) => list.map((item) => [uri, item]));
    const own = all.filter(([, { source }]) => source === 'Planar Lens');
    return Promise.all(
      own.map(
        async ([uri, { code, range }]) => `${code}: ${(await vscode.workspace.openTextDocument(uri)).getText(range)}`,
      ),
    );
  });

test('a click on a near miss shows the vertex apart from the edge, on the correct side', async () => {
  const panel = await show(editor, 'thin.wkt');
  const [ax, ay, bx, by, cx, cy] = TRIANGLE.match(/[\d.]+/g).map((digits) => BigInt(digits * 2 ** 40));
  const isAbove = (bx - ax) * (cy - ay) > (by - ay) * (cx - ax);
  await reads(
    panel,
    '.near-miss .finding-list',
    new RegExp(`^vertex 2 .* is \\S+e-12 .* ${isAbove ? 'left' : 'right'} of edge 0`),
  );
  await panel.locator('.near-miss .finding-list li > button').click();
  await until(async () => (await cameraOf(panel)).unit < 1e-12);
  await panel.locator('.stage[data-drawn=true]').waitFor();
  const rows = await panel.evaluate(() => {
    const canvas = document.querySelector('.layer.curves canvas:not([hidden])');
    const { data } = canvas.getContext('2d').getImageData(canvas.width >> 1, 0, 1, canvas.height);
    return [...data].flatMap((alpha, i) => (i % 4 === 3 && alpha > 100 ? [canvas.height / 2 - (i >> 2)] : []));
  });
  const [vertex, edge] = [rows.filter((row) => Math.abs(row) < 5), rows.filter((row) => Math.abs(row) >= 5)];
  assert.ok(vertex.length > 0 && edge.length > 0, String(rows));
  assert.ok(
    edge.every((row) => Math.abs(Math.abs(row) - 48.5) < 3 && row < 0 === isAbove),
    String(rows),
  );
  await editor.screenshot('near-miss');
  await buttonOf(panel, 'Back to the whole scene').click();
  await until(async () => (await cameraOf(panel)).unit > 1e-3);
});

test('between the doubles, a crossing gives its exact fractions', async () => {
  const panel = await show(editor, 'three.txt');
  await panel.locator('.near-miss .finding-list li > button').click();
  await reads(panel, '.notes', /exact crossings/);
  await panel.locator('.stage').press('-');
  await panel.locator('.stage').press('-');
  await panel.locator('.stage').press('Enter');
  await buttonOf(panel, 'Copy the exact fractions').click();
  await until(async () => /^\d+\/\d+, \d+\/\d+$/.test(await clipboard()));
  await editor.screenshot('doubles');
});

test('a finding is a problem at its text, shrinks, and goes when it is mended', async () => {
  const panel = await show(editor, 'bow.wkt');
  await until(async () => /^self-intersection: (0 0|4 0)$/.test(await problems()));
  await retype(editor, '4 0, 0 4', '4 -3, -2 -3');
  await until(async () => (await problems()).length === 0);
  await command(editor, 'undo');
  await command(editor, 'workbench.action.files.revert');
  await panel.locator('.self-intersection').getByRole('button', { name: 'Shrink' }).click();
  await editor.page.locator('.notification-toast').getByText('From 8 vertices to 5').waitFor();
  await reads(panel, '.toolbar .title', /^Untitled/);
});

test("the user's command shrinks a copy of the file", async () => {
  await editor.open('cut.txt');
  await editor.runCommand('Planar Lens: Shrink While a Command Fails');
  const script = "process.exit(+fs.readFileSync(process.argv[1]).includes('3 7'))";
  await editor.page.getByPlaceholder('python check.py {}').fill(`"${process.execPath}" -e "${script}" {}`);
  await editor.page.locator('.quick-input-box input').press('Enter');
  await reads(await panelWhen(editor), '.counts', '2 vertices · 1 edge · 1 face');
  assert.equal(readFileSync(editor.path('cut.txt'), 'utf8'), files['cut.txt']);
});

test('a face is copied with a note on rounding, and the picture is saved', async () => {
  const panel = await show(editor, 'cut.txt');
  await clickAt(panel, 0.5, 3);
  await reads(panel, '.facts .sides', '3');
  await buttonOf(panel, 'Copy or save').click();
  await pick('Copy Face as WKT');
  await until(async () => (await clipboard()) === `POLYGON ((0 0, ${12 / 7} 4, 0 4, 0 0))\n`);
  await editor.page.locator('.notification-toast').getByText('Crossings are rounded').waitFor();
  for (const [choice, file, start] of [
    ['as SVG', 'geometry.svg', '<svg'],
    ['as PNG', 'geometry.png', '\x89PNG'],
  ]) {
    await editor.runCommand('Planar Lens: Copy or Save');
    await editor.page.locator('.quick-input-title', { hasText: 'Copy or Save' }).waitFor();
    await editor.page.locator('.quick-input-box input').fill(choice);
    await pick(choice);
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await until(() => existsSync(editor.path(file)) && readFileSync(editor.path(file), 'latin1').startsWith(start));
  }
});

test("another extension's failed test has a button that compares its values, and an item in its menu", async () => {
  await editor.open('clip.test.js');
  await command(editor, 'testing.runAll');
  await editor.page.locator('.zone-widget').getByText('Show Geometry').click();
  const panel = await panelWhen(editor);
  await reads(panel, '.only-actual', /area 1$/);
  await reads(panel, '.section.tool-result .changes', 'vertex 2 moved by 0.5 in y');
  await editor.screenshot('comparison');

  await command(editor, 'workbench.view.testing.focus');
  await editor.page.locator('.test-explorer').getByText('clips').click({ button: 'right' });
  await editor.page.getByRole('menuitem', { name: 'Show Geometry' }).hover();
  await editor.page.keyboard.press('Enter');
  await reads(panel, '.counts', '4 vertices · 4 edges · 2 faces');
  await command(editor, 'workbench.action.closeSidebar');
});

test('geometry in the terminal is a link, and its selection can be shown', async () => {
  await editor.inHost((vscode) => {
    const write = new vscode.EventEmitter();
    const open = () => write.fire('bad ring POLYGON ((0 0, 4 0, 0 3, 0 0))\r\nPOINT (9 9)\r\n');
    vscode.window.createTerminal({ name: 'output', pty: { onDidWrite: write.event, open, close() {} } }).show();
  });
  const row = editor.page.locator('.xterm-rows > div', { hasText: 'bad ring' });
  const { x, y, height } = await until(() => row.boundingBox());
  await editor.page.mouse.move(x + 200, y + height / 2, { steps: 4 });
  await editor.page.locator('.workbench-hover').getByText('Show geometry').click();
  const panel = await panelWhen(editor);
  await reads(panel, '.counts', '3 vertices · 3 edges · 2 faces');

  await editor.inHost((vscode) => vscode.env.clipboard.writeText('mine'));
  await command(editor, 'workbench.action.terminal.selectAll');
  await editor.runCommand('Planar Lens: Show Terminal Selection');
  await reads(panel, '.counts', '4 vertices · 3 edges · 2 faces');
  assert.equal(await clipboard(), 'mine');
});
