import { JSON_OPTION } from './arguments';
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

export function commandHelp({ name, summary, options }: Command): string {
  const rows = [...options, JSON_OPTION].map(({ name, value, repeatable, help }) => [
    value ? `--${name}=${value}` : `--${name}`,
    repeatable ? `${help} (repeatable)` : help,
  ]);
  return [`Usage: planar ${name} FILE [OPTIONS]`, '', `${summary}.`, '', table(rows)].join('\n');
}

function table(rows: string[][]): string {
  const width = Math.max(...rows.map(([first]) => first.length));
  return rows.map(([first, second]) => `  ${first.padEnd(width)}  ${second}`).join('\n');
}
