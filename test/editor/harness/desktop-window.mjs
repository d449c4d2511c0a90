// A desktop VS Code window, driven over the Chrome DevTools Protocol.
import { resolveCliPathFromVSCodeExecutablePath } from '@vscode/test-electron';
import { chromium } from 'playwright-core';
import { startInBackground } from '../../../scripts/lib/background.mjs';
import { separateEditorEnv as env } from '../../../scripts/lib/profile.mjs';
import { run } from '../../../scripts/lib/run.mjs';
import { until } from './until.mjs';

// Not test-electron's runTests: it ends the run when the window reloads, and always trusts the workspace.
export async function openDesktopWindow({ executable, profile, workspace, vsix, trusted, viewport, args, onClose }) {
  // A downloaded copy lacks the privileges that Chromium's sandbox needs on Linux.
  const common = [...profile.args, '--no-sandbox'];
  if (vsix) {
    const cli = resolveCliPathFromVSCodeExecutablePath(executable);
    run(cli, [...common, '--install-extension', vsix], { env, quiet: true });
  }

  const flags = ['--remote-debugging-port=0', '--disable-updates', '--skip-welcome', '--skip-release-notes'];
  if (trusted) flags.push('--disable-workspace-trust');
  const app = await startInBackground(executable, [workspace, ...common, ...flags, ...args], {
    env,
    ready: /DevTools listening on (ws:\S+)\s/,
  });
  onClose(app.stop);
  const browser = await chromium.connectOverCDP(app.match[1]);
  onClose(() => browser.close());
  const page = await until(() => browser.contexts()[0].pages()[0], 'the VS Code window');
  await page.setViewportSize(viewport);
  return page;
}
