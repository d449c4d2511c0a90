import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { planar } from './run';

const folder = mkdtempSync(join(tmpdir(), 'planar-'));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(name, text) {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const code = saved('test_plot.py', 'plot = zork(1, 2, 30, 40)\nwell = Blip(7, 8)\n');
const RECTANGLE = 'rectangle(x, y, width, height)';

test('names are taught by option, or by the settings of the editor', () => {
  const settings = saved(
    'settings.json',
    `{ // Ours.\n"planarLens.reading.names": {"zork": "${RECTANGLE}", "Blip": "other"},}`,
  );
  const where = (...args) => planar('', 'locate', code, '--json', ...args).json.results[0].locations[0];
  const expected = { at: [7, 8], shape: 'plot', where: 'inside', distance: 6 };
  expect(where(`--name=zork=${RECTANGLE}`, '--name', 'Blip=point')).toMatchObject(expected);
  expect(where(`--names=${settings}`, '--name=Blip=point')).toMatchObject(expected);
});

test.each([
  ['--name=zork', /NAME=MEANING/],
  ['--name=zork=blob', /meaning of zork cannot be used/],
  [`--names=${join(folder, 'none.json')}`, /cannot read .*none.json/],
  [`--names=${code}`, /should be JSON/],
])('a name that cannot be taught is refused: %#', (option, cause) => {
  expect(planar('', 'find', code, option)).toMatchObject({ status: 2, stderr: expect.stringMatching(cause) });
});
