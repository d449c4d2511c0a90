import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import { closeEverything, panelWhen, show } from './support/user.mjs';

const files = {
  'plots.wkt': [
    'POLYGON ((0 0, 3 -1, 6 0, 6 4, 0 4, 0 0))',
    'POLYGON ((20 20, 24 20, 24 24, 20 20))',
    'POLYGON ((1 1, 7 1, 8 3, 7 77, 1 5, 1 1))',
  ].join('\n'),
  'yard.py': 'yard = Polygon([(0, 0), (1, 2), (3, 3), (3, 0), (0, 3)])\n',
  'check.cjs': `const rows = require('fs').readFileSync(process.argv[2], 'utf8').trim().split('\\n');
    if (rows[1].includes('77') || rows.at(-1).includes('77')) throw new RangeError('too tall among ' + rows.length);`,
  'wait.cjs': `require('fs').writeFileSync('waiting.json', JSON.stringify([process.pid, process.argv[2]]));
    setInterval(Date, 1000);`,
};

let editor;
before(async () => (editor = await launch({ files })));
afterEach(() => closeEverything(editor));
after(() => editor?.close());

const toast = (text) => editor.page.locator('.notification-toast', { hasText: text });
const press = (text, name) => toast(text).getByRole('button', { name }).click();

async function shrinkWith(script) {
  await editor.open('plots.wkt');
  await editor.runCommand('Planar Lens: Shrink While a Command Fails');
  await editor.page.getByPlaceholder('python check.py {}').fill(`"${process.execPath}" ${script} '{}'`);
  await editor.page.locator('.quick-input-box input').press('Enter');
}

test("a command's failure is shown first, stays the same, and ends in a report to copy", async () => {
  await shrinkWith('check.cjs');
  await editor.page.locator('.output-view .view-line', { hasText: /RangeError:\stoo\stall\samong\s3/ }).waitFor();
  await toast('From 16 vertices to 8').waitFor();
  await panelWhen(editor);
  await editor.screenshot('shrunk');
  await press('From 16 vertices to 8', 'Copy Bug Report');
  const clipboard = () => editor.inHost((vscode) => vscode.env.clipboard.readText());
  await until(async () => /DE-9IM[^]*RangeError: too tall among 2[^]*<svg/.test(await clipboard()));
});

test("the report of a finding opens with the input in the file's language", async () => {
  const panel = await show(editor, 'yard.py');
  await panel.locator('.self-intersection').getByRole('button', { name: 'Shrink' }).first().click();
  await press('keeping: self-intersection', 'Open Bug Report');
  const shown = () => editor.inHost((vscode) => vscode.window.activeTextEditor?.document.getText() ?? '');
  await until(async () => /^# `self-intersection`[^]*```python\n.*\nring = \[\(/.test(await shown()));
  await editor.screenshot('bug-report');
});

test('a mistyped command is refused', async () => {
  await shrinkWith('chek.cjs');
  assert.match(await toast('on any input').innerText(), /check the command/);
});

test('Cancel ends the command and removes its folder', async () => {
  await shrinkWith('wait.cjs');
  const note = editor.path('waiting.json');
  await until(() => existsSync(note) && readFileSync(note, 'utf8'));
  const [pid, file] = JSON.parse(readFileSync(note, 'utf8'));
  assert.ok(existsSync(file));
  await press('Shrinking', 'Cancel');
  await until(() => !existsSync(dirname(file)) && !isAlive(pid));
});

function isAlive(pid) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
