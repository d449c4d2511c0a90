// The package, npm start, and the parts of the test host that other tests rely on.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { startInBackground } from '../../scripts/lib/background.mjs';
import { extensionId } from '../../scripts/lib/extension.mjs';
import { root } from '../../scripts/lib/paths.mjs';
import { ensureTestHost } from '../../scripts/lib/test-host.mjs';
import { launchChromium, logIn } from './harness/code-server-window.mjs';
import { extensionUnderTest, launch, until } from './harness/index.mjs';
import { findWebview } from './harness/webview.mjs';

describe('a clean profile', () => {
  let editor;
  before(async () => {
    editor = await launch({ files: { 'nested/a.txt': '' } });
  });
  after(() => editor?.close());

  test('has the extension, and it activates', async () => {
    const active = await editor.inHost(async (vscode, id) => {
      await vscode.extensions.getExtension(id).activate();
      return vscode.extensions.getExtension(id).isActive;
    }, extensionId());
    assert.equal(active, true);
  });

  test('the package holds the bundles and examples, but no sources or source maps', async (t) => {
    if (!extensionUnderTest().endsWith('.vsix')) return t.skip('an unpacked build is under test');
    const folder = await editor.inHost((vscode, id) => vscode.extensions.getExtension(id).extensionPath, extensionId());
    const files = readdirSync(folder, { recursive: true }).map((file) => file.replaceAll(sep, '/'));
    for (const file of ['dist/worker.js', 'dist/webview.js', 'media/icon.png', 'media/examples/segments.txt']) {
      assert.ok(files.includes(file), `${file} is missing`);
    }
    const unwanted = files.filter((file) => /\.map$|^(node_modules|scripts|src|test|webview)\//.test(file));
    assert.deepEqual(unwanted, []);
    assert.ok(statSync(extensionUnderTest()).size < 3e6);
  });

  test("the extension's page shows the README with its picture", async (t) => {
    if (!extensionUnderTest().endsWith('.vsix')) return t.skip('an unpacked build is under test');
    await editor.inHost((vscode, id) => vscode.commands.executeCommand('extension.open', id), extensionId());
    const page = await findWebview(editor.page, '');
    await until(
      () =>
        page
          .locator('img')
          .first()
          .evaluate((image) => image.naturalWidth > 500),
      'the picture',
    );
    assert.equal(await page.locator('a:not([href^="https:"], [href^="#"], #scroll-to-top)').count(), 0);
    await editor.screenshot('extension-page');
  });

  test('an error in the extension host fails the call', async () => {
    const call = editor.inHost((vscode) => vscode.commands.executeCommand('no.such.command'));
    await assert.rejects(call, /no\.such\.command/);
  });

  test('file search works', async () => {
    const found = await editor.inHost(async (vscode) =>
      (await vscode.workspace.findFiles('**/a.txt')).map((uri) => vscode.workspace.asRelativePath(uri)),
    );
    assert.deepEqual(found, ['nested/a.txt']);
  });

  test('the terminal runs a program', async () => {
    await editor.inHost((vscode, shellPath) => {
      const shellArgs = ['-e', 'fs.writeFileSync(`tty.txt`, String(process.stdout.isTTY))'];
      vscode.window.createTerminal({ shellPath, shellArgs }).show();
    }, process.execPath);
    const file = editor.path('tty.txt');
    assert.equal(await until(() => existsSync(file) && readFileSync(file, 'utf8')), 'true');
  });

  test('every theme reaches the extension host', async () => {
    const kinds = { light: 'Light', 'high contrast': 'HighContrast', 'high contrast light': 'HighContrastLight' };
    for (const [theme, kind] of Object.entries({ ...kinds, dark: 'Dark' })) {
      await editor.setTheme(theme);
      const current = () => editor.inHost((vscode) => vscode.ColorThemeKind[vscode.window.activeColorTheme.kind]);
      await until(async () => (await current()) === kind, `the ${theme} theme`);
    }
  });

  test('a reload starts a new extension host', async () => {
    const first = await editor.inHost(() => process.pid);
    await editor.reload();
    assert.notEqual(await editor.inHost(() => process.pid), first);
  });
});

test('an untrusted workspace opens in Restricted Mode', async (t) => {
  const editor = await launch({ trusted: false });
  t.after(() => editor.close());
  assert.equal(await editor.inHost((vscode) => vscode.workspace.isTrusted), false);
});

test('npm start asks for its password, then shows the example beside the panel', async (t) => {
  const host = await ensureTestHost();
  if (host.name !== 'code-server') return t.skip('this needs the code-server host');
  const start = await startInBackground(process.execPath, [join(root, 'scripts', 'start.mjs'), '--browser'], {
    ready: /Address: +(http:\/\/127\.0\.0\.1:\d+\/)\s+Password: (\w+)\s/,
    stopSignal: 'SIGINT',
  });
  t.after(start.stop);
  const browser = await launchChromium(host.executable);
  t.after(() => browser.close());
  const [, url, password] = start.match;
  const page = await browser.newPage();

  await logIn(page, url, 'a wrong password');
  await page.getByText('Incorrect password').waitFor();
  await logIn(page, url, password);
  await page.locator('.monaco-editor[data-uri$="segments.txt"]').waitFor({ timeout: 90_000 });
  await (await findWebview(page)).locator('canvas').first().waitFor();

  start.stop();
  await start.ended;
  await assert.rejects(fetch(url), 'Ctrl+C stops the server');
});
