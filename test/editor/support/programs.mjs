// Builds the programs of test/fixtures/programs, and pauses them in their real debuggers.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/lib/paths.mjs';
import { LAUNCH } from '../../debuggers/support/launch.mjs';
import { launch, until } from '../harness/index.mjs';
import { command } from './user.mjs';

const folder = join(root, 'test', 'fixtures', 'programs');

export function launchWithDebuggers(options) {
  const files = Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]));
  const settings = { 'debug.openDebug': 'neverOpen', 'debug.internalConsoleOptions': 'neverOpen' };
  return launch({ files, settings, extensions: [join(root, 'test', 'editor', 'adapters')], ...options });
}

/** Runs a program with so many segments to its first PAUSE. Returns the numbers that it holds. */
export async function pause(editor, language, count) {
  const name = { gdb: 'main.cpp', java: 'Main.java', drift: 'drift.js' }[language] ?? `main.${language}`;
  const numbers = editor.path('numbers.bin');
  const { source = editor.path(name), ...own } = (LAUNCH[language] ?? LAUNCH.js)(editor.path(name));
  const lines = readFileSync(source, 'utf8')
    .split('\n')
    .flatMap((text, line) => (text.endsWith('PAUSE') ? [line] : []));
  const configuration = {
    type: 'renamed',
    name: language,
    request: 'launch',
    args: language === 'java' ? `${count} ${numbers}` : [`${count}`, numbers],
    arguments: `${count} ${numbers}`,
    ...own,
  };
  await editor.open(source);
  await editor.inHost(
    (vscode, { source, lines, configuration }) => {
      const at = (line) => new vscode.Location(vscode.Uri.file(source), new vscode.Position(line, 0));
      vscode.debug.removeBreakpoints(vscode.debug.breakpoints);
      vscode.debug.addBreakpoints(lines.map((line) => new vscode.SourceBreakpoint(at(line))));
      return vscode.debug.startDebugging(vscode.workspace.workspaceFolders[0], configuration);
    },
    { source, lines, configuration },
  );
  const isPaused = async (vscode) => {
    const item = vscode.debug.activeStackItem;
    const living = await vscode.commands.executeCommand('testAdapters.sessions');
    return item instanceof vscode.DebugStackFrame && living.includes(item.session.id);
  };
  await until(() => editor.inHost(isPaused), { message: 'the program to pause', timeout: 90_000 });
  return [...new Float64Array(new Uint8Array(readFileSync(numbers)).buffer)];
}

export async function stopDebugging(editor) {
  // Some adapters end only when they are told a second time.
  await until(() =>
    editor.inHost(async (vscode) => {
      await vscode.debug.stopDebugging();
      return !(await vscode.commands.executeCommand('testAdapters.sessions')).length;
    }),
  );
}

/** Shows the watches, and keeps each picture that arrives from then on in `window.picture`. */
export async function openWatches(editor) {
  await command(editor, 'planarLens.watchExpression', '');
  const panel = await editor.panel();
  await panel.locator('.watches').waitFor();
  await panel.evaluate(() =>
    addEventListener('message', ({ data }) => {
      if (data.picture) window.picture = data.picture;
    }),
  );
  return panel;
}

export async function unwatchAll(panel) {
  const buttons = panel.getByRole('button', { name: /^Stop watching/ });
  for (let left = await buttons.count(); left > 0; left--) {
    await buttons.first().evaluate((button) => button.click());
    await until(async () => (await buttons.count()) < left);
  }
}

/** The four numbers of each curve of each watch, once the picture has them all. */
export async function watched(editor, panel, expressions) {
  for (const expression of expressions) await command(editor, 'planarLens.watchExpression', expression);
  const isComplete = (last) => window.picture?.program.watches.some(({ expression }) => expression === last);
  await until(() => panel.evaluate(isComplete, expressions.at(-1)), { timeout: 120_000 });
  return panel.evaluate(() => {
    const { curves, program, warnings } = window.picture;
    const curvesOf = (hue) => [...curves.coords].filter((_, i) => curves.hues[curves.shape[i >> 2]] === hue);
    const values = program.watches.map(({ expression, problem }, hue) => [expression, problem ?? curvesOf(hue)]);
    return { ...Object.fromEntries(values), warnings: warnings.map(({ message }) => message) };
  });
}
