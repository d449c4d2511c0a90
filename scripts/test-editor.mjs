// npm run test:editor -- [--dev] [--host=desktop|code-server] [--name=PATTERN] [FILE...]
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './lib/background.mjs';
import { ensureDependencies } from './lib/dependencies.mjs';
import { buildUnpacked, packageExtension } from './lib/extension.mjs';
import { root } from './lib/paths.mjs';
import { main, readArguments, runNode, ScriptError } from './lib/run.mjs';
import { ensureTestHost, hostEnv } from './lib/test-host.mjs';

const options = { dev: { type: 'boolean' }, host: { type: 'string' }, name: { type: 'string' } };

await main(async () => {
  const { values, positionals } = readArguments(options, { allowPositionals: true });
  const files = positionals.length ? positionals : everyTestFile();
  if (!files.length) throw new ScriptError('There are no test/editor/*.test.mjs files.');

  ensureDependencies();
  const host = await ensureTestHost(values.host);
  const dev = values.dev || process.env.PLANAR_LENS_DEV;
  const extension =
    process.env.PLANAR_LENS_EXTENSION || (dev ? buildUnpacked : packageExtension)(temporaryFolder().path);
  const form = extension.endsWith('.vsix') ? 'the packaged .vsix' : 'an unpacked build';
  console.log(`Editor tests of ${form}, host: ${host.name} (${host.executable})`);

  const filter = values.name ? [`--test-name-pattern=${values.name}`] : [];
  runNode(['--test', '--test-concurrency=1', '--test-reporter=spec', '--test-timeout=600000', ...filter, ...files], {
    env: { ...hostEnv(host), PLANAR_LENS_EXTENSION: extension },
  });
});

function everyTestFile() {
  const folder = join('test', 'editor');
  return readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.test.mjs'))
    .map((name) => join(folder, name));
}
