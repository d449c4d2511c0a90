import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import {
  buttonOf,
  cameraOf,
  command,
  chooseTool,
  clickAt,
  closeEverything,
  colourAt,
  hoverAt,
  ink,
  panelWhen,
  reads,
  show,
  square,
} from './support/user.mjs';

const scattered = (count, row) =>
  Array.from({ length: count }, (_, i) => row((k) => Math.abs(Math.sin(i * i + k * i + k) * 1e4) % 1)).join('\n');

const files = {
  'cut.txt': `${square(8)}2 -1 2 9\n5 -1 7 9\n`,
  'rooms.txt': '0 0 3 0\n3.000000001 0 8 0\n8 0 8 3\n8 4 8 8\n8 8 0 8\n0 8 0 0\n2 2 6 6\n',
  'labels.txt': '1 1\n1 2\n1 5\n4 4\n2 3\n2 8\n',
  'lines.txt': scattered(120, (unit) => `line ${[1, 2, 3, 4].map(unit).join(' ')}`),
  'many.txt': scattered(5000, (unit) => `line ${[1, 2, 3, 4].map(unit).join(' ')}`),
  'dense.txt': scattered(1500, (unit) => [1, 2, 3, 4].map(unit).join(' ')),
  'samples.txt': scattered(3000, (unit) => [5, 6].map((k) => 0.25 + unit(k) / 2).join(' ')),
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

const choose = (label) =>
  editor.page.locator('.quick-input-list .label-name').getByText(label, { exact: true }).click();

async function facesOfPoints(curves, points) {
  await editor.inHost(
    (vscode, name) =>
      vscode.window
        .showTextDocument(vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name), { preview: false })
        .then(() => {}),
    points,
  );
  await editor.open(curves);
  await editor.runCommand('Planar Lens: Faces of Points');
  await choose('A file…');
  await choose(points);
  return panelWhen(editor);
}

async function useEngine(name) {
  await editor.runCommand('Planar Lens: Choose Engine');
  await choose(name);
}

test('the faces of points from a file are shaded by their count, and points in no face are listed apart', async () => {
  const panel = await facesOfPoints('cut.txt', 'labels.txt');
  await reads(panel, '.face-list', /^Face 0 3 points, area 16.*\nFace 1 1 point, area 32/);
  await reads(panel, '.apart', 'Point 4 is on an edge\nPoint 5 is on a vertex');
  const [full, sparse, empty] = await Promise.all(
    [1, 3, 7.5].map(async (x) => (await colourAt(panel, 'tool-result', x, 6))[3]),
  );
  assert.ok(full > sparse && sparse > empty && empty === 0, `${[full, sparse, empty]}`);
  await editor.screenshot('faces-of-points');
  await buttonOf(panel, 'Cross-check').click();
  await reads(panel, '.verdict', '5 engines agree exactly on 6 points.');
  await editor.screenshot('cross-check');
});

test('a ray names what it hits, and two points learn whether they share a face', async () => {
  await editor.open('cut.txt');
  await editor.runCommand('Planar Lens: Shoot Ray');
  const panel = await panelWhen(editor);
  await reads(panel, '.section.tool-result', /start of the ray/);
  await clickAt(panel, 4, 4);
  await clickAt(panel, 3, 4);
  await reads(panel, '.section.tool-result', /It hits at \(2, [\d.]+\)\s+segments\[4\]/);
  await editor.screenshot('ray');

  await editor.runCommand('Planar Lens: Are These in the Same Face');
  for (const [x, verdict] of [
    [3, /^Yes/],
    [1, /^No, they are in different/],
  ]) {
    await clickAt(panel, 4, 2);
    await clickAt(panel, x, 6);
    await reads(panel, '.verdict', verdict);
  }
});

