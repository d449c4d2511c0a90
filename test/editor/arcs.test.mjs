import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import {
  buttonOf,
  cameraOf,
  chooseTool,
  clickAt,
  closeEverything,
  colourAt,
  ink,
  reads,
  selectedText,
  show,
} from './support/user.mjs';

const files = {
  'round.txt': 'circle 0 0 5\ncircle 3 0 2\ncircle -4 3 3\narc -6 -4 0 -1 6 -4\n-7 -2 7 2\n',
  'touch.txt': 'circle 100000 0 5\ncircle 100006 8 4.9999999999999\n',
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

test('arcs bound faces, lead to their text, and have curved trapezoids and envelopes', async () => {
  const panel = await show(editor, 'round.txt');
  await reads(panel, '.counts', /faces$/);
  assert.ok((await colourAt(panel, 'faces', -6.9, 3))[3] > 0, 'the fill reaches the rim, far from any vertex');
  assert.equal((await colourAt(panel, 'faces', -6.8, 5.5))[3], 0);
  await clickAt(panel, 3, 4);
  await until(async () => (await selectedText(editor)) === 'circle 0 0 5');
  await clickAt(panel, 3, -1);
  await reads(panel, '.inspector .sides', '5');
  await buttonOf(panel, 'Direction arrows').click();
  await editor.screenshot('arcs');
  for (const tool of ['Trapezoids', 'Upper envelope']) {
    await chooseTool(panel, tool);
    await reads(panel, '.section.tool-result .engine', /incremental/);
    await until(async () => (await ink(panel, 'tool-result')) > 500);
    if (tool === 'Trapezoids') {
      await clickAt(panel, 1.5, 3.5);
      await reads(panel, '.inspector', /Ceiling\s+circles\[0\]/);
    }
    await editor.screenshot(`arcs-${tool.split(' ')[0].toLowerCase()}`);
  }
});

test('two circles that almost touch are drawn apart when their finding is clicked', async () => {
  const panel = await show(editor, 'touch.txt');
  await panel
    .locator('.finding-list')
    .getByText(/misses circle 1/)
    .click();
  await until(async () => (await cameraOf(panel)).unit < 1e-14);
  // Down the middle column lie two curves, with the gap between them.
  const strokesMet = async () => {
    await panel.locator('.stage[data-drawn="true"]').waitFor();
    return panel.evaluate(() => {
      const canvas = document.querySelector('.layer.curves canvas:not([hidden])');
      const { data } = canvas.getContext('2d').getImageData(canvas.width >> 1, 0, 1, canvas.height);
      return data.filter((alpha, i) => i % 4 === 3 && alpha > 0 && !data[i - 4]).length;
    });
  };
  await until(async () => (await strokesMet()) === 2);
  await editor.screenshot('arcs-near-miss');
});
