// The two forms in which an editor can load the extension.
import { cpSync, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './background.mjs';
import { withPackagedLinks } from './packaged-links.mjs';
import { root } from './paths.mjs';
import { manifest, runNode } from './run.mjs';

export const build = (...args) => runNode([join(root, 'scripts', 'build.mjs'), ...args]);

export const extensionId = () => `${manifest().publisher}.${manifest().name}`;

/** Builds the .vsix in `folder` and returns its path. Only with the address of a repository is it fit to publish. */
export function packageExtension(folder = root, repository = undefined) {
  const vsix = join(folder, `${manifest().name}-${manifest().version}.vsix`);
  const vsce = join(root, 'node_modules', '@vscode', 'vsce', 'vsce');
  const options = ['--no-dependencies', '--allow-missing-repository', '--no-rewrite-relative-links'];
  const stage = temporaryFolder();
  try {
    copyForPackage(stage.path, repository);
    build(`--outdir=${join(stage.path, 'dist')}`);
    runNode([vsce, 'package', ...options, '--out', vsix], { cwd: stage.path, quiet: true });
  } finally {
    stage.remove();
  }
  return vsix;
}

/** The manifest and the pages differ from the checkout's, so the package is made from a copy. */
function copyForPackage(stage, repository) {
  for (const name of ['.vscodeignore', 'LICENSE', 'docs', 'media'])
    cpSync(join(root, name), join(stage, name), { recursive: true });
  const packaged = { ...manifest(), ...(repository && { repository: { type: 'git', url: repository } }) };
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(packaged, null, 2)}\n`);
  for (const page of ['README.md', 'CHANGELOG.md'].filter((name) => existsSync(join(root, name))))
    writeFileSync(join(stage, page), withPackagedLinks(page, repository));
  // The manual is read as files, so its links within the package work as they are.
  const isPackaged = (path) => /^(?:docs|media)\//.test(path);
  for (const name of readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md')))
    writeFileSync(join(stage, 'docs', name), withPackagedLinks(`docs/${name}`, repository, isPackaged));
}

/** Builds an unpacked copy in `folder`, with source maps, leaving the checkout's dist/ alone. */
export function buildUnpacked(folder) {
  for (const name of ['package.json', 'media']) cpSync(join(root, name), join(folder, name), { recursive: true });
  build('extension', 'worker', 'extension.web', 'worker.web', 'webview', `--outdir=${join(folder, 'dist')}`);
  return folder;
}
