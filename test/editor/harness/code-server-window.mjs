// A VS Code window as code-server in headless Chromium.
import { chromium } from 'playwright-core';
import { startCodeServer } from '../../../scripts/lib/code-server.mjs';

const browserFlags = [
  // Emulating a graphics card is slower than doing without.
  '--disable-gpu',
  // Tests never depend on the network.
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export async function openCodeServerWindow({ executable, viewport, args, onClose, ...serverOptions }) {
  const server = await startCodeServer(serverOptions);
  onClose(server.stop);
  const browser = await launchChromium(executable, args);
  onClose(() => browser.close());
  const context = await browser.newContext({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });
  const page = await context.newPage();
  await logIn(page, server.url, server.password);
  return page;
}

export function launchChromium(executablePath, args = []) {
  return chromium.launch({ executablePath, args: [...browserFlags, ...args] });
}

export async function logIn(page, url, password) {
  await page.goto(url);
  await page.locator('input[type=password]').fill(password);
  await page.locator('input[type=submit]').click({ noWaitAfter: true });
}
