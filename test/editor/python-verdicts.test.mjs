import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { ensureDebuggers } from '../../scripts/lib/debuggers.mjs';
import { launch, until } from './harness/index.mjs';
import { cameraOf, closeEverything, panelWhen, reads } from './support/user.mjs';

const { python } = ensureDebuggers();
const files = {
  'test_route.py': readFileSync(new URL('../../media/examples/test_route.py', import.meta.url), 'utf8'),
  // Matplotlib rounds this point onto the other side of the edge.
  'test_wedge.py': [
    'from matplotlib.path import Path',
    '',
    'def test_wedge():',
    '    wedge = Path([(-12, -12), (24, 24), (24, -12)])',
    '    assert wedge.contains_point((0.5000000000000001, 0.5))',
    '',
  ].join('\n'),
};

let editor;
before(async () => {
  editor = await launch({
    files,
    extensions: [fileURLToPath(new URL('pytest', import.meta.url))],
    settings: {
      'testing.automaticallyOpenPeekView': 'failureAnywhere',
      'testing.automaticallyOpenTestResults': 'neverOpen',
    },
  });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

const runTest = (file, name) =>
  editor.inHost(
    (vscode, args) => vscode.commands.executeCommand('pytest.run', ...args),
    [python, editor.path(file), name],
  );
const inEditor = (text) => editor.page.locator('.editor-instance .monaco-editor').first().getByText(text);
const hints = (file) =>
  editor.inHost(async (vscode, path) => {
    const found = await vscode.commands.executeCommand(
      'vscode.executeInlayHintProvider',
      vscode.Uri.file(path),
      new vscode.Range(0, 0, 99, 0),
    );
    return found.map(({ position, label }) => `${position.line + 1} ${label[0].value}`);
  }, editor.path(file));

test('a test really fails, and its hint leads to the witness', async () => {
  await editor.open('test_route.py');
  const hint = inEditor(/^false:.well.is.[^,]*off$/);
  await hint.hover();
  const tooltip = editor.page.locator('.monaco-hover', { hasText: 'as typed in decimals it would lie on it' });
  await tooltip.locator('img').waitFor();
  await editor.screenshot('verdict-hint');
  assert.match(await runTest('test_route.py', 'test_the_well_is_on_the_fence'), /1 failed/);
  await editor.page.locator('.zone-widget').getByText('Show Geometry').waitFor();
  await editor.inHost((vscode) => vscode.commands.executeCommand('editor.closeTestPeek'));

  await hint.click({ modifiers: ['ControlOrMeta'] });
  const panel = await panelWhen(editor);
  await reads(panel, '.message, .verdict', /fence and well are disjoint/);
  await until(async () => (await cameraOf(panel)).unit < 1e-18, 'the view to reach the gap');
  const { x, y } = await cameraOf(panel);
  assert.deepEqual([x, y], [0.7, 0.3]);
  await editor.screenshot('verdict-witness');
});

test('hints follow the text, and the setting turns them off', async () => {
  await editor.open('test_route.py');
  await until(async () => (await hints('test_route.py')).includes('13 false: gate is on the boundary'));
  await editor.inHost((vscode) =>
    vscode.window.activeTextEditor.edit((edit) => edit.replace(new vscode.Range(11, 17, 11, 18), '4')),
  );
  await inEditor(/^true:.gate.is.1.inside$/)
    .first()
    .waitFor();
  const turn = (value) =>
    editor.inHost(
      (vscode, on) => vscode.workspace.getConfiguration('planarLens').update('editor.verdicts', on, true),
      value,
    );
  await turn(false);
  await until(async () => (await hints('test_route.py')).length === 0);
  await turn(true);
});

test('the link above a wrong expectation opens the relation', async () => {
  await editor.open('test_route.py');
  await inEditor('The test expects true, which is not so. Show why').nth(1).click();
  await reads(await panelWhen(editor), '.message, .verdict', /gate lies wholly on the boundary of yard/);
});

test("a failed test's message puts inputs, expected and actual in one scene, and judges both", async () => {
  await editor.open('test_route.py');
  await runTest('test_route.py', 'test_the_shed_stands_partly_in_the_yard');
  await editor.page.locator('.zone-widget').getByText('Show Geometry').click();
  const panel = await panelWhen(editor);
  await editor.page
    .locator('.notification-toast')
    .getByText('actual is exactly right; expected lacks an area of 0.125.')
    .waitFor();
  await reads(panel, '.verdict', /^expected is wrong: it lacks an area of 0.125/);
  const rows = await panel.locator('.shape').allInnerTexts();
  assert.deepEqual(
    rows.map((row) => /\w+/.exec(row)[0]),
    ['yard', 'shed', 'actual', 'expected'],
  );
  await editor.screenshot('verdict-failure');
});

test('where the test is right and has failed, the library is at fault', async () => {
  await editor.open('test_wedge.py');
  assert.match(await runTest('test_wedge.py', 'test_wedge'), /1 failed/);
  await editor.page.locator('.zone-widget').getByText('Show Geometry').click();
  await inEditor("The test is right, so Matplotlib's answer is the wrong one. Show why").waitFor();
  await editor.screenshot('verdict-library');
});
