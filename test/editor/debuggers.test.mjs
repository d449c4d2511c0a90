import assert from 'node:assert/strict';
import { after, before, beforeEach, describe, test } from 'node:test';
import { findProgram } from '../../scripts/lib/paths.mjs';
import { until } from './harness/index.mjs';
import { launchWithDebuggers, openWatches, pause, stopDebugging, unwatchAll, watched } from './support/programs.mjs';
import { buttonOf, cameraOf, clickAt, command, ink, panelWhen, reads, select } from './support/user.mjs';

/** More than any adapter lists without being asked. */
const COUNT = 300;

let editor, panel;
before(async () => {
  editor = await launchWithDebuggers();
  await editor.open('main.js');
  panel = await openWatches(editor);
});
after(() => editor?.close());

async function tidy() {
  await stopDebugging(editor);
  await unwatchAll(panel);
}

const path = (c, points) => Array.from({ length: points - 1 }, (_, i) => c.slice(2 * i, 2 * i + 4)).flat();
const ring = (c) => [...path(c, 5), c[8], c[9], c[0], c[1]];
const EXPECTED = {
  point: (c) => [c[0], c[1], c[0], c[1]],
  segs: (c) => c,
  rows: (c) => c,
  discs: (c) => c.map((value, i) => [value, value, 0.1, 0][i % 4]),
  ring,
  shape: ring,
  floats: (c) => path(c, 5).map(Math.fround),
  scattered: (c) => path(c, 40),
  'buffer, forty': (c) => path(c, 40),
};

const ADAPTERS = [
  ['js-debug', 'js', 'point|segs|ring|flat|floats|hidden|text|discs'],
  ['debugpy', 'py', 'point|segs|ring|flat|floats|rows|hidden|shape|text|discs'],
  [
    'lldb-dap with C++',
    'cpp',
    'point|segs|ring|flat|floats|hidden|pointers|scattered|text|discs|buffer, 5|buffer, forty',
  ],
  ['lldb-dap with Rust', 'rs', 'point|segs|floats|hidden'],
  ['gdb through cdt-gdb-adapter', 'gdb', 'point|ring|flat|floats|buffer, 5|buffer, forty'],
  ["Java's adapter", 'java', 'point|segs'],
  ['Delve', 'go', 'point|segs|ring|flat|floats|text'],
];

describe('every bit arrives', () => {
  beforeEach(tidy);
  for (const [adapter, language, list] of ADAPTERS) {
    const skip = language === 'rs' && !findProgram('rustc') && 'rustc is not installed';
    test(`from ${adapter}`, { skip }, async () => {
      const c = await pause(editor, language, COUNT);
      const expressions = list.split('|');
      const expected = expressions.map((name) => [name, EXPECTED[name]?.(c) ?? path(c, 5)]);
      assert.deepEqual(await watched(editor, panel, expressions), { ...Object.fromEntries(expected), warnings: [] });
    });
  }
});

