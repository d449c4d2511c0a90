import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import { closeEverything, colourAt, command, ink, reads, select, show } from './support/user.mjs';

const files = {
  'test_plots.py': [
    'def test_overlap():',
    '    fence = [(0, 0), (9, 0), (9, 7), (0, 7)]',
    '    assert polygon_area(fence) == 63',
    '    outline = mkLot(2.5, 1.5, 3, 4)',
    '    corners = [Knot3(1.5, 2.5), Knot3(6.25, 1.5), Knot3(4.5, 6.5)]',
    '',
  ].join('\n'),
  'test_geometry.py': [
    'def test_hit():',
    '    wall = WallEntity((0, 0), (8, 5))',
    '    assert segment_circle((0, 4), (9, 1), (4, 3), 2)',
    '',
  ].join('\n'),
  'wave.js': 'const wave = new Path2D();\nwave.moveTo(0, 0);\nwave.bezierCurveTo(2, 8, 8, -6, 10, 2);\n',
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

const marks = () =>
  editor.inHost((vscode) =>
    vscode.languages
      .getDiagnostics()
      .flatMap(([, list]) => list.filter(({ code }) => code === 'unread-coordinates'))
      .map(({ range }) => range.start.line + 1),
  );

test('the quick fix teaches a name, and the panel says why it took each reading', async () => {
  const panel = await show(editor, 'test_plots.py');
  await reads(panel, '.shape .reason', /^because .*polygon_area/);
  await until(async () => (await marks()).includes(4));
  assert.equal(await panel.locator('.shape', { hasText: 'outline' }).count(), 0);
  await select(editor, 'mkLot(2.5', 8);
  await command(editor, 'editor.action.quickFix');
  await editor.page.locator('.action-widget').getByText('Read as…').waitFor();
  await editor.page.keyboard.press('Enter');
  const choice = editor.page.locator('.quick-input-list').getByText('rectangle(x, y, width, height)');
  await choice.waitFor();
  await editor.screenshot('read-as');
  await choice.click();
  await panel.locator('.shape', { hasText: 'outline' }).waitFor();
  await until(async () => !(await marks()).includes(4));
  const names = await editor.inHost((vscode) => ({
    ...vscode.workspace.getConfiguration('planarLens').get('reading.names'),
  }));
  assert.deepEqual(names, { mkLot: 'rectangle(x, y, width, height)' });
  await editor.screenshot('read-as-taught');
});

test('a guess is drawn, and marked in the text and in the panel', async () => {
  const panel = await show(editor, 'test_geometry.py');
  await panel.locator('.shape', { hasText: 'wall' }).waitFor();
  await panel.getByText('what WallEntity makes of them is not known').waitFor();
  assert.equal(await panel.locator('.shape').count(), 3);
  await until(async () => (await marks()).includes(2));
  await editor.screenshot('guess');
});

test('a Bézier curve is drawn with its control points, which are no part of the arrangement', async () => {
  const panel = await show(editor, 'wave.js');
  await until(async () => (await ink(panel, 'controls')) > 100);
  assert.equal((await colourAt(panel, 'curves', 1, 4))[3], 0);
  await reads(panel, '.statusbar', /17 vertices · 16 edges · 1 face/);
  await editor.screenshot('bezier');
});
