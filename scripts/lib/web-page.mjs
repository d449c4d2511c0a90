// Builds dist/page.html: the viewer, its thread, its styles and its font in one file, with a place for the scenes.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { noticesOf } from './notices.mjs';
import { root } from './paths.mjs';

const asOnePage = {
  name: 'web-page',
  setup(build) {
    build.onEnd(({ errors, outputFiles, metafile }) => {
      if (errors.length) return;
      const parts = Object.fromEntries(outputFiles.map(({ path, text }) => [basename(path), text]));
      const bundled = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
      const licences = `${readFileSync(join(root, 'LICENSE'), 'utf8')}\n${noticesOf(bundled)}`;
      const outdir = resolve(root, build.initialOptions.outdir);
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, 'page.html'), pageOf(parts, licences));
    });
  },
};

export const webPageTarget = {
  platform: 'browser',
  target: 'es2023',
  entryPoints: { viewer: 'webview/page/main.ts', thread: 'src/worker/page/main.ts' },
  loader: { '.ttf': 'dataurl' },
  minify: true,
  sourcemap: false,
  write: false,
  plugins: [asOnePage],
};

function pageOf({ 'viewer.js': code, 'viewer.css': styles, 'thread.js': thread }, licences) {
  // HTML gives "<!--" a meaning inside a script. It stands only in strings and patterns, where the escape is the same.
  const viewer = code.replaceAll('<!--', '\\x3c!--');
  if (/<!--|<\/script/i.test(viewer + licences)) throw new Error('The viewer holds text that would end its element.');
  const policy = [
    "default-src 'none'",
    `script-src 'sha256-${createHash('sha256').update(viewer).digest('base64')}'`,
    'worker-src blob:',
    // The toolkit adds style elements of its own.
    "style-src 'unsafe-inline'",
    'font-src data:',
    "base-uri 'none'",
    "form-action 'none'",
  ];
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join('; ')}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Planar Lens</title>
<script type="application/json" id="scenes"></script>
<style>${styles}</style>
</head>
<body>
<noscript>This page shows geometry with Planar Lens, and needs JavaScript. Save it, and open it in a browser.</noscript>
<script type="application/json" id="worker">${JSON.stringify(thread).replace(/<(?=[!/])/g, '\\u003c')}</script>
<script>${viewer}</script>
<script type="text/plain" id="licences">
${licences}</script>
</body>
</html>
`;
}
