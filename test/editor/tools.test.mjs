import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import {
  buttonOf,
  chooseTool,
  clickAt,
  closeEverything,
  colourAt,
  grid,
  ink,
  panelWhen,
  pixelOf,
  reads,
  retype,
  show,
  square,
} from './support/user.mjs';

const files = {
  'cut.txt': `${square(8)}2 -1 3 9\n5 -1 7 9\n3.5 3 5 4\n`,
  'lines.txt': 'line 0 0 1 4\nline 2 0 0 4\nline 3 0 6 4\nline 5 0 3 4\nline 6 0 7 -4\n',
  'huge.txt': grid(3000),
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

async function typeZone(text) {
  await editor.runCommand('Planar Lens: Zone of a Line');
  await editor.page.getByPlaceholder('x1 y1 x2 y2').fill(text);
  await editor.page.getByPlaceholder('x1 y1 x2 y2').press('Enter');
  return panelWhen(editor);
}

test('a zone follows a drag, is picked from a curve, and follows an edit', async () => {
  await editor.open('cut.txt');
  const panel = await typeZone('');
  await reads(panel, '.section.tool-result', /Drag out a line/);
  const { mouse } = editor.page;
  const box = await panel.locator('.stage').boundingBox();
  const moveTo = async (x, y) => {
    const pixel = await pixelOf(panel, x, y);
    await mouse.move(box.x + pixel.x, box.y + pixel.y, { steps: 3 });
  };
  await moveTo(1, 1);
  await mouse.down();
  await moveTo(1, 6);
  await reads(panel, '.section.tool-result .faces', '2');
  await moveTo(7, 2);
  await reads(panel, '.section.tool-result .faces', '4');
  await mouse.up();
  await editor.screenshot('zone');

  await clickAt(panel, 4.25, 3.5);
  await reads(panel, '.section.tool-result .query', '(3.5, 3) → (5, 4)');
  await reads(panel, '.section.tool-result .faces', '1');
  await retype(editor, '5 -1 7 9', '4 -1 4 9');
  await reads(panel, '.section.tool-result .faces', '2');
});

test('a typed zone among lines comes from the forests, which can be seen', async () => {
  await editor.open('lines.txt');
  const panel = await typeZone('y = 0.5');
  await reads(panel, '.section.tool-result .faces', '6');
  await reads(panel, '.section.tool-result .engine', /^forests engine, .* ms$/);
  await buttonOf(panel, 'How it was computed').click();
  await reads(panel, '.trace-bar .caption', /^20 of 20 branches/);
  await until(async () => (await ink(panel, 'trace')) > 0);
  await editor.screenshot('forests');
});

test('a trapezoid names its floor, ceiling and walls, in the whole plane or in one face', async () => {
  await editor.open('cut.txt');
  await editor.runCommand('Planar Lens: Vertical Decomposition');
  await editor.page.locator('.quick-input-list').getByText('Everything').click();
  const panel = await panelWhen(editor);
  await reads(panel, '.section.tool-result .trapezoids', /^\d\d$/);
  await clickAt(panel, 4, 6);
  await reads(panel, '.trapezoid .floor', /line 7/);
  await reads(panel, '.trapezoid .ceiling', /line 3/);
  await reads(panel, '.trapezoid .left', /^\(3\.5, 3\)/);
  await reads(panel, '.trapezoid .right', /^\(5, 4\)/);
  await editor.screenshot('trapezoids');
  await buttonOf(panel, 'Decompose one face only').click();
  await reads(panel, '.section.tool-result .trapezoids', '6');
  await clickAt(panel, 1, 4);
  await reads(panel, '.section.tool-result .trapezoids', '2');
});

test('the envelopes are drawn along the lowest and the highest curves', async () => {
  await editor.open('cut.txt');
  await editor.runCommand('Planar Lens: Lower Envelope');
  const panel = await panelWhen(editor);
  await reads(panel, '.section.tool-result .pieces', '5');
  const glow = async () => [
    (await colourAt(panel, 'tool-result', 4, 0))[3],
    (await colourAt(panel, 'tool-result', 4, 8))[3],
  ];
  assert.deepEqual(await glow(), [255, 0]);
  await chooseTool(panel, 'Upper envelope');
  await until(async () => String(await glow()) === '0,255');
  await editor.screenshot('envelope');
});

test('where the arrangement is too large a click gives the face, and the replay shrinks to it', async () => {
  const panel = await show(editor, 'huge.txt', 'inputOnly');
  await editor.inHost((vscode) => vscode.commands.executeCommand('planarLens.faceAtPoint', '1500.5, 1500.5'));
  await reads(panel, '.facts .area', '1');
  await reads(panel, '.inspector .engine', /^incremental/);
  await buttonOf(panel, 'How it was computed').click();
  await reads(panel, '.trace-bar .caption', '0 of 6,000 curves inserted: 1 trapezoid.');
  await until(async () => (await ink(panel, 'trace')) > 100_000);
  const whole = await ink(panel, 'trace');
  for (let step = 0; step < 6; step++) await buttonOf(panel, 'Next step').click();
  await editor.screenshot('insertions');
  await panel.getByRole('slider', { name: 'Step' }).press('End');
  await reads(panel, '.trace-bar .caption', /: 1 trapezoid/);
  await until(async () => (await ink(panel, 'trace')) < whole / 2);
});