describe('in a paused program', () => {
  beforeEach(tidy);

  test('a variable is watched from its menu, from the selection, and from the locals that look geometric', async () => {
    await pause(editor, 'js', 4);
    await command(editor, 'workbench.debug.action.focusVariablesView');
    const scope = editor.page.getByRole('treeitem', { name: /Local: main/ });
    if ((await scope.getAttribute('aria-expanded')) === 'false') await scope.click();
    await editor.page.getByRole('treeitem', { name: /^flat\b/ }).click({ button: 'right' });
    await editor.page.getByRole('menuitem', { name: 'Watch as Geometry' }).hover();
    await editor.page.keyboard.press('Enter');
    await reads(panel, '.watches', /flat/);
    await select(editor, 'nodes[0]');
    await editor.runCommand('Planar Lens: Watch Selection as Geometry');
    await reads(panel, '.watches', /nodes\[0\]/);

    await editor.runCommand('Planar Lens: Find Geometry in Scope');
    const offered = editor.page.locator('.quick-input-list .label-name');
    await until(async () => (await offered.allTextContents()).includes('segs'));
    const names = await offered.allTextContents();
    assert.ok(names.includes('point') && !names.includes('total') && !names.includes('at'), String(names));
    await editor.page.locator('.quick-input-box input').press('Enter');
    await reads(panel, '.watches', /segs/);
    await editor.screenshot('watches');
    await command(editor, 'workbench.action.closeSidebar');
  });

  test('a curve names its path, a NaN its index, and the picture opens as text', async () => {
    const c = await pause(editor, 'js', 4);
    const { warnings, unused } = await watched(editor, panel, ['segs', 'unused', 'broken']);
    assert.match(warnings[0], /^broken\[2\]\[0\]: A coordinate is NaN/);
    assert.match(unused, /No geometry/);
    await buttonOf(panel, 'Fit').click();
    await clickAt(panel, (c[12] + c[14]) / 2, (c[13] + c[15]) / 2);
    await reads(panel, '.inspector .curve-name', 'segs[3]');
    await buttonOf(panel, 'Save as text').click();
    const activeText = (vscode) => vscode.window.activeTextEditor?.document.getText();
    await until(async () => (await editor.inHost(activeText)).startsWith(`# segs\n${c.slice(0, 4).join(' ')}\n`));
    await command(editor, 'workbench.action.revertAndCloseActiveEditor');
  });

  test("markup in a program's string stays text", async () => {
    await pause(editor, 'js', 4);
    await watched(editor, panel, ['({ ["<img " + "src=x>"]: ring, other: "POINT (1 2)" })']);
    await reads(panel, '.shapes', /<img src=x>/);
    assert.equal(await panel.locator('img').count(), 0);
  });

  const ENDINGS = {
    'is stopped': () => stopDebugging(editor),
    crashes: () => command(editor, 'testAdapters.signalServer', 'SIGKILL'),
  };
  for (const [ending, end] of Object.entries(ENDINGS))
    test(`a debugger that ${ending} in the middle of a read leaves no picture of it`, async () => {
      await pause(editor, 'go', 5000);
      await command(editor, 'planarLens.watchExpression', 'pointers');
      await reads(panel, '.notice', /Asking the debugger/);
      await end();
      await reads(
        panel,
        '.panel:not([data-status=computing], .stale) .watches',
        /pointers\s+The debugger ended before/,
      );
      await reads(panel, '.stop-bar .caption', /has ended/);
      await reads(panel, '.counts', /^0 vertices/);
      await editor.screenshot('cut-off');
      await pause(editor, 'js', 4);
      await command(editor, 'planarLens.watchExpression', 'segs');
      await reads(panel, '.panel[data-program=paused] .counts', /^8 vertices/);
    });

  test('a search of the locals that the debugger does not outlive says so', async () => {
    await pause(editor, 'go', 4);
    await command(editor, 'testAdapters.signalServer', 'SIGSTOP');
    await editor.runCommand('Planar Lens: Find Geometry in Scope');
    const toasts = async () => (await editor.page.locator('.notification-toast').allInnerTexts()).join();
    await until(async () => (await toasts()).includes('Find Geometry in Scope'));
    await ENDINGS.crashes();
    await until(async () => (await toasts()).includes('ended before the locals were read'));
    await editor.screenshot('locals-cut-off');
    await command(editor, 'notifications.clearAll');
  });

  test('stepping keeps the view, follows the selected frame, marks changes, and can go back', async () => {
    await pause(editor, 'js', 4);
    await watched(editor, panel, ['segs', 'point', 'inner']);
    await reads(panel, '.watches li:nth-child(3) .problem', /Not in scope/);
    const camera = await cameraOf(panel);

    await command(editor, 'workbench.action.debug.continue');
    await reads(panel, '.stop-bar .caption', /Paused in .*move/);
    await reads(panel, '.watches li:nth-child(1) .problem', /Not in scope/);
    await command(editor, 'workbench.action.debug.stepOver');
    await reads(panel, '.stop-bar .caption', /1 new \(highlighted\), 1 gone/);
    assert.deepEqual(await cameraOf(panel), camera);
    await buttonOf(panel, 'Fit').click();
    await until(async () => (await ink(panel, 'changes')) > 0);
    await editor.screenshot('stepping');

    await command(editor, 'workbench.action.debug.callStackDown');
    await reads(panel, '.stop-bar .caption', /Paused in .*main/);
    await reads(panel, '.watches li:nth-child(3) .problem', /Not in scope/);
    await buttonOf(panel, 'Previous stop').click();
    await reads(panel, '.stop-bar .caption', /An earlier stop, in .*move/);
    await command(editor, 'workbench.action.debug.continue');
    await reads(panel, '.stop-bar .caption', /has ended/);

    await editor.reload();
    panel = await panelWhen(editor);
    await reads(panel, '.watches', /segs[^]*point[^]*inner/);
    await reads(panel, '.stop-bar .caption', /Start debugging/);
  });
});

