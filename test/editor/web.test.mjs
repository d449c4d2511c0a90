// The extension in the browser's extension host, as on vscode.dev. `inHost` still runs in the Node host.
import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { after, afterEach, before, describe, test } from 'node:test';
import { zipSync } from 'fflate';
import { extensionId } from '../../scripts/lib/extension.mjs';
import { ensureTestHost } from '../../scripts/lib/test-host.mjs';
import { clockwiseSquare, dbf, partsRecord, shapefile } from '../unit/read/binary/write.mjs';
import { launch, until } from './harness/index.mjs';
import {
  clickAt,
  closeEverything,
  command,
  grid,
  panelWhen,
  reads,
  select,
  show,
  showGeometry,
  square,
} from './support/user.mjs';

const BOW_TIE = 'POLYGON ((0 0, 4 4, 4 0, 0 4, 0 0))';
const LOTS = shapefile([partsRecord(5, [clockwiseSquare(0, 0, 6), clockwiseSquare(1, 1, 1).reverse()])]);
const files = {
  'plots.wkt': `${BOW_TIE}\nPOLYGON ((6 0, 9 0, 9 3, 6 3, 6 0))\n`,
  'test_route.py': readFileSync(new URL('../../media/examples/test_route.py', import.meta.url), 'utf8'),
  'lots.shp': LOTS,
  'packed.zip': zipSync({ 'lots.shp': LOTS }),
  'table.csv': 'name,wkt\nyard,"POLYGON ((0 0, 4 0, 0 3, 0 0))"\n',
  'box.svg': '<svg xmlns="http://www.w3.org/2000/svg"><path id="a&amp;b" d="M0 0H5V2H0Z"/></svg>',
  'line.dxf': '0 SECTION 2 ENTITIES 0 LINE 10 0 20 0 11 4 21 3 0 ENDSEC 0 EOF '.replaceAll(' ', '\n'),
  'lots.dbf': dbf(['name'], [['orchard']]),
  'square.txt': square(4),
  'long.txt': `${'# A line of comment, so that the text is sent in slices.\n'.repeat(12_000)}${square(4)}`,
  'huge.txt': grid(1990),
};
const settings = { 'remote.extensionKind': { [extensionId()]: ['web'] }, 'planarLens.arrangement.maxVertices': 4e6 };
const skip = (await ensureTestHost()).name !== 'code-server' && 'only code-server runs in a browser';

