import assert from 'node:assert/strict';
import { after, before, beforeEach, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import { violationsIn } from './support/axe.mjs';
import {
  buttonOf,
  cameraOf,
  chooseTool,
  clickAt,
  closeEverything,
  colourAt,
  command,
  ink,
  panelWhen,
  reads,
  retype,
  select,
  show,
} from './support/user.mjs';

const UNION = `from shapely import Polygon

def test_merge():
    field = Polygon([(0, 0), (6, 0), (6, 4), (0, 4)])
    meadow = Polygon([(4, 2), (9, 2), (9, 7), (4, 7)])
    result = Polygon([(0, 0), (6, 0), (9, 2), (9, 7), (7, 7), (4, 4), (0, 4)])
`;
const PROGRAM = `const square = (x, y) => [[x, y], [x + 2, y], [x + 2, y + 2], [x, y + 2], [x, y]];
const rooms = { hall: square(0, 0), kitchen: square(1, 1) };
const result = [[0, 0], [2, 0], [2, 1], [3, 1], [3, 3], [1, 3], [1, 2], [0, 2], [0, 0]];
debugger;
rooms.shed = square(5, 0);
debugger;
`;
const files = {
  'test_merge.py': UNION,
  'main.js': PROGRAM,
  'thin.wkt': 'POLYGON ((0 0, 4 0, 4 4, 0 4, 0 0))\nPOLYGON ((0 0, 4 0, 4 4, 2 3.999999, 0 4, 0 0))\n',
  'park.ts': `const park = 'POLYGON ((0 0, 8 0, 8 6, 0 6, 0 0), (2 2, 4 2, 4 4, 2 4, 2 2))';
const lawn = 'POLYGON ((0 0, 9 3, 0 3, 0 0))';
const visitors = 'MULTIPOINT (3 3.5, 0.3 0.1)';
`,
};

let editor;
before(async () => {
  editor = await launch({
    files,
    settings: { 'debug.openDebug': 'neverOpen', 'debug.internalConsoleOptions': 'neverOpen' },
  });
});
beforeEach(() => closeEverything(editor));
after(() => editor?.close());

const clipboard = () => editor.inHost((vscode) => vscode.env.clipboard.readText());
const isShaded = async (panel, x, y) => (await colourAt(panel, 'cells', x, y))[3] > 0;

async function choose(panel, field, option) {
  const box = panel.getByRole('combobox', { name: field, exact: true });
  await box.click();
  await box.getByRole('option', { name: option, exact: true }).click();
}

async function pickOperation(title, name) {
  await editor.runCommand(`Planar Lens: ${title}`);
  await editor.page.locator('.quick-input-list').getByText(name, { exact: true }).click();
  return panelWhen(editor);
}

async function screenshots(name) {
  await editor.screenshot(`${name}-dark`);
  await editor.setTheme('light');
  await editor.screenshot(`${name}-light`);
  await editor.setTheme('dark');
}

test('a wrong union is shaded where it is wrong, and judged again after an edit', async () => {
  await editor.open('test_merge.py');
  const panel = await pickOperation('Judge Result', 'Union');
  await reads(panel, '.verdict.wrong', /wrong/i);
  await reads(panel, '.only-expected', /Missing: area 4.5$/);
  await reads(panel, '.only-actual', /Extra: area 3$/);
  await until(() => isShaded(panel, 4.5, 6.3), 'the missing face to be shaded');
  const [missing, extra] = [await colourAt(panel, 'cells', 4.5, 6.3), await colourAt(panel, 'cells', 6.6, 1.5)];
  assert.ok(missing[1] > missing[0] && extra[0] > extra[1], `teal ${missing} and pink ${extra}`);
  for (const [x, y] of [
    [2, 2],
    [5, 3],
    [8, 4],
    [2, 6],
  ])
    assert.equal(await isShaded(panel, x, y), false, `${x}, ${y}`);
  assert.ok((await ink(panel, 'referee-points')) > 0);
  await screenshots('judge');

  await retype(editor, '7, 7', '4, 7');
  await reads(panel, '.only-expected', /Missing: nothing/);
  await until(async () => !(await isShaded(panel, 4.5, 6.3)), 'the shading to go');

  const tolerance = panel.getByRole('textbox', { name: 'Tolerance' });
  await tolerance.fill('wide');
  await tolerance.press('Enter');
  await reads(panel, '.reason', /"wide" is no distance/);
  assert.equal(await ink(panel, 'cells'), 0);
  await tolerance.fill('5');
  await tolerance.press('Enter');
  await reads(panel, '.verdict.rounded', /round/i);
  await tolerance.fill('');
  await tolerance.press('Enter');
  await choose(panel, 'Result', 'nothing (empty)');
  await reads(panel, '.only-expected', /Missing: area 45$/);
});

test('the view flies to a witness that is too small to see', async () => {
  await editor.open('thin.wkt');
  await editor.inHost((vscode) => vscode.commands.executeCommand('planarLens.judgeResult', 'union'));
  const panel = await panelWhen(editor);
  await until(async () => (await cameraOf(panel)).unit < 1e-7, 'the view to zoom in');
  const { x, y } = await cameraOf(panel);
  await reads(panel, '.witness .number', `(${x}, ${y})`);
  await until(() => isShaded(panel, x, y), 'the sliver to be shaded');
  await editor.screenshot('judge-sliver');

  await chooseTool(panel, 'Relate');
  await buttonOf(panel, 'Fit').click();
  await buttonOf(panel, '2: The interior of A and the exterior of B share an area').click();
  await panel.locator('.lit').getByText('Zoom in').click();
  await until(async () => (await cameraOf(panel)).unit < 1e-7, 'the view to zoom in on the lit sliver');
  await until(() => isShaded(panel, 2, 3.9999995), 'the sliver to be lit');
});

test('an entry of the matrix lights up its cells, by mouse and by keyboard', async () => {
  await editor.open('test_merge.py');
  await editor.runCommand('Planar Lens: Relate Shapes');
  const panel = await panelWhen(editor);
  await reads(panel, '.holding', 'A intersects, overlaps B.');
  assert.equal((await panel.locator('.matrix .entry').allInnerTexts()).join(''), '212101212');
  await buttonOf(panel, '2: The interior of A and the interior of B share an area').click();
  await until(() => isShaded(panel, 5, 3), 'the shared face to be lit');
  assert.equal(await isShaded(panel, 2, 2), false);
  await screenshots('relate');

  for (const key of ['ArrowRight', 'Enter']) await editor.page.keyboard.press(key);
  await reads(panel, '.lit', /interior of A and the boundary of B meet along lines: 2 edges/);
  await until(async () => (await isShaded(panel, 4, 3)) && !(await isShaded(panel, 5, 3)), 'only edges to be lit');
  await editor.screenshot('relate-edges');
  for (const key of ['ArrowDown', 'Enter']) await editor.page.keyboard.press(key);
  await reads(panel, '.lit', /meet in points: 2 points/);
  await until(async () => (await colourAt(panel, 'referee-points', 6, 2))[3] > 0, 'the crossing to be lit');

  await editor.reload();
  await reads(await panelWhen(editor), '.lit', /meet in points: 2 points/);
});

test('an overlay is filled and copied, also of several shapes; Compare has the same fields', async () => {
  await editor.open('test_merge.py');
  const panel = await pickOperation('Overlay Shapes', 'Intersection');
  await reads(panel, '.tool-result .area', '4');
  await until(() => isShaded(panel, 5, 3), 'the result to be filled');
  await buttonOf(panel, 'Copy as WKT').click();
  await until(async () => (await clipboard()).trim() === 'POLYGON ((4 2, 6 2, 6 4, 4 4, 4 2))', 'the WKT');
  await buttonOf(panel, 'Copy as code').click();
  await until(async () => (await clipboard()).startsWith('ring = [(4.0, 2.0), (6.0, 2.0), '), 'the Python literal');

  await choose(panel, 'Operation', 'Difference');
  await reads(panel, '.tool-result .area', '20');
  await buttonOf(panel, 'Add a shape to A').click();
  await choose(panel, 'A, shape 2', 'result');
  await reads(panel, '.tool-result .area', '23');
  await screenshots('overlay');

  await chooseTool(panel, 'Compare');
  await choose(panel, 'Actual', 'result');
  await reads(panel, '.only-actual', /area 19.5$/);
  await editor.screenshot('compare');
});

test('a field shows its value when its list of choices is replaced', async () => {
  await editor.open('test_merge.py');
  const panel = await pickOperation('Overlay Shapes', 'Union');
  const shown = (field) =>
    panel.getByRole('combobox', { name: field, exact: true }).locator('.selected-value').innerText();
  await until(async () => (await shown('Operation')) === 'Union');
  await command(editor, 'planarLens.judgeResult', 'hull');
  await reads(panel, '.verdict.wrong', /convex hull/);
  assert.equal(await shown('Operation'), 'Convex hull');
});

test('points are located in each shape with the reason, and a listed point names its holders', async () => {
  const panel = await show(editor, 'park.ts');
  await chooseTool(panel, 'Locate a point');
  await reads(panel, '.locations li', /\(3, 3.5\)[^]*park.*hole 1/);
  await screenshots('locate');
  await clickAt(panel, 6, 5);
  await reads(panel, '.location.inside', /^park/);
  await buttonOf(panel, 'Type a point…').click();
  await editor.page.locator('.quick-input-box input').fill('8, 1');
  await editor.page.keyboard.press('Enter');
  await reads(panel, '.location.boundary', /^park/);

  await select(editor, '0.3 0.1', 2);
  await editor.runCommand('Planar Lens: Locate Point');
  await until(async () => (await editor.page.locator('.quick-input-box input').inputValue()) === '0.3, 0.1');
  await editor.page.keyboard.press('Enter');
  await reads(panel, '.locations', /^\(0.3, 0.1\)[^]*as typed/i);

  await command(editor, 'planarLens.faceAtPoint', '0.3, 0.1');
  await reads(panel, '.holders', /Inside\s+park/);
  await editor.screenshot('holders');
});

test('a watch is judged at each stop, with all the shapes that it has then', async (t) => {
  t.after(() => editor.inHost((vscode) => vscode.debug.stopDebugging()));
  await editor.open('main.js');
  await editor.inHost(
    (vscode, program) =>
      vscode.debug.startDebugging(undefined, { type: 'node', name: 'main', request: 'launch', program }),
    editor.path('main.js'),
  );
  await until(() => editor.inHost((vscode) => vscode.debug.activeStackItem instanceof vscode.DebugStackFrame), {
    message: 'the program to pause',
    timeout: 90_000,
  });
  for (const expression of ['rooms', 'result']) await command(editor, 'planarLens.watchExpression', expression);
  const panel = await pickOperation('Judge Result', 'Union');
  await reads(panel, '.verdict.exact', /exact/i);
  await command(editor, 'workbench.action.debug.continue');
  await reads(panel, '.only-expected', /Missing: area 4$/);
  await reads(panel, '.section.shapes summary', /4$/);
  await editor.screenshot('judge-watch');
  assert.deepEqual(await violationsIn(panel), []);
});
