// The project's ESLint configuration, run on a small project that breaks its rules.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { ESLint } from 'eslint';
import { afterAll, expect, test } from 'vitest';

const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'planar-lens-lint-')));
afterAll(() => rmSync(cwd, { recursive: true }));
const eslint = new ESLint({ cwd, overrideConfigFile: resolve('eslint.config.mjs') });

async function messages(rule, filePath, text) {
  const [result] = await eslint.lintText(text, { filePath });
  expect(result.fatalErrorCount).toBe(0);
  return result.messages.filter(({ ruleId }) => ruleId === rule).map(({ message }) => message);
}

test.each([
  ['src/numbers/a.ts', '../model/curves', false],
  ['src/kernel/a.ts', 'robust-predicates', true],
  ['src/kernel/a.ts', 'flatbush', false],
  ['src/model/a.ts', './../read', false],
  ['src/model/a.ts', '../numbers/../../src/read', false],
  ['src/read/a/b.ts', '../check/c', true],
  ['src/read/a/b.ts', '../../check/c', false],
  ['src/read/a.ts', '../recognise', true],
  ['src/read/a.ts', 'node:buffer', false],
  ['src/write/a.ts', '../engines/types', true],
  ['src/write/a.ts', '../engines/planner', false],
  ['src/library/a.ts', 'fs', false],
  ['src/library/a.ts', '../protocol', false],
  ['src/system/a.ts', 'node:fs', true],
  ['src/worker/a.ts', 'vscode', false],
  ['src/extension/a.ts', 'vscode', true],
  ['src/cli/a.ts', '../library', true],
  ['src/cli/a.ts', '../../package.json', true],
  ['src/cli/a.ts', '../worker/client', false],
  ['src/protocol/a/b.ts', '../picture', true],
  ['src/protocol/a.ts', '../model/curves', false],
  ['src/unlisted/a.ts', './b', false],
  ['webview/a.ts', '../src/numbers/doubles', true],
  ['webview/a.ts', '../src/kernel/plane', false],
])('%s may import %s: %s', async (file, specifier, isAllowed) => {
  expect(await messages('imports/layers', file, `import '${specifier}';`)).toHaveLength(isAllowed ? 0 : 1);
});

test.each([
  `import type { A } from '../read';`,
  `export * from '../read';`,
  `export { a } from '../read';`,
  `await import('../read');`,
  `type A = import('../read').A;`,
])('%s counts as an import', async (text) => {
  expect(await messages('imports/layers', 'src/model/a.ts', text)).toEqual([
    'src/model may not import src/read, only src/numbers.',
  ]);
});

test('a cycle is reported, also through types and an index, but not from outside it', async () => {
  const files = {
    'src/read/a.ts': `import { b } from './b';`,
    'src/read/b/index.ts': `export * from '../c';`,
    'src/read/c.ts': `import type { A } from './a';`,
    'src/read/d.ts': `import './a'; import './c';`,
    'src/read/data.json': '{}',
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), text);
  }
  const cycles = (path) => messages('imports/no-cycle', path, files[path]);
  expect(await cycles('src/read/a.ts')).toEqual([
    'Import cycle: src/read/a.ts → src/read/b/index.ts → src/read/c.ts → src/read/a.ts',
  ]);
  expect(await cycles('src/read/d.ts')).toEqual([]);
  expect(await messages('imports/no-cycle', 'src/read/e.ts', `import './data.json';`)).toEqual([]);
});

test.each([
  ['a = 1; a += 2; a ??= 3;', 0],
  ['for (i = 0; i < 9; i += 2);', 0],
  ['for (i = 0, j = 9; i < j; i += 1, j -= 1);', 0],
  ['for (; (a = next()); );', 1],
  ['a = b = 1;', 1],
  ['f((a = 1));', 1],
  ['f(() => (a = 1));', 1],
  ['const b = (a ??= []);', 1],
  ['(a = 1), (b = 2);', 2],
])('%s has %i assignments inside expressions', async (text, count) => {
  for (const file of ['src/engines/a.ts', 'webview/a.ts'])
    expect(await messages('no-restricted-syntax', file, text)).toHaveLength(count);
});
