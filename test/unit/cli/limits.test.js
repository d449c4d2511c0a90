// Input just past each stated limit is refused with its cause, by a process that has little memory.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { MAX_CHARACTERS, MAX_CODE_CHARACTERS, MAX_NESTING } from '../../../src/read/limits';
import { dxf, svg } from '../read/formats/samples';
import { times } from '../support/scenes';
import { grid } from '../worker/jobs';

const folder = mkdtempSync(join(tmpdir(), 'planar-lens-limits-'));
afterAll(() => rmSync(folder, { recursive: true }));

const nested = (open, inside, close, levels = MAX_NESTING + 1) => open.repeat(levels) + inside + close.repeat(levels);
const padded = (head) => () => head.padEnd(MAX_CODE_CHARACTERS + 1);
const copies = times(7, (i) => `<g id="g${i + 1}">${`<use href="#g${i}"/>`.repeat(10)}</g>`).join('');

function arrange(name, text, size, ...words) {
  const file = join(folder, name);
  writeFileSync(file, text);
  if (size) truncateSync(file, size);
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=96', 'dist/cli.js', 'arrange', file, ...words],
    { encoding: 'utf8' },
  );
  rmSync(file);
  return { status, stderr };
}

const refusal = (cause) => ({
  status: 2,
  stderr: expect.stringMatching(new RegExp(`^planar: [^\\n]*${cause}[^\\n]*\\n$`)),
});

test.each([
  ['a.json', 'nested too deeply', () => nested('[', '', ']')],
  ['a.ts', 'nested too deeply', () => `const a = ${nested('[', '[1, 2]', ']')};`],
  ['a.wkt', 'nested too deeply', () => nested('GEOMETRYCOLLECTION (', 'POINT (1 2)', ')')],
  ['a.svg', 'nested too deeply', () => svg(nested('<g>', '', '</g>'))],
  ['b.json', `limit for JSON, XML and DXF is ${MAX_CODE_CHARACTERS}`, padded('[[0, 0], [1, 1], [2, 0]]')],
  ['b.py', `is ${MAX_CODE_CHARACTERS}`, padded('ring = [(0, 0), (1, 1), (2, 0)]')],
  ['b.svg', 'limit', () => svg(`<defs><line id="g0" x2="1"/>${copies}</defs><use href="#g7"/>`)],
  ['b.dxf', 'limit', () => dxf('0 INSERT 2 b 70 4000 71 2600', '0 BLOCK 2 b 0 LINE 11 1 0 ENDBLK')],
  ['b.txt', 'limit of 20,000,000', () => grid(7000)],
])('%s is refused: %s', (name, cause, make) => expect(arrange(name, make())).toEqual(refusal(cause)));

test('a file one byte too long is refused', () => {
  expect(arrange('c.txt', '0 0 1 1\n', MAX_CHARACTERS + 1)).toEqual(refusal(`limit is ${MAX_CHARACTERS}`));
});

test('an arrangement is built up to its limit, and refused one vertex past it', () => {
  expect(arrange('d.txt', grid(10), 0, '--max-vertices=140').status).toBe(0);
  expect(arrange('d.txt', grid(10), 0, '--max-vertices=139')).toEqual(refusal('limit of 139'));
});
