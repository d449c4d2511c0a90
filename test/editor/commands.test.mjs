import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import {
  cameraOf,
  clickAt,
  closeEverything,
  panelWhen,
  reads,
  retype,
  select,
  selectedText,
  showGeometry,
  square,
} from './support/user.mjs';

const TESTS = `test('small', () => {
  const polygon = [[0, 0], [2, 0], [2, 2], [0, 2]];
  expect(contains(polygon, [1.5, 0.25]));
});
test('large', () => {
  const polygon = [[0, 0], [5, 0], [5, 5], [0, 5]];
});
`;
const TRIANGLE = '10 0 14 0\n14 0 10 3\n10 3 10 0';

let editor;
before(async () => {
  editor = await launch({
    files: { 'square.txt': square(4), 'two.txt': `${square(4)}${TRIANGLE}\n`, 'tests.js': TESTS },
  });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

async function openExample(name) {
  await editor.runCommand('Planar Lens: Open Example');
  await editor.page.locator('.quick-input-list').getByText(name).click();
  const panel = await panelWhen(editor);
  await until(() => editor.page.getByRole('tab', { name: `Geometry: ${name}` }).isVisible());
  return panel;
}

async function faceAtPoint(typed) {
  await editor.runCommand('Planar Lens: Face at Point');
  const input = editor.page.getByPlaceholder('x, y');
  const offered = await input.inputValue();
  if (typed) await input.fill(typed);
  await input.press('Enter');
  return offered;
}

test('open an example, click a face, edit a coordinate, and see its area change', async () => {
  await openExample('segments.txt');
  await editor.page.getByRole('tab', { name: 'Geometry:' }).click({ button: 'middle' });
  const panel = await showGeometry(editor);
  await clickAt(panel, 2.7, 2.5);
  await reads(panel, '.facts .area', '4.25');
  const camera = await cameraOf(panel);

  await retype(editor, '2.5 4.5\n2.5 4.5', '2.5 5.5\n2.5 5.5');
  await reads(panel, '.facts .area', '5.75');
  assert.deepEqual(await cameraOf(panel), camera);
  await clickAt(panel, 1, 5);
  await reads(panel, '.facts .holes', '1');
  await editor.screenshot('example-segments');
});

test('each example opens in the same panel, and a saved change to one is kept', async () => {
  for (const name of ['park.geojson', 'clipping.test.ts', 'polygons.wkt']) {
    await reads(await openExample(name), '.counts', / faces$/);
    await editor.screenshot(`example-${name}`);
  }
  assert.equal(await editor.page.getByRole('tab', { name: 'Geometry:' }).count(), 1);
  await retype(editor, '13.5', '12.25');
  await editor.inHost((vscode) => vscode.workspace.saveAll());
  await openExample('polygons.wkt');
  const texts = (vscode) =>
    vscode.workspace.textDocuments.filter(({ fileName }) => fileName.endsWith('.wkt')).map((d) => d.getText());
  await until(async () => (await editor.inHost(texts)).length === 2);
  assert.deepEqual(
    (await editor.inHost(texts)).map((text) => text.includes('12.25')),
    [true, false],
  );
});

const WAYS_IN = {
  'title button': () => editor.page.getByRole('button', { name: /^Show Geometry/ }).click(),
  key: async () => {
    await editor.page.keyboard.press('ControlOrMeta+k');
    await editor.page.keyboard.press('g');
  },
  'context menu': async () => {
    await editor.page.locator('.view-line').first().click({ button: 'right' });
    await editor.page.getByRole('menuitem', { name: 'Show Geometry' }).hover();
    await editor.page.keyboard.press('Enter');
  },
};
for (const [way, run] of Object.entries(WAYS_IN)) {
  test(`the ${way} opens the panel beside the editor, which keeps the focus`, async () => {
    await editor.open('square.txt');
    await run();
    await reads(await panelWhen(editor), '.counts', '4 vertices · 4 edges · 2 faces');
    const groups = await editor.inHost((vscode) =>
      vscode.window.tabGroups.all.map((group) => [group.activeTab.label, group.isActive]),
    );
    assert.deepEqual(groups, [
      ['square.txt', true],
      ['Geometry: square.txt', false],
    ]);
  });
}

test('Face at Point opens the panel on a typed point, and tells a face from an edge one ulp away', async () => {
  await editor.open('square.txt');
  await faceAtPoint('3.9999999999999996, 1');
  const panel = await panelWhen(editor);
  await reads(panel, '.facts .area', '16');
  await faceAtPoint('4, 1');
  await reads(panel, '.inspector', /exactly on an edge[^]*line 2/);
  await faceAtPoint('four, 1');
  await editor.page.locator('.quick-input-message').getByText('Type two finite numbers').waitFor();
});

test('scenes: the one under the cursor comes first, and a pair is looked up in its own', async () => {
  await editor.open('tests.js');
  await select(editor, '[5, 5]', 1);
  const panel = await showGeometry(editor);
  await faceAtPoint('1, 1');
  await reads(panel, '.facts .area', '25');

  await select(editor, '0.25', 1);
  assert.equal(await faceAtPoint(), '1.5, 0.25');
  await reads(panel, '.holders', /Inside\s+polygon/);
  await clickAt(panel, 1, 1);
  await reads(panel, '.facts .area', '4');

  await panel.getByRole('combobox', { name: 'Scene' }).click();
  await panel.getByRole('option', { name: 'large' }).click();
  await until(async () => (await cameraOf(panel)).x === 2.5);
  await clickAt(panel, 4, 4);
  await reads(panel, '.facts .area', '25');
});

test('a selection is shown alone, and its range follows edits', async () => {
  await editor.open('two.txt');
  await select(editor, TRIANGLE);
  const panel = await showGeometry(editor);
  await reads(panel, '.toolbar .title', 'two.txt (selection)');
  await reads(panel, '.counts', '3 vertices · 3 edges · 2 faces');

  await retype(editor, '0 0 4 0', '7 7 8 8\n0 0 4 0');
  await select(editor, '10 3 10 0', 9);
  await editor.page.keyboard.type('.5');
  await reads(panel, '.counts', '4 vertices · 3 edges · 1 face');
  await showGeometry(editor);
  await reads(panel, '.counts', '10 vertices · 8 edges · 2 faces');
});

test('a curve leads to its text, and the cursor to its curve', async () => {
  await editor.open('square.txt');
  const panel = await showGeometry(editor);
  await clickAt(panel, 4, 2);
  await until(async () => (await selectedText(editor)) === '4 0 4 4');

  // That selection is no wish to see the one segment.
  await editor.page
    .getByRole('button', { name: /^Show Geometry/ })
    .or(editor.page.getByRole('tab', { name: /^square/ }))
    .first()
    .click();
  await showGeometry(editor);
  await reads(panel, '.counts', '4 vertices · 4 edges · 2 faces');

  await panel.evaluate(() =>
    addEventListener('message', ({ data }) => {
      if (data.curves) window.lit = [...data.curves];
    }),
  );
  const stage = panel.locator('.stage');
  await select(editor, '0 4 0 0', 1);
  await until(() => panel.evaluate(() => String(window.lit) === '3'));
  const before = await stage.screenshot();
  await select(editor, '4 4 0 4', 1);
  await until(() => panel.evaluate(() => String(window.lit) === '2'));
  await until(async () => !before.equals(await stage.screenshot()), 'the highlight to move');
});
