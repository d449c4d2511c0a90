// Installs code-server, a real VS Code served to a browser, from the npm registry alone.
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder } from './paths.mjs';
import { runNode, runNpm, ScriptError } from './run.mjs';
import { ensurePrograms } from './system-packages.mjs';

const version = '4.100.3';
// Compiled addons fit one Node ABI and one processor.
const home = join(cacheFolder, `code-server-${version}-abi${process.versions.modules}-${process.arch}`);
const entry = join(home, 'node_modules', 'code-server', 'out', 'node', 'entry.js');
const addons = ['@vscode/spdlog', 'native-watchdog', 'node-pty'];

/** The path of code-server's entry script, installing it on first use. */
export function ensureCodeServer() {
  if (existsSync(entry)) return entry;
  if (process.platform === 'win32') throw new ScriptError('code-server does not run on Windows. Use desktop VS Code.');
  ensurePrograms(['python3', 'make', 'g++'], "to compile code-server's addons");
  console.log(`Installing code-server ${version} in ${cacheFolder}. This takes a minute or two, once.`);
  mkdirSync(cacheFolder, { recursive: true });
  // Only a finished install gets the final name, so an interrupted or concurrent one is never used.
  const staging = mkdtempSync(join(cacheFolder, 'unfinished-'));
  try {
    install(staging);
    if (existsSync(entry)) return entry;
    rmSync(home, { recursive: true, force: true });
    renameSync(staging, home);
    return entry;
  } finally {
    rmSync(staging, { recursive: true, force: true });
  }
}

// The packages' own install scripts download binaries from outside the registry, so we do their work here.
function install(folder) {
  const npm = (cwd, ...args) => runNpm(['--prefix', cwd, ...args], { cwd, quiet: true, env: { JOBS: 'max' } });
  const fetchPackages = (cwd) => npm(cwd, 'install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund');
  const vscode = join(folder, 'node_modules', 'code-server', 'lib', 'vscode');

  const wrapper = { private: true, dependencies: { 'code-server': version }, allowScripts: { argon2: true } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(wrapper));
  [folder, vscode, join(vscode, 'extensions')].forEach(fetchPackages);
  symlinkSync('node_modules', join(vscode, 'node_modules.asar'));

  runNpm(['--prefix', folder, 'rebuild', 'argon2'], {
    cwd: folder,
    quiet: true,
    env: { JOBS: 'max', npm_config_build_from_source: 'true' },
  });
  for (const addon of addons) npm(vscode, 'explore', addon, '--', 'node-gyp', 'rebuild');

  // npm can skip a build and still succeed, so load what was built.
  runNode(['-e', 'require("argon2")'], { cwd: folder, quiet: true });
  for (const addon of addons)
    runNode(['--input-type=commonjs', '-e', `require("${addon}")`], { cwd: vscode, quiet: true });
}
