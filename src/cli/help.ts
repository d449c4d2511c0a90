import { optionsOf } from './arguments';
import type { Command } from './command';

export function overview(commands: Command[]): string {
  return [
    'Usage: planar COMMAND FILE [OPTIONS]',
    '',
    'Finds the 2D geometry in FILE (or - for standard input) and answers questions about it exactly.',
    '',
    table(commands.map(({ name, summary }) => [name, summary])),
    '',
    'planar COMMAND --help lists the options, and planar --version prints the version.',
    'Exit status 2 means unusable input or arguments, or an unexpected error.',
  ].join('\n');
}

export function commandHelp(command: Command): string {
  const { name, summary, takesSeveral } = command;
  const rows = optionsOf(command).map(({ name, value, repeatable, help }) => [
    value ? `--${name}=${value}` : `--${name}`,
    repeatable ? `${help} (repeatable)` : help,
  ]);
  return [
    `Usage: planar ${name} ${takesSeveral ? 'FILE|FOLDER...' : 'FILE'} [OPTIONS]`,
    '',
    `${summary}.`,
    '',
    table(rows),
  ].join('\n');
}

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`).join('\n');
}
