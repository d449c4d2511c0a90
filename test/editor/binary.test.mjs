import assert from 'node:assert/strict';
import { rmSync, writeFileSync } from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { clockwiseSquare as square, dbf, geoPackage, partsRecord, shapefile } from '../unit/read/binary/write.mjs';
import { launch, until } from './harness/index.mjs';
import { clickAt, closeEverything, command, hoverAt, panelWhen, reads } from './support/user.mjs';

const lots = (size) =>
  shapefile([partsRecord(5, [square(0, 0, size), square(1, 1, 1).reverse()]), partsRecord(5, [square(8, 0, 3)])]);
const table = (name) =>
  dbf(
    ['name', 'owner'],
    [
      [name, '<b>Ames</b>'],
      ['paddock', 'Brun'],
    ],
  );
const files = {
  'lots.shp': lots(6),
  'lots.dbf': table('orchard'),
  'site.gpkg': geoPackage([['pond', [square(4, 4, 5)]]]),
  'roads.parquet': 'PAR1\0\0\0\0',
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

async function chooseInExplorer(file, item) {
  await command(editor, 'workbench.view.explorer');
  await editor.page.getByRole('treeitem', { name: file }).click({ button: 'right' });
  const entry = editor.page.getByRole('menuitem', { name: item });
  // A menu ignores clicks for a moment after it opens.
  await entry.hover();
  await editor.page.keyboard.press('Enter');
}

const tabs = () =>
  editor.inHost((vscode) => vscode.window.tabGroups.all.flatMap((group) => group.tabs.map(({ label }) => label)));
const shapeNamed = (panel, name) => panel.locator('.shape', { hasText: name }).waitFor();

test("a shapefile opens from the Explorer's menu, follows the disk, and is there after a reload", async () => {
  await chooseInExplorer('lots.shp', 'Show Geometry');
  let panel = await panelWhen(editor);
  await shapeNamed(panel, 'orchard');
  await clickAt(panel, 3, 3);
  await reads(panel, '.facts .area', '35');
  await clickAt(panel, 6, 2);
  assert.doesNotMatch(await panel.locator('.panel').innerText(), /\bline \d/i);
  assert.deepEqual(await tabs(), ['Geometry: lots.shp']);

  writeFileSync(editor.path('lots.dbf'), table('vineyard'));
  await shapeNamed(panel, 'vineyard');
  await chooseInExplorer('site.gpkg', 'Add File to Scene');
  await shapeNamed(panel, 'pond');
  await hoverAt(await panelWhen(editor), 3, 0);
  await reads(panel, '.tooltip', /vineyard\s+feature 0[^]*owner\s+<b>Ames<\/b>/);
  await editor.screenshot('binary');

  await editor.reload();
  panel = await panelWhen(editor);
  await shapeNamed(panel, 'vineyard');
  await shapeNamed(panel, 'pond');
  rmSync(editor.path('lots.shp'));
  await reads(panel, '.panel', /lots\.shp was deleted/);
  writeFileSync(editor.path('lots.shp'), lots(7));
  await shapeNamed(panel, 'vineyard');
});

test('Open With shows the file in the panel, and leaves no other tab', async () => {
  await chooseInExplorer('site.gpkg', 'Open With');
  await editor.page.locator('.quick-input-list').getByText('Planar Lens').first().click();
  await until(async () => (await tabs()).join() === 'Geometry: site.gpkg');
  await shapeNamed(await panelWhen(editor), 'pond');
  await editor.screenshot('binary-open-with');
  assert.equal(await editor.page.locator('.notification-toast').count(), 0);
});

test('a format that is not read is named', async () => {
  await chooseInExplorer('roads.parquet', 'Show Geometry');
  await reads(await panelWhen(editor, 'error'), '.panel', /GeoParquet format, which is not read/);
});
