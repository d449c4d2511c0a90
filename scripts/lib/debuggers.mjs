// The real debug adapters that the editor tests run against.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { cacheFolder, findProgram } from './paths.mjs';
import { runNpm } from './run.mjs';
import { installSystemPackages } from './system-packages.mjs';

/** Debian's packages serve its own Python, which need not be the first on the PATH. */
function findPython() {
  const imports = (python) =>
    spawnSync(python, ['-c', 'import debugpy, matplotlib, numpy, pytest, shapely']).status === 0;
  return ['/usr/bin/python3', findProgram('python3', 'python')].find((python) => python && imports(python));
}

const TOOLS = {
  python: [findPython, 'python3-debugpy', 'python3-matplotlib', 'python3-numpy', 'python3-pytest', 'python3-shapely'],
  lldb: [() => findProgram('lldb-dap-22', 'lldb-dap'), 'lldb-22'],
  compiler: [() => findProgram('g++', 'clang++'), 'g++'],
  gdb: [() => findProgram('gdb'), 'gdb'],
  go: [() => findProgram('go'), 'golang-go'],
  delve: [() => findProgram('dlv'), 'delve'],
};

const GDB_ADAPTER = 'cdt-gdb-adapter@1.7.0';

function ensureGdbAdapter() {
  const folder = join(cacheFolder, GDB_ADAPTER);
  const script = join(folder, 'node_modules', 'cdt-gdb-adapter', 'dist', 'debugAdapter.js');
  if (!existsSync(script)) {
    mkdirSync(folder, { recursive: true });
    runNpm(['install', GDB_ADAPTER, '--ignore-scripts', '--prefix', folder], { cwd: folder, quiet: true });
  }
  return script;
}

/** Installs what is missing, and returns the path of each tool. */
export function ensureDebuggers() {
  const missing = Object.values(TOOLS).flatMap(([find, ...packages]) => (find() ? [] : packages));
  if (missing.length) installSystemPackages(missing, 'for the debugger tests');
  const paths = Object.entries(TOOLS).map(([name, [find]]) => [name, find()]);
  return { ...Object.fromEntries(paths), gdbAdapter: ensureGdbAdapter() };
}