for (const sharesMemory of [false, true]) {
  describe(`in a browser ${sharesMemory ? 'with' : 'without'} shared memory`, { skip }, () => {
    let editor;
    before(async () => {
      editor = await launch({ files, settings, args: sharesMemory ? ['--enable-features=SharedArrayBuffer'] : [] });
    });
    afterEach(() => closeEverything(editor));
    after(() => editor?.close());

    const toast = (text) => editor.page.locator('.notification-toast', { hasText: text });

    /** The page's workers whose own name matches. */
    async function workersNamed(pattern) {
      const workers = editor.page.workers();
      const names = await Promise.all(workers.map((worker) => worker.evaluate(() => self.name).catch(() => '')));
      return workers.filter((_, i) => pattern.test(names[i]));
    }

    test('faces and findings come from a worker that the web extension host started', async () => {
      const panel = await show(editor, 'plots.wkt');
      await reads(panel, '.counts', '9 vertices · 10 edges · 4 faces');
      await clickAt(panel, 7, 1);
      await reads(panel, '.facts .area', '9');
      await panel.locator('.self-intersection').first().waitFor();
      await editor.page.locator('.squiggly-error').first().waitFor();
      await editor.screenshot('web');

      assert.equal(await editor.inHost((vscode, id) => !!vscode.extensions.getExtension(id), extensionId()), false);
      const [host] = await workersNamed(/^ExtensionHostWorker$/);
      const loaded = (id) => performance.getEntriesByName(`code/extHost/didLoadExtensionCode/${id}`).length;
      assert.equal(await host.evaluate(loaded, extensionId()), 1);
      assert.equal(await host.evaluate(() => typeof SharedArrayBuffer === 'function'), sharesMemory);
      assert.notEqual((await workersNamed(/Planar Lens/)).length, 0);
    });

    test('a binary file is read with its table', async () => {
      await command(editor, 'workbench.view.explorer');
      await editor.page.getByRole('treeitem', { name: 'lots.shp' }).click({ button: 'right' });
      await editor.page.getByRole('menuitem', { name: 'Show Geometry' }).hover();
      await editor.page.keyboard.press('Enter');
      const panel = await panelWhen(editor);
      await panel.locator('.shape', { hasText: 'orchard' }).waitFor();
      await clickAt(panel, 3, 3);
      await reads(panel, '.facts .area', '35');
      await command(editor, 'workbench.action.closeSidebar');
    });

    test('a long text is read', async () => {
      await reads(await show(editor, 'long.txt'), '.counts', '4 vertices · 4 edges · 2 faces');
    });

    test('heavy work shows its progress and is cancelled, and a face can still be found', async () => {
      const panel = await show(editor, 'square.txt');
      await editor.open('huge.txt');
      const workers = await workersNamed(/Planar Lens/);
      await editor.runCommand('Planar Lens: Show Geometry');
      // Pressed from inside the page, so that no machine is fast enough to finish first.
      await panel.waitForFunction(() => {
        const notice = document.querySelector('.notice');
        const done = Number(notice.querySelector('[role=progressbar]')?.getAttribute('aria-valuenow'));
        if (!/Arranging/.test(notice.textContent) || !(done > 0)) return false;
        notice.querySelector('[title="Stop computing"]').click();
        return true;
      });
      await reads(panel, '.notice', /Cancelled\. Only the input is drawn/);
      await reads(panel, '.counts', '3,980 curves, not arranged');
      await command(editor, 'planarLens.faceAtPoint', '0.5, 0.5');
      await reads(panel, '.facts .area', '1');
      const ended = () => workers.filter((worker) => !editor.page.workers().includes(worker)).length;
      await until(() => ended() === (sharesMemory ? 0 : 1), 'the busy worker to be ended only if it cannot be told');
      await show(editor, 'square.txt');
      await reads(panel, '.counts', '4 vertices · 4 edges · 2 faces');
    });

    // The rest does not depend on shared memory.
    if (sharesMemory) return;

    test('a test gets its verdict, with a sketch and a link to the reason', async () => {
      await editor.open('test_route.py');
      const inEditor = (text) => editor.page.locator('.editor-instance .monaco-editor').first().getByText(text);
      await inEditor(/^false:.well.is.[^,]*off$/).hover();
      const sketch = editor.page.locator('.monaco-hover', { hasText: 'it would lie on it' }).locator('img');
      await until(() => sketch.evaluate((image) => image.naturalWidth > 0), 'the sketch to be drawn');
      await editor.page.mouse.move(0, 0);
      await inEditor('The test expects true, which is not so. Show why').nth(1).click();
      await reads(await panelWhen(editor), '.message, .verdict', /gate lies wholly on the boundary of yard/);
      await editor.screenshot('web-verdict');
    });

    test('the scene is copied as WKT, and saved as SVG and PNG', async () => {
      await show(editor, 'plots.wkt');
      const choose = async (choice) => {
        await editor.runCommand('Planar Lens: Copy or Save');
        await editor.page.locator('.quick-input-title', { hasText: 'Copy or Save' }).waitFor();
        await editor.page.locator('.quick-input-box input').fill(choice);
        await editor.page.locator('.quick-input-list .monaco-list-row', { hasText: choice }).click();
      };
      await choose('Copy Scene as WKT');
      await until(async () => (await editor.inHost((vscode) => vscode.env.clipboard.readText())).includes(BOW_TIE));
      for (const [choice, file, start] of [
        ['as SVG', 'geometry.svg', '<svg'],
        ['as PNG', 'geometry.png', '\x89PNG'],
      ]) {
        await choose(choice);
        await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
        await until(() => existsSync(editor.path(file)) && readFileSync(editor.path(file), 'latin1').startsWith(start));
      }
    });

    test('shrinking to a finding works, and shrinking with a command is refused', async () => {
      const panel = await show(editor, 'plots.wkt');
      await editor.runCommand('Planar Lens: Shrink While a Command Fails');
      await toast('A browser cannot run your command').waitFor();
      await command(editor, 'notifications.clearAll');
      await panel.locator('.self-intersection').getByRole('button', { name: 'Shrink' }).first().click();
      await toast('keeping: self-intersection').waitFor();
      await command(editor, 'notifications.clearAll');
    });

    test('the formats that other packages parse are read', async () => {
      for (const [file, counts] of [
        ['packed.zip', /^8 vertices/],
        ['table.csv', /^3 vertices/],
        ['box.svg', /^4 vertices/],
        ['line.dxf', /^2 vertices/],
      ]) {
        await editor.inHost(
          (vscode, path) => vscode.commands.executeCommand('planarLens.showGeometry', vscode.Uri.file(path)),
          editor.path(file),
        );
        await reads(await panelWhen(editor), '.counts', counts);
      }
    });

    test('an example opens', async () => {
      await command(editor, 'planarLens.openExample', 'segments.txt');
      await reads(await panelWhen(editor), '.counts', /\d+ faces/);
    });

    test('a panel of a selection is there after a reload', async () => {
      await editor.open('plots.wkt');
      await select(editor, BOW_TIE);
      await reads(await showGeometry(editor), '.counts', '5 vertices · 6 edges · 3 faces');
      await editor.reload();
      await reads(await panelWhen(editor), '.counts', '5 vertices · 6 edges · 3 faces');
    });
  });
}
