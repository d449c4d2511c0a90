// What a test can do with a running VS Code, the same in both hosts. index.mjs shows the usage.
import { join, resolve } from 'node:path';
import { root } from '../../../scripts/lib/paths.mjs';
import { findWebview } from './webview.mjs';

const themes = {
  dark: { id: 'Default Dark Modern', className: 'vs-dark' },
  light: { id: 'Default Light Modern', className: 'vs' },
  'high contrast': { id: 'Default High Contrast', className: 'hc-black' },
  'high contrast light': { id: 'Default High Contrast Light', className: 'hc-light' },
};

export function themeNamed(name) {
  if (!themes[name]) throw new Error(`No theme "${name}". Choose from: ${Object.keys(themes).join(', ')}.`);
  return themes[name];
}

export class Editor {
  #driver;

  constructor({ host, page, workspace, driver, close }) {
    Object.assign(this, { host, page, workspace, close });
    this.#driver = driver;
  }

  path(file) {
    return resolve(this.workspace, file);
  }

  inHost(action, arg) {
    return this.#driver.call(action, arg);
  }

  async open(file) {
    await this.inHost(async (vscode, path) => {
      await vscode.window.showTextDocument(vscode.Uri.file(path), { viewColumn: 1, preview: false });
    }, this.path(file));
  }

  async runCommand(title) {
    // Opened by its command, since a key would depend on what has the focus.
    await this.inHost((vscode) => vscode.commands.executeCommand('workbench.action.showCommands'));
    const palette = this.page.locator('.quick-input-widget');
    const label = this.page.locator('.label-name').getByText(title, { exact: true });
    await palette.locator('.quick-input-box input').fill(`>${title}`);
    const row = palette.locator('.monaco-list-row', { has: label }).first();
    await row.click().catch(async (cause) => {
      const offered = await palette.locator('.label-name').allTextContents();
      throw new Error(`The palette has no "${title}". It offers: ${offered.join('; ')}`, { cause });
    });
  }

  panel(extensionId) {
    return findWebview(this.page, extensionId);
  }

  async setTheme(name) {
    const { id, className } = themeNamed(name);
    await this.inHost(
      (vscode, id) => vscode.workspace.getConfiguration('workbench').update('colorTheme', id, true),
      id,
    );
    await this.page.locator(`.monaco-workbench.${className}[class*="theme-defaults"]`).waitFor();
  }

  async reload() {
    await this.#driver.connectAfter(() => this.runCommand('Developer: Reload Window'));
  }

  async screenshot(name, options) {
    const path = join(root, 'test-results', `${name}.png`);
    await this.page.screenshot({ path, ...options });
    return path;
  }
}
