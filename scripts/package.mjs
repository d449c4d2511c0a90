// npm run package -- [--repository=URL] [--outdir=DIR]: makes the .vsix, by default in the checkout.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { ensureDependencies } from './lib/dependencies.mjs';
import { packageExtension } from './lib/extension.mjs';
import { parseRepository } from './lib/packaged-links.mjs';
import { root } from './lib/paths.mjs';
import { main, readArguments } from './lib/run.mjs';

const NOT_FIT = `It can be installed, but is not fit to publish: it names no repository, so its README has no links to the manual.
Give one with "npm run package -- --repository=URL", or in PLANAR_LENS_REPOSITORY.`;

await main(() => {
  const { values } = readArguments({ repository: { type: 'string' }, outdir: { type: 'string', default: '.' } });
  const given = values.repository ?? process.env.PLANAR_LENS_REPOSITORY;
  const repository = given ? parseRepository(given) : undefined;
  const folder = resolve(root, values.outdir);
  ensureDependencies();
  mkdirSync(folder, { recursive: true });
  console.log(`Packaged ${packageExtension(folder, repository)}`);
  console.log(repository ? `Its README takes its links and pictures from ${repository}.` : NOT_FIT);
});
