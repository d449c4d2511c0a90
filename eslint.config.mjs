import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import imports from './scripts/lib/import-rules.mjs';

const src = (...names) => names.map((name) => `src/${name}`);
const belowReferee = src('engines', 'kernel', 'model', 'numbers');

/** What each folder may import; docs/architecture.md gives the reasons. */
const layers = {
  'src/numbers': { packages: [] },
  'src/kernel': { folders: src('numbers'), packages: ['robust-predicates'] },
  'src/model': { folders: src('numbers'), packages: [] },
  'src/recognise': { folders: src('model', 'numbers') },
  'src/read': { folders: src('recognise', 'model', 'numbers') },
  'src/write': { folders: src('engines/types', 'model', 'numbers') },
  'src/debug': { folders: src('read', 'recognise', 'model', 'numbers') },
  'src/engines': { folders: src('kernel', 'model', 'numbers') },
  'src/referee': { folders: belowReferee },
  'src/check': { folders: [...src('referee'), ...belowReferee] },
  'src/library': { folders: [...src('check', 'referee', 'debug', 'write', 'read', 'recognise'), ...belowReferee] },
  'src/system': { folders: src('library'), node: true },
  'src/protocol': { packages: [] },
  'src/worker': { folders: src('library', 'protocol', 'system'), node: true },
  'src/extension': { folders: src('library', 'worker', 'protocol'), node: true, vscode: true },
  'src/cli': { folders: [...src('library', 'system'), 'package.json'], node: true },
  webview: { folders: [...src('protocol', 'numbers'), 'media'] },
};

const assignmentInExpression = {
  selector: `AssignmentExpression:not(${[
    'ExpressionStatement > .expression',
    'ForStatement > .init',
    'ForStatement > .update',
    'ForStatement > SequenceExpression.init > *',
    'ForStatement > SequenceExpression.update > *',
  ].join(', ')})`,
  message: 'Make this assignment a statement of its own.',
};

export default typescript.config(
  { ignores: ['dist/', '.vscode-test/', 'test-results/', 'media/examples/', 'test/fixtures/'] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
    },
  },
  { files: ['webview/**', 'test/editor/**', 'test/bench/editor.mjs'], languageOptions: { globals: globals.browser } },
  {
    files: ['src/**/*.{ts,js,mjs}', 'webview/**/*.{ts,js,mjs}'],
    plugins: { imports },
    rules: {
      'imports/layers': ['error', layers],
      'imports/no-cycle': 'error',
      'no-restricted-syntax': ['error', assignmentInExpression],
    },
  },
);
