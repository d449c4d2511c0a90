import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

const core = ['kernel', 'model', 'engines', 'check', 'read', 'write', 'debug'];

/** The folders of src/ that each folder may import; docs/architecture.md gives the reasons. */
const layers = {
  kernel: [],
  model: [],
  engines: ['kernel', 'model'],
  check: ['engines', 'kernel', 'model'],
  read: ['model'],
  write: ['model', 'engines/types'],
  debug: ['model', 'read'],
  worker: [...core, 'protocol'],
  extension: [...core, 'worker', 'protocol'],
  cli: [...core, 'worker'],
};
const everyLayer = [...Object.keys(layers), 'protocol'];
const restrict = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

function importRules(layer, allowed) {
  const others = everyLayer.filter((other) => other !== layer).join('|');
  const exceptions = allowed.length ? `(?!(${allowed.join('|')})(/|$))` : '';
  const patterns = [
    {
      regex: `^(\\.\\./)+${exceptions}(${others}|webview)(/|$)`,
      message: `src/${layer} may import only: ${allowed.join(', ') || 'its own files'}.`,
    },
  ];
  if (layer !== 'extension') patterns.push({ regex: '^vscode$', message: 'Only src/extension imports vscode.' });
  if (layer === 'model') patterns.push({ regex: '^[^.]', message: 'src/model imports no package.' });
  if (layer === 'kernel')
    patterns.push({ regex: '^(?!\\.|robust-predicates$)', message: 'src/kernel imports only robust-predicates.' });
  return { files: [`src/${layer}/**`], rules: restrict(...patterns) };
}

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
  ...Object.entries(layers).map(([layer, allowed]) => importRules(layer, allowed)),
  { files: ['src/protocol/**'], rules: restrict({ regex: '^(?!\\./)', message: 'The protocol imports nothing.' }) },
  {
    files: ['webview/**'],
    rules: restrict({ regex: '(/src/(?!protocol$)|^vscode$)', message: 'The webview imports only src/protocol.' }),
  },
);
