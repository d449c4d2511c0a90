import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import { cameraOf, closeEverything, command, reads, show } from './support/user.mjs';

const files = {
  // The second parcel has a vertex beside the border, the third shares one exactly, and the path only crosses.
  'parcels.wkt': [
    'west = POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))',
    'middle = POLYGON ((2 0, 4 0, 4 2, 2 2, 2.000000000001 1, 2 0))',
    'east = POLYGON ((4 0, 6 0, 6 2, 4 2, 4 0))',
    'road = LINESTRING (5 1, 7 1.5)',
  ].join('\n'),
  'pierced.wkt': 'POLYGON ((0 0, 4 0, 4 4, 2 -1e-13, 0 4, 0 0))',
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

/** Each problem as its severity and kind, followed by the kinds of its related information. */
async function problems() {
  const own = () =>
    editor.inHost((vscode) =>
      vscode.languages
        .getDiagnostics()
        .flatMap(([, list]) => list.filter(({ source }) => source === 'Planar Lens'))
        .map(({ severity, code, relatedInformation }) => [
          `${vscode.DiagnosticSeverity[severity]} ${code}`,
          ...relatedInformation.map(({ message }) => message.split(':')[0]),
        ]),
    );
  await until(async () => (await own()).length > 0);
  return own();
}

test('a misplaced vertex is one finding everywhere, and its consequences unfold', async () => {
  const panel = await show(editor, 'parcels.wkt');
  await reads(panel, '.section.findings > summary .muted', '1');
  await reads(panel, '.statusbar button:visible', '1 finding');
  assert.deepEqual(await panel.locator('.group-of-findings > summary').allTextContents(), ['near-miss1', 'crossing1']);
  assert.deepEqual(await problems(), [['Warning near-miss', 'gap', 'sliver', 'nearly-collinear']]);

  const consequences = panel.locator('.consequences button');
  assert.equal(await consequences.count(), 0);
  await panel.getByRole('button', { name: '3 related findings', expanded: false }).click();
  assert.equal(await consequences.count(), 3);
  await command(editor, 'workbench.actions.view.problems');
  await editor.page.locator('.markers-panel').getByText('gap: west and middle').waitFor();
  await editor.screenshot('folded-findings');
  await command(editor, 'workbench.action.closePanel');
  await consequences.last().scrollIntoViewIfNeeded();
  await editor.screenshot('unfolded-findings');
  await consequences.getByText('leave a gap').click();
  await until(async () => (await cameraOf(panel)).unit < 1e-12);
});

test('an error leads the findings that share its cause', async () => {
  const panel = await show(editor, 'pierced.wkt');
  await reads(panel, '.self-intersection .fold', /5 related findings: self-intersection, near-miss, sliver, crossing/);
  await reads(panel, '.section.findings > summary .muted', '1');
  await reads(panel, '.statusbar button:visible', '1 finding');
  assert.deepEqual(
    (await problems()).map(([first]) => first),
    ['Error self-intersection'],
  );
});
