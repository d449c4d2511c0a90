// The page that `planar render --html` and Save as Web Page write, opened from the disk in a browser.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { temporaryFolder } from '../../scripts/lib/background.mjs';
import { build } from '../../scripts/lib/extension.mjs';
import { root } from '../../scripts/lib/paths.mjs';
import { ensureTestHost } from '../../scripts/lib/test-host.mjs';
import { launchChromium } from './harness/code-server-window.mjs';
import { launch, until } from './harness/index.mjs';
import { violationsIn } from './support/axe.mjs';
import {
  buttonOf,
  cameraOf,
  chooseTool,
  clickAt,
  command,
  grid,
  ink,
  panelWhen,
  reads,
  select,
  show,
  showGeometry,
} from './support/user.mjs';

const route = `${readFileSync(join(root, 'media/examples/test_route.py'), 'utf8')}\nTOKEN = "not for sharing"\n`;
const folder = temporaryFolder();
const dist = join(folder.path, 'dist');
let browser;

before(async () => {
  build('cli', `--outdir=${dist}`);
  browser = await launchChromium((await ensureTestHost('code-server')).executable);
});
after(async () => {
  await browser?.close();
  folder.remove();
});

function planar(...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [join(dist, 'cli.js'), ...args], { encoding: 'utf8' });
  assert.equal(status, 0, stderr);
  return stdout;
}

function render(name, text, ...options) {
  const file = join(folder.path, name);
  writeFileSync(file, text);
  planar('render', file, '--html', `--out=${file}.html`, ...options);
  return `${file}.html`;
}

/** Opens a page with no network. The test fails if the page asks for anything, or reports an error. */
async function open(t, file, status = 'ready') {
  const options = { offline: true, reducedMotion: 'reduce', viewport: { width: 1100, height: 700 } };
  const context = await browser.newContext({ ...options, permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  const address = pathToFileURL(file).href;
  const faults = [];
  context.on(
    'request',
    (request) => request.url() === address || /^(blob|data):/.test(request.url()) || faults.push(request.url()),
  );
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  t.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  await page.locator(`.panel[data-status="${status}"]`).waitFor();
  return page;
}

async function chooseScene(page, name) {
  await page.getByRole('combobox', { name: 'Scene' }).click();
  await page.getByRole('option', { name, exact: true }).click();
}

test('the page gives the verdicts of planar explain, and shows why, in light and dark', async (t) => {
  const file = render('test_route.py', route);
  const html = readFileSync(file, 'utf8');
  for (const secret of ['not for sharing', 'assert fence', folder.path, root])
    assert.ok(!html.includes(secret), secret);

  const page = await open(t, file);
  const { calls } = JSON.parse(planar('explain', join(folder.path, 'test_route.py'), '--json'));
  assert.equal(calls.length, 4);
  await reads(page, '.verdicts .answer', calls[0].message);
  await page.getByText(calls[0].verdict).waitFor();
  await buttonOf(page, 'Show why').click();
  await reads(page, '.failing', /intersects/);
  await until(async () => (await cameraOf(page)).unit < 1e-16, 'a view in which the gap can be seen');
  for (const [colorScheme, background] of [
    ['dark', 'rgb(31, 31, 31)'],
    ['light', 'rgb(255, 255, 255)'],
  ]) {
    await page.emulateMedia({ colorScheme });
    await until(() =>
      page
        .locator('.panel')
        .evaluate((panel, colour) => getComputedStyle(panel).backgroundColor === colour, background),
    );
    assert.ok((await ink(page, 'curves')) > 0);
    await page.screenshot({ path: join(root, 'test-results', `web-page-${colorScheme}.png`) });
    assert.deepEqual(await violationsIn(page), []);
  }
  await page.getByRole('button', { name: /^Copy [F012]{9}$/ }).click();
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), 'FF1FF00F2');
  assert.ok(
    await page.evaluate(() =>
      [...document.fonts].some(({ family, status }) => family === 'codicon' && status === 'loaded'),
    ),
  );

  await chooseScene(page, 'test_the_gate_is_in_the_yard');
  await reads(page, '.verdicts .answer', calls[1].message);
  assert.deepEqual(await page.locator('.verdicts .answer').allInnerTexts(), [calls[1].message, calls[2].message]);
});

test('a call on shapes that the scene does not hold is shown in a scene of its own', async (t) => {
  const text = `import polygonClipping from 'polygon-clipping';
    test('clips', () => {
      const a = [[[0, 0], [4, 0], [0, 4], [0, 0]]];
      const b = [[[1, 1], [5, 1], [1, 5], [1, 1]]];
      const result = polygonClipping.intersection(a, b);
    });`;
  const page = await open(t, render('clip.test.js', text, '--as=points'));
  await buttonOf(page, 'Show why').click();
  await reads(page, '.facts .area', '2');
  await reads(page.getByRole('combobox', { name: 'Scene' }), '.selected-value', 'clips: intersection, line 5');
});

test('coordinates keep every bit, and a finding zooms to a gap of one ulp', async (t) => {
  const page = await open(t, render('ulp.txt', '0 0 1 1\n1 1.0000000000000002 0.30000000000000004 2\n'));
  await clickAt(page, 0.3, 2);
  await reads(page, '.inspector .coordinates', 'x = 0.30000000000000004\ny = 2');
  await page.locator('.finding-list .link').first().click();
  await until(async () => (await cameraOf(page)).unit < Number.EPSILON / 10, 'an ulp to be ten pixels wide');
  await clickAt(page, 1, 1.0000000000000002);
  await reads(page, '.inspector .coordinates', 'x = 1\ny = 1.0000000000000002');
});