describe('Step Until', () => {
  beforeEach(tidy);
  const toast = (pattern) =>
    until(async () => pattern.test((await editor.page.locator('.notification-toast').allInnerTexts()).join()));
  const stepUntil = (options) =>
    editor.inHost((vscode, argument) => void vscode.commands.executeCommand('planarLens.stepUntil', argument), options);
  const pick = async (label) => {
    await editor.page.locator('.quick-input-list .label-name', { hasText: label }).first().click();
  };

  test('stops where the shape becomes invalid, beside the last good state', async () => {
    await pause(editor, 'drift', 4);
    await command(editor, 'planarLens.watchExpression', 'polygon');
    await reads(panel, '.panel[data-program=paused] .counts', /^4 vertices/);
    await buttonOf(panel, 'Step until polygon…').evaluate((button) => button.click());
    await pick('Becomes invalid');
    await pick('Continue');
    await reads(
      panel,
      '.stop-bar .caption',
      /Paused in .* After 5 steps, polygon is invalid: .*Since the last good state: 2 new/,
    );
    await buttonOf(panel, 'Fit').click();
    await until(async () => (await ink(panel, 'last-good')) > 0);
    await editor.screenshot('step-until');
    await buttonOf(panel, 'Previous stop').click();
    await reads(panel, '.counts', /^4 vertices/);
    await command(editor, 'notifications.clearAll');
  });

  test('stops at a change or a new finding, and says when the program ends first', async () => {
    await pause(editor, 'drift', 4);
    await stepUntil({ expression: 'polygon', until: 'changes', by: 'stepOver' });
    await toast(/After 1 step, polygon changed/);
    await stepUntil({ expression: 'polygon', until: 'crossing', by: 'continue' });
    await toast(/polygon gained a finding: edge \d of polygon crosses/);
    await stepUntil({ expression: 'polygon', until: 'zero-length', by: 'continue' });
    await toast(/ended before the condition was met/);
    await command(editor, 'notifications.clearAll');
  });

  test('gives up at its limit, and can be cancelled', async () => {
    const setLimit = (limit) =>
      editor.inHost(
        (vscode, limit) => vscode.workspace.getConfiguration('planarLens').update('debug.stepLimit', limit, true),
        limit,
      );
    await pause(editor, 'drift', 100_000);
    await setLimit(2);
    await stepUntil({ expression: 'polygon', until: 'zero-length', by: 'continue' });
    await toast(/not met in 2 steps, which is the limit/);
    await setLimit(1000);
    await stepUntil({ expression: 'polygon', until: 'zero-length', by: 'continue' });
    await toast(/step \d+ of at most 1000/);
    await editor.page.locator('.notification-toast').getByRole('button', { name: 'Cancel' }).click();
    await reads(panel, '.stop-bar .caption', /Paused in/);
    await command(editor, 'notifications.clearAll');
  });
});

test('in a workspace that is not trusted, nothing is watched', async (t) => {
  const restricted = await launchWithDebuggers({ trusted: false });
  t.after(() => restricted.close());
  await restricted.open('main.js');
  await command(restricted, 'planarLens.watchExpression', 'segs');
  await restricted.page.locator('.notification-toast').getByText('evaluates nothing').waitFor();
  assert.equal(await restricted.page.getByRole('tab', { name: /^Geometry/ }).count(), 0);
});
