// Bundles into dist/. Name targets to build only those: node scripts/build.mjs cli worker [--watch] [--outdir=DIR]
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { ensureDependencies } from './lib/dependencies.mjs';
import { writeNotices } from './lib/notices.mjs';

// So that F5 works in a fresh clone.
ensureDependencies();
const { context } = await import('esbuild');

const node = { platform: 'node', target: 'node20', format: 'cjs', mainFields: ['module', 'main'] };
const targets = {
  cli: { ...node, entryPoints: { cli: 'src/cli/main.ts' }, banner: { js: '#!/usr/bin/env node' } },
  worker: { ...node, entryPoints: { worker: 'src/worker/main.ts' } },
  extension: { ...node, entryPoints: { extension: 'src/extension/main.ts' }, external: ['vscode'] },
  webview: {
    platform: 'browser',
    target: 'es2022',
    entryPoints: { webview: 'webview/main.ts' },
    loader: { '.ttf': 'file' },
    minify: true,
  },
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { watch: { type: 'boolean' }, outdir: { type: 'string', default: 'dist' } },
});
const inputs = [];
for (const name of positionals.length ? positionals : Object.keys(targets)) {
  if (!targets[name]) throw new Error(`No target "${name}". Choose from: ${Object.keys(targets).join(', ')}.`);
  const build = await context({
    absWorkingDir: fileURLToPath(new URL('..', import.meta.url)),
    bundle: true,
    outdir: values.outdir,
    sourcemap: true,
    metafile: true,
    minifySyntax: true,
    logLevel: 'warning',
    ...targets[name],
  });
  if (values.watch) await build.watch();
  else {
    inputs.push(...Object.keys((await build.rebuild().catch(exitOnBuildErrors)).metafile.inputs));
    await build.dispose();
  }
}
if (!values.watch && !positionals.length) writeNotices(inputs, values.outdir);

/** esbuild has already printed the errors that it lists. */
function exitOnBuildErrors(failure) {
  if (!failure.errors) throw failure;
  process.exit(1);
}
