import assert from 'node:assert/strict';
import { after, afterEach, before, test } from 'node:test';
import { launch, until } from './harness/index.mjs';
import { buttonOf, cameraOf, closeEverything, colourAt, hoverAt, ink, reads, show } from './support/user.mjs';

/** 3,000 lots in 50 rows. Every fifth is a bow tie. */
const lots = Array.from({ length: 3000 }, (_, i) => {
  const [x, y] = [4 * (i % 60), 4 * Math.floor(i / 60)];
  const corners = i % 5 ? [0, 0, 3, 0, 3, 3, 0, 3, 0, 0] : [0, 0, 3, 3, 3, 0, 0, 3, 0, 0];
  const ring = [0, 2, 4, 6, 8].map((k) => [x + corners[k], y + corners[k + 1]]);
  return { type: 'Feature', properties: { name: `lot ${i}` }, geometry: { type: 'Polygon', coordinates: [ring] } };
});
const well = { type: 'Feature', properties: { name: 'well' }, geometry: { type: 'Point', coordinates: [-5, -5] } };
const collection = (features) => JSON.stringify({ type: 'FeatureCollection', features });
const files = {
  'lots.geojson': collection([...lots, well]),
  'owned.geojson': collection([{ ...lots[1], properties: { name: 'orchard', owner: '<b>Ames</b>' } }]),
  'covers.wkt': 'POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0))\nPOLYGON ((3 3, 9 3, 9 9, 3 9, 3 3))\n',
};

let editor;
before(async () => {
  editor = await launch({ files });
});
afterEach(() => closeEverything(editor));
after(() => editor?.close());

test('600 findings leave the map in sight, and a filter of findings takes their markers away', async () => {
  const panel = await show(editor, 'lots.geojson');
  await reads(panel, '.group-of-findings.self-intersection summary', /600/);
  const marked = await until(() => ink(panel, 'findings'));
  const { width, height } = await panel.locator('.stage').boundingBox();
  assert.ok(marked < 0.06 * width * height, `markers cover ${marked} pixels of ${width} by ${height}`);
  await reads(panel, '.stage', /Zoom in to see \d+ more findings/);
  await editor.screenshot('large-map');

  await panel.getByRole('textbox', { name: 'Filter findings' }).fill('lot 2995');
  await reads(panel, '.group-of-findings.self-intersection summary', /\b1 of 600/);
  await until(async () => (await ink(panel, 'findings')) < marked / 10);
});

test('a long list holds few rows at a time, and is filtered by text, by kind and by the view', async () => {
  const panel = await show(editor, 'lots.geojson');
  const [rows, outcome] = [panel.locator('.shape-list .shape'), '.shapes .filtered'];
  await rows.first().getByRole('button').focus();
  await editor.page.keyboard.press('End');
  await rows.filter({ hasText: 'well' }).waitFor();
  assert.ok((await rows.count()) < 100);

  await panel.getByRole('textbox', { name: 'Filter shapes' }).fill('LOT 2999');
  await reads(panel, outcome, '3,000 of 3,001 filtered out');
  await reads(panel, '.shape-list', /lot 2999/);
  await panel.locator('.shapes').getByText('Clear filter').click();

  await panel.getByRole('combobox', { name: 'Kind of shapes' }).click();
  await panel.getByRole('option', { name: 'point', exact: true }).click();
  await reads(panel, '.shape-list', /^\s*well/);
  await panel.locator('.shapes').getByText('Clear filter').click();

  await buttonOf(panel, 'Only shapes in view').click();
  await reads(panel, outcome, '0 of 3,001 filtered out');
  const { unit } = await cameraOf(panel);
  for (let i = 0; i < 3; i++) await panel.locator('.stage').press('+');
  await until(async () => (await cameraOf(panel)).unit < unit / 4);
  await reads(panel, outcome, /^2,\d{3} of 3,001/);
});

test('hovering a feature gives its name, index and attributes, as text', async () => {
  const panel = await show(editor, 'owned.geojson');
  await hoverAt(panel, 5.5, 1.5);
  await reads(panel, '.tooltip', /orchard\s+feature 0[^]*owner\s+<b>Ames<\/b>/);
});

test('each polygon has its own fill, and their overlap has a stronger one', async () => {
  const panel = await show(editor, 'covers.wkt');
  await until(async () => (await colourAt(panel, 'faces', 1, 1))[3] > 0);
  const [first, both, second] = await Promise.all([1, 4.5, 8].map((at) => colourAt(panel, 'faces', at, at)));
  assert.notDeepEqual(first, second);
  assert.ok(both[3] > first[3]);
  await editor.screenshot('covers');
});
