import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import { buttonOf, cameraOf, closeEverything, colourAt, hoverAt, ink, pixelOf, reads, show } from './support/user.mjs';

const files = {
  'holed.wkt': 'POLYGON ((0 0, 9 0, 9 9, 0 9, 0 0), (1 1, 3 1, 3 3, 1 3, 1 1))\nLINESTRING (5 -1, 6 10)\n',
  'list.json': '[[0, 0], [4, 0], [0, 3]]',
  'lines.txt': 'y = x\ny = -x + 4\nline 0 0 1 0\nray 2 1 2 2\n',
};

let editor;
before(async () => {
  editor = await launch({ files, args: ['--disable-3d-apis'] });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

test('without WebGL, a polygon has one colour across a line and its hole is unfilled, in every theme', async () => {
  const panel = await show(editor, 'holed.wkt');
  for (const theme of ['light', 'high contrast', 'dark']) {
    await editor.setTheme(theme);
    await until(async () => (await colourAt(panel, 'faces', 2, 6))[3] > 0);
    assert.deepEqual(await colourAt(panel, 'faces', 2, 6), await colourAt(panel, 'faces', 8, 6));
    assert.equal((await colourAt(panel, 'faces', 2, 2))[3], 0);
    await editor.screenshot(`theme-${theme}`);
  }
});

test('unbounded faces are filled too', async () => {
  const panel = await show(editor, 'lines.txt');
  await reads(panel, '.counts', '4 vertices · 11 edges · 8 faces');
  assert.equal((await colourAt(panel, 'faces', 2, -0.2))[3], 128);
});

test('hovering a crossing gives every digit, and names its two curves', async () => {
  const panel = await show(editor, 'holed.wkt');
  await hoverAt(panel, 5.09, 0);
  await reads(panel, '.tooltip', /x ≈ 5\.090909090909091\s+y ≈ 0[^]*polygon, edge 0[^]*linestring/);
  await editor.screenshot('hover');
});

test('the wheel zooms at the pointer, dragging pans, and Fit goes back', async () => {
  const panel = await show(editor, 'holed.wkt');
  const [fitted, corner] = [await cameraOf(panel), await pixelOf(panel, 3, 3)];
  const { mouse } = editor.page;
  await hoverAt(panel, 3, 3);
  await mouse.wheel(0, -300);
  await until(async () => (await cameraOf(panel)).unit < fitted.unit);
  const zoomed = await pixelOf(panel, 3, 3);
  assert.ok(Math.hypot(zoomed.x - corner.x, zoomed.y - corner.y) < 2);

  const box = await panel.locator('.stage').boundingBox();
  await mouse.down();
  await mouse.move(box.x + corner.x + 50, box.y + corner.y, { steps: 3 });
  await mouse.up();
  await until(async () => Math.abs((await pixelOf(panel, 3, 3)).x - zoomed.x - 50) < 2);
  await buttonOf(panel, 'Fit').click();
  await until(async () => (await cameraOf(panel)).unit === fitted.unit);
});

test('the keyboard alone picks a face and a vertex, and switches arrows, indices and the flip', async () => {
  const panel = await show(editor, 'holed.wkt');
  const stage = panel.locator('.stage');
  await stage.press('Enter');
  await reads(panel, '.facts .holes', '1');
  await stage.press('n');
  await reads(panel, '.inspector', /x = 0\s+y = 0/);
  await stage.press('0');
  for (const key of ['a', 'i']) {
    const before = await ink(panel, 'curves');
    await stage.press(key);
    await until(async () => (await ink(panel, 'curves')) > before);
  }
  await stage.press('y');
  await reads(panel, '.statusbar', /y down/);
  await editor.screenshot('annotations');
});

test('an untyped list can be read another way', async () => {
  const panel = await show(editor, 'list.json');
  await reads(panel, '.counts', '3 vertices · 2 edges · 1 face');
  await panel.getByRole('combobox', { name: /^Read/ }).click();
  await panel.getByRole('option', { name: 'as polygon' }).click();
  await reads(panel, '.counts', '3 vertices · 3 edges · 2 faces');
});
