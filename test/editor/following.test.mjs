import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import {
  cameraOf,
  clickAt,
  closeEverything,
  grid,
  panelWhen,
  reads,
  retype,
  select,
  selectedText,
  show,
  showGeometry,
  square,
} from './support/user.mjs';

const MARKUP = '<img src=x onerror=document.title=1><b>bold</b>';
const SHAPES = 'POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0))\nLINESTRING (3 -1, 3 7)';
const files = {
  'square.txt': square(4),
  'old/name.txt': square(4),
  'closed.txt': square(4),
  'shapes.wkt': `POINT (20 20)\n${SHAPES}\n`,
  'words.txt': 'Nothing here.\n',
  'grid.txt': grid(40),
  'huge.txt': grid(1990),
  'markup.geojson': JSON.stringify({
    type: 'Feature',
    properties: { name: MARKUP },
    geometry: {
      type: 'Polygon',
      coordinates: [
        [
          [0, 0],
          [4, 0],
          [0, 4],
          [0, 0],
        ],
      ],
    },
  }),
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(async () => {
  await closeEverything(editor);
  await setLimit(undefined);
});
after(() => editor?.close());

const setLimit = (limit) =>
  editor.inHost(
    (vscode, { limit }) =>
      vscode.workspace.getConfiguration('planarLens').update('arrangement.maxVertices', limit, true),
    { limit },
  );

const closeTextTab = () =>
  editor.page
    .locator('.editor-group-container')
    .getByRole('tab', { name: /^(?!Geometry)/ })
    .first()
    .click({ button: 'middle' });

test('an edit marks the picture as out of date before the new one comes', async () => {
  const panel = await show(editor, 'square.txt');
  await panel.locator('.panel').evaluate((root) => {
    window.seen = new Set();
    const note = () =>
      window.seen.add(`${root.classList.contains('stale')} ${root.querySelector('.counts').textContent}`);
    new MutationObserver(note).observe(root, { attributes: true, subtree: true, childList: true });
  });
  await retype(editor, '4 4 0 4', '4 4 1 4');
  await reads(panel, '.panel:not(.stale) .counts', '5 vertices · 4 edges · 1 face');
  assert.ok(await panel.evaluate(() => window.seen.has('true 4 vertices · 4 edges · 2 faces')));
});

test('with nothing to show the panel says why, and draws as soon as there is something', async () => {
  const panel = await show(editor, 'words.txt', 'empty');
  await reads(panel, '.empty', /No geometry was found in words\.txt[^]*WKT/);
  await editor.screenshot('empty');
  await retype(editor, 'Nothing here.', '0 0 4 4');
  await reads(panel, '.counts', '2 vertices · 1 edge · 1 face');
});

test('past the limit the input is drawn, and raising the limit brings the faces', async () => {
  await setLimit(500);
  const panel = await show(editor, 'grid.txt', 'inputOnly');
  await reads(panel, '.notice', /too large.*500/);
  await reads(panel, '.counts', '80 curves, not arranged');
  await editor.screenshot('too-large');
  await setLimit(2000);
  await reads(panel, '.counts', '1,760 vertices · 3,280 edges · 1,522 faces');
});

test('a long computation can be cancelled, and the panel goes on working', async () => {
  await setLimit(4_000_000);
  const panel = await show(editor, 'square.txt');
  await editor.open('huge.txt');
  await editor.runCommand('Planar Lens: Show Geometry');
  // Pressed from inside the page, so that no machine is fast enough to finish first.
  await panel.waitForFunction(() => {
    if (!/Arranging/.test(document.querySelector('.notice').textContent)) return false;
    document.querySelector('.notice [title="Stop computing"]').click();
    return true;
  });
  await reads(panel, '.notice', /Cancelled\. Only the input is drawn/);
  await reads(panel, '.counts', '3,980 curves, not arranged');
  await show(editor, 'square.txt');
  await reads(panel, '.counts', '4 vertices · 4 edges · 2 faces');
});

test('markup in a name stays text', async () => {
  const panel = await show(editor, 'markup.geojson');
  await clickAt(panel, 1, 1);
  await reads(panel, '.facts .area', '8');
  assert.ok((await panel.locator('.shapes').textContent()).includes(MARKUP));
  assert.ok((await panel.locator('.side-list').textContent()).includes(MARKUP));
  assert.equal(await panel.locator('img, b').count(), 0);
});

test('the panel follows its file into a renamed folder and to a new name', async () => {
  const panel = await show(editor, 'old/name.txt');
  const rename = (...paths) =>
    editor.inHost(
      (vscode, paths) => {
        const edit = new vscode.WorkspaceEdit();
        edit.renameFile(...paths.map((path) => vscode.Uri.file(path)));
        return vscode.workspace.applyEdit(edit);
      },
      paths.map((path) => editor.path(path)),
    );
  await rename('old', 'new');
  await rename('new/name.txt', 'new/other.txt');
  await reads(panel, '.toolbar .title', 'other.txt');
  await retype(editor, '4 4 0 4', '4 4 1 4');
  await reads(panel, '.counts', '5 vertices · 4 edges · 1 face');
});

test('with its editor closed the file is followed on disk, until it is deleted', async () => {
  const panel = await show(editor, 'closed.txt');
  await closeTextTab();
  writeFileSync(editor.path('closed.txt'), `${square(4)}0 0 4 4\n`);
  await reads(panel, '.counts', '4 vertices · 5 edges · 3 faces');
  await clickAt(panel, 2, 2);
  await until(async () => (await selectedText(editor)) === '0 0 4 4');

  await closeTextTab();
  rmSync(editor.path('closed.txt'));
  await reads(panel, '.empty', /closed\.txt was deleted/);
  writeFileSync(editor.path('closed.txt'), square(1));
  await reads(panel, '.counts', '4 vertices · 4 edges · 2 faces');
});

test('the picture of an unsaved document goes with it', async () => {
  await editor.inHost(async (vscode, content) => {
    await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ content }));
  }, square(4));
  const panel = await showGeometry(editor);
  await closeTextTab();
  await editor.page.getByRole('button', { name: "Don't Save" }).click();
  await reads(panel, '.empty', /Untitled-1 was closed/);
});

test('after a window reload the panel has its selection, hidden shapes, view and face', async () => {
  await editor.open('shapes.wkt');
  await select(editor, SHAPES);
  let panel = await showGeometry(editor);
  await clickAt(panel, 1, 1);
  await reads(panel, '.facts .area', '18');
  await panel.locator('.shape').nth(1).getByRole('checkbox').click();
  await reads(panel, '.facts .area', '36');
  await panel.locator('.stage').press('+');
  const camera = await cameraOf(panel);

  await editor.reload();
  panel = await panelWhen(editor);
  await reads(panel, '.toolbar .title', 'shapes.wkt (selection)');
  await reads(panel, '.facts .area', '36');
  assert.deepEqual(await cameraOf(panel), camera);
  await retype(editor, '6 6', '6 8');
  await reads(panel, '.facts .area', '42');
});
