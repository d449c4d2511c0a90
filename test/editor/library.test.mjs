// The library's ES module in a browser, where nothing of Node exists.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { temporaryFolder } from '../../scripts/lib/background.mjs';
import { build } from '../../scripts/lib/extension.mjs';
import { ensureTestHost } from '../../scripts/lib/test-host.mjs';
import { launchChromium } from './harness/code-server-window.mjs';

test('the library runs in a browser', async (t) => {
  const folder = temporaryFolder().path;
  build('library', `--outdir=${folder}`);
  const browser = await launchChromium((await ensureTestHost('code-server')).executable);
  t.after(() => browser.close());
  const page = await browser.newPage();
  const answers = await page.evaluate(
    async (source) => {
      const lens = await import(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
      const { shapes } = lens.read(new TextEncoder().encode('x1,y1,x2,y2\n0,0,4,4\n0,4,4,0\n'));
      const square = [
        [0, 0],
        [2, 0],
        [2, 2],
        [0, 2],
      ];
      return [lens.arrange(shapes).vertices, lens.overlay(square, 'POLYGON ((1 1, 3 1, 3 3, 1 3, 1 1))', 'xor').area];
    },
    readFileSync(join(folder, 'library.mjs'), 'utf8'),
  );
  assert.deepEqual(answers, [5, 6]);
});
