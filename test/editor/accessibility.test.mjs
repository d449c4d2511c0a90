// The panel as axe sees it, and as someone who has only a keyboard finds it.
import assert from 'node:assert/strict';
import { after, before, test } from 'node:test';
import { launch } from './harness/index.mjs';
import { violationsIn } from './support/axe.mjs';
import { buttonOf, chooseTool, clickAt, command, hoverAt, reads, show } from './support/user.mjs';

const files = {
  'shapes.py': [
    'ring = [(0, 0), (4, 4), (4, 0), (0, 4)]',
    'expected_polygon = Polygon([(5, 0), (9, 0), (5, 3)])',
    'actual_polygon = Polygon([(6, 0), (9, 1), (6, 4)])',
    "points = [(6, 1), (7, 2), (1, 3), (float('nan'), 1)]",
    ...Array.from({ length: 6 }, (_, i) => `wall${i} = LineString([(${i}, 5), (${i + 1}, 6)])`),
    'twin = LineString([(6.000000000000001, 6), (8, 6)])',
    'def test_other():\n    line = LineString([(0, 0), (1, 1)])\n',
  ].join('\n'),
  'empty.txt': 'Nothing here.\n',
};
let editor;
let panel;

before(async () => {
  editor = await launch({ files, viewport: { width: 1400, height: 1000 } });
  panel = await show(editor, 'shapes.py');
  await command(editor, 'workbench.action.focusSecondEditorGroup');
  await command(editor, 'workbench.action.toggleMaximizeEditorGroup');
});
after(() => editor?.close());

const using = (tool, result) => async () => {
  await chooseTool(panel, tool);
  await panel.locator(result).first().waitFor();
};

/** Each step leads on from the one before it. */
const STATES = {
  'a tooltip': async () => {
    await chooseTool(panel, /^Faces$/);
    await hoverAt(panel, 6, 6);
    await panel.locator('.tooltip .caution').waitFor();
  },
  'a face': async () => {
    await clickAt(panel, 5.4, 1);
    await panel.locator('.side-list').waitFor();
  },
  'a replay': async () => {
    await buttonOf(panel, 'How it was computed').click();
    await panel.locator('.bar .slider').waitFor();
  },
  compare: using('Compare', '.only-actual'),
  relate: async () => {
    await using('Relate', '.matrix')();
    await panel.locator('.matrix .entry').last().click();
    await panel.locator('.lit[role]').waitFor();
  },
  judge: using('Judge', '.tool-result :is(.verdict, .reason)'),
  locate: using('Locate', '.locations li'),
};

for (const theme of ['dark', 'light']) {
  test(`axe finds nothing in the tools and sections, in the ${theme} theme`, async () => {
    await editor.setTheme(theme);
    await panel.locator(`body.vscode-${theme}`).waitFor();
    const found = [];
    for (const [name, reach] of Object.entries(STATES)) {
      await reach();
      found.push(...(await violationsIn(panel)).map((violation) => `${name}: ${violation}`));
    }
    assert.deepEqual(found, []);
  });
}

/** Runs in the panel. From now on it notes each control that gets the focus, and whether that can be seen. */
function followFocus() {
  const probe = document.body.appendChild(document.createElement('i'));
  probe.style.color = 'var(--vscode-focusBorder)';
  const colour = getComputedStyle(probe).color;
  probe.remove();
  const isRinged = (control) => {
    const inner = control.shadowRoot?.querySelector('.control') ?? control;
    const { outlineStyle, outlineColor, outlineOffset, borderColor } = getComputedStyle(inner);
    if (control.matches('.stage')) return getComputedStyle(control, '::after').borderColor === colour;
    if (control.matches('vscode-dropdown, vscode-checkbox')) return borderColor === colour;
    // A pressed button has a border of that colour anyway.
    return (
      outlineStyle !== 'none' &&
      outlineColor === colour &&
      (!control.matches('.pressed') || parseFloat(outlineOffset) > 0)
    );
  };
  const isOnTop = (control) => {
    const { x, y, width, height } = control.getBoundingClientRect();
    return control.contains(document.elementFromPoint(x + width / 2, y + height / 2));
  };
  window.visited = new Map();
  window.addEventListener('keyup', () => {
    const control = document.activeElement;
    window.visited.set(control, isRinged(control) && isOnTop(control));
  });
}

const press = (key) => editor.page.keyboard.press(key);
const focusedName = () => panel.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent);

test('Tab reaches every control or its list, shows the focus, and leaves the panel', async () => {
  await STATES.relate();
  await panel.evaluate(followFocus);
  await panel.getByRole('combobox', { name: 'Tool' }).focus();
  await press('Shift+Tab');
  let stops = 0;
  for (; await panel.evaluate(() => document.hasFocus()); stops++) {
    assert.ok(stops < 80, 'Tab never leaves the panel.');
    await press('Tab');
  }
  const { unseen, unreached, names } = await panel.evaluate(() => {
    const nameOf = (control) => control.ariaLabel ?? control.textContent;
    const stops = [...window.visited.keys()];
    const all = document.querySelectorAll(
      'button, input, summary, .stage, vscode-button, vscode-checkbox, vscode-dropdown',
    );
    // A list or a table is one stop, within which the arrow keys move.
    const isReached = (control) =>
      stops.some((stop) => stop === control || control.closest('ul, ol, table')?.contains(stop));
    return {
      unseen: stops.filter((stop) => !window.visited.get(stop)).map(nameOf),
      unreached: [...all].filter((control) => control.checkVisibility() && !isReached(control)).map(nameOf),
      names: stops.map(nameOf),
    };
  });
  assert.deepEqual({ unseen, unreached }, { unseen: [], unreached: [] });
  for (const name of ['Scene', 'Picture', 'Filter shapes', 'Show ring']) assert.ok(names.includes(name), name);
});

test('keys alone work the matrix, the list of shapes, the tools and the picture', async () => {
  await panel.locator('.matrix .entry[tabindex="0"]').focus();
  for (const key of ['Home', 'ArrowDown', 'ArrowRight', 'Enter']) await press(key);
  await reads(panel, '.lit', /The boundary of A and the boundary of B/);
  assert.match(await focusedName(), /^F: The boundary of A and the boundary of B/);

  await panel.getByRole('checkbox', { name: 'Show ring' }).focus();
  for (const key of ['End', 'Space']) await press(key);
  await reads(panel, '.counts', /1 shape hidden/);
  assert.equal(await focusedName(), 'Show twin');

  await panel.getByRole('combobox', { name: 'Tool' }).focus();
  for (const key of ['Enter', 'Home', 'Enter']) await press(key);
  await panel.locator('.matrix').waitFor({ state: 'hidden' });
  await panel.locator('.stage').focus();
  await press('n');
  await reads(panel, '.inspector .coordinates', 'x = 0\ny = 0');
});

test('axe finds nothing when there is nothing to show', async () => {
  await command(editor, 'workbench.action.toggleMaximizeEditorGroup');
  assert.deepEqual(await violationsIn(await show(editor, 'empty.txt', 'empty')), []);
});
