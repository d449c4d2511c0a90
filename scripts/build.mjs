// Bundles into dist/. Name targets to build only those: node scripts/build.mjs cli worker [--watch] [--outdir=DIR]
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { writeDeclarations } from './lib/declarations.mjs';
import { ensureDependencies } from './lib/dependencies.mjs';
import { writeNotices } from './lib/notices.mjs';
import { root } from './lib/paths.mjs';
import { webPageTarget } from './lib/web-page.mjs';

// So that F5 works in a fresh clone.
ensureDependencies();
const { build: bundle, context } = await import('esbuild');

/** Each module's own `import * as vscode` would copy the whole API while the extension activates. */
const importVscodeOnce = {
  name: 'vscode-once',
  setup(build) {
    build.onResolve({ filter: /^vscode$/ }, ({ path, namespace }) =>
      namespace === 'api' ? { path, external: true } : { path, namespace: 'api' },
    );
    build.onLoad({ filter: /^/, namespace: 'api' }, () => ({ contents: "export * from 'vscode';" }));
  },
};

/**
 * Adds NAME.cjs, and NAME.js to list its exports. For `import()` Node finds the names by scanning the text,
 * and its scanner gives up on some of the bundle's regular expressions.
 */
const alsoAsCommonJs = (name) => ({
  name: 'commonjs',
  setup(build) {
    build.onEnd(async ({ errors, metafile }) => {
      if (errors.length) return;
      const [entryPoints, outfile] = [[join(outdir, `${name}.mjs`)], join(outdir, `${name}.cjs`)];
      await bundle({ entryPoints, outfile, format: 'cjs', sourcemap: true, minifyWhitespace: true });
      const { exports } = Object.values(metafile.outputs).find(({ entryPoint }) => entryPoint);
      const lines = exports.map((key) => `exports.${key} = bundle.${key};\n`);
      writeFileSync(join(outdir, `${name}.js`), `const bundle = require('./${name}.cjs');\n${lines.join('')}`);
    });
  },
});

const portable = (name, source) => ({
  // On the neutral platform an import of one of Node's modules fails the build.
  platform: 'neutral',
  target: 'es2023',
  mainFields: ['browser', 'module', 'main'],
  entryPoints: { [name]: source },
  outExtension: { '.js': '.mjs' },
  plugins: [alsoAsCommonJs(name)],
});

const node = { platform: 'node', target: 'node20', format: 'cjs', mainFields: ['module', 'main'] };
/** Where there is an x.web.ts, it takes the place of x.ts. */
const web = { platform: 'browser', target: 'es2023', resolveExtensions: ['.web.ts', '.ts', '.js', '.json'] };
const targets = {
  cli: { ...node, entryPoints: { cli: 'src/cli/launcher.ts' }, banner: { js: '#!/usr/bin/env node' } },
  planar: {
    ...node,
    entryPoints: { planar: 'src/cli/main.ts' },
    external: ['./page.html'],
    banner: { js: '(function (require) {' },
    footer: { js: '})' },
  },
  library: portable('library', 'src/library/index.ts'),
  matchers: portable('matchers', 'src/library/matchers.ts'),
  worker: { ...node, entryPoints: { worker: 'src/worker/main.ts' } },
  extension: { ...node, entryPoints: { extension: 'src/extension/main.ts' }, plugins: [importVscodeOnce] },
  'worker.web': { ...web, entryPoints: { 'worker.web': 'src/worker/main.ts' } },
  'extension.web': {
    ...web,
    format: 'cjs',
    entryPoints: { 'extension.web': 'src/extension/main.ts' },
    plugins: [importVscodeOnce],
  },
  webview: {
    platform: 'browser',
    target: 'es2022',
    entryPoints: { webview: 'webview/main.ts' },
    loader: { '.ttf': 'file' },
    minify: true,
  },
  page: webPageTarget,
};

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { watch: { type: 'boolean' }, outdir: { type: 'string', default: 'dist' } },
});
const companions = { cli: ['planar', 'page'], extension: ['page'] };
const names = positionals.length
  ? [...new Set(positionals.flatMap((name) => [name, ...(companions[name] ?? [])]))]
  : Object.keys(targets);
const outdir = resolve(root, values.outdir);
const inputs = [];
for (const name of names) {
  if (!targets[name]) throw new Error(`No target "${name}". Choose from: ${Object.keys(targets).join(', ')}.`);
  const build = await context({
    absWorkingDir: root,
    bundle: true,
    outdir: values.outdir,
    sourcemap: true,
    metafile: true,
    minifySyntax: true,
    minifyWhitespace: true,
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
if (names.includes('matchers')) await writeDeclarations(outdir);
if (!values.watch && names.includes('cli')) {
  const env = { ...process.env, PLANAR_LENS_WRITE_CACHE: '1' };
  execFileSync(process.execPath, [join(outdir, 'cli.js'), 'arrange', '-'], { env, input: '0 0 4 4\n0 4 4 0\n' });
}

/** esbuild has already printed the errors that it lists. */
function exitOnBuildErrors(failure) {
  if (!failure.errors) throw failure;
  process.exit(1);
}
