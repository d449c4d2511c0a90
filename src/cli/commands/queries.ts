import { InputError } from '../../library/model';
import { NamedScene } from '../../library/reports/queries';
import type { Arguments } from '../arguments';
import type { Command } from '../command';
import { plannerOptions, readShapes } from '../input';
import { INPUT_OPTIONS, LIMIT_OPTION } from '../options';

const sceneOf = async (args: Arguments) => new NamedScene(await readShapes(args), plannerOptions(args));

function twoPointCommand(name: 'route' | 'ray', summary: string, fromHelp: string, toHelp: string): Command {
  const options = [
    { name: 'from', value: 'X,Y', help: fromHelp },
    { name: 'to', value: 'X,Y', help: toHelp },
  ];
  return {
    name,
    summary,
    options: [...options, ...INPUT_OPTIONS, LIMIT_OPTION],
    async run(args) {
      const [from, to] = ['from', 'to'].map((option) => args.numbers(option, 'X,Y')[0] as [number, number]);
      if (!from || !to) throw new InputError(`${name} needs --from=X,Y and --to=X,Y.`);
      return (await sceneOf(args))[name](from, to);
    },
  };
}

export const route = twoPointCommand(
  'route',
  'Find a way between two points, and the gaps that would close it',
  'one point',
  'the other',
);

export const ray = twoPointCommand('ray', 'Find what a ray hits first', 'its start', 'another point on it');

export const envelope: Command = {
  name: 'envelope',
  summary: 'List the curves that are lowest, or highest, from left to right',
  options: [{ name: 'upper', help: 'the highest' }, ...INPUT_OPTIONS, LIMIT_OPTION],
  run: async (args) => (await sceneOf(args)).envelope(args.has('upper') ? 'upper' : 'lower'),
};