test('two points of one face get a way between them, and the gaps that would close it', async () => {
  const panel = await show(editor, 'rooms.txt');
  await editor.runCommand('Planar Lens: Are These in the Same Face');
  await clickAt(panel, 2, 6);
  await clickAt(panel, -0.3, 5);
  await reads(
    panel,
    '.section.tool-result',
    /these 2 gaps would part them\s+1 wide[^]*line 3[^]*line 4\s+1\.0e-9 wide[^]*line 1[^]*line 2/,
  );
  assert.ok((await ink(panel, 'query')) > 0);
  await editor.screenshot('leak');
  await panel.getByText('1.0e-9 wide').click();
  await until(async () => (await cameraOf(panel)).unit < 1e-10);
  await editor.screenshot('leak-close');
});

test('a zone follows a drawn path, or the edges of a shape', async () => {
  const panel = await show(editor, 'cut.txt');
  await command(editor, 'planarLens.zoneOfLine', 'segment 1 4 1 6');
  await reads(panel, '.section.tool-result', /Faces\s+1/);
  await panel.getByText('Go on as a path').click();
  await clickAt(panel, 4, 7);
  await clickAt(panel, 7.5, 3);
  await reads(panel, '.section.tool-result', /Faces\s+3/);
  await editor.screenshot('path-zone');
  await editor.page.keyboard.press('Backspace');
  await reads(panel, '.section.tool-result', /Faces\s+2/);
  await panel.getByRole('combobox', { name: 'Zone of' }).click();
  await panel.getByRole('combobox', { name: 'Zone of' }).getByRole('option').nth(1).click();
  await reads(panel, '.section.tool-result', /Faces\s+4/);
});

test('the face follows the pointer where the arrangement is too large', async () => {
  const panel = await show(editor, 'many.txt', 'inputOnly');
  await chooseTool(panel, 'Under the pointer');
  await hoverAt(panel, 0.5, 0.5);
  await reads(panel, '.section.tool-result', /area [\d.e-]+, \d+ sides\s+partition-tree engine/);
  const before = await panel.locator('.face-list').innerText();
  await hoverAt(panel, 0.98, 0.05);
  await until(async () => (await panel.locator('.face-list').innerText()) !== before);
  assert.ok((await ink(panel, 'pointer-face')) > 0);
});

test('the replay of many faces shows the sample, its cells and the dual plane', async () => {
  const panel = await facesOfPoints('dense.txt', 'samples.txt');
  await reads(panel, '.section.tool-result .engine', /^cutting engine/);
  await buttonOf(panel, 'How it was computed').click();
  for (const caption of [
    /random sample of \d+/,
    /into \d+ cells/,
    /solved with only/,
    /points of the dual plane/,
    /crosses \d+ of/,
  ]) {
    await reads(panel, '.trace-bar .caption', caption);
    await buttonOf(panel, 'Next step').click();
  }
  assert.ok((await ink(panel, 'trace')) > 1000);
  await editor.screenshot('cutting');
});

test('the chosen engine answers, shows its spanning path, or says why it cannot', async () => {
  await useEngine('spanning-tree');
  const panel = await show(editor, 'lines.txt');
  await chooseTool(panel, 'Under the pointer');
  await clickAt(panel, 0.5, 0.5);
  await reads(panel, '.inspector .engine', /^spanning-tree engine/);
  await buttonOf(panel, 'How it was computed').click();
  await reads(panel, '.trace-bar .caption', /along a spanning path/);
  await buttonOf(panel, 'Next step').click();
  await until(async () => (await ink(panel, 'dual')) > 1000);
  await editor.screenshot('dual-plane');

  await show(editor, 'cut.txt');
  await reads(panel, '.counts', /^\d+ vertices · 14 edges/);
  await clickAt(panel, 4, 4);
  await reads(panel, '.inspector', /takes only whole lines/);
  await useEngine('auto');
  await reads(panel, '.inspector .area', '32');
});

test('the keyboard alone shoots a ray', async () => {
  const panel = await show(editor, 'cut.txt');
  await panel.locator('.stage').focus();
  for (const key of ['r', 'Enter', 'ArrowUp', 'Enter']) await editor.page.keyboard.press(key, { delay: 100 });
  await reads(panel, '.verdict', 'It hits at (4, 8)');
});
