// npm run test:editor -- [--dev] [--host=desktop|code-server] [--name=PATTERN] [FILE...]
import { ensureDependencies } from './lib/dependencies.mjs';
import { runEditorTests } from './lib/editor-tests.mjs';
import { main, readArguments, ScriptError } from './lib/run.mjs';

const options = { dev: { type: 'boolean' }, host: { type: 'string' }, name: { type: 'string' } };

await main(async () => {
  const { values, positionals } = readArguments(options, { allowPositionals: true });
  ensureDependencies();
  const problems = await runEditorTests({ ...values, files: positionals.length ? positionals : undefined });
  if (problems.length) throw new ScriptError(problems.join('\n\n'));
});
