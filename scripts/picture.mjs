// npm run picture: takes the README's picture from the real product.
import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch } from '../test/editor/harness/index.mjs';
import { panelWhen, reads } from '../test/editor/support/user.mjs';
import { root } from './lib/paths.mjs';
import { main } from './lib/run.mjs';

const EXAMPLE = 'test_route.py';

await main(async () => {
  const editor = await launch({
    files: { [EXAMPLE]: readFileSync(join(root, 'media', 'examples', EXAMPLE), 'utf8') },
    viewport: { width: 1500, height: 760 },
    settings: {
      'workbench.activityBar.location': 'hidden',
      'workbench.statusBar.visible': false,
      'editor.fontSize': 13,
    },
  });
  try {
    await editor.open(EXAMPLE);
    await editor.page.getByText('The test expects true, which is not so. Show why').nth(1).click();
    await reads(await panelWhen(editor), '.message, .verdict', /on the boundary of yard/);
    await editor.page.mouse.move(0, 0);
    await editor.screenshot('readme');
    copyFileSync(join(root, 'test-results', 'readme.png'), join(root, 'media', 'screenshot.png'));
  } finally {
    await editor.close();
  }
});
