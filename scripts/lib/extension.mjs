// The two forms in which an editor can load the extension.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './paths.mjs';
import { manifest, runNode } from './run.mjs';

export const build = (...args) => runNode([join(root, 'scripts', 'build.mjs'), ...args]);

export const extensionId = () => `${manifest().publisher}.${manifest().name}`;

/** Builds the .vsix in `folder` and returns its path. */
export function packageExtension(folder = root) {
  const vsix = join(folder, `${manifest().name}-${manifest().version}.vsix`);
  const vsce = join(root, 'node_modules', '@vscode', 'vsce', 'vsce');
  const options = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  build();
  runNode([vsce, 'package', ...options, '--out', vsix], { quiet: true });
  return vsix;
}

/** Builds an unpacked copy in `folder`, with source maps, leaving the checkout's dist/ alone. */
export function buildUnpacked(folder) {
  for (const name of ['package.json', 'media']) cpSync(join(root, name), join(folder, name), { recursive: true });
  build('extension', 'worker', 'webview', `--outdir=${join(folder, 'dist')}`);
  return folder;
}
