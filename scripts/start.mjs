// npm start -- [--browser] [--port=N]: installs, builds, and opens the extension on an example.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from './lib/background.mjs';
import { startCodeServer } from './lib/code-server.mjs';
import { ensureDependencies } from './lib/dependencies.mjs';
import { build, buildUnpacked } from './lib/extension.mjs';
import { findProgram, root } from './lib/paths.mjs';
import { createProfile } from './lib/profile.mjs';
import { main, readArguments, run, ScriptError } from './lib/run.mjs';

const examples = join(root, 'media', 'examples');
const showExample = join(root, 'scripts', 'show-example');

await main(async () => {
  const { browser, port = '0' } = readArguments({ browser: { type: 'boolean' }, port: { type: 'string' } }).values;
  if (!/^\d+$/.test(port) || port > 65535) throw new ScriptError(`--port takes a number up to 65535, not "${port}".`);
  ensureDependencies();
  build();
  const code = !browser && findProgram('code');
  if (code) openOnDesktop(code);
  else await serveToBrowser(port);
});

function openOnDesktop(code) {
  const extensions = [root, showExample].map((folder) => `--extensionDevelopmentPath=${folder}`);
  run(code, ['--new-window', ...extensions, examples, join(examples, 'segments.txt')]);
  console.log('Planar Lens is opening in VS Code. If no window appears, use: npm start -- --browser');
}

async function serveToBrowser(port) {
  const folder = temporaryFolder().path;
  // A copy, since code-server saves every edit at once.
  const workspace = join(folder, 'examples');
  cpSync(examples, workspace, { recursive: true });
  const profile = createProfile(folder, { extensions: [buildUnpacked(join(folder, 'build')), showExample] });
  const server = await startCodeServer({ profile, workspace, port });
  console.log(`
Planar Lens is running in code-server.

  Address:  ${server.url}
  Password: ${server.password}

Press Ctrl+C to stop. The examples are copies, and edits to them are then discarded.`);
  await server.ended;
  throw new ScriptError(`${server.output()}code-server stopped.`);
}
