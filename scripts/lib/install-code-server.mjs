// Installs code-server, a real VS Code served to a browser, from the npm registry alone.
import fs from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from './paths.mjs';
import { runNode, runNpm, ScriptError } from './run.mjs';
import { ensurePrograms } from './system-packages.mjs';

const version = '4.100.3';
// Raise this when install() changes, so that cached copies are not reused.
const recipe = 1;
// Compiled addons fit one Node ABI and one processor.
const home = join(cacheFolder, `code-server-${version}-r${recipe}-abi${process.versions.modules}-${process.arch}`);
const entry = join(home, 'node_modules', 'code-server', 'out', 'node', 'entry.js');
const addons = ['@vscode/spdlog', 'native-watchdog', 'node-pty'];
const stagingPrefix = 'unfinished-';

/** The path of code-server's entry script, installing it on first use. */
export function ensureCodeServer() {
  if (fs.existsSync(entry)) return entry;
  if (process.platform === 'win32') throw new ScriptError('code-server does not run on Windows. Use desktop VS Code.');
  if (!process.version.startsWith('v20.')) {
    console.warn(`code-server ${version} is made for Node 20. If it fails on ${process.version}, switch to that.`);
  }
  ensurePrograms(['python3', 'make', 'g++'], "to compile code-server's addons");
  console.log(`Installing code-server ${version} in ${cacheFolder}. This takes a minute or two, once.`);
  fs.mkdirSync(cacheFolder, { recursive: true });
  removeAbandonedInstalls();
  // Only a finished install gets the final name, so an interrupted or concurrent one is never used.
  const staging = fs.mkdtempSync(join(cacheFolder, stagingPrefix));
  try {
    install(staging);
    if (fs.existsSync(entry)) return entry;
    remove(home);
    fs.renameSync(staging, home);
    return entry;
  } finally {
    remove(staging);
  }
}

// The packages' own install scripts download binaries from outside the registry, so we do their work here.
function install(folder) {
  const env = { JOBS: 'max', npm_config_build_from_source: 'true' };
  const npm = (cwd, ...args) => runNpm(['--prefix', cwd, ...args], { cwd, env, quiet: true });
  const vscode = join(folder, 'node_modules', 'code-server', 'lib', 'vscode');

  const dependencies = { 'code-server': version, '@vscode/ripgrep': '1.18.0' };
  fs.writeFileSync(join(folder, 'package.json'), JSON.stringify({ dependencies, allowScripts: { argon2: true } }));
  for (const cwd of [folder, vscode, join(vscode, 'extensions')]) {
    npm(cwd, 'install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  }
  fs.symlinkSync('node_modules', join(vscode, 'node_modules.asar'));

  // File search needs ripgrep. The release that VS Code pins downloads it; later ones ship it as a package.
  const ripgrep = (modules, suffix = '') => join(modules, 'node_modules', '@vscode', `ripgrep${suffix}`, 'bin');
  fs.cpSync(ripgrep(folder, `-${process.platform}-${process.arch}`), ripgrep(vscode), { recursive: true });

  npm(folder, 'rebuild', 'argon2');
  // Not npm rebuild: node-pty's script fails in a last step that only writes hints for C++ editors.
  for (const addon of addons) npm(vscode, 'explore', addon, '--', 'node-gyp', 'rebuild');

  // npm can skip a build and still succeed, so load what was built.
  const load = (cwd, name) => runNode(['--input-type=commonjs', '-e', `require('${name}')`], { cwd, quiet: true });
  load(folder, 'argon2');
  for (const addon of addons) load(vscode, addon);
}

function removeAbandonedInstalls() {
  const anHourAgo = Date.now() - 3_600_000;
  for (const name of fs.readdirSync(cacheFolder)) {
    const path = join(cacheFolder, name);
    if (name.startsWith(stagingPrefix) && fs.statSync(path).mtimeMs < anHourAgo) remove(path);
  }
}

function remove(path) {
  fs.rmSync(path, { recursive: true, force: true });
}
