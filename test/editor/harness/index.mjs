// Starts a real VS Code with the extension installed in a clean profile.
//
//   import { launch, until } from './harness/index.mjs';
//
//   const editor = await launch({         // every option may be left out
//     files: { 'a.txt': '...' },          // the workspace folder
//     settings: { 'editor.fontSize': 16 },
//     theme: 'dark',                      // 'light', 'high contrast', 'high contrast light'
//     viewport: { width: 1400, height: 900 },
//     trusted: true,                      // false gives Restricted Mode
//     extensions: [folder],               // more extensions, unpacked
//     args: ['--disable-3d-apis'],        // more flags for Chromium or Electron
//   });
//   await editor.open('a.txt');                             // or an absolute path; editor.path(file) gives it
//   await editor.runCommand('Planar Lens: Show Geometry');  // through the palette; does not wait for its work
//   const panel = await editor.panel();                     // Playwright Frame of our visible webview
//   await editor.page.keyboard.press('Escape');             // Playwright Page of the window
//   await editor.inHost((vscode, arg) => ..., arg);         // JSON in and out; sees `require`, not your variables
//   await until(async () => ..., 'what is awaited');        // polls until truthy; or pass {message, timeout}
//   await editor.setTheme('light');
//   await editor.reload();                                  // then ask for editor.panel() again
//   await editor.screenshot('name');                        // test-results/name.png
//   await editor.close();                                   // in after() or finally
//
// npm run test:editor -- [--dev] [--name=PATTERN] [FILE...] runs the tests. --dev, or PLANAR_LENS_DEV=1 for
// any script that calls launch, skips packaging. docs/development.md lists the other variables.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { temporaryFolder } from '../../../scripts/lib/background.mjs';
import { buildUnpacked, packageExtension } from '../../../scripts/lib/extension.mjs';
import { createProfile } from '../../../scripts/lib/profile.mjs';
import { ensureTestHost } from '../../../scripts/lib/test-host.mjs';
import { openCodeServerWindow } from './code-server-window.mjs';
import { openDesktopWindow } from './desktop-window.mjs';
import { createDriverLink } from './driver-link.mjs';
import { Editor, themeNamed } from './editor.mjs';

export { until } from './until.mjs';

const testSettings = {
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'remote.autoForwardPorts': false,
  'security.workspace.trust.startupPrompt': 'never',
  'typescript.disableAutomaticTypeAcquisition': true,
  'workbench.reduceMotion': 'on',
  // A webview takes the focus back a moment after a quick input closes, which would close the next one.
  'workbench.quickOpen.closeOnFocusLost': false,
  // Native menus and dialogs are out of Playwright's reach.
  'files.simpleDialog.enable': true,
  'window.dialogStyle': 'custom',
  'window.titleBarStyle': 'custom',
};

let built;

/** The .vsix or unpacked folder under test, built at most once in a process. */
export function extensionUnderTest() {
  const { PLANAR_LENS_EXTENSION, PLANAR_LENS_DEV } = process.env;
  built ??= PLANAR_LENS_EXTENSION || (PLANAR_LENS_DEV ? buildUnpacked : packageExtension)(temporaryFolder().path);
  return built;
}

export async function launch(options = {}) {
  const { files = {}, settings, theme = 'dark', trusted = true, extensions = [], args = [] } = options;
  const { viewport = { width: 1400, height: 900 } } = options;
  const { name: host, executable } = await ensureTestHost();
  const extension = extensionUnderTest();
  const vsix = extension.endsWith('.vsix') ? extension : undefined;

  const cleanups = [];
  const onClose = (cleanup) => cleanups.push(cleanup);
  const close = async () => {
    while (cleanups.length) await cleanups.pop()();
  };
  try {
    const folder = temporaryFolder();
    onClose(folder.remove);
    const driver = await createDriverLink(folder.path);
    onClose(driver.close);
    const workspace = writeWorkspace(join(folder.path, 'workspace'), files);
    const profile = createProfile(folder.path, {
      settings: { ...testSettings, 'workbench.colorTheme': themeNamed(theme).id, ...settings },
      extensions: [driver.extension, ...extensions, ...(vsix ? [] : [extension])],
    });

    const openWindow = host === 'desktop' ? openDesktopWindow : openCodeServerWindow;
    let page;
    await driver.connectAfter(async () => {
      page = await openWindow({ executable, profile, workspace, vsix, trusted, viewport, args, onClose });
    });
    const editor = new Editor({ host, page, workspace, driver, close });
    await editor.inHost(clearTheWindow);
    await editor.setTheme(theme);
    return editor;
  } catch (error) {
    await close();
    throw error;
  }
}

function writeWorkspace(folder, files) {
  mkdirSync(folder);
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

async function clearTheWindow(vscode) {
  const commands = ['workbench.action.closeSidebar', 'workbench.action.closeAuxiliaryBar', 'notifications.clearAll'];
  for (const command of commands) await vscode.commands.executeCommand(command);
}