test('names stay text', async (t) => {
  const names = ['</script><img src=x onerror=alert(1)>', "<!--<script> $& $' é𝄞"];
  const features = names.map((name, i) => ({
    type: 'Feature',
    properties: { name, [name]: name },
    geometry: { type: 'Point', coordinates: [i, i] },
  }));
  const page = await open(t, render('a&amp;b.geojson', JSON.stringify({ type: 'FeatureCollection', features })));
  assert.deepEqual(await page.locator('.shape-list .link').allTextContents(), names);
  await page.locator('.shape-list .link').first().click();
  await page.locator('.inspector .attributes').getByText(names[0]).first().waitFor();
  assert.equal(await page.locator('img').count(), 0);
  assert.equal(await page.title(), 'a&amp;b.geojson - Planar Lens');
});

test('every tool answers, shapes can be hidden, and nothing is offered that needs an editor', async (t) => {
  const text =
    'ring = [(0, 0), (4, 4), (4, 0), (0, 4)]\ntriangle = [(5, 0), (9, 0), (5, 3)]\npoints = [(6, 1), (7, 2), (1, 3)]\n';
  const page = await open(t, render('shapes.py', text));
  const needsEditor = /Copy or save|Copy as|Shrink|Add a file|Type a point|select its text|another engine|Read \w+ as/i;
  await clickAt(page, 5.5, 0.5);
  await reads(page, '.facts .area', '6');
  for (const tool of await page.locator('.toolbar .tool vscode-option').allTextContents()) {
    await chooseTool(page, tool === 'Faces' ? /^Faces$/ : tool);
    await until(async () => (await page.locator('.waiting:visible').count()) === 0);
    const offered = await page
      .locator('button:visible, vscode-button:visible, vscode-dropdown:visible')
      .evaluateAll((all) => all.map((each) => `${each.textContent} ${each.title} ${each.ariaLabel}`));
    assert.doesNotMatch(offered.join('\n'), needsEditor, tool);
    assert.doesNotMatch(await page.locator('.details').innerText(), /failed|Add a file/, tool);
  }
  await page.getByRole('checkbox', { name: 'Show ring' }).click();
  await reads(page, '.counts', '6 vertices · 3 edges · 2 faces · 1 shape hidden');
});

test('long work can be cancelled, and the page answers afterwards', async (t) => {
  const page = await open(t, render('grid.txt', grid(900)), 'computing');
  await page.locator('.panel:not(.blank) .notice').getByRole('button', { name: 'Cancel' }).click();
  await reads(page, '.notice .text', 'Cancelled. Only the input is drawn.');
  await chooseTool(page, 'Lower envelope');
  await reads(page, '.facts .pieces', /\d/);
  await chooseTool(page, 'Trapezoids');
  await page.locator('.tool-result .waiting').getByRole('button', { name: 'Cancel' }).click();
  await reads(page, '.tool-result .reason', 'Cancelled.');
  await chooseTool(page, 'Upper envelope');
  await reads(page, '.facts .pieces', /\d/);
});

test('the editor saves the scene on show, and nothing else of the file or its address', async (t) => {
  const editor = await launch({ files: { 'test_route.py': route, 'extra.wkt': 'POINT (1.25 7)' } });
  t.after(() => editor.close());
  const saveAs = async (name) => {
    const input = editor.page.locator('.quick-input-box input');
    await until(async () => (await input.inputValue()).endsWith('geometry.html'));
    await input.fill(editor.path(name));
    await editor.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
    await until(() => existsSync(editor.path(name)) && readFileSync(editor.path(name), 'utf8').endsWith('</html>\n'));
    return readFileSync(editor.path(name), 'utf8');
  };
  const panel = await show(editor, 'test_route.py');
  await editor.inHost(
    (vscode, path) => vscode.commands.executeCommand('planarLens.addFileToScene', vscode.Uri.file(path)),
    editor.path('extra.wkt'),
  );
  await panel.getByText('with extra.wkt').waitFor();
  await panelWhen(editor);
  await editor.runCommand('Planar Lens: Save as Web Page');
  const html = await saveAs('whole.html');
  for (const secret of ['not for sharing', 'the_gate', editor.workspace]) assert.ok(!html.includes(secret), secret);
  const page = await open(t, editor.path('whole.html'));
  await reads(page, '.counts', await panel.locator('.counts').innerText());
  await page.getByText('The test expects true, which is not so.').waitFor();

  await panel.getByRole('checkbox', { name: 'Show well' }).click();
  await reads(panel, '.counts', /1 shape hidden/);
  await buttonOf(panel, 'Copy or save').click();
  await editor.page.locator('.quick-input-title', { hasText: 'Copy or Save' }).waitFor();
  await editor.page.locator('.quick-input-box input').fill('Web Page');
  await editor.page.locator('.quick-input-list').getByText('Save Scene as Web Page').click();
  await editor.page.locator('.notification-toast').getByText('The page omits 1 verdict').waitFor();
  assert.doesNotMatch(await saveAs('hidden.html'), /"name":"well"|"0\.7 0\.3"/);

  await command(editor, 'notifications.clearAll');
  await select(editor, 'Polygon([(3, 1), (7, 1), (3, 5)])');
  await showGeometry(editor);
  await reads(panel, '.counts', '3 vertices · 3 edges · 2 faces');
  await editor.runCommand('Planar Lens: Save as Web Page');
  assert.doesNotMatch(await saveAs('selection.html'), /"name":"(yard|fence)"/);
});
