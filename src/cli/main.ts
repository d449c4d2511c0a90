import { version } from '../../package.json';
import { InputError } from '../library/model';
import { parseArguments } from './arguments';
import type { Command } from './command';
import { arrange } from './commands/arrange';
import { check } from './commands/check';
import { compare } from './commands/compare';
import { decompose } from './commands/decompose';
import { explain } from './commands/explain';
import { face } from './commands/face';
import { find } from './commands/find';
import { judge } from './commands/judge';
import { locate } from './commands/locate';
import { overlay } from './commands/overlay';
import { probe } from './commands/probe';
import { envelope, ray, route } from './commands/queries';
import { relate } from './commands/relate';
import { render } from './commands/render';
import { shrink } from './commands/shrink';
import { zone } from './commands/zone';
import { NO_ANSWER } from './crash';
import { commandHelp, overview } from './help';
import { runOnFiles } from './several-files';

const COMMANDS: Command[] = [
  find,
  arrange,
  face,
  probe,
  zone,
  route,
  ray,
  envelope,
  decompose,
  check,
  relate,
  overlay,
  locate,
  judge,
  explain,
  compare,
  shrink,
  render,
];

async function run([name, ...rest]: string[]): Promise<void> {
  if (name === undefined) throw new InputError(`a command is needed.\n\n${overview(COMMANDS)}`);
  if (['--help', '-h', 'help'].includes(name)) return print(overview(COMMANDS));
  if (name === '--version') return print(version);
  const command = COMMANDS.find((candidate) => candidate.name === name);
  if (!command) {
    throw new InputError(`there is no command "${name}". Choose from: ${COMMANDS.map((c) => c.name).join(', ')}.`);
  }
  if (rest.includes('--help') || rest.includes('-h')) return print(commandHelp(command));
  const args = parseArguments(command, rest);
  const report = await runOnFiles(command, args);
  print(args.has('json') ? JSON.stringify(report.json) : report.text());
  process.exitCode = report.status ?? 0;
}

function print(text: string): void {
  // Joining the two would copy a long text once more.
  if (text) for (const piece of [text, '\n']) process.stdout.write(piece);
}

// A reader that stops early, such as `head`, is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

run(process.argv.slice(2)).catch((error: unknown) => {
  const outOfMemory = error instanceof RangeError && /allocation|typed array length/i.test(error.message);
  // The launcher reports any other error.
  if (!(error instanceof InputError) && !outOfMemory) throw error;
  process.stderr.write(`planar: ${outOfMemory ? 'there is not enough memory for this input.' : error.message}\n`);
  process.exitCode = NO_ANSWER;
});
