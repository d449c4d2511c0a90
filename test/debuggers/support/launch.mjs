// Builds a program, and says how to start its real adapter. `adapter` is a command; the rest is a launch configuration.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ensureDebuggers } from '../../../scripts/lib/debuggers.mjs';

export const tools = ensureDebuggers();
const run = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' }).trim();
const lldb = (program) => ({ adapter: [tools.lldb], program, disableASLR: false });

function compile(source) {
  const libraries = readFileSync(source, 'utf8').includes('<CGAL/') ? ['-lgmp', '-lmpfr'] : [];
  run(tools.compiler, '-std=c++17', '-g', '-w', '-o', `${source}.bin`, source, ...libraries);
  return `${source}.bin`;
}

/** The least that Eclipse's language server takes for a project. */
function javaProject(source) {
  const project = join(dirname(source), 'java');
  mkdirSync(project, { recursive: true });
  copyFileSync(source, join(project, basename(source)));
  const [builder, nature] = ['org.eclipse.jdt.core.javabuilder', 'org.eclipse.jdt.core.javanature'];
  const build = `<buildSpec><buildCommand><name>${builder}</name></buildCommand></buildSpec>`;
  const description = `<name>java</name>${build}<natures><nature>${nature}</nature></natures>`;
  writeFileSync(join(project, '.project'), `<projectDescription>${description}</projectDescription>`);
  const entries = { src: '', con: 'org.eclipse.jdt.launching.JRE_CONTAINER', lib: tools.jts, output: 'bin' };
  const tags = Object.entries(entries).map(([kind, path]) => `<classpathentry kind="${kind}" path="${path}"/>`);
  writeFileSync(join(project, '.classpath'), `<classpath>${tags.join('')}</classpath>`);
  return project;
}

/** Runs a command with no network but its own loopback, and ends all that it started when it ends. */
const isolated = (...command) => [
  ...['unshare', '--map-root-user', '--net', '--pid', '--kill-child', '--mount-proc'],
  ...['sh', '-c', `${tools.ip} link set lo up && exec "$@"`, 'sh', ...command],
];

export const LAUNCH = {
  js: (program) => ({ type: 'node', program }),
  py: (program) => ({ adapter: [tools.python, '-m', 'debugpy.adapter'], program, console: 'internalConsole' }),
  cpp: (source) => lldb(compile(source)),
  gdb: (source) => ({ adapter: [process.execPath, tools.gdbAdapter], program: compile(source), gdb: tools.gdb }),
  rs(source) {
    run('rustc', '--edition=2021', '-g', '-Awarnings', '-o', `${source}.bin`, source);
    const scripts = join(run('rustc', '--print', 'sysroot'), 'lib', 'rustlib', 'etc');
    const initCommands = [
      `command script import ${scripts}/lldb_lookup.py`,
      `command source -s 1 -e 0 ${scripts}/lldb_commands`,
    ];
    return { ...lldb(`${source}.bin`), initCommands };
  },
  go(source) {
    run(tools.go, 'build', '-gcflags=-N -l', '-o', `${source}.bin`, source);
    const adapter = [tools.delve, 'dap', '--listen=127.0.0.1:0'];
    return { adapter, listens: true, mode: 'exec', program: `${source}.bin` };
  },
  java(source, ...options) {
    const [project, classes] = [javaProject(source), `${source}.classes`];
    run(tools.javac, '-g', '-cp', tools.jts, '-d', classes, source);
    const bridge = fileURLToPath(new URL('java-adapter.mjs', import.meta.url));
    return {
      adapter: isolated(process.execPath, bridge, tools.javaServer, tools.javaPlugin, project, ...options),
      source: join(project, basename(source)),
      mainClass: basename(source, '.java'),
      projectName: 'java',
      classPaths: [classes, tools.jts],
      cwd: project,
      console: 'internalConsole',
    };
  },
  cell: (source) => ({ adapter: [tools.python, fileURLToPath(new URL('kernel_adapter.py', import.meta.url)), source] }),
  rb(source) {
    const socket = `${source}.sock`;
    return { adapter: [tools.rdbg, '--open', `--sock-path=${socket}`, source], socket, localfs: true };
  },
};
